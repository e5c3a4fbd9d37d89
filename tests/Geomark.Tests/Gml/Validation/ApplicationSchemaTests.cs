using Geomark.Findings;
using Geomark.Validation;
using static Geomark.Tests.Gml.AppSchema;

namespace Geomark.Tests.Gml.Validation;

/// <summary>Validation against XSDs, whose imports of GML come from the reference material.</summary>
public sealed class ApplicationSchemaTests : IDisposable
{
    private static readonly string Sites = Of(Derived("Site", Property("floors", "xs:int") + Property("owner", "gml:ReferenceType")
        + Property("kind", "gml:CodeType") + Property("uses", "gml:CodeListType") + Property("term", "gml:AssociationRoleType")));

    private readonly Scratch _files = new();

    public void Dispose() => _files.Dispose();

    [Theory]
    [InlineData("<app:floors>3</app:floors>", true)]
    [InlineData("<app:floors>three</app:floors>", false)]
    [InlineData("<app:owner nilReason='unknown'/><app:floors>3</app:floors>", false)]
    [InlineData("<app:roof/>", false)]
    public void The_verdict_is_that_of_xmllint(string content, bool isValid)
    {
        var result = Validate(Sites, GmlText.Document(GmlText.Site($"\n{content}")));

        var judge = Judges.Xmllint(_files["data.xsd"], _files["data.gml"]);
        Assert.Equal((isValid, isValid), (result.IsValid, judge.ExitCode == 0));
        Assert.Equal("Checked against 'data.xsd'.", result.Findings[0].Message);
        Assert.All(result.Findings.Skip(1), finding => Assert.Equal(("gml/schema", 2, "s1"), (finding.Rule, finding.Location.Line, finding.Feature)));
    }

    [Fact]
    public void The_default_of_xlink_type_needs_no_prefix_in_the_file()
    {
        var result = Validate(Sites, "<Site xmlns='urn:app' xmlns:gml='http://www.opengis.net/gml/3.2' gml:id='s'><owner nilReason='unknown'/></Site>");

        Assert.Equal(RuleOutcome.Passed, result.OutcomeOf(result.Rules[0]));
    }

    [Theory]
    [InlineData("<app:b/>", RuleOutcome.Passed)]
    [InlineData("<app:c/>", RuleOutcome.Failed)]
    public void A_restriction_that_the_base_library_rejects_still_restricts(string content, RuleOutcome outcome)
    {
        var schema = Of("""
            <xs:complexType name='Wide'><xs:sequence><xs:element name='a' minOccurs='0'/><xs:element name='b' minOccurs='0'/><xs:element name='c' minOccurs='0'/></xs:sequence></xs:complexType>
            <xs:element name='Narrow'><xs:complexType><xs:complexContent><xs:restriction base='app:Wide'>
            <xs:choice><xs:element name='a'/><xs:element name='b'/></xs:choice>
            </xs:restriction></xs:complexContent></xs:complexType></xs:element>
            """);

        var result = Validate(schema, GmlText.Document($"<app:Narrow>{content}</app:Narrow>"));

        Assert.Equal(outcome, result.OutcomeOf(result.Rules[0]));
    }

    [Theory]
    [InlineData("<gml:name>a</gml:name>", RuleOutcome.Passed)]
    [InlineData("<app:alias>a</app:alias>", RuleOutcome.Passed)]
    [InlineData("", RuleOutcome.Failed)]
    [InlineData("<gml:description/><gml:name>a</gml:name>", RuleOutcome.Failed)]
    public void So_does_a_restriction_to_the_head_of_a_substitution_group(string content, RuleOutcome outcome)
    {
        var schema = Of("""
            <xs:element name='alias' type='gml:CodeType' substitutionGroup='gml:name'/>
            <xs:complexType name='Wide'><xs:sequence><xs:element ref='gml:description' minOccurs='0'/><xs:element ref='gml:name' maxOccurs='unbounded'/></xs:sequence></xs:complexType>
            <xs:element name='Narrow'><xs:complexType><xs:complexContent><xs:restriction base='app:Wide'>
            <xs:sequence><xs:element ref='gml:name'/></xs:sequence>
            </xs:restriction></xs:complexContent></xs:complexType></xs:element>
            """);

        var result = Validate(schema, GmlText.Document($"<app:Narrow>{content}</app:Narrow>"));

        Assert.Equal(outcome, result.OutcomeOf(result.Rules[0]));
    }

    [Theory]
    [InlineData("<xs:element name='Site' type='app:Nothing'/>", "cannot be compiled as XSD 1.0 (data.xsd:3:")]
    [InlineData("<xs:include schemaLocation='gone.xsd'/><xs:element name='Site' type='app:Nothing'/>", "'gone.xsd' is not at hand")]
    [InlineData("<xs:element", "well-formed")]
    public void A_schema_that_does_not_compile_is_not_run_and_core_GML_is_still_checked(string declarations, string reason)
    {
        var findings = Validate(Of(declarations), GmlText.Document(GmlText.Located("<gml:Point/>")), "gml/schema").Findings;

        Assert.Contains(reason, Assert.Single(findings, finding => !finding.Ran).Message);
        Assert.Contains("lacks its positions", Assert.Single(findings, finding => finding.Ran).Message);
    }

    [Theory]
    [InlineData("gml/code-type", "<app:kind>farm</app:kind>", "<app:kind>https://example.org/kinds/farm</app:kind>")]
    [InlineData("gml/code-list-type", "<app:kind>farm</app:kind>", "<app:uses>farm shop</app:uses>")]
    [InlineData("gml/definition", "<app:term xlink:href='https://example.org/farm'/>", "<app:term><gml:Definition gml:id='d'><gml:identifier codeSpace='x'>farm</gml:identifier></gml:Definition></app:term>")]
    public void The_rules_on_code_lists_apply_where_GML_33_is_used(string rule, string kept, string broken)
    {
        var with33 = Sites.Replace("<xs:import ", "<xs:import namespace='http://www.opengis.net/gml/3.3/xbt' schemaLocation='http://schemas.opengis.net/gml/3.3/extdBaseTypes.xsd'/><xs:import ", StringComparison.Ordinal);
        IEnumerable<string> Broken(string schema, string content) =>
            Validate(schema, GmlText.Document(GmlText.Site(content))).Findings.Where(finding => finding.Severity != Severity.Info).Select(finding => finding.Rule);

        Assert.Empty(Broken(with33, kept));
        Assert.Equal([rule], Broken(with33, broken));
        Assert.Empty(Broken(Sites, broken));
    }

    [Fact]
    public void A_schema_that_breaks_class_B_is_a_note_or_if_asked_for_a_warning()
    {
        var (schema, xml) = (Of(Derived("Site", "\n<xs:element ref='gml:Point' minOccurs='0'/>")), GmlText.Document(GmlText.Site("")));

        var finding = Assert.Single(Validate(schema, xml, "gml/application-schema").Findings);

        Assert.Equal(Severity.Warning, finding.Severity);
        Assert.Contains(finding with { Severity = Severity.Info }, Validate(schema, xml).Findings);
        Assert.Contains("At data.xsd:5: 'SiteType' has the geometry 'gml:Point' as a child", finding.Message);
    }

    [Theory]
    [InlineData("gml:AbstractFeatureType", RuleOutcome.Passed)]
    [InlineData("app:Nothing", RuleOutcome.NotRun)]
    public void Class_B_is_run_on_a_schema_that_compiles(string @base, RuleOutcome outcome)
    {
        var result = Validate(Of(Derived("Site", "", @base)), GmlText.Document(GmlText.Site("")), "gml/application-schema");

        Assert.Equal(outcome, result.OutcomeOf(result.Rules[0]));
    }

    [Fact]
    public void The_rule_on_units_has_the_types_of_the_schema_when_it_runs_alone()
    {
        var result = Validate(Of(Derived("Site", Property("width", "gml:LengthType"))), GmlText.Document(GmlText.Site("<app:width uom='s'>3</app:width>")), "gml/unit");

        Assert.Equal(RuleOutcome.Failed, result.OutcomeOf(result.Rules[0]));
    }

    [Fact]
    public void The_example_of_the_manual_runs()
    {
        var path = Path.Combine(Folders.Root, "samples", "parcels.gml");

        var result = Validator.Validate(path, new ValidationOptions { Tolerance = 0.01, Rules = ["gml/ring-closed", "gml/polygon-simple"] });

        Assert.Equal([RuleOutcome.Passed, RuleOutcome.Passed], result.Rules.Select(result.OutcomeOf));
    }

    private ValidationResult Validate(string schema, string xml, params string[] rules)
    {
        _files.Write("data.xsd", schema);
        return Validator.Validate(_files.Write("data.gml", xml), new() { Suite = "gml", Rules = rules, Access = new() { SchemaFolder = Folders.Shared("schemas"), SchemaCache = null } });
    }
}
