using Geomark.Crs;
using Geomark.Geometries;
using Geomark.Styles;

namespace Geomark.Annotations;

/// <summary>What an annotation is about (OGC 14-002, clause 6).</summary>
public sealed record Anchor
{
    /// <summary>Stands for the CRS of coordinates that count an image's pixels, right and down from its upper left corner (WMS 1.3, B.2).</summary>
    public static CoordinateReferenceSystem Pixels { get; } = new("urn:ogc:def:crs:OGC:1.3:CRS1", null);

    /// <summary>The address of the feature or image that is annotated.</summary>
    public string? AnnotatedFeature { get; init; }

    /// <summary>
    /// A point, a straight line, one arc, a polygon with straight edges, or the centre of <see cref="Ellipse"/>. Null only for what has no
    /// place, such as a Web Annotation on a text. <see cref="LocationOf"/> makes any geometry into one.
    /// </summary>
    public Geometry? Location
    {
        get;
        init => field = value is null || Locations.IsAllowed(value) ? value : throw new ArgumentException($"This cannot be a location as it is; pass it through {nameof(LocationOf)}.", nameof(value));
    }

    /// <summary>The ellipse around <see cref="Location"/>, if that is a point.</summary>
    public Ellipse? Ellipse { get; init; }

    /// <summary>The point of interest, which stands for the whole location and carries the icon.</summary>
    public PointGeometry? Poi { get; init; }

    /// <summary>The address of an icon.</summary>
    public string? Icon { get; init; }

    /// <summary>How the location is drawn.</summary>
    public CssStyle? LocationSymbolizer { get; init; }

    /// <summary>How the point of interest is drawn.</summary>
    public CssStyle? PoiSymbolizer { get; init; }

    /// <summary>The location, with an ellipse as a polygon.</summary>
    public Geometry? Outline => Ellipse is { } ellipse && Location is PointGeometry centre ? Locations.Around(centre, ellipse) : Location;

    /// <summary>A geometry as a location: itself if it can be one, with straight edges if it has other curves, and its convex hull if it has several parts.</summary>
    public static Geometry LocationOf(Geometry geometry)
    {
        ArgumentNullException.ThrowIfNull(geometry);
        return Locations.Simplest(geometry);
    }
}

/// <summary>The size and direction of an ellipse. Its axes are in the unit of its centre's CRS, or in metres if that is geographic.</summary>
/// <param name="SemiMajorAxis">Half of its length.</param>
/// <param name="SemiMinorAxis">Half of its width.</param>
/// <param name="Orientation">The degrees from the x axis (east) towards the y axis (north, or down in pixels) to its major axis.</param>
public readonly record struct Ellipse(double SemiMajorAxis, double SemiMinorAxis, double Orientation = 0);
