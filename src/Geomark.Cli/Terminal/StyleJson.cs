using System.Text.Json;
using Geomark.Kml;

namespace Geomark.Cli;

/// <summary>What <c>kml style</c> prints for a feature. Its field names are a promise to users' programs.</summary>
internal static class StyleJson
{
    public static void Write(AbstractFeature feature, ResolvedStyle style, string? balloon, Utf8JsonWriter json)
    {
        json.WriteStartObject();
        json.WriteString("element", feature.Element.Name.LocalName);
        json.WriteString("id", feature.Id);
        json.WriteString("name", feature.Name);
        WriteIcon(style.Icon, json);

        Start("label", style.Label.Color, json);
        WriteNumber("scale", style.Label.Scale, json);
        json.WriteEndObject();

        Start("line", style.Line.Color, json);
        WriteNumber("width", style.Line.Width, json);
        json.WriteString("outerColor", style.Line.OuterColor.ToCss());
        WriteNumber("outerWidth", style.Line.OuterWidth, json);
        WriteNumber("physicalWidth", style.Line.PhysicalWidth, json);
        json.WriteBoolean("labelVisibility", style.Line.LabelVisibility);
        json.WriteEndObject();

        Start("poly", style.Poly.Color, json);
        json.WriteBoolean("fill", style.Poly.Fill);
        json.WriteBoolean("outline", style.Poly.Outline);
        json.WriteEndObject();

        json.WriteStartObject("balloon");
        json.WriteString("bgColor", style.Balloon.BgColor.ToCss());
        json.WriteString("textColor", style.Balloon.TextColor.ToCss());
        json.WriteString("html", balloon);
        json.WriteEndObject();

        WriteList(style.List, json);
        json.WriteEndObject();
        json.Flush();
    }

    private static void WriteIcon(ResolvedIcon icon, Utf8JsonWriter json)
    {
        Start("icon", icon.Color, json);
        WriteNumber("scale", icon.Scale, json);
        WriteNumber("heading", icon.Heading, json);
        json.WriteString("href", icon.Href);
        if (icon.HotSpot is { } spot)
        {
            json.WriteStartObject("hotSpot");
            WriteNumber("x", spot.XOrDefault, json);
            WriteNumber("y", spot.YOrDefault, json);
            json.WriteString("xunits", Word(spot.XUnitsOrDefault.ToString()));
            json.WriteString("yunits", Word(spot.YUnitsOrDefault.ToString()));
            json.WriteEndObject();
        }
        json.WriteEndObject();
    }

    private static void WriteList(ResolvedList list, Utf8JsonWriter json)
    {
        json.WriteStartObject("list");
        json.WriteString("listItemType", Word(list.ListItemType.ToString()));
        json.WriteString("bgColor", list.BgColor.ToCss());
        json.WriteNumber("maxSnippetLines", list.MaxSnippetLines);
        json.WriteStartObject("itemIcons");
        foreach (var (states, href) in list.ItemIcons)
            json.WriteString(string.Join(' ', states.ToString().Split(", ").Select(Word)), href);
        json.WriteEndObject();
        json.WriteEndObject();
    }

    private static void Start(string part, KmlColor color, Utf8JsonWriter json)
    {
        json.WriteStartObject(part);
        json.WriteString("color", color.ToCss());
    }

    // XML has NaN and INF, but JSON does not.
    private static void WriteNumber(string name, double value, Utf8JsonWriter json)
    {
        if (double.IsFinite(value))
            json.WriteNumber(name, value);
        else
            json.WriteNull(name);
    }

    private static string Word(string member) => JsonNamingPolicy.CamelCase.ConvertName(member);
}
