using System.Text;

namespace Geomark.Tests.Core.Resources;

/// <summary>RFC 7303, 3.2: a byte order mark, then the charset, then the declaration.</summary>
public sealed class XmlCharsetTests
{
    private const string Greek = "<?xml version='1.0' encoding='ISO-8859-7'?>";

    // Byte E4 is д in Windows-1251 and δ in ISO 8859-7. In UTF-8, д is D0 B4.
    [Theory]
    [InlineData("text/xml; charset=windows-1251", "", "\u00E4", "д")]
    [InlineData("application/xml; charset=\"Windows-1251\"", "<?xml version='1.0' standalone='yes'?>", "\u00E4", "д")]
    [InlineData("application/vnd.google-earth.kml+xml; charset=windows-1251", Greek, "\u00E4", "д")]
    [InlineData("text/xml; charset=utf-8", Greek, "\u00D0\u00B4", "д")]
    [InlineData("text/xml; charset=windows-1251", "\u00EF\u00BB\u00BF", "\u00D0\u00B4", "д")]
    [InlineData("text/xml", Greek, "\u00E4", "δ")]
    [InlineData("text/xml; charset=none", Greek, "\u00E4", "δ")]
    [InlineData("text/plain; charset=utf-8", Greek, "\u00E4", "δ")]
    public void A_linked_document_is_read_in_the_encoding_that_ranks_highest(string type, string start, string bytes, string name)
    {
        var body = Encoding.Latin1.GetBytes($"{start}<kml xmlns='http://www.opengis.net/kml/2.2'><Placemark><name>{bytes}</name></Placemark></kml>");
        using var server = new LoopbackServer(_ => LoopbackServer.Ok(body, $"Content-Type: {type}\r\n"));
        using var files = new Scratch();
        var path = files.Write("a.kml", $"<kml xmlns='http://www.opengis.net/kml/2.2'><NetworkLink><Link><href>{server.Address}/b.kml</href></Link></NetworkLink></kml>");

        using var reader = GeoFile.Open(path, new() { Access = new() { AllowNetwork = true, AllowedHosts = ["127.0.0.1"] } });

        Assert.Equal(name, Assert.Single(reader).Properties["name"].Text);
        Assert.DoesNotContain(reader.Findings.Findings, finding => finding.Rule == "file/encoding");
    }
}
