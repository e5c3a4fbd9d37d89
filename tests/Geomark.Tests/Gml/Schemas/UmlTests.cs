using System.Xml.Linq;
using Geomark.Findings;
using Geomark.Gml;
using Geomark.Tests.Core.Resources;
using Geomark.Validation;
using static Geomark.Tests.Gml.Schemas.SchemaTools;
using static Geomark.Tests.Gml.Schemas.Xmi;

namespace Geomark.Tests.Gml.Schemas;

public sealed class UmlTests : IDisposable
{
    private static readonly XNamespace Xs = "http://www.w3.org/2001/XMLSchema";

    // The classes of the examples in GML 3.1, E.2.4.
    private static readonly string AnnexE = Model(
        Class("Poleinfo", "DataType", Attribute("height", "Length"), Attribute("measurementDate", "Date")),
        Class("Address", "DataType", Attribute("street", "CharacterString", 0), Attribute("city", "CharacterString")),
        Class("BuildingType", "Enumeration", Literal("church"), Literal("residential houses")),
        Class("ParcelUsage", "CodeList", Literal("factory", 1), Literal("road", 2)),
        Class("Place", "Union", Attribute("name", "CharacterString"), Attribute("position", "GM_Point")),
        Class("Building", "FeatureType", Attribute("extent", "GM_Surface"), Attribute("address", "#Address"), Attribute("type", "#BuildingType")));

    private readonly Scratch _files = new();

    private static ValidationOptions OnLoopback => Reading with { Access = Reading.Access with { AllowNetwork = true, AllowedHosts = ["127.0.0.1"] } };

    public void Dispose() => _files.Dispose();

    [Fact]
    public void The_examples_of_annex_E_give_the_stated_types()
    {
        var schema = XDocument.Load(Encode(AnnexE, GmlVersion.Gml31)).Root!;

        Assert.Equal(["height gml:LengthType", "measurementDate date"], Children(schema, "PoleinfoType"));
        Assert.Equal(["app:Poleinfo"], Children(schema, "PoleinfoPropertyType"));
        Assert.Equal(["extent gml:SurfacePropertyType", "address app:AddressPropertyType", "type app:BuildingTypeType"], Children(schema, "BuildingType"));
        Assert.Equal(["gml:AbstractFeatureType"], Values(schema, "BuildingType", "extension", "base"));
        Assert.Equal(["0"], Values(schema, "BuildingPropertyType", "element", "minOccurs"));
        Assert.Equal(["gml:AssociationAttributeGroup"], Values(schema, "BuildingPropertyType", "attributeGroup", "ref"));
        Assert.Equal(["app:Building"], Children(schema, "BuildingPropertyByValueType"));
        Assert.Equal("gml:_Feature", (string?)Global(schema, "Building").Attribute("substitutionGroup"));
        Assert.Equal(["church", "residential houses"], Values(schema, "BuildingTypeType", "enumeration", "value"));
        Assert.Equal(["1", "2", "factory", "road"], Values(schema, "ParcelUsageEnumerationType", "enumeration", "value"));
        Assert.Equal([@"other: \w{2,}"], Values(schema, "ParcelUsageOtherType", "pattern", "value"));
        Assert.Equal(2, Global(schema, "PlaceType").Descendants(Xs + "choice").Single().Elements().Count());
    }

    [Fact]
    public void Annex_F_finds_the_stereotypes_of_its_examples()
    {
        var classes = UmlModel.Load(Encode(AnnexE, GmlVersion.Gml31), Reading).Classes;

        Assert.Equal(
            ["Address dataType", "Building featureType", "BuildingTypeType enumeration", "ParcelUsageType codeList", "Place union", "Poleinfo dataType"],
            classes.Select(each => $"{each.Name} {each.Stereotype}").Order(StringComparer.Ordinal));
        Assert.Equal(["GM_Surface", "Address", "BuildingTypeType"], classes.Single(each => each.Name == "Building").Properties.Select(each => each.Type.Name));
    }

    // The first is the country of GML 3.1, E.3.
    [Theory]
    [InlineData("#CountryCode", "DE", true)]
    [InlineData("#CountryCode", "FR", false)]
    [InlineData("Integer", "7", true)]
    [InlineData("Integer", "seven", false)]
    [InlineData("GM_Point", "0 0", false)]
    public void An_initial_value_becomes_a_default_or_is_reported(string type, string value, bool isKept)
    {
        var attribute = Attribute("country", type, 0).Replace("<type ", $"<defaultValue value='{value}'/><type ", StringComparison.Ordinal);
        var model = UmlModel.Load(_files.Write("m.xmi", Model(Class("CountryCode", "CodeList", Literal("DE"), Literal("US")), Class("Address", "DataType", attribute))));

        model.SaveSchemas(_files["out"]);

        AssertSound(_files["out/App.xsd"]);
        Assert.Equal(isKept ? [value] : [], Values(XDocument.Load(_files["out/App.xsd"]).Root!, "AddressType", "element", "default"));
        Assert.Equal(isKept ? 0 : 1, model.Findings.Count("uml/ignored"));
        Assert.Equal(isKept ? value : null, UmlModel.Load(_files["out/App.xsd"], Reading).Classes.Single(each => each.Name == "Address").Properties[0].InitialValue);
    }

    // The schema of GML 3.1, E.3 holds its address in this way.
    [Theory]
    [InlineData("Address", "Address", 0)]
    [InlineData("line", "Any", 1)]
    public void An_anonymous_property_type_leads_to_its_value_or_is_reported(string child, string type, int reports)
    {
        var schema = File.ReadAllText(Encode(AnnexE, GmlVersion.Gml31)).Replace(
            "type=\"app:AddressPropertyType\"/>", $"><complexType><sequence><element name='{child}' type='app:AddressType'/></sequence></complexType></element>", StringComparison.Ordinal);

        var model = UmlModel.Load(_files.Write("a.xsd", schema), Reading);

        Assert.Equal(type, model.Classes.Single(each => each.Name == "Building").Properties[1].Type.Name);
        Assert.Equal(reports, model.Findings.Count("uml/unmapped"));
    }

    [Fact]
    public void The_literals_of_an_enumeration_keep_their_codes_and_their_names()
    {
        var schema = Encode(Model(Class("Roof", "enumeration", Literal("flat", 1000), Literal("gabled", 1030))), GmlVersion.Gml32);

        UmlModel.Load(schema, Reading).SaveXmi(_files["back.xmi"]);

        Assert.Equal([("flat", "1000"), ("gabled", "1030")], UmlModel.Load(_files["back.xmi"]).Classes[0].Properties.Select(each => (each.Name, each.InitialValue)));
    }

    [Fact]
    public void Packages_that_repeat_their_namespace_are_one_schema_at_any_depth()
    {
        var outermost = new UmlPackage("App", default, null) { Tags = { ["targetNamespace"] = "urn:app" } };

        var innermost = Enumerable.Range(0, 100).Aggregate(outermost, (parent, _) => new("Part", default, parent) { Tags = outermost.Tags });

        Assert.Same(outermost, innermost.Schema);
    }

    [Fact]
    public void An_association_without_a_role_is_reported()
    {
        const string link = """<packagedElement xmi:type="uml:Association" xmi:id="L"><ownedEnd xmi:id="a" type="Firm"/><ownedEnd xmi:id="b" type="Worker"/></packagedElement>""";

        var model = UmlModel.Load(_files.Write("m.xmi", Model(Class("Firm", "featureType"), Class("Worker", "featureType"), (link, ""))));

        Assert.Contains("'Firm' and 'Worker'", Assert.Single(model.Findings.Findings).Message, StringComparison.Ordinal);
    }

    [Fact]
    public void In_GML_33_a_code_list_is_an_external_vocabulary()
    {
        var schema = XDocument.Load(Encode(Model(Class("Use", "codeList", Literal("road", 2)), Class("Lot", "featureType", Attribute("use", "#Use"))), GmlVersion.Gml33)).Root!;

        Assert.Equal(["use gml:ReferenceType"], Children(schema, "LotType"));
        Assert.Empty(schema.Elements(Xs + "simpleType"));
        Assert.Equal("road", XDocument.Load(_files["out/app-Use.rdf"]).Descendants(XName.Get("Concept", "http://www.w3.org/2004/02/skos/core#")).Single().Elements().Single(each => each.Name.LocalName == "prefLabel").Value);
    }

    [Fact]
    public void An_association_class_stands_between_its_ends()
    {
        const string job = """
            <packagedElement xmi:type="uml:AssociationClass" xmi:id="Job" name="Job" memberEnd="a b">
            <ownedEnd xmi:id="a" name="employer" type="Firm" association="Job"><lowerValue value="0"/><upperValue value="*"/></ownedEnd>
            <navigableOwnedEnd xmi:idref="a"/>
            <ownedEnd xmi:id="b" type="Worker" association="Job"/></packagedElement>
            """;
        var schema = XDocument.Load(Encode(Model(Class("Firm", "featureType"), Class("Worker", "featureType"), (job, "")), GmlVersion.Gml33)).Root!;

        Assert.Equal(["employer app:JobPropertyType"], Children(schema, "WorkerType"));
        Assert.Equal(["unbounded"], Values(schema, "WorkerType", "element", "maxOccurs"));
        Assert.Equal(["employer app:FirmPropertyType"], Children(schema, "JobType"));
        Assert.Empty(Values(schema, "JobType", "element", "maxOccurs"));
    }

    [Theory]
    [InlineData(GmlVersion.Gml31)]
    [InlineData(GmlVersion.Gml32)]
    public void A_redefined_property_passes_through_a_restriction(GmlVersion version)
    {
        var model = Model(Class("Road", "featureType", Attribute("lane", "Integer", 0, -1)), Class("Lane", "featureType", Extends("Road"), Attribute("lane", "Integer")));
        var schema = XDocument.Load(Encode(model, version)).Root!;

        Assert.Equal(["app:RoadType"], Values(schema, "LaneRestrictionType", "restriction", "base"));
        Assert.Equal(["app:LaneRestrictionType"], Values(schema, "LaneType", "extension", "base"));
    }

    [Theory]
    [InlineData(GmlVersion.Gml31, "http://www.opengis.net/gml")]
    [InlineData(GmlVersion.Gml32, "http://www.opengis.net/gml/3.2")]
    public void A_property_of_another_schema_is_redefined_in_its_own_namespace(GmlVersion version, string gml)
    {
        var road = Class("Road", "featureType", Attribute("code", "CharacterString"), Attribute("lane", "Integer", 0, -1), Attribute("next", "#Road", 0)).Item1;
        var model = Model(Class("Street", "featureType", Extends("Road"), Attribute("lamp", "Integer", 0, -1)), Class("Alley", "featureType", Extends("Street"), Attribute("lane", "Integer"), Attribute("next", "#Alley", 0), Attribute("gate", "Boolean")))
            .Replace("</uml:Model>", $"<packagedElement xmi:type='uml:Package' xmi:id='B' name='Base'>{road}</packagedElement><Schema base_Package='B' targetNamespace='urn:base' xmlNamespaceAbbreviation='b'/></uml:Model>", StringComparison.Ordinal);
        var schema = Encode(model, version);
        int Validate(string lanes) => Judges.Xmllint(schema, _files.Write("a.gml", $"<Alley xmlns='urn:app' xmlns:b='urn:base' xmlns:gml='{gml}' gml:id='a'><b:code>A</b:code>{lanes}<lamp>1</lamp><gate>true</gate></Alley>")).ExitCode;

        AssertSound(_files["out/Base.xsd"]);
        Assert.Equal([3, 0, 3], [Validate(""), Validate("<b:lane>1</b:lane>"), Validate("<b:lane>1</b:lane><b:lane>2</b:lane>")]);
        Assert.Equal(["lane Integer 1", "next Alley 0..1", "gate Boolean 1"], UmlModel.Load(schema, Reading).Classes.Single(each => each.Name == "Alley").Properties.Select(each => $"{each.Name} {each.Type.Name} {each.Multiplicity}"));
    }

    [Theory]
    [InlineData(GmlVersion.Gml31)]
    [InlineData(GmlVersion.Gml32)]
    public void GML_to_UML_to_GML_keeps_the_names_of_simple_types(GmlVersion version)
    {
        var first = File.ReadAllText(Encode(AnnexE, version)).Replace("BuildingTypeType", "KindOfBuilding", StringComparison.Ordinal);
        UmlModel.Load(_files.Write("App.xsd", first), Reading).SaveXmi(_files["back.xmi"]);

        UmlModel.Load(_files["back.xmi"]).SaveSchemas(_files["again"], new() { Version = version });

        Assert.Equal(first, File.ReadAllText(_files["again/App.xsd"]));
    }

    [Theory]
    [InlineData(GmlVersion.Gml31)]
    [InlineData(GmlVersion.Gml32)]
    [InlineData(GmlVersion.Gml33)]
    public void An_external_code_list_beside_the_schema_gives_its_codes(GmlVersion version)
    {
        var schema = Encode(WithExternalList(""), version);

        Assert.Equal([("sea, river", "5"), ("road", null)], CodesOfUse(UmlModel.Load(schema, Reading)));
    }

    [Fact]
    public void An_external_code_list_elsewhere_is_named_or_fetched_or_reported()
    {
        const string turtle = "@prefix s: <http://www.w3.org/2004/02/skos/core#> . <urn:cl:1> s:prefLabel 'mill' . <urn:cl:2> s:prefLabel 'mill'; s:notation 'M2' .";
        using var server = new LoopbackServer(_ => LoopbackServer.Ok(turtle));
        var schema = Encode(WithExternalList($"codeList='{server.Address}/lists/use'"), GmlVersion.Gml33);
        File.Delete(_files["out/app-Use.rdf"]);
        (string, string?)[] codes = [("mill", "1"), ("mill (M2)", "M2")];

        var without = UmlModel.Load(schema, Reading);

        Assert.Empty(CodesOfUse(without));
        Assert.Contains("--allow-network", Assert.Single(without.Findings.Findings, finding => finding.Rule == "code-list/not-at-hand").Message, StringComparison.Ordinal);
        Assert.Equal(codes, CodesOfUse(UmlModel.Load(schema, Reading with { CodeLists = [_files.Write("Use.ttl", turtle)] })));
        Assert.Equal(codes, CodesOfUse(UmlModel.Load(schema, OnLoopback)));
    }

    [Theory]
    [InlineData("rule", null)]
    [InlineData("gone", Severity.Error)]
    public void The_specification_of_an_extended_encoding_rule_must_be_there(string path, Severity? severity)
    {
        using var server = new LoopbackServer(asked => asked == "/rule" ? LoopbackServer.Ok("A rule") : "HTTP/1.1 404 Not Found\r\nConnection: close\r\nContent-Length: 0\r\n\r\n");
        UmlModel.Load(_files.Write("m.xmi", AnnexE)).SaveSchemas(_files["out"], new() { Version = GmlVersion.Gml33, ExtendedEncodingRule = $"{server.Address}/{path}" });

        var found = Validator.Validate(_files["out/App.xsd"], OnLoopback).Findings.SingleOrDefault(finding => finding.Rule == "schema/encoding-rule");

        Assert.Equal(severity, found?.Severity);
        Assert.Equal(Severity.Info, Check(_files["out/App.xsd"]).Findings.Single(finding => finding.Rule == "schema/encoding-rule").Severity);
    }

    [Fact]
    public void The_tags_and_stereotypes_of_an_extended_rule_are_reported()
    {
        var area = Attribute("area", "Area").Replace("name=", "xmi:id='a' name=", StringComparison.Ordinal);
        var model = UmlModel.Load(_files.Write("m.xmi", Model(Class("Lot", "featureType", area), ("<voidable base_Property='a'/><featureType base_Class='Lot' gmlextMixin='true'/>", ""))));

        model.SaveSchemas(_files["out"]);

        Assert.Equal(2, model.Findings.Count("uml/ignored"));
        Assert.All(["tag 'gmlextMixin' of 'Lot'", "stereotype 'voidable' of 'area'"], words => Assert.Contains(model.Findings.Findings, each => each.Message.Contains(words, StringComparison.Ordinal)));
    }

    [Fact]
    public void An_extended_encoding_rule_is_named_in_the_schema()
    {
        UmlModel.Load(_files.Write("m.xmi", AnnexE)).SaveSchemas(_files["out"], new() { Version = GmlVersion.Gml33, ExtendedEncodingRule = "urn:rule" });

        AssertSound(_files["out/App.xsd"]);
        Assert.Equal("urn:rule", XDocument.Load(_files["out/App.xsd"]).Descendants().Single(each => each.Name.LocalName == "extendedEncodingRule").Value);
    }

    [Theory]
    [InlineData(1, GmlVersion.Gml31)]
    [InlineData(2, GmlVersion.Gml32)]
    [InlineData(3, GmlVersion.Gml33)]
    [InlineData(4, GmlVersion.Gml31)]
    [InlineData(5, GmlVersion.Gml32)]
    public void UML_to_GML_to_UML_keeps_the_model(int seed, GmlVersion version)
    {
        var random = new Random(seed);
        string[] kinds = ["featureType", "type", "dataType", "union", "enumeration", version == GmlVersion.Gml33 ? "featureType" : "codeList"];
        var classes = Enumerable.Range(0, 25).Select(i => (Name: $"C{i}", Kind: kinds[random.Next(kinds.Length)])).ToList();
        string[] types = ["CharacterString", "Integer", "Real", "Date", "Boolean", "Length", "GM_Point", "GM_Curve", "GM_MultiSurface", "TM_Period", .. classes.Select(each => $"#{each.Name}")];
        var model = Model([.. classes.Select((own, i) => Class(own.Name, own.Kind, own.Kind is "enumeration" or "codeList"
            ? Enumerable.Range(1, random.Next(1, 4)).Select(n => Literal($"v{n}", own.Kind == "codeList" ? n : null))
            : Enumerable.Range(0, random.Next(2, 5)).Select(n => Attribute($"p{i}x{n}", types[random.Next(types.Length)], random.Next(2), random.GetItems([1, 3, -1], 1)[0]))
                .Concat(classes.Take(i).Where(other => other.Kind == own.Kind && own.Kind != "union" && random.Next(3) == 0).Take(1).Select(other => Extends(other.Name)))))]);

        UmlModel.Load(Encode(model, version), Reading).SaveXmi(_files["back.xmi"]);

        // Annex E adds a suffix to the name of each type, which Annex F takes from all but those of enumerations and code lists.
        Assert.Equal(Describe(UmlModel.Load(_files["m.xmi"]), suffix: "Type"), Describe(UmlModel.Load(_files["back.xmi"])));
        Assert.Equal(25, UmlModel.Load(_files["back.xmi"]).ClassNames.Count);
    }

    [Fact]
    public void The_sample_gives_a_schema_for_its_instance_and_keeps_its_association()
    {
        var model = UmlModel.Load(Path.Combine(Folders.Root, "samples/parcels.xmi"));
        model.SaveSchemas(_files["model"]);
        UmlModel.Load(_files["model/Cadastre.xsd"], Reading).SaveXmi(_files["back.xmi"]);

        Judges.AssertValid(Path.Combine(Folders.Root, "samples/parcel-of-model.gml"), _files["model/Cadastre.xsd"]);
        var owner = UmlModel.Load(_files["back.xmi"]).Classes.Single(each => each.Name == "Parcel").Properties[2];
        Assert.Equal(("owner", "Person", "0..*", "owns", true), (owner.Name, owner.Type.Name, owner.Multiplicity, owner.Reverse, owner.IsRole));
    }

    [Theory]
    [InlineData("citygml/building/2.0/building.xsd", "AbstractBuilding <|-- Building")]
    [InlineData("citygml/1.0/cityGMLBase.xsd", "class CityModel")]
    [InlineData("infragml/part3/1.0/alignment.xsd", "class Alignment2DHorSegment")]
    public void Real_schemas_go_to_UML_and_to_a_diagram(string schema, string line)
    {
        UmlModel.Load(Folders.Shared($"schemas/schemas.opengis.net/{schema}"), Reading).SaveXmi(_files["m.xmi"]);

        Assert.Contains(line, UmlModel.Load(_files["m.xmi"]).ToDiagram(), StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("cycle", "inherits from itself")]
    [InlineData("twice", "Two classes")]
    [InlineData("dangling", "Gone")]
    public void A_faulty_model_names_the_class_and_writes_nothing(string fault, string cause)
    {
        var model = UmlModel.Load(_files.Write("m.xmi", fault switch
        {
            "cycle" => Model(Class("Lot", "featureType", Extends("Site")), Class("Site", "featureType", Extends("Lot"))),
            "twice" => Model(Class("Lot", "featureType"), ("""<packagedElement xmi:type="uml:Class" xmi:id="other" name="Lot"/>""", "")),
            _ => Model(Class("Lot", "featureType", Attribute("use", "#Gone"))),
        }));

        Assert.Throws<GeomarkException>(() => model.SaveSchemas(_files["out"]));
        Assert.Contains(model.Findings.Findings, each => each.Message.Contains(cause, StringComparison.Ordinal) && each.Message.Contains("'Lot'", StringComparison.Ordinal));
        Assert.False(Directory.Exists(_files["out"]));
    }

    private static string WithExternalList(string tags) =>
        Model(Class("Use", "codeList", Literal("sea, river", 5), Literal("road")), Class("Lot", "featureType", Attribute("use", "#Use")), ($"<CodeList base_Class='Use' asDictionary='true' {tags}/>", ""));

    private static IEnumerable<(string, string?)> CodesOfUse(UmlModel model) => model.Classes.Single(each => each.Name == "Use").Properties.Select(each => (each.Name, each.InitialValue));

    private static XElement Global(XElement schema, string name) => schema.Elements().Single(each => (string?)each.Attribute("name") == name);

    private static string[] Values(XElement schema, string type, string element, string attribute) =>
        [.. Global(schema, type).Descendants(Xs + element).Attributes(attribute).Select(each => each.Value)];

    private static string[] Children(XElement schema, string type) =>
        [.. Global(schema, type).Descendants(Xs + "element").Select(each => (string?)each.Attribute("ref") ?? $"{each.Attribute("name")?.Value} {each.Attribute("type")?.Value}")];

    private static string[] Describe(UmlModel model, string suffix = "")
    {
        string NameOf(UmlClass own) => own.HasLiterals ? own.Name + suffix : own.Name;
        return
        [
            .. model.Classes.SelectMany(own => own.Properties.Select((each, i) => $"{NameOf(own)}.{i} {each.Name} {(each.Type.Class is { } type ? NameOf(type) : each.Type.Name)} {each.Multiplicity} {each.InitialValue}")
                .Append($"{NameOf(own)} {own.Stereotype} {own.Supertypes.SingleOrDefault()?.Name}")).Order(StringComparer.Ordinal),
        ];
    }

    private string Encode(string model, GmlVersion version)
    {
        UmlModel.Load(_files.Write("m.xmi", model)).SaveSchemas(_files["out"], new() { Version = version });
        AssertSound(_files["out/App.xsd"]);
        return _files["out/App.xsd"];
    }
}
