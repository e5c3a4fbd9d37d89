using System.IO.Compression;
using System.Text;
using System.Xml.Linq;
using Geomark.Findings;
using Geomark.Kml;
using Geomark.Time;

namespace Geomark.Tests.Kml;

public sealed class KmlFileTests : IDisposable
{
    private const string Messy = """
        <?xml version="1.0" encoding="UTF-8"?>
        <!-- draft -->
        <k:kml xmlns:k="http://earth.google.com/kml/2.1" xmlns:x="urn:x">
          <k:Placemark id="p" x:flag="1">
            <x:tag>kept</x:tag>
            <k:name>A</k:name>
            <k:visibility>maybe</k:visibility>
            <!-- why -->
            <k:description><![CDATA[<b>bold</b>]]></k:description>
            <k:LookAt><k:heading>+012.50</k:heading></k:LookAt>
          </k:Placemark>
        </k:kml>

        """;

    private readonly Scratch _scratch = new();

    public void Dispose() => _scratch.Dispose();

    [Fact]
    public void Saving_changes_nothing() => Assert.Equal(Messy, KmlFile.Parse(Messy).ToXml());

    [Fact]
    public void Values_are_typed_and_defaults_apply_only_on_use()
    {
        var placemark = (Placemark)KmlFile.Parse(Messy).Feature!;
        Assert.Equal((null, true), (placemark.Visibility, placemark.VisibilityOrDefault));
        Assert.Equal(12.5, ((LookAt)placemark.View!).HeadingOrDefault.Degrees);
        Assert.Equal("<b>bold</b>", placemark.Description);
        Assert.Equal(placemark, placemark.View.Parent);
    }

    [Fact]
    public void An_edit_touches_only_its_own_place_and_takes_the_documents_namespace_and_layout()
    {
        var file = KmlFile.Parse(Messy);
        var placemark = (Placemark)file.Find("p")!;
        placemark.Name = "B & C";
        placemark.Open = true;
        placemark.View = null;
        placemark.Geometry = new Point { Coordinates = [new(8.5, 47)] };
        Assert.Equal(
            Messy.Replace(">A<", ">B &amp; C<", StringComparison.Ordinal)
                .Replace("    <k:description>", "    <k:open>1</k:open>\n    <k:description>", StringComparison.Ordinal)
                .Replace("<k:LookAt><k:heading>+012.50</k:heading></k:LookAt>", "<k:Point>\n      <k:coordinates>8.5,47</k:coordinates>\n    </k:Point>", StringComparison.Ordinal),
            file.ToXml());
    }

    [Fact]
    public void A_document_built_in_any_order_is_valid()
    {
        var track = new Track { Coord = { "8 47 1" }, When = { TimePosition.Parse("2024-03-31T10:00:00Z") }, SeaFloorAltitudeMode = SeaFloorAltitudeMode.RelativeToSeaFloor };
        var document = new Document
        {
            Features =
            {
                new Placemark
                {
                    Geometry = new MultiGeometry { Geometries = { track, new LineString { Coordinates = [new(1, 2), new(3, 4)], Tessellate = true, AltitudeOffset = 2 } } },
                    BalloonVisibility = true,
                    View = new LookAt { Range = 500, TimePrimitive = new TimeStamp { When = TimePosition.Parse("2024") }, HorizFov = 60, Longitude = 8 },
                    AddressDetails = new() { Country = new() { Locality = new() { PostalCode = new() { Numbers = { "8000" } }, Names = { "Zürich" } }, NameCodes = { "CH" } } },
                    Author = new AtomAuthor { Name = "Survey" },
                    Name = "Dive",
                },
                new Tour { Playlist = new() { Primitives = { new FlyTo { View = new Camera { Tilt = 45 }, FlyToMode = FlyToMode.Smooth, Duration = 3 }, new Wait { Duration = 1 } } } },
                new ScreenOverlay { Size = new Vec2 { X = 0.5, XUnits = Vec2Units.Fraction }, ScreenXY = new Vec2 { Y = 10, YUnits = Vec2Units.InsetPixels } },
            },
            StyleSelectors = { new Style { ListStyle = new() { ItemIcons = { new ItemIcon { State = ItemIconStates.Open | ItemIconStates.Error } } }, LineStyle = new() { OuterWidth = 0.5, Width = 2 } } },
            Name = "Built",
        };
        new KmlFile(document).Save(_scratch["built.kml"], cancellation: TestContext.Current.CancellationToken);

        Judges.AssertValidKml22(_scratch["built.kml"]);
        var text = File.ReadAllText(_scratch["built.kml"]);
        Assert.Contains("<state>open error</state>", text, StringComparison.Ordinal);
        Assert.Equal(2, text.Split("xmlns:gx=").Length);
    }

    [Fact]
    public void New_elements_take_the_version_of_their_file()
    {
        var xml = new KmlFile(new Placemark { Geometry = new Track { Coord = { "1 2 3" } } }, KmlVersion.Kml23).ToXml();
        Assert.Equal(["kml", "Placemark", "Track", "coord"], XDocument.Parse(xml).Descendants().Select(element => element.Name.LocalName));
        Assert.DoesNotContain("gx", xml, StringComparison.Ordinal);
    }

    [Fact]
    public void Coordinates_read_as_positions_or_say_what_is_wrong()
    {
        Assert.Equal([new(1, 2, 0), new(3, 4, 5)], ((LineString)KmlFile.Parse("<LineString><coordinates>1, 2 3,4,5</coordinates></LineString>").Root).Coordinates!.ToList());
        Assert.Equal(1, Assert.Throws<GeomarkException>(() => ((Point)KmlFile.Parse("<Point><coordinates>east</coordinates></Point>").Root).Coordinates!.ToList()).Finding.Location.Line);
    }

    [Fact]
    public void Lists_are_live_and_an_element_is_in_one_place()
    {
        var folder = new Folder { Features = { new Placemark { Name = "a" }, new Placemark { Name = "c" } } };
        var (first, last) = (folder.Features.First(), folder.Features.Last());
        folder.Features.Insert(new Folder { Name = "b" }, before: last);
        Assert.Throws<InvalidOperationException>(() => folder.Features.Add(first));
        Assert.Throws<InvalidOperationException>(() => ((Folder)folder.Features.ElementAt(1)).Features.Add(folder));
        folder.Features.Add(Geomark.Xml.ElementViews.Clone(first));
        first.Remove();
        Assert.Equal(["b", "c", "a"], folder.Features.Select(feature => feature.Name));
    }

    [Fact]
    public void A_kmz_keeps_its_entries_when_it_is_saved_over_itself()
    {
        var path = _scratch.Write("a.kmz", Scratch.Zip(("files/icon.png", "picture"), ("main.kml", Messy)));
        var file = KmlFile.Load(path);
        file.Feature!.Name = "B";
        file.Entries.Set("files/note.txt", "text"u8.ToArray());
        file.Save(path, cancellation: TestContext.Current.CancellationToken);

        using var zip = ZipFile.OpenRead(path);
        Assert.Equal(["main.kml", "files/icon.png", "files/note.txt"], zip.Entries.Select(entry => entry.FullName));
        Assert.Equal("picture", new StreamReader(zip.Entries[1].Open()).ReadToEnd());
        Assert.Equal("B", KmlFile.Load(path).Feature!.Name);
        Assert.Throws<ArgumentException>(() => file.Entries.Set("../out.txt", new byte[1]));
    }

    [Fact]
    public async Task Streams_that_allow_only_asynchronous_calls_work()
    {
        var token = TestContext.Current.CancellationToken;
        var file = await KmlFile.LoadAsync(new AsyncOnly(Encoding.UTF8.GetBytes(Messy)), "upload", cancellation: token);
        var (kml, kmz) = (new AsyncOnly([]), new AsyncOnly([]));
        await file.SaveAsync(kml, token);
        await file.SaveKmzAsync(kmz, token);
        Assert.Equal(Messy, Encoding.UTF8.GetString(kml.Inner.ToArray()));
        Assert.Equal(Messy, KmlFile.Load(new MemoryStream(kmz.Inner.ToArray()), "again").ToXml());
    }

    [Fact]
    public async Task A_cancelled_job_leaves_no_file()
    {
        var (path, cancelled) = (_scratch.Write("a.kml", Messy), new CancellationToken(canceled: true));
        await Assert.ThrowsAnyAsync<OperationCanceledException>(() => KmlFile.LoadAsync(path, cancellation: cancelled));
        Assert.ThrowsAny<OperationCanceledException>(() => KmlFile.Load(path).Save(_scratch["b.kml"], cancellation: cancelled));
        Assert.Equal(["a.kml"], _scratch.Names);
    }

    [Fact]
    public async Task A_streamed_document_is_valid_and_refuses_what_would_not_be()
    {
        var (output, token) = (new AsyncOnly([]), TestContext.Current.CancellationToken);
        var writer = new KmlWriter(output);
        writer.Begin(new Document { Name = "Big" });
        await writer.WriteAsync(new Style { Id = "s" }, token);
        writer.Begin(new Folder { Name = "Inner" });
        for (var i = 0; i < 2000; i++)
            await writer.WriteAsync(new Placemark { Name = $"<{i}>", Geometry = new Point { Coordinates = [new(i / 100.0, 0)] } }, token);
        Assert.NotEqual(0, output.Inner.Length);
        Assert.Throws<InvalidOperationException>(() => writer.Write(new Schema()));
        writer.End();
        Assert.Throws<InvalidOperationException>(() => writer.Write(new Style()));
        await writer.CompleteAsync(token);

        Judges.AssertValidKml22(_scratch.Write("big.kml", output.Inner.ToArray()));
        Assert.Equal("<1999>", KmlFile.Load(_scratch["big.kml"]).Descendants<Placemark>().Last().Name);
    }

    /// <summary>Like the body of a request or response in ASP.NET Core.</summary>
    private sealed class AsyncOnly(byte[] content) : Stream
    {
        public MemoryStream Inner { get; } = content.Length > 0 ? new(content) : new();

        public override bool CanRead => true;

        public override bool CanSeek => false;

        public override bool CanWrite => true;

        public override long Length => throw new NotSupportedException();

        public override long Position { get => throw new NotSupportedException(); set => throw new NotSupportedException(); }

        public override ValueTask<int> ReadAsync(Memory<byte> buffer, CancellationToken cancellationToken = default) => Inner.ReadAsync(buffer, cancellationToken);

        public override ValueTask WriteAsync(ReadOnlyMemory<byte> buffer, CancellationToken cancellationToken = default) => Inner.WriteAsync(buffer, cancellationToken);

        public override Task FlushAsync(CancellationToken cancellationToken) => Task.CompletedTask;

        public override void Flush() => throw new NotSupportedException();

        public override int Read(byte[] buffer, int offset, int count) => throw new NotSupportedException();

        public override long Seek(long offset, SeekOrigin origin) => throw new NotSupportedException();

        public override void SetLength(long value) => throw new NotSupportedException();

        public override void Write(byte[] buffer, int offset, int count) => throw new NotSupportedException();
    }
}
