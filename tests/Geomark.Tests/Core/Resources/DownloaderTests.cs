using System.IO.Compression;
using System.Net;
using Geomark.Resources;
using Geomark.Tests.Kml;
using static Geomark.Tests.Kml.KmlText;

namespace Geomark.Tests.Core.Resources;

public sealed class DownloaderTests : IDisposable
{
    private static readonly AccessOptions Allowed = new() { AllowNetwork = true, AllowedHosts = ["127.0.0.1"] };

    private readonly Scratch _scratch = new();
    private readonly LoopbackServer _server;

    public DownloaderTests() => _server = new(path => path switch
    {
        "/start" => LoopbackServer.Redirect("/maps/outer.kml"),
        "/maps/outer.kml" => LoopbackServer.Ok(Document(LinkTo("inner.kml"))),
        "/maps/inner.kml" => LoopbackServer.Ok(Document(Named("remote"))),
        "/loop" => LoopbackServer.Redirect("/loop"),
        "/to-file" => LoopbackServer.Redirect(new Uri(_scratch["local.kml"]).AbsoluteUri),
        "/to-other-host" => LoopbackServer.Redirect(_server!.Address.Replace("127.0.0.1", "localhost", StringComparison.Ordinal) + "/start"),
        "/links-to-file" => LoopbackServer.Ok(Document(LinkTo(new Uri(_scratch["local.kml"]).AbsoluteUri))),
        "/large" => LoopbackServer.Ok(new string(' ', 5000)),
        "/cut" => LoopbackServer.Ok(Document(""))[..^10],
        "/announced" => "HTTP/1.1 200 OK\r\nContent-Length: 5000\r\n\r\n",
        "/packed" => LoopbackServer.Ok(Deflated(Document(Named("packed"))), "Content-Encoding: deflate\r\n"),
        "/packed-large" => LoopbackServer.Ok(Deflated(new string(' ', 5000)), "Content-Encoding: deflate\r\n"),
        "/packed-badly" => LoopbackServer.Ok([1, 2, 3, 4], "Content-Encoding: gzip\r\n"),
        "/brotli" => LoopbackServer.Ok([1, 2, 3, 4], "Content-Encoding: br\r\n"),
        "/x-gzip" => LoopbackServer.Ok(Scratch.Gzip([1, 2, 3]), "Content-Encoding: X-Gzip\r\n"),
        "/twice" => LoopbackServer.Ok(Scratch.Gzip(Scratch.Gzip([1, 2, 3])), "Content-Encoding: gzip, gzip\r\n"),
        "/charset" => LoopbackServer.Ok([1, 2, 3], "Content-Encoding: utf-8\r\n"),
        "/endless" => LoopbackServer.Ok([1, 2, 3], $"Content-Encoding: {string.Join(',', Enumerable.Repeat("x-gzip", 5))}\r\n"),
        "/later" => LoopbackServer.Ok(Document("")).Replace("200 OK", "202 Accepted", StringComparison.Ordinal),
        "/part" => LoopbackServer.Ok(Document("")).Replace("200 OK", "206 Partial Content", StringComparison.Ordinal),
        "/use-proxy" => LoopbackServer.Redirect("/start").Replace("302 Found", "305 Use Proxy", StringComparison.Ordinal),
        "/silent" => null,
        _ => "HTTP/1.1 404 Not Found\r\nContent-Length: 0\r\n\r\n",
    });

    public void Dispose()
    {
        _server.Dispose();
        _scratch.Dispose();
    }

    [Fact]
    public void Links_are_relative_to_where_a_redirect_ended() => Assert.Equal(["remote"], Follow("/start", Allowed).Column("name"));

    [Fact]
    public void A_content_coding_is_undone() => Assert.Equal(["packed"], Follow("/packed", Allowed).Column("name"));

    [Theory, InlineData("/x-gzip"), InlineData("/twice"), InlineData("/charset")]
    public void Every_coding_is_undone_in_any_spelling(string path) => Assert.Equal(
        [1, 2, 3], Geomark.Kml.KmlFile.Parse(Document(""), new() { Access = Allowed }).ReadLinked(_server.Address + path, TestContext.Current.CancellationToken));

    [Theory]
    [InlineData(false, "--allow-network")]
    [InlineData(true, "--allow-host 127.0.0.1")]
    public void Nothing_connects_without_leave(bool allowNetwork, string remedy)
    {
        Assert.Contains(remedy, Follow("/start", new() { AllowNetwork = allowNetwork }).Finding("link/not-followed").Message, StringComparison.Ordinal);
        Assert.Equal(0, _server.Connections);
    }

    [Theory]
    [InlineData("/missing", "404")]
    [InlineData("/loop", "--limit redirects=N")]
    [InlineData("/to-file", "not a web address")]
    [InlineData("/to-other-host", "--allow-host localhost")]
    [InlineData("/links-to-file", "may not read local files")]
    [InlineData("/large", "--limit download=N")]
    [InlineData("/announced", "--limit download=N")]
    [InlineData("/packed-large", "--limit download=N")]
    [InlineData("/packed-badly", "damaged")]
    [InlineData("/brotli", "packed it as br")]
    [InlineData("/endless", "again and again")]
    [InlineData("/later", "202")]
    [InlineData("/part", "206")]
    [InlineData("/use-proxy", "305")]
    [InlineData("/cut", "broke off")]
    [InlineData("/silent", "--limit timeout=N")]
    public void A_download_that_fails_says_why(string path, string cause)
    {
        _scratch.Write("local.kml", Document(Named("local")));
        var converted = Follow(path, Allowed, new Limits { Download = 1000, Timeout = path == "/silent" ? 1 : 60 });
        Assert.Empty(converted.Features);
        Assert.Contains(cause, converted.Finding("link/not-followed").Message, StringComparison.Ordinal);
    }

    // The predicate only looks at the number; nothing connects to these.
    [Theory]
    [InlineData(true, "0.0.0.0 10.1.2.3 100.64.0.1 127.0.0.2 169.254.0.1 172.31.255.255 192.168.0.1 255.255.255.255")]
    [InlineData(true, ":: ::1 fd00::1 fe80::1 ::ffff:10.0.0.1 64:ff9b::10.0.0.1 2002:7f00:1::")]
    [InlineData(false, "172.32.0.0 100.128.0.0 203.0.113.1 2001:db8::1 ::ffff:203.0.113.1 64:ff9b::203.0.113.1")]
    public void Private_addresses_are_known_in_every_spelling(bool isPrivate, string addresses) =>
        Assert.All(addresses.Split(' '), address => Assert.Equal(isPrivate, Downloader.IsPrivate(IPAddress.Parse(address))));

    private static byte[] Deflated(string text)
    {
        var bytes = new MemoryStream();
        using (var writer = new StreamWriter(new ZLibStream(bytes, CompressionLevel.Optimal)))
            writer.Write(text);
        return bytes.ToArray();
    }

    private Converted Follow(string path, AccessOptions access, Limits? limits = null) =>
        Converted.FromFile(_scratch.Write("main.kml", Document(LinkTo(_server.Address + path))), new() { Access = access, Limits = limits ?? new() });
}
