using Geomark.Validation;
using static Geomark.Tests.Validation.Validated;

namespace Geomark.Tests.Validation;

/// <summary>The verdicts follow XML Schema 1.1 Part 1, 3.4.4 and 3.8.4.</summary>
public sealed class Xsd11Tests
{
    private const string Profile = """
        <schema xmlns="http://www.w3.org/2001/XMLSchema" xmlns:kml="http://www.opengis.net/kml/2.2" xmlns:vc="http://www.w3.org/2007/XMLSchema-versioning"
                xmlns:x="urn:x" targetNamespace="urn:x" elementFormDefault="qualified">
          <import namespace="http://www.opengis.net/kml/2.2" schemaLocation="http://schemas.opengis.net/kml/2.3/ogckml23.xsd"/>
          <defaultOpenContent><any namespace="urn:y" processContents="lax"/></defaultOpenContent>
          <element name="rank" type="int"/>
          <element name="Sign" substitutionGroup="kml:AbstractFeatureGroup">
            <complexType><complexContent><extension base="kml:AbstractFeatureType">
              <all><element name="height" type="double" minOccurs="0"/><element name="side" type="int" minOccurs="0" maxOccurs="2"/></all>
            </extension></complexContent></complexType>
          </element>
          <element name="Post">
            <complexType>
              <openContent mode="suffix"><any namespace="##other" processContents="lax"/></openContent>
              <all><element name="a" type="int" maxOccurs="2"/><element name="b"/><element name="c" vc:maxVersion="1.1"/></all>
            </complexType>
          </element>
          <element name="Row"><complexType><sequence><element name="a"/><element name="b"/></sequence></complexType></element>
          <complexType name="Loose"><openContent><any processContents="skip"/></openContent><sequence><element name="a"/><element name="b"/></sequence></complexType>
          <element name="Loose" type="x:Loose"/>
          <element name="Tight">
            <complexType><complexContent><restriction base="x:Loose"><sequence><element name="a"/><element name="b"/></sequence></restriction></complexContent></complexType>
          </element>
          <element name="Strict"><complexType><openContent><any/></openContent><sequence><element name="a"/></sequence></complexType></element>
          <element name="Span"><complexType><attribute name="from" type="int"/><assert test="@from gt 0"/></complexType></element>
        </schema>
        """;

    [Theory]
    [InlineData("<x:Sign><x:side>1</x:side><name>Stop</name><x:height>2</x:height><y:z/><x:side>2</x:side></x:Sign>", RuleOutcome.Passed)]
    [InlineData("<x:Sign><name>Stop</name><x:height>tall</x:height></x:Sign>", RuleOutcome.Failed)]
    [InlineData("<x:Sign><x:rank>3</x:rank></x:Sign>", RuleOutcome.Passed)]
    [InlineData("<x:Sign><x:rank>high</x:rank></x:Sign>", RuleOutcome.Failed)]
    [InlineData("<x:Sign><z xmlns=''/></x:Sign>", RuleOutcome.Failed)]
    [InlineData("<x:Post><x:a>1</x:a><x:b/><x:a>2</x:a><y:z/></x:Post>", RuleOutcome.Passed)]
    [InlineData("<x:Post><x:a>1</x:a></x:Post>", RuleOutcome.Failed)]
    [InlineData("<x:Post><x:a>1</x:a><x:b/><x:a>2</x:a><x:a>3</x:a></x:Post>", RuleOutcome.Failed)]
    [InlineData("<x:Post><x:a>1</x:a><y:z/><x:b/></x:Post>", RuleOutcome.Failed)]
    [InlineData("<x:Post><x:a>1</x:a><x:b/><x:c/></x:Post>", RuleOutcome.Failed)]
    [InlineData("<x:Row><x:a/><y:z/><x:b/></x:Row>", RuleOutcome.Passed)]
    [InlineData("<x:Row><x:b/><x:a/></x:Row>", RuleOutcome.Failed)]
    [InlineData("<x:Loose><x:a/><x:rank>high</x:rank><x:b/><x:a/></x:Loose>", RuleOutcome.Passed)]
    [InlineData("<x:Tight><x:a/><x:rank>3</x:rank><x:b/></x:Tight>", RuleOutcome.Failed)]
    [InlineData("<x:Strict><x:a/><x:rank>3</x:rank></x:Strict>", RuleOutcome.Passed)]
    [InlineData("<x:Strict><x:a/><y:z/></x:Strict>", RuleOutcome.Failed)]
    [InlineData("<x:Span from='1'/>", RuleOutcome.NotRun)]
    [InlineData("<x:Span from='1'><y:z/></x:Span>", RuleOutcome.Failed)]
    [InlineData("<x:Span from='x'/>", RuleOutcome.Failed)]
    public void A_profile_may_be_written_in_XSD_1_1(string content, RuleOutcome outcome)
    {
        using var scratch = new Scratch();
        scratch.Write("x.xsd", Profile);
        var hint = "version='2.3' xmlns:y='urn:y' xmlns:xsi='http://www.w3.org/2001/XMLSchema-instance' xsi:schemaLocation='urn:x x.xsd'";

        var result = Validator.Validate(scratch.Write("a.kml", InKml($"<Folder>{content}</Folder>", hint)), new() { Rules = ["kml/extension"] });

        Assert.True(outcome == result.OutcomeOf(result.Rules[0]), string.Join('\n', result.Findings));
    }
}
