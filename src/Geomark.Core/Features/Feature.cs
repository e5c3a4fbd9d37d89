using Geomark.Geometries;
using Geomark.Styles;
using Geomark.Time;

namespace Geomark.Features;

/// <summary>One thing on the map. Every format is read to a stream of these and written from one.</summary>
public sealed class Feature
{
    /// <summary>The source's identifier: a text, a number or null.</summary>
    public PropertyValue Id { get; set; }

    /// <summary>The GML feature type, or the path of KML folders joined by <c>/</c>.</summary>
    public string? Layer { get; set; }

    /// <summary>The fields, with any geometries besides the main one.</summary>
    public PropertyMap Properties { get; init; } = new();

    /// <summary>The main geometry, in the source's CRS.</summary>
    public Geometry? Geometry { get; set; }

    /// <summary>The property that the main geometry came from, when the feature has several.</summary>
    public string? GeometryName { get; set; }

    /// <summary>When the feature exists.</summary>
    public TimeExtent? Time { get; set; }

    /// <summary>How it is drawn.</summary>
    public FeatureStyle? Style { get; set; }

    /// <summary>Whether the <c>description</c> property has HTML markup, as in KML. Otherwise any tags in it are plain text.</summary>
    public bool HasHtmlDescription { get; set; }

    /// <summary>Where it starts in the input.</summary>
    public Location Location { get; init; } = new("");

    /// <summary>The members of a GeoJSON feature that RFC 7946 does not define (6.1).</summary>
    internal PropertyMap? ForeignMembers { get; init; }

    /// <summary>An edge that spans more degrees of longitude than this goes the other way round, across the antimeridian.</summary>
    internal double WidestEdge { get; set; } = 180;

    /// <summary>What its format says about drawing it, beyond <see cref="Style"/>.</summary>
    internal Display? Display { get; set; }

    /// <summary>Roughly how many bytes it holds.</summary>
    internal long Weight => 200 + Properties.Weight + (64 * (Geometry?.PositionCount ?? 0));
}
