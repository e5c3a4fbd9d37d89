using System.Text;
using Geomark.Resources;
using Geomark.Tests.Kml;

namespace Geomark.Tests.Core.Resources;

public sealed class ArchiveTests
{
    private static readonly byte[] Kml = Encoding.UTF8.GetBytes(KmlText.Document(KmlText.Named("a")));

    [Fact]
    public void A_zip_bomb_is_refused() => Assert.Equal("limit/zip-ratio", RuleFor(Scratch.Zip(("doc.kml", Padded(65)))));

    [Fact]
    public void A_gzip_bomb_is_refused() => Assert.Equal("limit/zip-ratio", RuleFor(Scratch.Gzip(Padded(65))));

    [Fact]
    public void Gzip_entries_share_the_budget_of_their_archive()
    {
        var part = Scratch.Gzip(Padded(33));
        Assert.Equal("limit/zip-ratio", RuleFor(Scratch.Zip(("a.gz", part), ("b.gz", part))));
    }

    [Fact]
    public void A_second_pass_over_gzip_is_not_charged_again() => Assert.Single(Converted.FromBytes(Scratch.Gzip(Padded(33))).Features);

    [Fact]
    public void A_truncated_zip_is_refused() => Assert.Equal("archive/damaged", RuleFor(Scratch.Zip(("doc.kml", Kml))[..^30]));

    [Fact]
    public void A_truncated_gzip_is_refused() => Assert.Contains(RuleFor(Scratch.Gzip(Kml)[..^30]), new[] { "archive/damaged", "file/truncated" });

    [Fact]
    public void A_wrong_checksum_is_refused()
    {
        var zip = Scratch.Zip(("doc.kml", Kml));
        // The CRC is at offset 16 of a central directory header.
        zip[zip.AsSpan().LastIndexOf("PK\x01\x02"u8) + 16] ^= 1;
        Assert.Equal("archive/damaged", RuleFor(zip));
    }

    [Fact]
    public void Archives_in_archives_are_limited()
    {
        var zip = Enumerable.Range(0, 4).Aggregate(Scratch.Zip(("doc.kml", Kml)), (inner, _) => Scratch.Zip(("a.zip", inner)));
        Assert.Single(Converted.FromBytes(zip).Features);
        Assert.Equal("limit/link-depth", Converted.Refusal(() => Converted.FromBytes(zip, new() { Limits = new Limits { LinkDepth = 3 } })).Rule);
    }

    private static string RuleFor(byte[] input) => Converted.Refusal(() => Converted.FromBytes(input)).Rule;

    private static byte[] Padded(int megabytes)
    {
        var bytes = new byte[megabytes << 20];
        bytes.AsSpan().Fill((byte)' ');
        """{"type":"Point","coordinates":[8,47]}"""u8.CopyTo(bytes);
        return bytes;
    }
}
