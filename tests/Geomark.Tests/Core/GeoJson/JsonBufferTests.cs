using System.Text;
using System.Text.Json;
using Geomark.GeoJson;

namespace Geomark.Tests.Core.GeoJson;

public sealed class JsonBufferTests
{
    [Fact]
    public void Each_character_is_escaped_as_the_base_library_does()
    {
        for (var code = 0; code <= char.MaxValue; code++)
            AssertSame($"before it{(char)code}and after");
    }

    [Fact]
    public void A_mixture_of_any_length_is_escaped_as_the_base_library_does()
    {
        var random = new Random(13);
        string[] pieces = ["a", "plain words", "\"", "\\", "\n", "\0", "\u007f", "é", "Ωρωπός", "\u2028", "😀", "\ud83d", "\ude00", new('x', 4095)];
        for (var turn = 0; turn < 2000; turn++)
            AssertSame(string.Concat(random.GetItems(pieces, random.Next(8))));
    }

    [Fact]
    public void A_character_is_escaped_at_each_place_of_a_short_text()
    {
        for (var length = 0; length <= 20; length++)
        {
            var plain = "abcdefghijklmnopqrst"[..length];
            AssertSame(plain);
            for (var at = 0; at <= length; at++)
                AssertSame(plain.Insert(at, "\""));
        }
    }

    private static void AssertSame(string text)
    {
        using var expected = new MemoryStream();
        using (var json = new Utf8JsonWriter(expected, JsonBuffer.Options))
            json.WriteStringValue(text);
        Assert.Equal(Encoding.UTF8.GetString(expected.ToArray()), JsonBuffer.Quoted(text));
    }
}
