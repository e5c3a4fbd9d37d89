using System.Text;
using Geomark.Features;
using Geomark.Geometries;
using Geomark.Gml;
using Geomark.Resources;
using Geomark.Xml;

namespace Geomark.Annotations;

/// <summary>Reads and writes the GML of locations, wherever it stands: in GML, GeoRSS or GMLJP2.</summary>
internal sealed class GmlShapes(GmlVersion version, Func<string, string?> idOf)
{
    /// <summary>Null if the element is empty or no geometry; the log of the options tells if it is faulty.</summary>
    public static Geometry? Read(Element? shape, SrsContext srs, ReadOptions options)
    {
        if (shape is null || Shapes.ViewOf(shape) is null || (shape.FirstElement is { Name.LocalName: "pos" } only && string.IsNullOrWhiteSpace(only.Text)))
            return null;
        // Only a link needs the rest of the document.
        ParentNode scope = shape.Document is { } document && shape.Descendants().Any(part => part.Href() is not null) ? document : shape;
        using var context = ReadContext.Over(new Resource(shape.Location.File, null, () => new MemoryStream(Encoding.UTF8.GetBytes(TreeWriter.ToXml(scope)))), options);
        return Locations.From(GmlReader.Evaluate(context, [(shape, srs)])[0], shape.Location, context.Findings);
    }

    public static SrsSpelling SpellingOf(Geometry geometry) => SrsSpelling.Of(geometry.Crs, GmlVersion.Gml32, wasSwapped: false);

    public Element Tag(string name) => new(new(name, version.Namespace(), "gml"));

    public Element Identified(Element element, string hint) => element.With(new XmlName("id", version.Namespace(), "gml"), idOf(hint));

    public Element Write(Geometry location, string hint)
    {
        Element Ring(string name, CurveGeometry ring) => Tag(name).Holding(Tag("LinearRing").Holding(Positions("posList", ((LineGeometry)ring).Positions)));
        return location switch
        {
            PointGeometry point => Placed(Tag("Point"), point, hint).Holding(Positions("pos", point.Positions)),
            LineGeometry { Interpolation: Interpolation.CircularArc } arc => Tag("Arc").Holding(Stating(Positions("posList", arc.Positions), arc)),
            LineGeometry line => Placed(Tag("LineString"), line, hint).Holding(Positions("posList", line.Positions)),
            _ => Placed(Tag("Polygon"), location, hint).Holding(((PolygonGeometry)location).Rings.Select((ring, i) => Ring(i == 0 ? "exterior" : "interior", ring))),
        };
    }

    /// <summary>An element with an id and the CRS of a geometry.</summary>
    public Element Placed(Element element, Geometry geometry, string hint) => Stating(Identified(element, hint), geometry);

    public static Element Stating(Element element, Geometry geometry) =>
        element.With("srsName", SpellingOf(geometry).Name).With("srsDimension", geometry.PositionLists.First().Dimension == 3 ? "3" : null);

    public Element Positions(string name, PositionList positions)
    {
        var isNorthFirst = SrsSpelling.Of(positions.Crs, GmlVersion.Gml32, wasSwapped: false).IsNorthFirst;
        return Tag(name).Saying(string.Join(' ', positions.ToArray().Select(at => isNorthFirst ? ShapeText.Numbers(at.Y, at.X, at.Z) : ShapeText.Numbers(at.X, at.Y, at.Z))));
    }
}
