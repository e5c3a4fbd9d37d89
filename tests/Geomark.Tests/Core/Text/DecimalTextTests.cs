using System.Globalization;
using System.Text;
using CsCheck;
using Geomark.Text;

namespace Geomark.Tests.Core.Text;

public sealed class DecimalTextTests
{
    private const int Samples = 20_000;

    private static readonly Gen<string> Spellings = Gen.Select(
        AnyOf("", "-", "+"), Gen.String[Gen.Char['0', '9'], 1, 12], Gen.String[Gen.Char['0', '9'], 0, 12], AnyOf("", "", "", "e5", "E-12"),
        (sign, whole, fraction, exponent) => $"{sign}{whole}.{fraction}{exponent}");

    [Fact]
    public void Reading_agrees_with_the_base_library() => Assert.All(Draw(Spellings), text =>
    {
        Assert.True(DecimalText.TryParse(text, out var value));
        Assert.Equal(double.Parse(text, CultureInfo.InvariantCulture), value);
    });

    [Fact]
    public void Respelling_gives_JSON_of_the_same_value() => Assert.All(Draw(Spellings), text =>
        Assert.Equal(double.Parse(text, CultureInfo.InvariantCulture), System.Text.Json.JsonElement.Parse(DecimalText.ToJson(text)!).GetDouble()));

    [Fact]
    public void Printing_reads_back_exactly()
    {
        var rounded = Gen.Select(Gen.Long[-2_000_000_000_000, 2_000_000_000_000], Gen.Int[0, 12], (digits, decimals) => digits / Math.Pow(10, decimals));
        Assert.All(Draw(Gen.OneOf(rounded, Gen.Double.Where(double.IsFinite))), value => Assert.Equal(value, double.Parse(Print(value), CultureInfo.InvariantCulture)));
    }

    [Theory]
    [InlineData(0.1, "0.1")]
    [InlineData(-180, "-180")]
    [InlineData(8.000000001, "8.000000001")]
    [InlineData(5400000.25, "5400000.25")]
    public void Printing_is_short(double value, string expected) => Assert.Equal(expected, Print(value));

    [Fact]
    public void Only_finite_decimals_are_numbers() =>
        Assert.All(["", "-", ".", "1,5", "1.2.3", "1e", "--1", "NaN", "INF", "1e999", "0x10", "1 2"], text => Assert.False(DecimalText.TryParse(text, out _)));

    private static Gen<string> AnyOf(params string[] choices) => Gen.Int[0, choices.Length - 1].Select(index => choices[index]);

    private static T[] Draw<T>(Gen<T> source) => source.Array[Samples].Generate(new PCG(1, 2), null, out _);

    private static string Print(double value)
    {
        Span<byte> text = stackalloc byte[DecimalText.MaxLength];
        return Encoding.ASCII.GetString(text[..DecimalText.Print(value, text)]);
    }
}
