using Geomark.Crs;
using Geomark.Geometries;
using Geomark.Gml;
using Geomark.Images;
using Geomark.Xml;

namespace Geomark.Annotations;

/// <summary>The coverage that places an image in GMLJP2: read in versions 1 and 2, and written in version 2 (OGC 05-047r3; OGC 08-085r4, clause 7).</summary>
internal static class GmlJp2Grid
{
    public const string Namespace = "http://www.opengis.net/gmljp2/2.0";

    public static bool IsVersion2(Element root) => root.Name.LocalName == "GMLJP2CoverageCollection";

    public static string? SrsNameIn(Element domain) => domain.Descendants().Prepend(domain).Select(element => element.Attribute("srsName")).FirstOrDefault(name => name is not null);

    /// <summary>The origin of the first rectified grid is the middle of the first pixel, and its offset vectors lead across and down.</summary>
    public static ImagePlacement? PlacementIn(Element root)
    {
        if (root.Descendants().FirstOrDefault(element => element.Name.LocalName == "RectifiedGrid") is not { } grid)
            return null;
        var srs = (SrsNameIn(grid) ?? SrsNameIn(root)) is { } name ? SrsName.Parse(name) : (SrsName?)null;
        // Some producers write easting first whatever the CRS says, and name the axes so.
        var isEastFirst = grid.Child("axisName")?.Text.Trim().ToUpperInvariant() is ['E', 'A', 'S', 'T', ..] or ['L', 'O', 'N', ..];
        var isSwapped = srs is { Crs.IsNorthFirst: true, Convention: AxisConvention.Authority } && !isEastFirst;
        Position? Pair(Element? element) => ShapeText.NumbersIn(element?.Text) is [var first, var second, ..] ? (isSwapped ? new(second, first) : new(first, second)) : null;
        return (Pair(grid.Child("origin")?.FirstElement?.FirstElement), grid.Children("offsetVector").Select(Pair).ToList()) is ({ } origin, [{ } across, { } down, ..])
            ? ImagePlacement.FromCentre(origin, across, down, srs?.Crs) : null;
    }

    /// <summary>A root instance with one coverage, which is a plain grid unless its CRS has a name.</summary>
    public static DocumentNode NewRoot(Jp2File image)
    {
        var shapes = new GmlShapes(GmlVersion.Gml32, static hint => hint);
        Element Gml(string name, string? text = null) => shapes.Tag(name).Saying(text);
        static Element Swe(string name) => new(new(name, "http://www.opengis.net/swe/2.0", "swe"));
        static Element RangeType(IEnumerable<Element> fields) => new Element(new("rangeType", "http://www.opengis.net/gmlcov/1.0", "gmlcov")).Holding(Swe("DataRecord").Holding(fields));
        var placement = ((image.Tree is null ? null : PlacementIn(image.Tree.Root)) ?? image.GeoJp2) is { Crs: not null } named ? named : null;
        var grid = shapes.Identified(Gml(placement is null ? "Grid" : "RectifiedGrid"), "image.grid").With("dimension", "2").Holding(
            Gml("limits").Holding(Gml("GridEnvelope").Holding(Gml("low", "0 0"), Gml("high", ShapeText.Numbers(image.Width - 1, image.Height - 1)))), Gml("axisLabels", "x y"));
        Element? envelope = null;
        if (placement is not null)
        {
            var origin = Locations.Point(placement.ToMap(new(0.5, 0.5)), placement.Crs);
            Element Pair(string name, Position position) => shapes.Positions(name, PositionList.Of([position], placement.Crs));
            GmlShapes.Stating(grid, origin).Holding(
                Gml("origin").Holding(shapes.Write(origin, "image.origin")), GmlShapes.Stating(Pair("offsetVector", placement.Across), origin), GmlShapes.Stating(Pair("offsetVector", placement.Down), origin));
            Position[] corners = [new(0, 0), new(image.Width, 0), new(image.Width, image.Height), new(0, image.Height)];
            var box = Bounds.Around(Locations.Polygon(corners.Select(placement.ToMap), placement.Crs))!.Value;
            envelope = Gml("boundedBy").Holding(GmlShapes.Stating(Gml("Envelope"), origin).Holding(Pair("lowerCorner", new(box.MinX, box.MinY)), Pair("upperCorner", new(box.MaxX, box.MaxY))));
        }
        var coverage = shapes.Identified(new(new(placement is null ? "GMLJP2GridCoverage" : "GMLJP2RectifiedGridCoverage", Namespace, "gmljp2")), "image").Holding(
            envelope,
            Gml("domainSet").Holding(grid),
            Gml("rangeSet").Holding(Gml("File").Holding(Gml("rangeParameters"), Gml("fileName", "gmljp2://codestream/0"), Gml("fileStructure", "inapplicable"))),
            RangeType(Enumerable.Range(1, image.Bands).Select(band => Swe("field").With("name", FormattableString.Invariant($"band{band}")).Holding(Swe("Quantity").Holding(Swe("uom").With("code", "unity"))))));
        var root = shapes.Identified(new Element(new("GMLJP2CoverageCollection", Namespace, "gmljp2")).With(XmlName.Declaring("gml"), GmlVersions.Namespace32), "coverages")
            .With(XmlName.Declaring("xlink"), XmlName.XLinkNamespace).Holding(
                Gml("domainSet").With("nilReason", "inapplicable"),
                Gml("rangeSet").Holding(Gml("DataBlock").Holding(Gml("rangeParameters").With("nilReason", "inapplicable"), Gml("doubleOrNilReasonTupleList", "inapplicable"))),
                RangeType([Swe("field").With("name", "Collection")]),
                new Element(new("featureMember", Namespace, "gmljp2")).Holding(coverage));
        var tree = new DocumentNode(image.Location.File);
        tree.Add(root);
        return tree;
    }
}
