using Geomark.Features;
using Geomark.Gml;
using Geomark.Tests.Core.Resources;
using Shell = Geomark.Tests.Cli.Shell;

namespace Geomark.Tests.Gml;

public sealed class SchemaFetchTests : IDisposable
{
    private const string Open = "<xs:schema xmlns:xs='http://www.w3.org/2001/XMLSchema' xmlns:app='urn:app' targetNamespace='urn:app' elementFormDefault='qualified'>";
    private const string Network = "--allow-network --allow-host 127.0.0.1";

    private readonly Shell _shell = new();

    // The first schema has moved, and the two include each other.
    private readonly LoopbackServer _server = new(path => path switch
    {
        "/old?request=Describe" => LoopbackServer.Redirect("/v2/site.xsd"),
        "/v2/site.xsd" => LoopbackServer.Ok($"{Open}<xs:include schemaLocation='parts/types.xsd'/><xs:element name='Site' type='app:SiteType'/></xs:schema>"),
        "/v2/parts/types.xsd" => LoopbackServer.Ok($"{Open}<xs:include schemaLocation='../site.xsd'/><xs:complexType name='SiteType'><xs:sequence>"
            + "<xs:element name='floors' type='xs:int'/></xs:sequence><xs:anyAttribute processContents='skip'/></xs:complexType></xs:schema>"),
        "/page.xsd" => LoopbackServer.Ok("<html><body>Moved</body></html>"),
        "/partial.xsd" => LoopbackServer.Ok($"{Open}<xs:include schemaLocation='gone.xsd'/><xs:include schemaLocation='file:///local.xsd'/></xs:schema>"),
        _ => "HTTP/1.1 404 Not Found\r\nConnection: close\r\nContent-Length: 0\r\n\r\n",
    });

    private ReadOptions Options => new() { Access = new() { AllowNetwork = true, AllowedHosts = ["127.0.0.1"], SchemaCache = _shell.Files["cache"] } };

    public void Dispose()
    {
        _server.Dispose();
        _shell.Dispose();
    }

    [Fact]
    public void What_was_fetched_types_and_validates_without_the_network()
    {
        _shell.Files.Write("a.gml", GmlText.Document($"<app:Site gml:id='s' xsi:schemaLocation='urn:app {_server.Address}/old?request=Describe'><app:floors>3</app:floors></app:Site>"));

        Assert.Contains("3 fetched, 0 at hand already, 0 failed", _shell.Output($"GEOMARK_CACHE=cache geomark schema fetch a.gml {Network}"));
        var connections = _server.Connections;
        Assert.Contains("\"floors\":3", _shell.Output("GEOMARK_CACHE=cache geomark convert a.gml -"));
        Assert.Contains("Checked against", _shell.Output("GEOMARK_CACHE=cache geomark validate a.gml 2>&1"));
        Assert.Equal(connections, _server.Connections);
    }

    [Fact]
    public void The_cache_is_used_unless_it_is_refreshed()
    {
        var address = $"{_server.Address}/v2/site.xsd";

        Assert.Equal(2, SchemaFetcher.Fetch(address, Options).Fetched.Count);
        Assert.Equal((2, 2), (SchemaFetcher.Fetch(address, Options).AtHand.Count, _server.Connections));
        Assert.Equal(2, SchemaFetcher.Fetch(address, Options, refresh: true).Fetched.Count);
    }

    [Theory]
    [InlineData("/page.xsd", 0, "not an XML schema")]
    [InlineData("/partial.xsd", 1, "answered 404|may not read local files")]
    public void What_cannot_be_had_is_reported_and_not_kept(string path, int kept, string problems)
    {
        var result = SchemaFetcher.Fetch(_server.Address + path, Options);

        Assert.Equal(problems.Split('|'), result.Failures.Select(failure => failure.Message), (problem, message) => message.Contains(problem, StringComparison.Ordinal));
        Assert.Equal(kept, Directory.CreateDirectory(_shell.Files["cache"]).GetFiles("*.xsd").Length);
    }

    [Fact]
    public void The_limits_of_downloads_apply()
    {
        var result = SchemaFetcher.Fetch($"{_server.Address}/v2/site.xsd", Options with { Limits = new() { Download = 50 } });

        Assert.Contains("--limit download", Assert.Single(result.Failures).Message);
    }

    [Theory]
    [InlineData("", "--allow-network")]
    [InlineData("--allow-network", "--allow-host 127.0.0.1")]
    public void Nothing_is_reached_without_leave(string options, string remedy)
    {
        var result = _shell.Run($"GEOMARK_CACHE=cache geomark schema fetch {_server.Address}/v2/site.xsd {options}");

        Assert.Equal((1, 0), (result.ExitCode, _server.Connections));
        Assert.Contains(remedy, result.Errors);
    }
}
