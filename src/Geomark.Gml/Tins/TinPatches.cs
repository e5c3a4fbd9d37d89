using Geomark.Geometries;
using Geomark.Text;
using Geomark.Xml;

namespace Geomark.Gml;

/// <summary>Spells computed triangles as the patches of a TIN.</summary>
internal static class TinPatches
{
    public const string Namespace = "http://www.opengis.net/gml/3.3/tin";

    /// <summary>The <c>posList</c> of each triangle. A closed one repeats its first corner.</summary>
    public static IEnumerable<string> PosLists(Triangulation triangulation, bool isNorthFirst, bool isClosed)
    {
        var corners = Array.ConvertAll(triangulation.Vertices.ToArray(), corner => Spell(corner, isNorthFirst));
        return triangulation.Triangles.Select(triangle => isClosed
            ? $"{corners[triangle.A]} {corners[triangle.B]} {corners[triangle.C]} {corners[triangle.A]}"
            : $"{corners[triangle.A]} {corners[triangle.B]} {corners[triangle.C]}");
    }

    /// <summary>Puts triangles in the place of those that a TIN has.</summary>
    /// <param name="source">The TIN.</param>
    /// <param name="srs">The context inside it.</param>
    /// <param name="triangulation">The triangles.</param>
    /// <param name="maxLength">The metres that its <c>maxLength</c> becomes, if any.</param>
    public static void Replace(TinSource source, SrsContext srs, Triangulation triangulation, double? maxLength)
    {
        var (tin, vertices) = (source.Element, triangulation.Vertices);
        var own = tin.Elements.First(child => GmlVocabulary.Tin_ControlPoints.Matches(child) || GmlVocabulary.ExtendedTin_TinElements.Matches(child)).Name;
        var isCompact = !own.IsGml();
        var patches = GmlVocabulary.Surface_Patches.Find(tin) ?? AddPatches(tin, isCompact ? new XmlName("", GmlVersions.Namespace32, "gml") : own);
        // Each list says for itself what the TIN does not, or says otherwise.
        var stated = srs.Name is { } name ? Crs.SrsName.Parse(name).Crs : null;
        var spelling = stated is null || vertices.Crs is null || stated == vertices.Crs || tin.Descendants().All(part => part.Attribute("srsName") is null) ? default : SrsSpelling.Of(vertices.Crs, GmlVersion.Gml32, false);
        spelling = stated is null && vertices.Crs is not null ? SrsSpelling.Of(vertices.Crs, GmlVersion.Gml32, source.IsNorthFirst) : spelling;
        AttributeValue[] attributes =
        [
            .. spelling.Name is null ? [] : new AttributeValue[] { new(new("srsName"), spelling.Name) },
            .. spelling.Name is null && srs is { IsFromEnvelope: false } && srs.Dimension == vertices.Dimension ? [] : new AttributeValue[] { new(new("srsDimension"), vertices.Dimension == 3 ? "3" : "2") },
        ];
        XmlName[] path = isCompact ? [own.WithLocalName(nameof(SimpleTrianglePatch))] : [.. new[] { nameof(Triangle), "exterior", nameof(LinearRing) }.Select(patches.Name.WithLocalName)];
        var (posList, indentation) = (patches.Name.WithLocalName("posList"), tin.Before(patches) is TextNode { Text: ['\n' or '\r', ..] space } && string.IsNullOrWhiteSpace(space) ? space : "\n");
        patches.Clear();
        foreach (var text in PosLists(triangulation, spelling.Name is null ? source.IsNorthFirst : spelling.IsNorthFirst, isClosed: !isCompact))
        {
            var content = new Element(posList, attributes) { Text = text };
            for (var i = path.Length - 1; i >= 0; i--)
            {
                var outer = new Element(path[i]);
                outer.Append(content);
                content = outer;
            }
            patches.AddText(indentation + "  ");
            patches.Append(content);
        }
        patches.AddText(indentation);
        if (maxLength is not { } metres)
            return;
        if (isCompact)
            new ExtendedTin(tin).MaxLength = new Measure(metres, "m");
        else
            new Tin(tin).MaxLength = new Measure(metres, "m");
    }

    private static Element AddPatches(Element tin, XmlName gml)
    {
        var patches = new Element(gml.WithLocalName(gml.Namespace == GmlVersions.Namespace31 ? "trianglePatches" : "patches"));
        tin.InsertInLayout(patches, tin.Elements.First(child => GmlVocabulary.AbstractGeometry.MemberOf(child) is null));
        return patches;
    }

    private static string Spell(Position corner, bool isNorthFirst) =>
        $"{DecimalText.Spell(isNorthFirst ? corner.Y : corner.X)} {DecimalText.Spell(isNorthFirst ? corner.X : corner.Y)}{(corner.Z is { } height ? $" {DecimalText.Spell(height)}" : "")}";
}
