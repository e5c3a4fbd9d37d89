using System.Globalization;
using Geomark.Crs;
using Geomark.Text;
using Geomark.Xml;

namespace Geomark.Gml;

/// <summary>Spells an extent or an accuracy of GML 3.1 (12.2.3 and 12.7) as the object of ISO 19139 that GML 3.2 takes in its place.</summary>
/// <param name="source">It gives up the polygons and periods in it.</param>
/// <param name="findings">Is told what cannot be read.</param>
internal sealed class IsoMetadata(Element source, FindingLog findings)
{
    private const string Gmd = "http://www.isotc211.org/2005/gmd", Gco = "http://www.isotc211.org/2005/gco";

    /// <summary>A text of GML with its link, for a place that takes none.</summary>
    public static string TextOf(Element note) => $"{note.Text.Trim()} {note.Href()}".Trim();

    /// <summary>An <c>EX_Extent</c> for a <c>validArea</c>.</summary>
    public Element Extent()
    {
        var (boxes, description) = (source.Children("boundingBox").ToList(), source.Child("description"));
        // Boxes with three ordinates give the heights, if nothing else does (12.2.3.2).
        var heights = source.Children("verticalExtent").ToList() is [_, ..] own ? own : boxes.FindAll(box => ValidAreas.OrdinatesOf(box).Length == 6);
        return Declared(New("EX_Extent", [
            description is null ? null : Value("description", "CharacterString", TextOf(description)),
            .. boxes.Select(box => Property("geographicElement", BoxOf(box), box)),
            .. source.Children("boundingPolygon").ToList().Select(polygon => New("geographicElement", Bounding(Taken(polygon, "Polygon")))),
            .. source.Children("temporalExtent").ToList().Select(period => New("temporalElement", New("EX_TemporalExtent", New("extent", Taken(period, "TimePeriod"))))),
            .. heights.Select(extent => Property("verticalElement", HeightsOf(extent), extent)),
        ]));
    }

    /// <summary>A <c>DQ_AbsoluteExternalPositionalAccuracy</c> or a <c>DQ_RelativeInternalPositionalAccuracy</c>.</summary>
    public Element Accuracy()
    {
        var (name, about, result) = (source.Name.LocalName, source.Child("measureDescription"), source.Child("result"));
        return Declared(New(
            $"DQ_{char.ToUpperInvariant(name[0])}{name[1..]}",
            about is null ? null : Value("measureDescription", "CharacterString", $"{about.Text.Trim()} {about.Attribute("codeSpace")}".Trim()),
            New("result", New("DQ_QuantitativeResult", Link("valueUnit", result?.Attribute("uom")), Value("value", "Record", result?.Text.Trim() ?? "")))));
    }

    private static Element New(string name, params IEnumerable<Element?> children) => new Element(new XmlName(name, Gmd, "gmd")).Holding(children);

    private static Element Value(string property, string type, string text) => New(property, new Element(new XmlName(type, Gco, "gco")) { Text = text });

    private static Element Link(string property, string? href)
    {
        var link = New(property);
        link.SetAttribute(href is null ? new XmlName("nilReason", Gco, "gco") : XmlName.XLinkHref, href ?? "unknown");
        return link;
    }

    private static Element Declared(Element root)
    {
        root.SetAttribute(XmlName.Declaring("gmd"), Gmd);
        root.SetAttribute(XmlName.Declaring("gco"), Gco);
        return root;
    }

    private static Element Bounding(Element polygon) => New("EX_BoundingPolygon", New("polygon", polygon));

    private static Element? HeightsOf(Element envelope) => ValidAreas.HeightsOf(envelope) is var (low, high)
        ? New("EX_VerticalExtent", Value("minimumValue", "Real", DecimalText.Spell(low)), Value("maximumValue", "Real", DecimalText.Spell(high)), Link("verticalCRS", ValidAreas.Stated(envelope, "srsName")))
        : null;

    /// <summary>A box of ISO 19139 is in degrees from Greenwich, so one that is not geographic becomes a polygon in its own CRS.</summary>
    private static Element? BoxOf(Element box)
    {
        static Element Edge(string name, double degrees) => Value(name, "Decimal", degrees.ToString("0.############", CultureInfo.InvariantCulture));
        var (srsName, ordinates) = (ValidAreas.Stated(box, "srsName"), ValidAreas.OrdinatesOf(box));
        if (srsName is not null && CoordinateReferenceSystem.Parse(srsName).IsGeographic && ValidAreas.OfShape(box) is var (west, south, east, north))
            return New("EX_GeographicBoundingBox", Edge("westBoundLongitude", west), Edge("eastBoundLongitude", east), Edge("southBoundLatitude", south), Edge("northBoundLatitude", north));
        if (ordinates.Length is not (4 or 6) || !Array.TrueForAll(ordinates, word => DecimalText.TryParse(word, out _)))
            return null;
        var (low, high) = (ordinates[..(ordinates.Length / 2)], ordinates[(ordinates.Length / 2)..]);
        Element Gml(string name, Element? child = null) => new Element(box.Name.WithLocalName(name)).Holding(child);
        var positions = Gml("posList");
        positions.Text = string.Join(' ', new[] { (low, low), (high, low), (high, high), (low, high), (low, low) }.SelectMany(corner => low[2..].Prepend(corner.Item2[1]).Prepend(corner.Item1[0])));
        var polygon = Gml("Polygon", Gml("exterior", Gml("LinearRing", positions)));
        polygon.SetAttribute(new XmlName("srsName"), srsName);
        polygon.SetAttribute(new XmlName("srsDimension"), srsName is null ? null : low.Length.ToString(CultureInfo.InvariantCulture));
        return Bounding(polygon);
    }

    private Element Taken(Element child, string localName)
    {
        source.Remove(child);
        child.Name = child.Name.WithLocalName(localName);
        return child;
    }

    private Element? Property(string name, Element? value, Element envelope)
    {
        if (value is not null && (ValidAreas.Stated(envelope, "uomLabels") ?? ValidAreas.Stated(envelope, "axisLabels")) is not null)
            findings.Add(GmlOutputRules.NotUpgraded.At(envelope.Location, $"ISO 19139 has no place for the labels of the axes and units of {envelope}. Let its srsName say them.") with { Effect = Effect.Lost });
        if (value is not null)
            return New(name, value);
        findings.Add(GmlOutputRules.NotUpgraded.At(envelope.Location, $"{envelope} is left out, since it has not two corners of numbers. Correct it.") with { Effect = Effect.Lost });
        return null;
    }
}
