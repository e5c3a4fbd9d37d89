using Geomark.Features;
using Geomark.Resources;
using Geomark.Validation;
using Geomark.Xml;

namespace Geomark.Kml.Validation;

/// <summary>The abstract test suite of KML 2.2 (OGC 07-134r2) or of KML 2.3 (OGC 14-068r2).</summary>
internal sealed class KmlSuite : ValidationSuite
{
    public static readonly ValidationRule Extension = new(
        "kml/extension", 1, "Foreign content", "OGC KML 2.3, 6.6 and 6.7", "An element or attribute of another namespace is valid against its own schema, if that is at hand.");

    private static readonly TestCase[] AllCases =
    [
        .. DocumentCases.All, .. GeometryCases.All, .. RingCases.All, .. ModelCases.All, .. StyleCases.All, .. DataCases.All,
        .. LinkCases.All, .. OverlayCases.All, .. ViewCases.All, .. TourCases.All,
    ];

    private readonly OrderedDictionary<TestCase, ValidationRule> _cases;

    private KmlSuite(KmlVersion version)
    {
        (Version, Name, Grammar) = (version, version == KmlVersion.Kml22 ? "kml-2.2" : "kml-2.3", KmlGrammar.Of(version));
        _cases = new(AllCases.Where(each => each.NumberIn(version) > 0).OrderBy(each => each.NumberIn(version)).Select(each => KeyValuePair.Create(each, each.RuleIn(version))));
        Rules = [.. _cases.Values, Extension];
    }

    public static KmlSuite Kml22 { get; } = new(KmlVersion.Kml22);

    public static KmlSuite Kml23 { get; } = new(KmlVersion.Kml23);

    public override string Name { get; }

    public override IReadOnlyList<ValidationRule> Rules { get; }

    public KmlVersion Version { get; }

    public KmlGrammar Grammar { get; }

    public IReadOnlyDictionary<TestCase, ValidationRule> Cases => _cases;

    internal override IReadOnlyList<string> Extensions => [".kml", ".kmz"];

    internal override ValidationRule WellFormed => _cases[DocumentCases.Schema];

    internal override IEnumerable<Resource> Documents(ReadContext context)
    {
        if (context.Access.AsArchive(context.Input) is not { } archive)
            return [context.Input];
        var main = KmzArchive.MainDocument(archive)
            ?? throw ResourceRules.UnknownFormat.Refuse(context.Input.Location, "The archive holds no .kml file. A KMZ needs one, usually doc.kml.");
        return archive.Entries.Where(entry => entry != main && KmzArchive.IsKml(entry)).Prepend(main);
    }

    internal override bool Recognises(Resource document, Element root, ReadContext context) => KmlReader.IsKml(root) && KmlVersions.Of(root) == Version;

    internal override void Validate(Resource document, ValidationRun run)
    {
        if (ContentSniffer.SyntaxOf(document) != Syntax.Xml)
            throw XmlRules.WellFormed.Refuse(new Location(document.Name, 1, 1), "This is not XML, so it is not KML. Name a KML or KMZ file, or convert this one first.");
        new DocumentValidator(this, document, run).Run();
    }
}
