using Geomark.Findings;
using Geomark.Units;

namespace Geomark.Tests.Core.Units;

public sealed class UnitTests
{
    // The values are those of the units' legal definitions.
    [Theory]
    [InlineData(1, "ft", "m", 0.3048)]
    [InlineData(3937, "[ft_us]", "urn:ogc:def:uom:EPSG::9001", 1200)]
    [InlineData(2, "NM", "KM", 3.704)]
    [InlineData(1, "nm", "m", 1e-9)]
    [InlineData(36, "km/h", "m.s-1", 10)]
    [InlineData(1, "KT", "http://www.opengis.net/def/uom/UCUM/0/km/h", 1.852)]
    [InlineData(1, "ha", "m²", 10000)]
    [InlineData(1, "acre", "m^2", 4046.8564224)]
    [InlineData(1, "l", "cm3", 1000)]
    [InlineData(1, "kW.h", "MJ", 3.6)]
    [InlineData(1, "kg/(m.s2)", "Pa", 1)]
    [InlineData(1, "kg/m/s2", "hPa", 0.01)]
    [InlineData(1, "mg/L{N}", "g/m3", 1)]
    [InlineData(1, "[psi]", "Pa", 6894.757293168361)]
    [InlineData(60, "ft/min", "m/s", 0.3048)]
    [InlineData(100, "Cel", "[degF]", 212)]
    [InlineData(-40, "degF", "°C", -40)]
    [InlineData(0, "Cel", "K", 273.15)]
    [InlineData(6.5, "Cel/km", "K/m", 0.0065)]
    [InlineData(100, "gon", "degrees", 90)]
    [InlineData(90, "urn:adv:uom:grad", "urn:ogc:def:uom:EPSG::9105", 100)]
    [InlineData(180, "../uom/gmxUom.xml#xpointer(//*[@gml:id='deg'])", "#radian", Math.PI)]
    [InlineData(-2.2013, "urn:ogc:def:uom:EPSG::9110", "deg", -(2 + 20 / 60.0 + 13 / 3600.0))]
    [InlineData(52.5, "deg", "EPSG:9110", 52.3)]
    [InlineData(523015, "EPSG:9121", "EPSG:9111", 52.3025)]
    [InlineData(5, "%", "[ppm]", 50000)]
    [InlineData(1, "KiBy", "bit", 8192)]
    [InlineData(1, "Clarke's foot", "metres", 0.3047972654)]
    public void Values_convert(double value, string from, string to, double expected) =>
        Assert.Equal(expected, Unit.Parse(from).Convert(value, Unit.Parse(to)), Math.Abs(expected) * 1e-14);

    [Theory]
    [InlineData("km/h", true)]
    [InlineData("kg.m/s2", true)]
    [InlineData("/min", true)]
    [InlineData("10*3/(uL.s-1)", true)]
    [InlineData("mm[Hg]", true)]
    [InlineData("{beats}/min", true)]
    [InlineData("%{vol}", true)]
    [InlineData("dam", true)]
    [InlineData("[Amb'a'1'U]/mL", true)]
    [InlineData("[TCID_50]/[hp_C]2", true)]
    [InlineData("k[FFU]", false)]
    [InlineData("k[ft_i]", false)]
    [InlineData("KM", false)]
    [InlineData("m s", false)]
    [InlineData("m/", false)]
    [InlineData("(m", false)]
    [InlineData("-2", false)]
    [InlineData("", false)]
    public void Units_follow_the_grammar_of_UCUM(string code, bool isValid) => Assert.Equal(isValid, Ucum.IsCode(code));

    [Fact]
    public void Offsets_leave_no_noise() => Assert.Equal(0, Unit.Parse("[degF]").Convert(32, Unit.Parse("Cel")));

    [Fact]
    public void The_kind_wanted_settles_a_symbol_with_two_meanings()
    {
        Assert.Equal("electric charge", Unit.Parse("C").Kind);
        Assert.Equal("temperature", Unit.Parse("C", like: Unit.Parse("K")).Kind);
    }

    [Theory]
    [InlineData(1, "m", "s", "unit/kind", "'m' measures length and 's' measures time")]
    [InlineData(1, "rad", "1", "unit/kind", "'rad' measures angle")]
    [InlineData(1, "furlongs", "m", "unit/unknown", "'furlongs'")]
    [InlineData(1, "[smoot]", "m", "unit/unknown", "'[smoot]'")]
    [InlineData(1, "m99999999999", "m", "unit/unknown", "'m99999999999'")]
    [InlineData(1, "m/0", "m", "unit/unknown", "'m/0'")]
    [InlineData(1, "urn:ogc:def:uom:EPSG::4326", "1", "unit/unknown", "4326")]
    [InlineData(10.75, "EPSG:9110", "deg", "unit/range", "below 60")]
    public void What_cannot_convert_is_refused_by_name(double value, string from, string to, string rule, string words)
    {
        var finding = Assert.Throws<GeomarkException>(() => Unit.Parse(from).Convert(value, Unit.Parse(to))).Finding;
        Assert.Equal(rule, finding.Rule);
        Assert.Contains(words, finding.Message, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("35°45'21.98\"S", -35.756106)]
    [InlineData("S 35 45.43", -35.757167)]
    [InlineData("-0:30:00", -0.5)]
    [InlineData("12.5", 12.5)]
    [InlineData("10°60'", null)]
    [InlineData("10.5°30'", null)]
    [InlineData("-10 30 S", null)]
    public void Sexagesimal_text_is_read(string text, double? degrees) => Assert.Equal(degrees, Sexagesimal.Parse(text) is { } read ? Math.Round(read, 6) : null);

    [Fact]
    public void Seconds_that_round_to_sixty_carry_over() => Assert.Equal("-11°00'00\"", Sexagesimal.Format(-10.99999999999));
}
