using Geomark.Gml;

namespace Geomark.Tests.Gml.Schemas;

public sealed class XmiDialectTests
{
    // XMI 1.1 as Enterprise Architect spells it, with types and bounds in tagged values. Sphere is that of GML 3.1, E.3.
    private const string Model = """
        <XMI xmi.version="1.1" xmlns:UML="omg.org/UML1.3">
        <XMI.header><XMI.documentation><XMI.exporter>Enterprise Architect</XMI.exporter></XMI.documentation></XMI.header>
        <XMI.content><UML:Model name="EA Model" xmi.id="M"><UML:Namespace.ownedElement>
        <UML:Class name="EARootClass" xmi.id="EAID_11111111_5487_4080_A7F4_41526CB0AA00" isRoot="true"/>
        <UML:Package name="Base" xmi.id="P1">
        <UML:ModelElement.taggedValue><UML:TaggedValue tag="targetNamespace" value="urn:base"/><UML:TaggedValue tag="xmlns" value="b"/></UML:ModelElement.taggedValue>
        <UML:Namespace.ownedElement>
        <UML:Class name="Site" xmi.id="Site" isAbstract="true"><UML:ModelElement.stereotype><UML:Stereotype name="FeatureType"/></UML:ModelElement.stereotype></UML:Class>
        <UML:Class name="Sphere" xmi.id="Sphere"><UML:ModelElement.stereotype><UML:Stereotype name="Type"/></UML:ModelElement.stereotype><UML:Classifier.feature>
        <UML:Attribute name="center"><UML:ModelElement.taggedValue><UML:TaggedValue tag="type" value="GM_Position"/></UML:ModelElement.taggedValue></UML:Attribute></UML:Classifier.feature></UML:Class>
        <UML:Generalization subtype="Sphere" supertype="Segment" xmi.id="G2"/>
        </UML:Namespace.ownedElement></UML:Package>
        <UML:Package name="ISO" xmi.id="P3"><UML:Namespace.ownedElement><UML:Class name="GM_CurveSegment" xmi.id="Segment"/></UML:Namespace.ownedElement></UML:Package>
        <UML:Package name="Lots" xmi.id="P2">
        <UML:ModelElement.taggedValue><UML:TaggedValue tag="targetNamespace" value="urn:lots"/><UML:TaggedValue tag="xmlns" value="l"/></UML:ModelElement.taggedValue>
        <UML:Namespace.ownedElement>
        <UML:Class name="Lot" xmi.id="Lot"><UML:Classifier.feature><UML:Attribute name="area">
        <UML:StructuralFeature.type><UML:Classifier xmi.idref="eaxmiid0"/></UML:StructuralFeature.type>
        <UML:ModelElement.taggedValue><UML:TaggedValue tag="lowerBound" value="0"/><UML:TaggedValue tag="upperBound" value="1"/></UML:ModelElement.taggedValue>
        </UML:Attribute></UML:Classifier.feature></UML:Class>
        <UML:Generalization subtype="Lot" supertype="Site" xmi.id="G"/>
        <UML:Association xmi.id="A"><UML:Association.connection>
        <UML:AssociationEnd isNavigable="false" type="Lot" aggregation="none"/>
        <UML:AssociationEnd name="neighbour" multiplicity="0..*" isNavigable="true" type="Site" aggregation="none"/>
        </UML:Association.connection></UML:Association>
        </UML:Namespace.ownedElement></UML:Package>
        <UML:DataType xmi.id="eaxmiid0" name="Area"/>
        </UML:Namespace.ownedElement></UML:Model></XMI.content></XMI>
        """;

    [Fact]
    public void XMI_10_spells_names_as_elements()
    {
        const string model = """
            <XMI xmi.version="1.0"><XMI.content><Model_Management.Model xmi.id="M"><Foundation.Core.ModelElement.name>M</Foundation.Core.ModelElement.name><Foundation.Core.Namespace.ownedElement>
            <Model_Management.Package xmi.id="P"><Foundation.Core.ModelElement.name>App</Foundation.Core.ModelElement.name><Foundation.Core.Namespace.ownedElement>
            <Foundation.Core.Class xmi.id="C"><Foundation.Core.ModelElement.name>Lot</Foundation.Core.ModelElement.name><Foundation.Core.Classifier.feature>
            <Foundation.Core.Attribute xmi.id="A"><Foundation.Core.ModelElement.name>area</Foundation.Core.ModelElement.name><Foundation.Core.StructuralFeature.type><Foundation.Core.Classifier xmi.idref="T"/></Foundation.Core.StructuralFeature.type></Foundation.Core.Attribute>
            </Foundation.Core.Classifier.feature></Foundation.Core.Class></Foundation.Core.Namespace.ownedElement></Model_Management.Package>
            <Foundation.Core.DataType xmi.id="T"><Foundation.Core.ModelElement.name>Area</Foundation.Core.ModelElement.name></Foundation.Core.DataType>
            </Foundation.Core.Namespace.ownedElement></Model_Management.Model></XMI.content></XMI>
            """;
        using var files = new Scratch();

        Assert.Contains("+area : Area", UmlModel.Load(files.Write("m.xmi", model)).ToDiagram(), StringComparison.Ordinal);
    }

    [Theory]
    [InlineData(GmlVersion.Gml31, "gml:_CurveSegment")]
    [InlineData(GmlVersion.Gml32, "gml:AbstractCurveSegment")]
    public void Each_application_schema_of_XMI_11_gets_a_document(GmlVersion version, string head)
    {
        using var files = new Scratch();

        var names = UmlModel.Load(files.Write("m.xmi", Model)).SaveSchemas(files["out"], new() { Version = version });

        Assert.Equal(["Base.xsd", "Lots.xsd"], names);
        SchemaTools.AssertSound(files["out/Lots.xsd"]);
        Assert.Contains($"""<element name="Sphere" type="b:SphereType" substitutionGroup="{head}"/>""", File.ReadAllText(files["out/Base.xsd"]), StringComparison.Ordinal);
        Assert.All(
            [
                """<import namespace="urn:base" schemaLocation="Base.xsd"/>""",
                """<element name="Lot" type="l:LotType" substitutionGroup="b:Site"/>""",
                """<element name="area" type="gml:AreaType" minOccurs="0"/>""",
                """<element name="neighbour" type="b:SitePropertyType" minOccurs="0" maxOccurs="unbounded"/>""",
            ],
            line => Assert.Contains(line, File.ReadAllText(files["out/Lots.xsd"]), StringComparison.Ordinal));
    }
}
