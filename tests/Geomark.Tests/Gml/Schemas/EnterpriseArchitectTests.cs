using Geomark.Gml;

namespace Geomark.Tests.Gml.Schemas;

/// <summary>Invented models with the traits of Enterprise Architect's exports in each version of XMI.</summary>
public sealed class EnterpriseArchitectTests : IDisposable
{
    private const string Core = "Foundation.Core";
    private const string Extension = "Foundation.Extension_Mechanisms";

    private readonly Scratch _files = new();

    public void Dispose() => _files.Dispose();

    // A DTD is named, all tags and stereotypes follow the model, and the tool's own version comes before the model's.
    [Theory]
    [InlineData(GmlVersion.Gml31, "gml:MetaDataPropertyType")]
    [InlineData(GmlVersion.Gml32, "gmd:MD_Metadata_PropertyType")]
    public void XMI_10_has_its_tags_after_the_model(GmlVersion version, string metadata)
    {
        static string Name(string name) => $"<{Core}.ModelElement.name>{name}</{Core}.ModelElement.name>";
        static string Tag(string id, string tag, string value) => $"<{Extension}.TaggedValue><{Extension}.TaggedValue.tag>{tag}</{Extension}.TaggedValue.tag><{Extension}.TaggedValue.value>{value}</{Extension}.TaggedValue.value>"
            + $"<{Extension}.TaggedValue.modelElement><{Core}.ModelElement xmi.idref='{id}'/></{Extension}.TaggedValue.modelElement></{Extension}.TaggedValue>";
        static string Attribute(string name, string type) => $"<{Core}.Attribute xmi.id='{name}'>{Name(name)}<{Core}.Attribute.initialValue><Foundation.Data_Types.Expression><Foundation.Data_Types.Expression.body/>"
            + $"</Foundation.Data_Types.Expression></{Core}.Attribute.initialValue><{Core}.StructuralFeature.type><{Core}.DataType xmi.idref='{type}'/></{Core}.StructuralFeature.type></{Core}.Attribute>";

        var schema = Encode(version, $"""
            <?xml version="1.0" encoding="windows-1252"?><!DOCTYPE XMI SYSTEM "UMLX13.dtd">
            <XMI xmi.version="1.0"><XMI.content><Model_Management.Model xmi.id="MX_EAID_1">{Name("EA Model")}<{Core}.Namespace.ownedElement>
            <Model_Management.Package xmi.id="EAPK_1">{Name("App")}<{Core}.Namespace.ownedElement><{Core}.Class xmi.id="EAID_2">{Name("Survey")}
            <{Core}.ModelElement.namespace><Model_Management.Package xmi.idref="EAPK_1"/></{Core}.ModelElement.namespace>
            <{Core}.Classifier.feature>{Attribute("source", "t1")}{Attribute("grade", "t2")}</{Core}.Classifier.feature></{Core}.Class></{Core}.Namespace.ownedElement></Model_Management.Package>
            <{Core}.DataType xmi.id="t0"><{Core}.ModelElement.name/></{Core}.DataType><{Core}.DataType xmi.id="t1">{Name("MD_Metadata")}</{Core}.DataType><{Core}.DataType xmi.id="t2">{Name("Character")}</{Core}.DataType>
            </{Core}.Namespace.ownedElement></Model_Management.Model>
            {Tag("EAPK_1", "version", "1.0")}{Tag("EAPK_1", "targetNamespace", "urn:app")}{Tag("EAPK_1", "xmlns", "app")}{Tag("EAPK_1", "version", "4.2")}
            <{Extension}.Stereotype xmi.id="s">{Name("dataType")}<{Extension}.Stereotype.extendedElement><{Core}.ModelElement xmi.idref="EAID_2"/></{Extension}.Stereotype.extendedElement></{Extension}.Stereotype>
            {Tag("source", "sequenceNumber", "2")}{Tag("grade", "sequenceNumber", "1")}{Tag("source", "upperBound", "*")}
            </XMI.content></XMI>
            """);

        Assert.Contains("version=\"4.2\"", schema, StringComparison.Ordinal);
        Assert.Contains($"""<complexType name="SurveyType"><sequence><element name="grade" type="string"/><element name="source" type="{metadata}" maxOccurs="unbounded"/>""", schema, StringComparison.Ordinal);
        Assert.Equal(version == GmlVersion.Gml32, UmlModel.Load(_files["out/App.xsd"], SchemaTools.Reading).ToDiagram().Contains("source : MD_Metadata", StringComparison.Ordinal));
    }

    // The tags of a package are on its twin, and a class outside the export is a stub.
    [Theory]
    [InlineData("EAID_1")]
    [InlineData("MX_EAID_1")]
    public void XMI_11_has_a_twin_of_each_package(string twin)
    {
        var schema = Encode(GmlVersion.Gml32, $"""
            <XMI xmi.version="1.1" xmlns:UML="omg.org/UML1.3"><XMI.content><UML:Model name="EA Model" xmi.id="MX_EAID_1"><UML:Namespace.ownedElement>
            <UML:Collaboration name="Collaborations"><UML:Namespace.ownedElement><UML:ClassifierRole name="App" xmi.id="EAID_1"/></UML:Namespace.ownedElement></UML:Collaboration>
            <UML:Package name="App" xmi.id="EAPK_1"><UML:Namespace.ownedElement>
            <UML:Class name="Stop" xmi.id="EAID_2"><UML:Classifier.feature><UML:Attribute name="wait"><UML:StructuralFeature.type><UML:Classifier xmi.idref="EAID_9"/></UML:StructuralFeature.type></UML:Attribute></UML:Classifier.feature></UML:Class>
            <UML:Association xmi.id="EAID_3"><UML:Association.connection><UML:AssociationEnd isNavigable="false" type="EAID_2"/><UML:AssociationEnd name="next" isNavigable="true" type="EAID_2"/></UML:Association.connection></UML:Association>
            </UML:Namespace.ownedElement></UML:Package></UML:Namespace.ownedElement></UML:Model>
            <UML:TaggedValue tag="targetNamespace" value="urn:app$ea_notes=Its address" modelElement="{twin}"/><UML:TaggedValue tag="xmlns" value="app" modelElement="{twin}"/>
            </XMI.content><XMI.extensions><EAStub xmi.id="EAID_9" name="TM_PeriodDuration" UMLType="Class"/></XMI.extensions></XMI>
            """);

        Assert.Contains("""<element name="wait" type="duration"/><element name="next" type="app:StopPropertyType" minOccurs="0" maxOccurs="unbounded"/>""", schema, StringComparison.Ordinal);
    }

    // A note in a diagram is a comment, a tag may look like a stereotype of another profile, and only a connector names a class outside the export.
    [Fact]
    public void XMI_21_is_overruled_by_its_extension()
    {
        var schema = Encode(GmlVersion.Gml32, """
            <xmi:XMI xmi:version="2.1" xmlns:uml="http://schema.omg.org/spec/UML/2.1" xmlns:xmi="http://schema.omg.org/spec/XMI/2.1" xmlns:p="urn:profile">
            <uml:Model xmi:type="uml:Model" name="EA_Model"><packagedElement xmi:type="uml:Package" xmi:id="EAPK_1" name="App">
            <ownedComment xmi:type="uml:Comment" xmi:id="EAID_0" body="Move this box"><annotatedElement xmi:idref="EAID_2"/></ownedComment>
            <packagedElement xmi:type="uml:Class" xmi:id="EAID_2" name="Mark"><generalization xmi:type="uml:Generalization" xmi:id="EAID_00005" general="EAID_9"/></packagedElement>
            <packagedElement xmi:type="uml:Class" xmi:id="EAID_3" name="Lot"/><packagedElement xmi:type="uml:Class" xmi:id="EAID_4" name="Overview of the lots"/></packagedElement>
            <p:Parameter base_Class="EAID_2" name="A mark"/><p:Type base_Class="EAID_2"/><p:Parameter base_Class="EAID_3" name="A lot"/></uml:Model>
            <xmi:Extension extender="Enterprise Architect"><elements>
            <element xmi:idref="EAPK_1"><properties sType="Package"/><tags><tag name="targetNamespace" value="urn:app#NOTES#Its address" modelElement="EAID_1"/><tag name="xmlns" value="app" modelElement="EAID_1"/></tags></element>
            <element xmi:idref="EAID_2"><properties documentation="A stone at a corner." sType="Class" stereotype="Type"/></element>
            <element xmi:idref="EAID_3"><properties sType="Class"/></element><element xmi:idref="EAID_4"><properties sType="Boundary"/></element></elements>
            <connectors><connector xmi:idref="EAID_00005"><source xmi:idref="EAID_2"><model type="Class" name="Mark"/></source><target xmi:idref="EAID_9"><model type="Class" name="GM_Point"/></target></connector></connectors>
            </xmi:Extension></xmi:XMI>
            """);

        Assert.Contains("""<element name="Mark" type="app:MarkType" substitutionGroup="gml:Point"><annotation><documentation>A stone at a corner.</documentation>""", schema, StringComparison.Ordinal);
        Assert.Contains("""<element name="Lot" type="app:LotType" substitutionGroup="gml:AbstractFeature"/>""", schema, StringComparison.Ordinal);
    }

    /// <summary>The schema of a model without findings, without its layout.</summary>
    private string Encode(GmlVersion version, string xmi)
    {
        var model = UmlModel.Load(_files.Write("m.xmi", xmi));
        Assert.Equal(["App.xsd"], model.SaveSchemas(_files["out"], new() { Version = version }));
        Assert.Empty(model.Findings.Findings);
        SchemaTools.AssertSound(_files["out/App.xsd"]);
        return string.Concat(File.ReadLines(_files["out/App.xsd"]).Select(line => line.Trim()));
    }
}
