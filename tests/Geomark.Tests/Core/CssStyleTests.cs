using Geomark.Styles;

namespace Geomark.Tests.Core;

public class CssStyleTests
{
    [Theory]
    [InlineData("navy", 0, 0, 128, 255)]
    [InlineData("LightGrey", 211, 211, 211, 255)]
    [InlineData("rebeccapurple", 102, 51, 153, 255)]
    [InlineData("#036", 0, 51, 102, 255)]
    [InlineData("#0368", 0, 51, 102, 136)]
    [InlineData("#FF800040", 255, 128, 0, 64)]
    [InlineData("rgb(300, 51,102)", 255, 51, 102, 255)]
    [InlineData("rgb(100% 0% 20% / 50%)", 255, 0, 51, 128)]
    [InlineData("rgba(1,2,3,.2)", 1, 2, 3, 51)]
    [InlineData("hsl(120, 100%, 25%)", 0, 128, 0, 255)]
    [InlineData("hsl(-150deg 100% 40%)", 0, 102, 204, 255)]
    [InlineData("transparent", 0, 0, 0, 0)]
    public void Colours_are_read_in_every_notation(string text, byte red, byte green, byte blue, byte alpha) =>
        Assert.Equal(new RgbaColor(red, green, blue, alpha), CssValues.Color(text));

    [Theory]
    [InlineData("")]
    [InlineData("35")]
    [InlineData("control")]
    [InlineData("#12345")]
    [InlineData("rgb(1,2)")]
    [InlineData("rgb(a,b,c)")]
    public void Other_text_is_no_colour(string text) => Assert.Null(CssValues.Color(text));

    [Theory]
    [InlineData("2", 2)]
    [InlineData("9PT", 12)]
    [InlineData("25.4mm", 96)]
    [InlineData(".5em", 8)]
    [InlineData("1e1px", 10)]
    public void Lengths_become_pixels(string text, double pixels) => Assert.Equal(pixels, CssValues.Length(text)!.Value, 9);

    [Fact]
    public void A_later_declaration_wins_unless_the_earlier_is_important() =>
        Assert.Equal("fill: blue; stroke: red", CssStyle.Parse("FILL:red; stroke: red ! important; /* a; b */ fill : blue;; stroke: black").ToString());

    [Fact]
    public void Semicolons_in_quotes_and_brackets_belong_to_the_value()
    {
        var style = CssStyle.Parse("text { font-family: 'A;B', serif; marker: url(data:image/png;base64,AA) }");
        Assert.Equal(["A;B", "serif"], style.FontFamilies);
        Assert.Equal("url(data:image/png;base64,AA)", style["marker"]);
    }

    [Fact]
    public void Faulty_declarations_are_skipped_and_reported()
    {
        var skipped = new List<string>();
        Assert.Equal("fill: red", CssStyle.Parse("fill: red; fill: reddish; stroke-width: -1; bold", skipped.Add).ToString());
        Assert.Equal(["'reddish'", "'-1'", "'bold'"], skipped.Select(message => message.Split(' ')[0]));
    }

    [Fact]
    public void Opacities_multiply()
    {
        var style = CssStyle.Parse("color: lime; fill: currentColor; fill-opacity: 50%; opacity: 0.4; stroke: none; stroke-dasharray: 3");
        Assert.Equal(new RgbaColor(0, 255, 0, 51), style.Fill);
        Assert.Equal(0, style.Stroke!.Value.Alpha);
        Assert.Equal([3.0, 3.0], style.Dashes);
    }

    [Fact]
    public void The_font_shorthand_sets_its_parts()
    {
        var style = CssStyle.Parse("font: italic 700 9pt/1.2 \"Open Sans\", serif; stroke-width: 0.5em");
        Assert.Equal((true, true, 12, 6), (style.IsItalic, style.IsBold, style.FontSize, style.StrokeWidth));
        Assert.Equal(["Open Sans", "serif"], style.FontFamilies);
    }
}
