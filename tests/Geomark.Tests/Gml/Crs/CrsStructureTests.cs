using System.Text;
using System.Xml.Linq;
using System.Xml.Schema;
using Geomark.Findings;
using Geomark.Gml;
using Geomark.Validation;

namespace Geomark.Tests.Gml;

/// <summary>The structure of definitions in GML 3.1 and 3.2, and the way from one to the other. The judges are the official schemas.</summary>
public sealed class CrsStructureTests : IDisposable
{
    private readonly Scratch _files = new();

    public static TheoryData<string> Kinds => [.. CrsText.Definitions.Keys];

    private static string Schema32 => Folders.Shared("schemas/schemas.opengis.net/gml/3.2.1/gml.xsd");

    [Theory, MemberData(nameof(Kinds))]
    public void Without_schemas_a_child_that_is_dropped_doubled_or_moved_is_judged_as_with_them(string kind)
    {
        var older = CrsText.Document(CrsText.Definitions[kind]);
        Upgrade(older);

        foreach (var (version, text) in new[] { (GmlVersion.Gml31, older), (GmlVersion.Gml32, File.ReadAllText(_files["out.gml"])) })
        {
            Assert.Empty(Faults(text));
            var verdicts = Changes(text).Select(change => (change.What, Theirs: IsValid(change.Document, version), Ours: Faults(change.Document.ToString()).Count == 0)).ToList();
            Assert.Contains(verdicts, verdict => !verdict.Theirs);
            Assert.Equal("", string.Join('\n', verdicts.Where(verdict => verdict.Theirs != verdict.Ours).Select(verdict => $"{version}: {verdict}")));
        }
    }

    [Theory]
    [InlineData("compound", "<includesCRS xlink:href='urn:elsewhere'/></", "</", "has only one <includesCRS>, but needs at least two")]
    [InlineData("sphere", "<isSphere>sphere</isSphere>", "", "lacks <inverseFlattening> or <semiMinorAxis> or <isSphere>")]
    [InlineData("sphere", "ellipsoidName", "srsName", "<srsName> is not allowed in <Ellipsoid>")]
    [InlineData("image", "<ObliqueCartesianCS gml:id='ObliqueCartesianCS'>|</ObliqueCartesianCS>", "<PolarCS gml:id='p'>|</PolarCS>", "<PolarCS> is not allowed in <usesObliqueCartesianCS>")]
    [InlineData("temporal", " gml:uom='d'", "", "lacks the attribute uom")]
    public void A_fault_in_the_structure_is_named(string kind, string right, string wrong, string message)
    {
        var text = right.Split('|').Zip(wrong.Split('|')).Aggregate(CrsText.Definitions[kind], (changed, pair) => changed.Replace(pair.First, pair.Second, StringComparison.Ordinal));

        Assert.Contains(Faults(CrsText.Document(text)), finding => finding.Message.Contains(message, StringComparison.Ordinal));
    }

    [Theory, MemberData(nameof(Kinds))]
    public void An_upgraded_definition_is_valid_GML_32(string kind)
    {
        var findings = Upgrade(CrsText.Document(CrsText.Definitions[kind]));

        Judges.AssertValid(_files["in.gml"], Folders.Shared("schemas/schemas.opengis.net/gml/3.1.1/base/gml.xsd"));
        Judges.AssertValid(_files["out.gml"], Schema32);
        Assert.Equal(0, findings.Count("gml/not-upgraded"));
        Assert.DoesNotContain("<uses", File.ReadAllText(_files["out.gml"]), StringComparison.Ordinal);
    }

    [Fact]
    public void The_examples_of_the_profiles_for_CRSs_become_valid_GML_32()
    {
        var examples = Directory.GetFiles(Folders.Shared("corpus/gml/ogc-examples/gml/3.1.1/profiles/CommonCRSs/1.0.0/Examples"), "*.xml")
            .Concat(Directory.GetFiles(Folders.Shared("corpus/gml/ogc-examples/gml/3.1.1/profiles/GridCRSs/1.0.0/Examples"), "*.xml")).ToList();
        foreach (var (number, example) in examples.Index())
        {
            using var reader = GeoFile.Open(example);
            reader.UpgradeTo(_files[$"{number}.gml"]);
            Judges.AssertValid(_files[$"{number}.gml"], Schema32);
        }

        // The worked example of EPSG Guidance Note 7-2.
        var grid = GmlFile.Load(_files[$"{examples.FindIndex(path => path.EndsWith("exampleProjectedCRS.xml", StringComparison.Ordinal))}.gml"]);
        Assert.Equal([577274.99, 69740.50], grid.OperationNamed().Apply(50.5, 0.5), (one, other) => Math.Abs(one - other) < 0.011);
    }

    [Fact]
    public void An_upgraded_operation_keeps_its_values_and_its_accuracy()
    {
        Upgrade(CrsText.Document(CrsText.Definitions["transformation"]));
        var operation = GmlFile.Load(_files["out.gml"]).OperationNamed();

        Assert.Equal([51, 9], operation.Apply(50, 7), (one, other) => Math.Abs(one - other) < 1e-9);
        Assert.Equal(3, operation.Accuracy!.Value, 1e-9);
    }

    [Theory]
    [InlineData("geographic", "greenwichLongitude", "-17.75")]
    [InlineData("geographic", "EX_GeographicBoundingBox", "5 15 47 55")]
    [InlineData("geographic", "EX_VerticalExtent", "-10 3000")]
    [InlineData("geographic", "identifier", "7")]
    [InlineData("projected", "posList", "3e5 53e5 7e5 53e5 7e5 60e5 3e5 60e5 3e5 53e5")]
    [InlineData("geocentric", "scope", "not known")]
    [InlineData("sphere", "remarks", "Made up\nIdentifier 7, version: 2.1")]
    [InlineData("transformation", "remarks", "Made up\nIdentifier 7, version: 2.1\nCovariance matrix in m: row 1, column 1: 4")]
    public void What_a_definition_says_is_still_there_after_an_upgrade(string kind, string element, string expected)
    {
        var findings = Upgrade(CrsText.Document(CrsText.Definitions[kind]));

        Assert.Equal(expected, string.Join(' ', XDocument.Load(_files["out.gml"]).Descendants().First(each => each.Name.LocalName == element).DescendantNodes().OfType<XText>().Select(text => text.Value)));
        Assert.Contains(findings.Findings, finding => finding.Rule == "gml/value-reshaped" && finding.Message.Contains("now in the remarks", StringComparison.Ordinal));
    }

    [Fact]
    public void An_extent_is_read_by_its_own_separators_and_its_labels_are_reported()
    {
        var findings = Upgrade("""
            <GeographicCRS xmlns="http://www.opengis.net/gml" xmlns:gml="http://www.opengis.net/gml" xmlns:xlink="http://www.w3.org/1999/xlink" gml:id="c"><srsName>Mine</srsName>
            <remarks xlink:type="simple">Made up</remarks><validArea><boundingBox srsName="urn:ogc:def:crs:EPSG::4326"><coordinates decimal="," cs=";">47,5;5 55,5;15</coordinates></boundingBox>
            <verticalExtent uomLabels="ft" axisLabels="h"><lowerCorner>0</lowerCorner><upperCorner>3000</upperCorner></verticalExtent></validArea>
            <usesEllipsoidalCS xlink:href="urn:ogc:def:cs:EPSG::6422"/><usesGeodeticDatum xlink:href="urn:ogc:def:datum:EPSG::6326"/></GeographicCRS>
            """);

        var parts = XDocument.Load(_files["out.gml"]).Descendants().ToLookup(each => each.Name.LocalName, each => each.Value.Trim());
        Assert.Equal(["5", "15", "47.5", "55.5"], parts["Decimal"]);
        Assert.Empty(parts["descriptionReference"]);
        Assert.Contains(findings.Findings, finding => finding.Effect == Effect.Lost && finding.Message.Contains("labels", StringComparison.Ordinal));
    }

    public void Dispose() => _files.Dispose();

    /// <summary>Each change to one of GML's elements that stands in a part of a definition, but not in a shape, a period or an object of ISO 19139.</summary>
    private static IEnumerable<(string What, XDocument Document)> Changes(string text)
    {
        (string Name, Action<XElement> Apply)[] changes = [("dropped", element => element.Remove()), ("doubled", Double), ("moved", element => element.ElementsAfterSelf().Take(1).ToList().ForEach(next => Move(element, next)))];
        foreach (var (index, element) in XDocument.Parse(text).Descendants().Index().Skip(1))
        {
            if (element.AncestorsAndSelf().Any(each => each.Name.Namespace != element.Document!.Root!.Name.Namespace) || element.Ancestors().Any(each => each.Name.LocalName is "boundingBox" or "boundingPolygon" or "verticalExtent" or "temporalExtent"))
                continue;
            foreach (var (name, apply) in changes)
            {
                var copy = XDocument.Parse(text);
                apply(copy.Descendants().ElementAt(index));
                yield return ($"{element.Parent!.Name.LocalName}/{element.Name.LocalName} {name}", copy);
            }
        }
    }

    private static void Double(XElement element)
    {
        var copy = new XElement(element);
        foreach (var id in copy.DescendantsAndSelf().Attributes().Where(attribute => attribute.Name.LocalName == "id"))
            id.Value += ".copy";
        element.AddAfterSelf(copy);
    }

    private static void Move(XElement element, XElement behind)
    {
        element.Remove();
        behind.AddAfterSelf(element);
    }

    private static bool IsValid(XDocument document, GmlVersion version)
    {
        var isValid = true;
        document.Validate(OfficialSchemas.Of(version), (_, _) => isValid = false);
        return isValid;
    }

    private static List<Finding> Faults(string text)
    {
        var findings = Validator.Validate(new MemoryStream(Encoding.UTF8.GetBytes(text)), "crs.gml", new() { Rules = ["gml/schema"], Access = new() { SchemaCache = null } }).Findings;
        Assert.Contains(findings, finding => finding.Message.Contains("built-in structure", StringComparison.Ordinal));
        return [.. findings.Where(finding => finding.Severity != Severity.Info || !finding.Ran)];
    }

    private FindingLog Upgrade(string text)
    {
        using var reader = GeoFile.Open(_files.Write("in.gml", text));
        reader.UpgradeTo(_files["out.gml"]);
        return reader.Findings;
    }
}
