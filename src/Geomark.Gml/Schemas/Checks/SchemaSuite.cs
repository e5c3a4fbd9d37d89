using Geomark.Features;
using Geomark.Resources;
using Geomark.Validation;
using Geomark.Xml;
using static Geomark.Gml.Validation.SchemaRules;

namespace Geomark.Gml.Validation;

/// <summary>Conformance class B of GML, and the rules for profiles of GML and of KML.</summary>
internal sealed class SchemaSuite : ValidationSuite
{
    private static readonly SchemaSuite GmlProfile = new("gml-profile", [ProfileNamespace, Component, Content, DataType, Default, Hierarchy], (set, run) => new GmlProfileCheck(set, run).Run());
    private static readonly SchemaSuite KmlProfile = new("kml-profile", [KmlNamespace, KmlImport, KmlDerivation, KmlSubstitution, KmlOptional], (set, run) => new KmlProfileCheck(set, run).Run());

    private readonly Action<XsdSet, ValidationRun>? _check;

    private SchemaSuite(string name, IEnumerable<ValidationRule> rules, Action<XsdSet, ValidationRun>? check) =>
        (Name, Rules, _check) = (name, [.. new[] { Compiles, Import, Restriction }.Union(rules)], check);

    public static SchemaSuite Application { get; } = new(
        "gml-schema",
        [TargetNamespace, GmlImport, OneImport, BaseType, ExtensionOnly, GlobalElement, Substitution, Alternation, SchemaRules.Attribute, Property, Value, SchemaRules.Name, EncodingRule],
        (set, run) => new ApplicationCheck(set, run).Run());

    /// <summary>Stands for the rules of a profile of GML or of KML, whichever the file is.</summary>
    public static SchemaSuite Profile { get; } = new("profile", [.. GmlProfile.Rules, .. KmlProfile.Rules], null);

    public override string Name { get; }

    public override IReadOnlyList<ValidationRule> Rules { get; }

    internal override IReadOnlyList<string> Extensions => [".xsd"];

    internal override bool IsForData => false;

    internal override ValidationRule WellFormed => Compiles;

    internal override bool Recognises(Resource document, Element root, ReadContext context) =>
        root.IsXsd("schema") && (Xsd.IsGmlNamespace(root.Attribute("targetNamespace") ?? "") || KmlProfileCheck.Concerns(root)) == (this == Profile);

    internal override ValidationSuite For(ReadContext context) => _check is not null ? this : KmlProfileCheck.Concerns(context.PeekRoot(context.Input)) ? KmlProfile : GmlProfile;

    internal override void Validate(Resource document, ValidationRun run)
    {
        var set = new XsdSet(run.Context, document, run.Read);
        run.Cover(set.Documents.Select(each => each.Resource));
        Check(set, run);
    }

    internal void Check(XsdSet set, ValidationRun run)
    {
        new XsdCheck(set, run).Run();
        _check!(set, run);
    }
}
