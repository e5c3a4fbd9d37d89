using System.Text;
using Geomark.Geometries;
using Geomark.Text;

namespace Geomark.WellKnown;

/// <summary>Spells lines and arcs as well-known text (OGC 06-103r4, 7.2; ISO/IEC 13249-3 for the curves).</summary>
internal static class WktWriter
{
    public static string Spell(Geometry geometry)
    {
        var text = new StringBuilder();
        Write(geometry, SimpleType.Geometry, geometry.PositionLists.Any(positions => positions.Dimension == 3), text);
        return text.ToString();
    }

    private static void Write(Geometry geometry, SimpleType unnamed, bool hasZ, StringBuilder text)
    {
        var type = SimpleFeatures.TypeOf(geometry);
        if (type != unnamed)
            text.Append(type.Word()).Append(hasZ ? " Z " : " ");
        if (geometry is AggregateGeometry { Members.Count: 0 })
        {
            text.Append("EMPTY");
            return;
        }
        text.Append('(');
        foreach (var position in SimpleFeatures.PositionsOf(geometry)?.ToArray() ?? [])
        {
            text.Append(DecimalText.Spell(position.X)).Append(' ').Append(DecimalText.Spell(position.Y));
            if (hasZ)
                text.Append(' ').Append(DecimalText.Spell(position.Z ?? 0));
            text.Append(',');
        }
        foreach (var part in SimpleFeatures.PartsOf(geometry))
        {
            Write(part, type.UsualPart(), hasZ, text);
            text.Append(',');
        }
        text[^1] = ')';
    }
}
