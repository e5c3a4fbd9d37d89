using Geomark.Features;
using Geomark.Resources;
using Geomark.Validation;
using Geomark.Xml;

namespace Geomark.Gml.Validation;

/// <summary>Conformance class A of GML, and what its prose demands that no XSD can see.</summary>
internal sealed class GmlSuite : ValidationSuite
{
    public static readonly ValidationRule Schema = Rule("schema", 1, "Schema", "A.1", "The file is valid against its application schema, or without one against the structure of core GML.");
    public static readonly ValidationRule ApplicationSchema = Rule("application-schema", 2, "Application schema", "A.1.2", "The application schema of the file keeps the rules of level 1 for such schemas. A breach is only a note unless a level or this rule is asked for.");
    public static readonly ValidationRule UniqueId = Rule("unique-id", 1, "Unique ids", "7.5.6.5", "No two objects have the same gml:id or fid.");
    public static readonly ValidationRule LinkTarget = Rule("link-target", 1, "Links", "7.5.3.2", "A link with a fragment leads to an object that is there.");
    public static readonly ValidationRule LinkOrContent = Rule("link-or-content", 1, "Link or content", "7.5.4.1 and 9.1.2.5", "A property of geometry or topology, or a strict association, has a link or a value, not both and not neither.");
    public static readonly ValidationRule Coordinates = Rule("coordinates", 1, "Coordinates", "9.1.3", "Coordinates are numbers with the right separators, and make whole positions.");
    public static readonly ValidationRule Dimension = Rule("dimension", 1, "Dimensions", "9.1.2.2 and 9.1.3.2", "Positions agree with srsDimension, count, the labels, their CRS and each other.");
    public static readonly ValidationRule SrsAttributes = Rule("srs-attributes", 2, "SRS attributes", "9.1.2.2, 9.1.2.3 and 9.1.3.2", "The two kinds of labels come together, they and srsDimension come with an srsName, and count with an srsDimension. One that is inherited will do unless a level or this rule is asked for.");
    public static readonly ValidationRule Crs = Rule("crs", 1, "A CRS for every position", "8.3 and 9.1.2.2", "Every position has an srsName, of its own or from around it.");
    public static readonly ValidationRule CrsArea = Rule("crs-area", 2, "Area of the CRS", "9.1.2.2 and 12.2.3", "Positions lie in or near the area where their CRS is used, and within the area, heights and times that its definition gives.");
    public static readonly ValidationRule PositionCount = Rule("position-count", 1, "Number of positions", "9.2 and 10.2", "Each geometry has as many positions as its kind needs.");
    public static readonly ValidationRule RingClosed = Rule("ring-closed", 1, "Closed rings", "9.2.2.8 and 10.2.2.8", "A ring ends where it starts.");
    public static readonly ValidationRule Continuous = Rule("curve-continuous", 1, "Continuous curves", "10.2.1.1 and 11.2.1.1", "Each part of a curve starts where the one before it ends.");
    public static readonly ValidationRule Smooth = Rule("curve-smooth", 2, "Smooth curves", "10.2.1.2", "A segment has no corner, or no jump in its curvature, where its numDerivatives attributes say so.");
    public static readonly ValidationRule ArcPoints = Rule("arc-points", 1, "Arcs", "10.2.1.6 to 10.2.1.8", "The three positions of an arc or circle are distinct and not in a line.");
    public static readonly ValidationRule Defined = Rule("geometry-defined", 1, "Defined geometry", "10.2", "The parts and parameters of a geometry define a shape.");
    public static readonly ValidationRule Planar = Rule("polygon-planar", 2, "Planar polygons", "9.2.2.4 and 10.2.2.5", "The rings of a polygon lie in one plane.");
    public static readonly ValidationRule Simple = Rule("polygon-simple", 1, "Simple polygons", "9.2.2.5 and 10.2.2.8", "Rings cross neither themselves nor each other, and holes lie inside the exterior.");
    public static readonly ValidationRule Connected = Rule("surface-connected", 2, "Connected surfaces", "10.2.2.1 and 11.2", "The patches of a surface, and the members of a composite surface or a shell, make one piece.");
    public static readonly ValidationRule ShellClosed = Rule("shell-closed", 1, "Closed shells", "10.2.3.4", "The faces of a solid's shell leave no gap.");
    public static readonly ValidationRule ShellOriented = Rule("shell-oriented", 1, "Oriented shells", "10.2.2.1 and 10.2.3.4", "The faces of a shell all face one way, which should be away from the solid.");
    public static readonly ValidationRule ShellSimple = Rule("shell-simple", 1, "Simple shells", "10.2.3.4", "The faces of a shell meet only at their edges, and cavities lie apart inside the exterior.");
    public static readonly ValidationRule Disjoint = Rule("members-disjoint", 1, "Disjoint members", "11.2", "The members of a geometric complex or a composite share only their boundaries. For a curve that crosses itself this is a warning.");
    public static readonly ValidationRule SolidConnected = Rule("solid-connected", 2, "Connected solids", "11.2.1.3", "The members of a composite solid join on common faces into one piece.");
    public static readonly ValidationRule ComplexClosed = Rule("complex-closed", 2, "Closed complexes", "11.2", "A geometric complex holds the points, curves and surfaces that bound its members.");
    public static readonly ValidationRule BoundedBy = Rule("bounded-by", 1, "Envelopes", "8.2.2.1 and 9.1.5.1", "An envelope's corners are in order, and boundedBy encloses its feature.");

    // These are a conformance class of their own, which a file that uses other parts of GML 3.3 need not claim.
    public static readonly ValidationRule CodeType = new("gml/code-type", 2, "Codes as names", "OGC GML 3.3, 11.2", "In GML 3.3 a gml:CodeType names an object, and does not refer to a resource.");
    public static readonly ValidationRule CodeListType = new("gml/code-list-type", 2, "Lists of codes", "OGC GML 3.3, 11.2", "In GML 3.3 no property is a gml:CodeListType or gml:CodeOrNilReasonListType.");
    public static readonly ValidationRule Definition = new("gml/definition", 2, "Definitions", "OGC GML 3.3, 11.2", "In GML 3.3 there is no gml:Definition.");

    private GmlSuite()
    {
    }

    public static IReadOnlyList<ValidationRule> GeometryRules { get; } =
        [Coordinates, Dimension, SrsAttributes, Crs, CrsArea, PositionCount, RingClosed, Continuous, Smooth, ArcPoints, Defined, Planar, Simple, Connected, ShellClosed, ShellOriented, ShellSimple, Disjoint, SolidConnected, ComplexClosed, BoundedBy];

    public static GmlSuite Instance { get; } = new();

    public override string Name => "gml";

    public override IReadOnlyList<ValidationRule> Rules { get; } = [Schema, ApplicationSchema, UniqueId, LinkTarget, LinkOrContent, .. GeometryRules, .. TopologySuite.Rules, .. EvaluationRules.Rules, .. MeaningRules.Rules, CodeType, CodeListType, Definition, ConformanceClasses.Rule];

    internal override IReadOnlyList<string> Extensions => [".gml"];

    internal override ValidationRule WellFormed => Schema;

    internal override IEnumerable<Resource> Documents(ReadContext context)
    {
        if (context.Access.AsArchive(context.Input) is not { } archive)
            return [context.Input];
        var documents = archive.Entries.Where(entry => entry.EntryPath.EndsWith(".gml", StringComparison.OrdinalIgnoreCase)
            || (entry.EntryPath.EndsWith(".xml", StringComparison.OrdinalIgnoreCase) && ContentSniffer.SyntaxOf(entry) == Syntax.Xml && IsGml(entry, context))).ToList();
        return documents.Count > 0 ? documents : throw ResourceRules.UnknownFormat.Refuse(context.Input.Location, "The archive holds no GML file. Name one that does.");
    }

    internal override bool Recognises(Resource document, Element root, ReadContext context) => IsGml(document, context);

    internal override void Validate(Resource document, ValidationRun run)
    {
        if (ContentSniffer.SyntaxOf(document) != Syntax.Xml)
            throw XmlRules.WellFormed.Refuse(new Location(document.Name, 1, 1), "This is not XML, so it is not GML. Name a GML file, or convert this one first.");
        var outline = GmlOutline.Of(run.Context, document);
        var inspection = new Inspection(run, document, outline);
        var structure = new SchemaCheck(inspection);
        var (links, properties, classes) = (new LinkCheck(inspection), new LinkOrContentCheck(inspection, structure.Schemas), new ConformanceClasses(inspection));
        using var geometry = new GeometryCheck(inspection);
        Part Inspected(Part part)
        {
            links.Check(part);
            properties.Check(part);
            geometry.Check(part);
            return part;
        }

        // The schema takes about as long as reading and all other rules together, so each half has a thread.
        foreach (var part in DocumentParts.Read(() => run.Read(document), outline, classes.See).Select(Inspected).ReadAhead(part => part.Weight))
            structure.Check(part);
        links.Finish();
        geometry.Finish();
        classes.Finish();
    }

    private static bool IsGml(Resource document, ReadContext context) => GmlOutline.Of(context, document) is { IsGml: true, Root.Name.Namespace: not Xsd.Namespace };

    private static ValidationRule Rule(string id, int level, string title, string clause, string description) => new($"gml/{id}", level, title, $"OGC GML 3.1, {clause}", description);
}
