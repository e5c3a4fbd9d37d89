using Geomark.Findings;
using Geomark.Geometries;
using Geomark.Gml;
using Geomark.Validation;

namespace Geomark.Tests.Gml;

/// <summary>Dictionaries, units, values, directions and observations. Values are those of GML 3.1, clauses 15 to 18, and GML 3.3, clause 12.</summary>
public class DictionaryTests
{
    private const string Turtle = "@prefix skos: <http://www.w3.org/2004/02/skos/core#>.\n<http://example.org/cl/Usage> a skos:ConceptScheme; skos:prefLabel \"Usage\".\n"
        + "<http://example.org/cl/Usage/5> a skos:Concept; # the last\n skos:prefLabel \"Meer\"@de, \"sea, river\"@en; skos:note [ a \"x\"; skos:prefLabel \"no\" ]; skos:inScheme <http://example.org/cl/Usage>.";

    private const string Rdf = "<rdf:RDF xmlns:rdf='http://www.w3.org/1999/02/22-rdf-syntax-ns#' xmlns:skos='http://www.w3.org/2004/02/skos/core#'><skos:Concept rdf:about='http://example.org/cl/Usage/5'>"
        + "<skos:prefLabel>sea, river</skos:prefLabel><skos:inScheme rdf:resource='http://example.org/cl/Usage'/></skos:Concept></rdf:RDF>";

    private static readonly string Si = Dictionary(
        Base("m"), Base("kg"), Base("s"), Base("K"), Derived("Hz", "s -1"), Derived("J", "kg 1", "m 2", "s -2"), Derived("m3", "m 3"), Factor("GHz", "Hz", "1.e9"), Factor("cal", "J", "4.1868"), Factor("l", "m3", "0.001"), Factor("ft", "m", "0.3048"),
        "<gml:ConventionalUnit gml:id='degC'><gml:catalogSymbol>°C</gml:catalogSymbol><gml:conversionToPreferredUnit uom='#K'><gml:formula><gml:a>273.16</gml:a><gml:b>1</gml:b><gml:c>1</gml:c></gml:formula></gml:conversionToPreferredUnit></gml:ConventionalUnit>",
        Factor("pace", "ft", "2.5").Replace("conversionTo", "roughConversionTo", StringComparison.Ordinal));

    [Theory]
    [InlineData(2.4, "GHz", "Hz", 2.4e9)]
    [InlineData(1, "cal", "kJ", 0.0041868)]
    [InlineData(250, "l", "m3", 0.25)]
    [InlineData(10, "ft", "m", 3.048)]
    [InlineData(20, "°C", "K", 293.16)]
    [InlineData(4, "pace", "m", 3.048)]
    public void The_units_of_a_dictionary_convert_as_it_says(double value, string from, string to, double expected)
    {
        var file = GmlFile.Parse(GmlText.Document(Si));

        Assert.Equal(expected, file.UnitNamed(from).Convert(value, file.UnitNamed(to)), 1e-9);
        Assert.Equal(from == "pace", file.UnitNamed(from).IsRough);
    }

    [Fact]
    public void A_radius_in_a_unit_of_the_file_has_its_length()
    {
        var circle = GmlText.Curve($"<gml:CircleByCenterPoint numArc='1'><gml:pos>500000 5700000</gml:pos><gml:radius uom='#chain'>5</gml:radius></gml:CircleByCenterPoint>", GmlText.Utm);
        var converted = Converted.FromText(GmlText.Collection(GmlText.Located(circle), Factor("chain", "m", "20")), GmlText.InUtm);

        Assert.Equal(500100, Converted.Positions(converted.Features[0]["geometry"]!["coordinates"]).Max(position => position[0]), 0.01);
    }

    [Fact]
    public void Units_that_rest_on_each_other_are_refused_by_name() =>
        Assert.Contains("'a', 'b'", Assert.Throws<GeomarkException>(() => GmlFile.Parse(GmlText.Document(Dictionary(Factor("a", "b", "2"), Factor("b", "a", "2")))).UnitNamed("a")).Message, StringComparison.Ordinal);

    [Theory]
    [InlineData("<gml:minutes>45</gml:minutes><gml:seconds>21.98</gml:seconds>", -35.756106)]
    [InlineData("<gml:decimalMinutes>45.43</gml:decimalMinutes>", -35.757167)]
    public void Degrees_minutes_and_seconds_make_an_angle(string rest, double expected) =>
        Assert.Equal(expected, ((DmsAngle)GmlFile.Parse(GmlText.Document($"<gml:dmsAngle><gml:degrees direction='S'>35</gml:degrees>{rest}</gml:dmsAngle>")).Root).ToDegrees()!.Value, 1e-6);

    [Fact]
    public void An_array_and_a_list_hold_the_same_values()
    {
        static IEnumerable<string> Items(IEnumerable<ValueItem> items) => items.Select(item => item.IsNil ? "nil" : $"{item.Number} {item.Uom}");
        var array = (ValueArray)GmlFile.Parse(GmlText.Document("<gml:ValueArray uom='#C'><gml:valueComponents><gml:Quantity>21.</gml:Quantity><gml:Quantity>37.</gml:Quantity><gml:Null>missing</gml:Null></gml:valueComponents></gml:ValueArray>")).Root;
        var list = (QuantityList)GmlFile.Parse(GmlText.Document("<gml:QuantityList uom='#C'>21. 37. missing</gml:QuantityList>")).Root;

        Assert.All([Items(array.Items), Items(list.Items)], items => Assert.Equal(["21 #C", "37 #C", "nil"], items));
    }

    [Theory]
    [InlineData("gml/unit", "<gml:DirectionVector><gml:horizontalAngle uom='m'>1</gml:horizontalAngle></gml:DirectionVector>", "measures angle")]
    [InlineData("gml/unit", "<gml:ConventionalUnit gml:id='poise'><gml:conversionToPreferredUnit uom='Pa.s'><gml:factor>0.1</gml:factor></gml:conversionToPreferredUnit><gml:derivationUnitTerm uom='cm' exponent='-1'/><gml:derivationUnitTerm uom='g' exponent='1'/><gml:derivationUnitTerm uom='s' exponent='1'/></gml:ConventionalUnit>", "'poise'")]
    [InlineData("gml/value", "<gml:CountList>1 2.5</gml:CountList>", "'2.5'")]
    [InlineData("gml/value", "<gml:QuantityExtent uom='m'>9 1</gml:QuantityExtent>", "Exchange")]
    [InlineData("gml/value", "<gml:ValueArray><gml:valueComponents><gml:Count>1</gml:Count><gml:Boolean>1</gml:Boolean></gml:valueComponents></gml:ValueArray>", "both Count and Boolean")]
    public void What_does_not_fit_its_type_is_invalid(string rule, string content, string expected)
    {
        using var files = new Scratch();

        Assert.Contains(expected, Assert.Single(Validator.Validate(files.Write("a.gml", GmlText.Collection(GmlText.Site($"<app:has>{content}</app:has>")))).Findings, finding => finding.Rule == rule).Message, StringComparison.Ordinal);
    }

    [Fact]
    public void Entries_are_nested_linked_or_proxies()
    {
        using var files = new Scratch();
        files.Write("more.gml", GmlText.Document(Dictionary(Term("limestone", "Limestone"), Term("shale", "Shale"))));
        var text = $"<gml:Dictionary gml:id='rocks'><gml:dictionaryEntry><gml:DefinitionCollection gml:id='igneous'><gml:definitionMember>{Term("granite", "Granite")}</gml:definitionMember><gml:definitionMember xlink:href='#rocks'/></gml:DefinitionCollection></gml:dictionaryEntry>"
            + "<gml:dictionaryEntry xlink:href='more.gml#shale'/><gml:indirectEntry><gml:DefinitionProxy gml:id='lst'><gml:definitionRef xlink:href='more.gml#limestone'/></gml:DefinitionProxy></gml:indirectEntry></gml:Dictionary>";

        Assert.Equal(["granite Granite", " Shale", "lst Limestone"], GmlFile.Load(files.Write("a.gml", GmlText.Document(text))).Definitions().Select(entry => $"{entry.Id} {entry.Definition.Names.First().Element.Text}"));
    }

    [Theory]
    [InlineData("usage.ttl", Turtle, "<app:use xlink:href='http://example.org/cl/Usage/@'/>")]
    [InlineData("usage.rdf", Rdf, "<app:use codeSpace='https://example.org/cl/Usage/'>@</app:use>")]
    [InlineData(null, "<gml:Dictionary xmlns:gml='http://www.opengis.net/gml'><gml:dictionaryEntry><gml:Definition gml:id='id1'><gml:description>sea, river</gml:description><gml:name>5</gml:name></gml:Definition></gml:dictionaryEntry></gml:Dictionary>", "<app:use codeSpace='list.xml'>@</app:use>")]
    public void A_code_gets_its_label_and_a_wrong_one_is_invalid(string? given, string list, string property)
    {
        using var files = new Scratch();
        var lists = files.Write(given ?? "list.xml", list) is var file && given is not null ? new[] { file } : [];
        var path = files.Write("a.gml", GmlText.Collection([.. "59".Select(code => GmlText.Site(property.Replace('@', code), $"s{code}"))]));
        var converted = Converted.FromFile(path, new() { CodeLabels = true, CodeLists = lists });

        Assert.Equal(["sea, river", null], converted.Features.Select(feature => (string?)feature["properties"]!["use@label"]));
        Assert.Equal(3, converted.Finding("code-list/unlisted").Location.Line);
        Assert.Equal(3, Assert.Single(Validator.Validate(path, new() { CodeLists = lists }).Findings, finding => finding.Rule == "gml/code").Location.Line);
    }

    [Theory]
    [InlineData("<gml:CompassPoint>NW</gml:CompassPoint>")]
    [InlineData("<gml:DirectionKeyword>north-west</gml:DirectionKeyword>")]
    [InlineData("<gml:DirectionVector><gml:vector>1 -1</gml:vector></gml:DirectionVector>")]
    [InlineData("<gml:DirectionVector><gml:horizontalAngle uom='gon'>350</gml:horizontalAngle><gml:verticalAngle uom='deg'>0</gml:verticalAngle></gml:DirectionVector>")]
    public void The_target_lies_in_the_direction_and_at_the_distance(string direction)
    {
        var converted = Converted.FromText(GmlText.Document($"<gml:DirectedObservationAtDistance gml:id='o'><gml:location>{GmlText.Point("47.3 11.2", GmlText.LatLon)}</gml:location><gml:validTime>{GmlTimeTests.Instant("2002-11-12T09:12:00")}</gml:validTime>"
            + $"<gml:resultOf><gml:Quantity uom='#C'>18.4</gml:Quantity></gml:resultOf><gml:direction>{direction}</gml:direction><gml:distance uom='#m'>16500.</gml:distance></gml:DirectedObservationAtDistance>"));
        var theirs = Tool.Numbers("geod", ["+ellps=WGS84", "-f", "%.9f"], "47.3 11.2 315 16500\n")[0];

        Assert.Equal([theirs[1], theirs[0]], Converted.Positions(converted.Geometry!["coordinates"])[0], (one, other) => Math.Abs(one - other) < 1e-8);
        Assert.Equal((315, "18.4", "2002-11-12T09:12:00"), ((double)converted.Properties["azimuth"]!, (string?)converted.Properties["resultOf"]!["Quantity"], (string?)converted.Properties["timestamp"]));
    }

    [Fact]
    public void A_target_off_the_map_is_reported_and_the_observer_stays()
    {
        // A quarter of the equator from its central meridian, transverse Mercator has no position.
        var converted = Converted.FromText(GmlText.Document($"<gml:DirectedObservationAtDistance gml:id='o'><gml:location>{GmlText.Point("500000 0", GmlText.Utm)}</gml:location>"
            + "<gml:resultOf>fog</gml:resultOf><gml:direction><gml:CompassPoint>E</gml:CompassPoint></gml:direction><gml:distance uom='km'>10000</gml:distance></gml:DirectedObservationAtDistance>"));

        Assert.Contains("observation/not-located", converted.Rules);
        Converted.AssertJson("[9,0]", converted.Geometry!["coordinates"]);
    }

    [Fact]
    public void The_forms_of_a_direction_convert_to_each_other()
    {
        Assert.Equal(new Direction(90, 45), Direction.Of(new Vector3D(2, 0, 2)));
        Assert.Equal(("NNW", "N"), (new Direction(-20).CompassPoint.ToString(), new Direction(355).CompassPoint.ToString()));
        Assert.Equal(new Vector3D(0, -1), Direction.Parse("south")!.Value.ToVector());
        Assert.Null(Direction.Parse("towards the sea"));
    }

    private static string Dictionary(params string[] entries) => $"<gml:Dictionary gml:id='d'>{string.Concat(entries.Select(entry => $"<gml:dictionaryEntry>{entry}</gml:dictionaryEntry>"))}</gml:Dictionary>";

    private static string Term(string id, string name) => $"<gml:Definition gml:id='{id}'><gml:name>{name}</gml:name></gml:Definition>";

    private static string Base(string id) => $"<gml:BaseUnit gml:id='{id}'/>";

    private static string Derived(string id, params string[] terms) =>
        $"<gml:DerivedUnit gml:id='{id}'>{string.Concat(terms.Select(term => $"<gml:derivationUnitTerm uom='#{term.Split(' ')[0]}' exponent='{term.Split(' ')[1]}'/>"))}</gml:DerivedUnit>";

    private static string Factor(string id, string to, string factor) =>
        $"<gml:ConventionalUnit gml:id='{id}'><gml:conversionToPreferredUnit uom='#{to}'><gml:factor>{factor}</gml:factor></gml:conversionToPreferredUnit></gml:ConventionalUnit>";
}
