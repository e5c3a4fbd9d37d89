using Geomark.Resources;

namespace Geomark.Tests.Core.Resources;

public sealed class LimitsTests
{
    [Fact]
    public void Each_name_changes_a_different_limit() =>
        Assert.Equal(Limits.Names.Count + 1, Limits.Names.Select(name => new Limits().With(name, 1)).Append(new Limits()).OfType<Limits>().Distinct().Count());

    [Fact]
    public void Depths_cannot_be_raised_past_2000() => Assert.Equal(new Limits { Depth = 2000, LinkDepth = 2000 }, new Limits { Depth = 9999, LinkDepth = 9999 });

    [Theory]
    [InlineData("<kml>", "<Folder>", "", "</Folder>", "</kml>")]
    [InlineData("<kml><Placemark>", "<MultiGeometry>", "<Point><coordinates>8,47</coordinates></Point>", "</MultiGeometry>", "</Placemark></kml>")]
    [InlineData("<kml><Placemark><ExtendedData>", "<a>", "1", "</a>", "</ExtendedData></Placemark></kml>")]
    [InlineData("<kml><Document>", "<a>", "<Placemark/>", "</a>", "</Document></kml>")]
    [InlineData("""{"type":"Feature","geometry":null,"properties":""", """{"a":""", "1", "}", "}")]
    public void Absurd_nesting_is_refused_and_the_deepest_allowed_is_read(string head, string open, string middle, string close, string tail)
    {
        string Nested(int depth) => head + string.Concat(Enumerable.Repeat(open, depth)) + middle + string.Concat(Enumerable.Repeat(close, depth)) + tail;
        Assert.Equal("limit/depth", Converted.Refusal(() => Converted.FromText(Nested(100_000))).Rule);
        Assert.EndsWith("]}\n", Converted.FromText(Nested(1990), new() { Limits = new Limits { Depth = 2000 } }).Text, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("<kml><Placemark><name>", "</name></Placemark></kml>")]
    [InlineData("{\"type\":\"Feature\",\"id\":\"", "\"}")]
    public void A_text_over_the_limit_is_refused_with_the_way_to_raise_it(string head, string tail) => Assert.EndsWith(
        "--limit text=N.",
        Converted.Refusal(() => Converted.FromText(head + new string('x', 200_000) + tail, new() { Limits = new Limits { Text = 50_000 } })).Message,
        StringComparison.Ordinal);
}
