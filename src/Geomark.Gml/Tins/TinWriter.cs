using System.Globalization;
using Geomark.Geometries;
using Geomark.Text;
using Geomark.Xml;

namespace Geomark.Gml;

/// <summary>Writes a document that is one <c>gmltin:TIN</c>: its triangles, and the elements that they were made from (GML 3.3, clause 8).</summary>
internal static class TinWriter
{
    private const int FullAt = 1 << 16;

    /// <param name="target">Where the document goes.</param>
    /// <param name="triangulation">The triangles.</param>
    /// <param name="parts">What they were made from, without curves.</param>
    /// <param name="options">What they were made with.</param>
    public static void Write(Stream target, Triangulation triangulation, List<TinPart> parts, TinOptions options)
    {
        var (output, vertices) = (new TagWriter(), triangulation.Vertices);
        var spelling = SrsSpelling.Of(vertices.Crs, GmlVersion.Gml32, wasSwapped: false);
        output.Markup(GmlFeatureWriter.Declaration).Line(Tin("TIN")).Attribute(Gml("id"), "tin")
            .Attribute(XmlName.Declaring("gml"), GmlVersions.Namespace32).Attribute(XmlName.Declaring("gmltin"), TinPatches.Namespace).Attribute(XmlName.Declaring("xsi"), XmlName.XsiNamespace)
            .Attribute(new("schemaLocation", XmlName.XsiNamespace, "xsi"), $"{TinPatches.Namespace} http://schemas.opengis.net/gml/3.3/tin.xsd")
            .Attribute(new("srsName"), spelling.Name).Line(Gml("patches"));
        var (patch, posList, dimension) = (Tin(nameof(SimpleTrianglePatch)), Gml("posList"), new XmlName("srsDimension"));
        foreach (var text in TinPatches.PosLists(triangulation, spelling.IsNorthFirst, isClosed: false))
        {
            output.Line(patch).Start(posList).Attribute(dimension, vertices.Dimension == 3 ? "3" : "2").Markup(text).End(2);
            if (output.Length >= FullAt)
                output.DrainTo(target);
        }
        output.End();

        var (geometries, count) = (new GeometryWriter(output, GmlVersion.Gml32, new GmlIds(), wasSwapped: false), 0);
        foreach (var part in Elements(parts))
        {
            output.Line(Tin("tinElement")).Line(Tin("TINElement")).Attribute(Gml("id"), string.Create(CultureInfo.InvariantCulture, $"element.{++count}"));
            output.Line(Tin("elementType")).Text(TinPart.Spell(part.Kind)).End();
            if (part.Name is not null)
                output.Line(Tin("elementTag")).Text(part.Name).End();
            output.Line(Tin("elementGeometry"));
            geometries.Write(part.Geometry);
            output.End(3).DrainTo(target);
        }
        if (options.MaxLength is { } metres)
            output.Line(Tin("maxLength")).Attribute(new("uom"), "m").Text(DecimalText.Spell(metres)).End();
        output.End().Markup("\n").DrainTo(target);
        target.Flush();
    }

    /// <summary>An element has one multi-point, line or polygon (8.6).</summary>
    private static IEnumerable<TinPart> Elements(List<TinPart> parts)
    {
        foreach (var points in parts.Where(part => part.Dimension == 0).GroupBy(part => part.Kind))
            yield return new(points.Key, new AggregateGeometry(AggregateKind.MultiPoint, points.Select(part => part.Geometry)));
        foreach (var part in parts.Where(part => part.Dimension > 0))
        {
            foreach (var leaf in AggregateGeometry.Leaves(part.Geometry))
                yield return part with { Geometry = leaf };
        }
    }

    private static XmlName Gml(string localName) => new(localName, GmlVersions.Namespace32, "gml");

    private static XmlName Tin(string localName) => new(localName, TinPatches.Namespace, "gmltin");
}
