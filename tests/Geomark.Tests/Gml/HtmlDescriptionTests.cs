using Geomark.Tests.Cli;

namespace Geomark.Tests.Gml;

/// <summary>The mark of a description in HTML, under a generated schema.</summary>
public sealed class HtmlDescriptionTests : IDisposable
{
    private readonly Shell _shell = new();

    public void Dispose() => _shell.Dispose();

    [Theory]
    [InlineData("2")]
    [InlineData("3.1")]
    [InlineData("3.2")]
    public void It_keeps_the_rules_for_application_schemas_and_is_read_back(string version)
    {
        _shell.Files.Write("a.kml", "<Document><Placemark><description><![CDATA[<b>Hut</b>]]></description></Placemark><Placemark><description>Well</description></Placemark></Document>");
        var schemas = $"--schemas '{Folders.Shared("schemas")}'";

        _shell.Output($"geomark convert a.kml b.gml --gml-version {version} && geomark schema check b.xsd {schemas} && geomark validate b.gml {schemas}");

        Assert.Equal([(true, "description=<b>Hut</b>"), (false, "description=Well")], Read("b.gml"));
    }

    [Fact]
    public void It_may_stand_on_the_feature()
    {
        _shell.Files.Write("a.gml", "<FeatureCollection xmlns='urn:geomark:1:features' xmlns:gml='http://www.opengis.net/gml/3.2' gml:id='c'><featureMember>"
            + "<hut gml:id='f' descriptionFormat='html'><description>&lt;b>Hut&lt;/b></description></hut></featureMember></FeatureCollection>");

        Assert.Equal([(true, "description=<b>Hut</b>")], Read("a.gml"));
    }

    private List<(bool, string)> Read(string name)
    {
        using var reader = GeoFile.Open(_shell.Files[name]);
        return [.. reader.Select(feature => (feature.HasHtmlDescription, string.Join(' ', feature.Properties.Select(field => $"{field.Key}={field.Value.Text}"))))];
    }
}
