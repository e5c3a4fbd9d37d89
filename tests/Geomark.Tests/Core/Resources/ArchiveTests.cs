using System.Buffers.Binary;
using System.IO.Compression;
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
    public void A_gzip_file_is_refused_wherever_it_is_cut()
    {
        var member = Scratch.Gzip("{\"type\":\"Point\",\"coordinates\":[1,2]}\n"u8.ToArray());
        byte[] two = [.. member, .. member];

        Assert.Equal(2, Converted.FromBytes(two).Features.Length);
        Assert.Equal(2, Converted.FromBytes([.. two, 0, 0, 0]).Features.Length);
        // Without only the last byte of its length, which is zero, a member is still all there.
        Assert.All(Enumerable.Range(2, two.Length - 3).Except([member.Length - 1, member.Length]), length => Assert.Equal("archive/damaged", RuleFor(two[..length])));
    }

    [Theory]
    [InlineData("B\u0084ume.kml")]
    [InlineData("B\u00c3\u00a4ume.kml")]
    public void A_name_that_is_not_marked_as_UTF8_is_in_that_or_in_code_page_437(string bytes)
    {
        var stand = new string('x', bytes.Length);
        var zip = Scratch.Zip(("doc.kml", KmlText.Document(KmlText.LinkTo("Bäume.kml") + KmlText.LinkTo("Öl.kml"))), (stand, KmlText.Document(KmlText.Named("a"))), ("Öl.kml", KmlText.Document(KmlText.Named("b"))));
        using var scratch = new Scratch();

        var converted = Converted.FromFile(scratch.Write("a.kmz", Encoding.Latin1.GetBytes(Encoding.Latin1.GetString(zip).Replace(stand, bytes, StringComparison.Ordinal))));

        Assert.Equal(["a", "b"], converted.Column("name"));
    }

    // The name is Дом.kml in code page 866. Its checksum, by zlib, is E7CCD7C3; with another, the name has been changed since.
    [Theory]
    [InlineData("C3D7CCE7", "Дом.kml")]
    [InlineData("00000000", "ä«¼.kml")]
    public void A_Unicode_Path_field_gives_the_name(string checksum, string expected)
    {
        // The field takes the place of the end of a longer name in the central directory, whose lengths are at offsets 28 and 30.
        byte[] name = [0x84, 0xAE, 0xAC, .. ".kml"u8], field = [0x75, 0x70, 15, 0, 1, .. Convert.FromHexString(checksum), .. "Дом.kml"u8];
        var zip = Scratch.Zip((new string('x', name.Length + field.Length), Kml));
        var header = zip.AsSpan(zip.AsSpan().LastIndexOf("PK\x01\x02"u8));
        (header[28], header[30]) = ((byte)name.Length, (byte)field.Length);
        ((byte[])[.. name, .. field]).CopyTo(header[46..]);

        Assert.Equal([expected], NamesIn(zip));
    }

    [Theory, InlineData("PK00"), InlineData("PK\u0007\u0008")]
    public void An_archive_of_one_segment_may_start_with_the_mark_of_splitting(string mark)
    {
        using var bytes = new MemoryStream();
        bytes.Write(Encoding.ASCII.GetBytes(mark));
        using (var zip = new ZipArchive(bytes, ZipArchiveMode.Create, leaveOpen: true))
        using (var entry = zip.CreateEntry("doc.kml").Open())
            entry.Write(Kml);

        Assert.Equal(["a"], Converted.FromBytes(bytes.ToArray()).Column("name"));
    }

    [Fact]
    public void The_directory_is_found_through_the_records_of_Zip64()
    {
        var zip = Scratch.Zip(("doc.kml", Kml));
        var (end, directory) = (zip.Length - 22, zip.AsSpan().LastIndexOf("PK\x01\x02"u8));
        static byte[] Long(long number)
        {
            var bytes = new byte[8];
            BinaryPrimitives.WriteInt64LittleEndian(bytes, number);
            return bytes;
        }
        byte[] record = [.. "PK\x06\x06"u8, .. Long(44), 45, 0, 45, 0, .. Long(0), .. Long(1), .. Long(1), .. Long(end - directory), .. Long(directory)];
        byte[] locator = [.. "PK\x06\x07"u8, 0, 0, 0, 0, .. Long(end), 1, 0, 0, 0];
        zip.AsSpan(end + 16, 4).Fill(0xFF);

        Assert.Equal(["doc.kml"], NamesIn([.. zip[..end], .. record, .. locator, .. zip[end..]]));
    }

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

    private static string[] NamesIn(byte[] zip)
    {
        using var archive = new Archive(new("a.zip", null, () => new MemoryStream(zip)), new MemoryStream(zip), new());
        return [.. archive.Entries.Select(entry => entry.EntryPath)];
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
