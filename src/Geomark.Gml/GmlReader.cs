using Geomark.Features;
using Geomark.Geometries;
using Geomark.Resources;
using Geomark.Xml;

namespace Geomark.Gml;

/// <summary>Reads GML 2, 3.1 and 3.2, under any application schema or none.</summary>
public sealed partial class GmlReader : FeatureReader
{
    private readonly Resource _resource;
    private readonly GmlOutline _outline;

    internal GmlReader(ReadContext context, Resource resource, GmlOutline outline)
        : base(context) => (_resource, _outline, Format, Version) = (resource, outline, "GML", outline.Version);

    internal ApplicationSchema Schema => _outline.Schema;

    /// <summary>Opens a GML file, which may be compressed with gzip.</summary>
    public static FeatureReader Open(string path, ReadOptions? options = null) => ReadContext.Start(path, null, options, context => Require(context, context.Input));

    /// <summary>A reader for an XML file that has to be GML.</summary>
    internal static GmlReader Require(ReadContext context, Resource resource) =>
        TryOpen(context, resource) ?? throw ResourceRules.UnknownFormat.Refuse(resource.Location, "This is XML, but nothing in it is in a GML namespace. Export the data as GML.");

    /// <summary>A reader for an XML file; null if it is not GML.</summary>
    internal static GmlReader? TryOpen(ReadContext context, Resource resource)
    {
        var outline = GmlOutline.Of(context, resource);
        if (WfsResponse.IsExceptionReport(outline.Root))
            throw WfsResponse.Refusal(context, resource);
        return outline.IsGml && outline.Root.Name.Namespace != Xsd.Namespace ? new GmlReader(context, resource, outline) : null;
    }

    private protected override IEnumerable<Feature> Read()
    {
        using var index = new TargetIndex(Context);
        _outline.Schema.ReportMissingTo(Findings);
        var axes = new AxisOrderChooser(Context.Options, Findings, scout => LookAhead(scout, index));
        var (shapes, links) = Readers(Context, _resource, axes, index, Findings);
        var builder = new GmlFeatureBuilder(new GeometryFinder(shapes, links, Findings), _outline.Schema, Context.Options.GeometryProperty, Findings)
        {
            Units = links.Units,
            Styler = StyleSheet.IsExpected(Context, _resource, _outline.Version) ? StylerOf(StyleSheet.Load(Context, _resource)) : null,
        };
        var (linked, timed) = (new HashSet<string>(), new DynamicFeatureBuilder(builder, links, Context));
        if (Context.Moment is not null && WordSearch.Mentions(_resource, long.MaxValue, "TEMPDELTA", "PERMDELTA"))
            timed.Gather(new GmlScanner(() => Context.PeekXml(_resource), _outline, new FindingLog()).Scan().Select(piece => piece.Element));
        var (scanner, coverages) = (new GmlScanner(() => Context.ReadXml(_resource), _outline, Findings), new CoverageReader(shapes, links, Context, Findings));
        StyleSheet? late = null;
        builder.MetaData = SharedMetaData.Of(Context, _resource, index);
        var pieces = scanner.Scan().ReadAhead(piece => piece.Weight);
        foreach (var (kind, element, srs, _) in PrimitiveChooser.Apply(pieces, Context, _resource, _outline))
        {
            // The scanner runs ahead by a varying distance, which must not decide what is styled.
            if (scanner.HasStyles && builder.Styler is null && (late ??= StyleSheet.LoadLate(Context, _resource)).HasBegunBy(element))
                builder.Styler = StylerOf(late);
            if (kind == PieceKind.Feature && scanner.HasRanges)
            {
                foreach (var feature in WithCoverages(element, srs, coverages, builder))
                    yield return feature;
            }
            else if (kind == PieceKind.Feature)
            {
                if ((scanner.HasTimes ? timed.Build(element, srs) : builder.Build(element, srs)) is { } feature)
                    yield return feature;
            }
            else if (kind == PieceKind.File)
            {
                AddFileProperties(element);
            }
            else if (LinkedMember(element, index, linked) is var (member, context) && timed.Build(member, context) is { } feature)
            {
                yield return feature;
            }
        }
        late?.ReportLate(Findings);
        builder.Complete(_resource.Location);
    }

    /// <summary>The whole document, if one of some words stands in it; a large file without them is not worth loading.</summary>
    internal GmlFile? LoadIfItMentions(params string[] words) => WordSearch.Mentions(_resource, long.MaxValue, words) ? GmlFile.Load(Context, _resource) : null;

    /// <summary>The geometry of each of some shapes from the tree of a job's input; null for one that is empty or faulty.</summary>
    internal static List<Geometry?> Evaluate(ReadContext context, List<(Element Element, SrsContext Srs)> shapes) => WithGeometries(context, context.Input, (reader, links) =>
        new GeometryFinder(reader, links, context.Findings) is var finder ? shapes.ConvertAll(shape => finder.Find(shape.Element, shape.Srs)[0].Geometry) : []);

    /// <summary>Does some work with the readers that a conversion of a document would use.</summary>
    internal static T WithGeometries<T>(ReadContext context, Resource document, Func<GmlGeometryReader, GeometryLinks, T> work)
    {
        using var index = new TargetIndex(context);
        var axes = new AxisOrderChooser(context.Options, context.Findings, scout => Require(context, document).LookAhead(scout, index));
        var (shapes, links) = Readers(context, document, axes, index, context.Findings);
        return work(shapes, links);
    }

    private static (GmlGeometryReader Shapes, GeometryLinks Links) Readers(ReadContext context, Resource document, AxisOrderChooser axes, TargetIndex index, FindingLog findings)
    {
        var links = new GeometryLinks(context, document, index) { ReportsTimes = findings == context.Findings };
        return (new GmlGeometryReader(new PositionReader(new CrsChooser(context, document, links, findings), axes, findings), links, context.Limits, findings), links);
    }

    private FeatureStyler StylerOf(StyleSheet sheet) => new(sheet, _outline.Schema, Context, _resource);

    private IEnumerable<object> LookAhead(AxisOrderChooser scout, TargetIndex index)
    {
        var quiet = new FindingLog();
        var (shapes, links) = Readers(Context, _resource, scout, index, quiet);
        var finder = new GeometryFinder(shapes, links, quiet);
        return new GmlScanner(() => Context.PeekXml(_resource), _outline, quiet).Scan().ReadAhead(piece => piece.Weight)
            .Where(piece => piece.Kind is PieceKind.Feature or PieceKind.Primitive).Select(piece => finder.Find(piece.Element, piece.Srs));
    }

    // A service writes each feature once, so a member that has stood inside another feature comes as a link to it.
    private (Element, SrsContext)? LinkedMember(Element property, TargetIndex index, HashSet<string> done)
    {
        var href = property.Href()!;
        var (path, fragment) = LinkResolver.Split(href);
        foreach (var pointer in path.Length == 0 ? XPointer.Parse(fragment) : LinkResolver.IsAbsolute(path) ? XPointer.OfIdentifier(href) : [])
        {
            if ((pointer.IsPlain ? pointer.Key : index.Find(_resource, pointer)?.Element.Id()) is { } key && index.HasObject(_resource, key, out var nested))
                return nested is { Element: var member } && done.Add(member.Id() ?? key) ? nested : null;
        }
        var problem = path.Length == 0 ? "nothing has that id. Correct the link" : "it is in another document. Convert that one too, or use gml resolve";
        Findings.Add(ResourceRules.LinkNotFollowed.At(property.Location, $"The member {Quote.Of(property.Href())} is missing: {problem}."));
        return null;
    }

    private void AddFileProperties(Element root)
    {
        WfsResponse.ReportIfPartial(root, Findings);
        root.Elements.Where(SrsContext.IsBoundedBy).ToList().ForEach(root.Remove);
        var properties = root.Name.IsGenerated() ? new GeneratedProperties(Findings).ContentOf(root, _outline.Schema.ShapeOf(root.Name)) : new XmlProperties(Findings).ContentOf(root, null);
        foreach (var (name, value) in properties.Entries)
        {
            if (name is not ("@id" or "@fid") && !WfsResponse.IsBookkeeping(name))
                Properties[name] = value;
        }
    }
}
