using Geomark.Features;
using Geomark.Resources;

namespace Geomark.Kml;

/// <summary>The region of a link, which must be active for anything behind it to be loaded, and those of the links that led there (KML 2.3, 9.15).</summary>
internal sealed record LinkRegion(Region Region, LinkRegion? Outer);

/// <summary>A feature as a viewer needs it.</summary>
/// <param name="Source">The placemark or overlay.</param>
/// <param name="Document">Where its links start.</param>
/// <param name="Inherited">What it takes from its containers.</param>
internal sealed record KmlDisplay(AbstractFeature Source, Resource Document, Inherited Inherited) : Display
{
    public bool IsVisible => !Inherited.IsHidden && Source.VisibilityOrDefault;

    /// <summary>The regions that must all be active for it to show.</summary>
    public IEnumerable<Region> Regions
    {
        get
        {
            if ((Source.Region ?? Inherited.Region) is { } own)
                yield return own;
            for (var link = Inherited.Links; link is not null; link = link.Outer)
                yield return link.Region;
        }
    }
}
