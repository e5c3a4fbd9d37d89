using System.Globalization;
using Geomark.Geometries;
using Geomark.Xml;

namespace Geomark.Gml;

/// <summary>What compacting and expanding share (GML 3.3, clause 7).</summary>
internal static class CompactForms
{
    public const string Namespace = "http://www.opengis.net/gml/3.3/ce";
    public const string Prefix = "gmlce";

    public static XmlName InCompact(string localName) => new(localName, Namespace, Prefix);

    public static List<Element> PositionsIn(Element owner) => [.. owner.Elements.Where(child => child.Is(GmlVocabulary.AbstractPositions))];

    /// <summary>The numbers of a list as they are spelled.</summary>
    public static string[] Words(Element list) => list.Text.Words();

    /// <summary>How many numbers each position of a list has, given how it was read.</summary>
    public static int Stride(Element list, SrsContext srs, PositionList read) => srs.At(list) is { Dimension: > 3 and var stated, IsFromEnvelope: false } ? stated : read.Dimension;

    /// <summary>Gives a list other positions. A dimension that was only inferred from the old ones is now stated.</summary>
    public static void Rewrite(Element list, string[] words, SrsContext srs, PositionList read)
    {
        var (view, stride) = (new PosList(list), Stride(list, srs, read));
        list.Text = string.Join(' ', words);
        if (list.Attribute("count") is not null)
            view.Count = words.Length / stride;
        if (stride != (srs.At(list).Dimension is > 0 and var stated ? stated : read.Crs?.Dimension ?? 2))
            view.SrsDimension = stride;
    }

    /// <summary>Moves elements to where another stands, and takes that one away.</summary>
    public static void Replace(Element old, IEnumerable<Element> elements)
    {
        var parent = old.Parent!;
        foreach (var element in elements)
        {
            if (element.IsAttached)
                element.Parent!.RemoveInLayout(element);
            parent.InsertInLayout(element, old);
        }
        parent.RemoveInLayout(old);
    }

    /// <summary>Moves the attributes that belong to a segment.</summary>
    public static void MoveSegmentAttributes(Element from, Element to)
    {
        foreach (var (name, value) in from.Attributes.ToArray().Where(attribute => IsOfSegment(attribute.Name)))
        {
            to.SetAttribute(name, value);
            from.SetAttribute(name, null);
        }
    }

    public static bool IsOfSegment(XmlName attribute) => attribute is { Namespace: "", LocalName: "interpolation" or "numArc" };

    public static string Counted(int count) => count == 1 ? "1 geometry was" : string.Create(CultureInfo.InvariantCulture, $"{count} geometries were");
}
