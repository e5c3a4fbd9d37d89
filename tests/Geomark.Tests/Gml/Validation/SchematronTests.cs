using System.Xml;
using System.Xml.Linq;
using System.Xml.XPath;
using Geomark.Findings;
using Geomark.Validation;

namespace Geomark.Tests.Gml.Validation;

/// <summary>Takes the Schematron from the official schemas of GML 3.1.1, and gives each assertion, in each of its contexts, an example that breaks it.</summary>
public sealed class SchematronTests
{
    private const string Prefixes = "xmlns:gml='http://www.opengis.net/gml' xmlns:xlink='http://www.w3.org/1999/xlink' xmlns:a='urn:a'";
    private const string Point = "<gml:Point srsName='x'><gml:pos>1 2</gml:pos></gml:Point>";
    private const string Count = "<gml:Count>1</gml:Count>", Flag = "<gml:Boolean>true</gml:Boolean>";

    private static readonly XNamespace Sch = "http://www.ascc.net/xml/schematron";

    // By the start of an assertion's test: what breaks it, with {0} for the name of its context, and what we then say.
    private static readonly (string Test, string Example, string Rule, string Message)[] Examples =
    [
        ("@xlink:href and", "<{0} xlink:href='urn:a:b'><a:Value/></{0}>", "link-or-content", "has both a link and <a:Value>"),
        ("@xlink:href and", "<{0} xlink:href='urn:a:b'>text</{0}>", "link-or-content", "has both a link and a text"),
        ("@xlink:href |", "<{0}/>", "link-or-content", "has neither"),
        ("not(@srsDimension)", "<{0} srsDimension='2'/>", "srs-attributes", "has srsDimension but no srsName"),
        ("not(@axisLabels)", "<{0} axisLabels='x y' uomLabels='m m'/>", "srs-attributes", "has axisLabels but no srsName"),
        ("not(@uomLabels)", "<{0} axisLabels='x y' uomLabels='m m'/>", "srs-attributes", "has uomLabels but no srsName"),
        ("(not(@uomLabels)", "<{0} srsName='x' axisLabels='x y'/>", "srs-attributes", "has axisLabels but no uomLabels"),
        ("(not(@uomLabels)", "<{0} srsName='x' uomLabels='m m'/>", "srs-attributes", "has uomLabels but no axisLabels"),
        ("not(@count)", "<{0} count='1'>1 2</{0}>", "srs-attributes", "has count but no srsDimension"),
        ("@codeSpace and", "<{0} codeSpace='urn:a' uom='m'/>", "value", "both a uom and a codeSpace"),
        ("count(gml:valueComponent/", $"<{{0}}><gml:valueComponent>{Count}</gml:valueComponent><gml:valueComponent>{Flag}</gml:valueComponent></{{0}}>", "value", "both Count and Boolean"),
        ("count(gml:valueComponents/", $"<{{0}}><gml:valueComponents>{Count}{Flag}</gml:valueComponents></{{0}}>", "value", "both Count and Boolean"),
    ];

    [Fact]
    public void Each_assertion_has_an_example_that_breaks_it_and_one_of_our_rules()
    {
        using var files = new Scratch();
        files.Write("a.xsd", $"""
            <schema xmlns='http://www.w3.org/2001/XMLSchema' {Prefixes} targetNamespace='urn:a'>
            <import namespace='http://www.opengis.net/gml' schemaLocation='http://schemas.opengis.net/gml/3.1.1/base/gml.xsd'/>
            <element name='Site'/><element name='owner' type='gml:AssociationType' substitutionGroup='gml:_strictAssociation'/>
            </schema>
            """);
        var assertions = Assertions().ToList();

        Assert.Equal(10, assertions.Select(each => each.Assertion).Distinct().Count());
        foreach (var (context, assertion) in assertions)
        {
            var test = assertion.Attribute("test")!.Value;
            var examples = Array.FindAll(Examples, example => test.StartsWith(example.Test, StringComparison.Ordinal));
            Assert.NotEmpty(examples);
            foreach (var (_, example, rule, message) in examples)
            {
                var property = example.Replace("{0}", context, StringComparison.Ordinal);
                var text = $"<a:Site {Prefixes} gml:id='s'>{(context is "gml:exterior" or "gml:interior" ? $"<a:shape><gml:Solid>{property}</gml:Solid></a:shape>" : property)}</a:Site>";
                var options = new ValidationOptions { Rules = [$"gml/{rule}"], Access = context == "a:owner" ? new() { SchemaFolder = Folders.Shared("schemas") } : new() { SchemaCache = null } };

                Assert.True(Breaks(text, context, assertion), $"{property} keeps {test}");
                Assert.True(Validator.Validate(files.Write(context == "a:owner" ? "a.gml" : "b.gml", text), options).Findings.Any(finding => finding.Message.Contains(message, StringComparison.Ordinal)), $"{property} passes");
            }
        }
    }

    [Theory]
    [InlineData($"<gml:ValueArray><gml:valueComponent>{Point}</gml:valueComponent><gml:valueComponent xlink:href='urn:a:b'/></gml:ValueArray>")]
    [InlineData($"<gml:ValueArray><gml:valueComponents>{Count}<gml:Null>missing</gml:Null></gml:valueComponents></gml:ValueArray>")]
    [InlineData("<gml:LineString srsName='x'><gml:posList srsDimension='3' count='2'>0 0 0 1 1 1</gml:posList></gml:LineString>")]
    [InlineData("<gml:LineString srsName='x' srsDimension='3'><gml:posList count='2'>0 0 0 1 1 1</gml:posList></gml:LineString>")]
    [InlineData("<gml:TopoComplex gml:id='c' isMaximal='true'><gml:maximalComplex xlink:href='#c'/><gml:topoPrimitiveMember><gml:Node gml:id='n'/></gml:topoPrimitiveMember></gml:TopoComplex>")]
    public void Links_and_nulls_in_an_array_and_inherited_attributes_pass(string value)
    {
        using var files = new Scratch();

        var findings = Validator.Validate(files.Write("a.gml", value.Insert(value.IndexOfAny([' ', '>']), $" {Prefixes}")), new() { Access = new() { SchemaCache = null } }).Findings;

        Assert.DoesNotContain(findings, finding => finding.Severity != Severity.Info);
    }

    /// <summary>A rule applies to the element that it names, and to the one whose declaration it stands in, which differ by mistake in a few.</summary>
    private static IEnumerable<(string Context, XElement Assertion)> Assertions()
    {
        var rules = Directory.GetFiles(Folders.Shared("schemas/schemas.opengis.net/gml/3.1.1/base"), "*.xsd").SelectMany(file => XDocument.Load(file).Descendants(Sch + "rule")).ToList();
        // The first two that are left out are no elements, and the third is an array, which has no link and may be empty.
        return from rule in rules
               where rule.Attribute("context") is not null
               let declared = rule.Ancestors().FirstOrDefault(each => each.Name.LocalName == "element")?.Attribute("name")?.Value
               from context in new[] { rule.Attribute("context")!.Value, $"gml:{declared}" }.Distinct()
               where context is not ("gml:" or "gml:containerProperty" or "gml:topoPrimitiveMembers")
               from child in rule.Elements()
               from assertion in child.Name.LocalName == "extends" ? rules.Single(each => each.Attribute("id")?.Value == child.Attribute("rule")!.Value).Elements() : [child]
               select (context switch { "gml:_Geometry" => "gml:MultiPoint", "gml:_strictAssociation" => "a:owner", _ => context }, assertion);
    }

    private static bool Breaks(string text, string context, XElement assertion)
    {
        var (document, prefixes) = (XDocument.Parse(text), new XmlNamespaceManager(new NameTable()));
        foreach (var declaration in document.Root!.Attributes().Where(attribute => attribute.IsNamespaceDeclaration))
            prefixes.AddNamespace(declaration.Name.LocalName, declaration.Value);
        // The rules CRSLabels and Count have reports where their words call for assertions.
        var failsIfTrue = assertion.Name.LocalName == "report" && assertion.Parent!.Attribute("id")?.Value is not ("CRSLabels" or "Count");
        return (bool)document.XPathEvaluate($"boolean(//{context}[{assertion.Attribute("test")!.Value}])", prefixes) == failsIfTrue;
    }
}
