using static Geomark.Tests.Kml.KmlText;

namespace Geomark.Tests.Kml;

public sealed class FieldTests
{
    private const string Schema = """
        <Schema name="kinds" id="s"><SimpleField name="i" type="int"/><SimpleField name="d" type="xsd:double"/>
        <SimpleField name="b" type="bool"/><SimpleField name="t" type="string"/></Schema>
        """;

    [Theory]
    [InlineData("<Data name='zip'><value>007</value></Data>", "{'zip':'007'}")]
    [InlineData("<Data name='a'><value>1</value></Data><Data name='a'><value>2</value></Data><Data name='A'><value/></Data>", "{'a':['1','2'],'A':''}")]
    [InlineData("<Data name='h' uom='m'><displayName>Height</displayName><value>3</value></Data>", "{'h':'3','h@displayName':'Height','h@uom':'m'}")]
    [InlineData("<Data name='a'>direct</Data><Data name='b'/>", "{'a':'direct','b':null}")]
    [InlineData("<x:site xmlns:x='urn:x' kind='tent'><x:no>4</x:no></x:site>", "{'site':{'@kind':'tent','no':'4'}}")]
    [InlineData("<Folder>Roads</Folder>", "{'Folder':'Roads'}")]
    public void Extended_data_stays_as_written(string data, string expected) =>
        Converted.AssertJson(expected, ConvertPlacemark($"<ExtendedData>{data}</ExtendedData>").Properties);

    [Theory]
    [InlineData(Schema, "#s", "")]
    [InlineData("", "#s", Schema)]
    [InlineData(Schema, "s", "")]
    [InlineData(Schema, "#kinds", "")]
    public void A_schema_types_its_fields_wherever_it_stands(string before, string url, string after)
    {
        var converted = ConvertDocument(before + Placemark(url, ("i", "007"), ("d", "1.5"), ("b", "1"), ("t", "007")) + after);
        Converted.AssertJson("{'i':7,'d':1.5,'b':true,'t':'007'}", converted.Properties);
        Assert.Empty(converted.Findings);
    }

    [Theory]
    [InlineData("#s", "1,5", "value/type")]
    [InlineData("#none", "1.5", "kml/schema-missing")]
    public void A_value_that_cannot_be_typed_stays_text(string url, string value, string rule)
    {
        var converted = ConvertDocument(Schema + Placemark(url, ("d", value)));
        Assert.Equal(value, (string?)converted.Properties["d"]);
        Assert.Equal([rule], converted.Rules);
    }

    [Fact]
    public void Our_properties_give_way_to_the_users_fields() => Converted.AssertJson(
        "{'_name':'A','name':'mine','layer':'also mine','_layer':'F'}",
        ConvertDocument("""
            <Folder><name>F</name><Placemark><name>A</name><ExtendedData>
            <Data name="name"><value>mine</value></Data><Data name="layer"><value>also mine</value></Data></ExtendedData></Placemark></Folder>
            """).Properties);

    [Theory]
    [InlineData("\n  <![CDATA[<b>A</b> & B]]>\n", "<b>A</b> & B")]
    [InlineData("&lt;b&gt;A&lt;/b&gt;", "<b>A</b>")]
    [InlineData("<b>A</b> <i>B</i><br/>", "<b>A</b> <i>B</i><br/>")]
    public void A_description_keeps_its_markup(string content, string expected) =>
        Assert.Equal(expected, (string?)ConvertPlacemark($"<description>{content}</description>").Properties["description"]);

    [Theory]
    [InlineData("<TimeStamp><when>2024-03</when></TimeStamp>", "{'timestamp':'2024-03'}")]
    [InlineData("<TimeSpan><begin>1990</begin><end>2024-03-31T10:00:00+02:00</end></TimeSpan>", "{'begin':'1990','end':'2024-03-31T10:00:00+02:00'}")]
    [InlineData("<TimeSpan><end>2000</end></TimeSpan>", "{'end':'2000'}")]
    [InlineData("<address>Main St</address><visibility>0</visibility>", "{'address':'Main St','visibility':false}")]
    public void Time_and_other_children_become_properties(string content, string expected) => Converted.AssertJson(expected, ConvertPlacemark(content).Properties);

    [Fact]
    public void An_unclear_date_is_kept_as_text()
    {
        var converted = ConvertPlacemark("<TimeStamp><when>01/02/2024</when></TimeStamp>");
        Converted.AssertJson("{'TimeStamp':{'when':'01/02/2024'}}", converted.Properties);
        Assert.Contains("2024-03-31", converted.Finding("kml/value").Message, StringComparison.Ordinal);
    }

    private static string Placemark(string url, params (string Name, string Value)[] fields) =>
        $"<Placemark><ExtendedData><SchemaData schemaUrl='{url}'>{string.Concat(fields.Select(field => $"<SimpleData name='{field.Name}'>{field.Value}</SimpleData>"))}</SchemaData></ExtendedData></Placemark>";
}
