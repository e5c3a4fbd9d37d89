using Geomark.Time;

namespace Geomark.Kml;

/// <summary>A feature with what holds for it once its containers are taken into account.</summary>
internal readonly record struct FeatureInScope(AbstractFeature Feature, TimeExtent? Time, Region? Region, bool IsVisible)
{
    /// <summary>Whether it is there at some moment of a time. A track narrows the time of its placemark to that of its samples.</summary>
    public bool ExistsAt(TimeExtent time) =>
        Time?.Overlaps(time) != false && (Feature is not Placemark { Geometry: { } geometry } || TrackTimeline.Of(geometry)?.Time?.Overlaps(time) != false);
}

/// <summary>The time and the region that features take from their containers (KML 2.3, 9.8).</summary>
public static class KmlInheritance
{
    /// <summary>The feature's own time, or else that of the nearest container that has one; null if it is there at all times.</summary>
    public static TimeExtent? EffectiveTime(this AbstractFeature feature) =>
        Lineage(feature).Select(each => KmlTime.Of(each.TimePrimitive)).FirstOrDefault(time => time is not null);

    /// <summary>The feature's own region, or else that of the nearest container that has one.</summary>
    public static Region? EffectiveRegion(this AbstractFeature feature) => Lineage(feature).Select(each => each.Region).FirstOrDefault(region => region is not null);

    /// <summary>Whether the feature is there at an instant, or at any moment of a year, month or day. A track is there from its first sample to its last.</summary>
    public static bool ExistsAt(this AbstractFeature feature, TimePosition time) => new FeatureInScope(feature, feature.EffectiveTime(), null, IsVisible: true).ExistsAt(TimeExtent.At(time));

    /// <summary>The features that exist at a time, other than containers, in document order. Links are not followed.</summary>
    public static IEnumerable<AbstractFeature> FeaturesAt(this KmlFile file, TimePosition time)
    {
        ArgumentNullException.ThrowIfNull(file);
        return Walk(file).Where(each => each.Feature is not AbstractContainer && each.ExistsAt(TimeExtent.At(time))).Select(each => each.Feature);
    }

    /// <summary>Every feature in document order, from the top down, so that no container is searched once for each of its features.</summary>
    internal static IEnumerable<FeatureInScope> Walk(KmlFile file)
    {
        var pending = new Stack<(AbstractFeature, FeatureInScope)>();
        if (file.Root is AbstractFeature root)
            pending.Push((root, new(root, null, null, IsVisible: true)));
        else
            PushChildren(file.Root, new(null!, null, null, IsVisible: true));
        while (pending.TryPop(out var next))
        {
            var (feature, outer) = next;
            var own = new FeatureInScope(feature, KmlTime.Of(feature.TimePrimitive) ?? outer.Time, feature.Region ?? outer.Region, outer.IsVisible && feature.VisibilityOrDefault);
            yield return own;
            if (feature is AbstractContainer)
                PushChildren(feature, own);
        }

        void PushChildren(Xml.ElementView parent, FeatureInScope scope)
        {
            foreach (var child in parent.Element.Elements.Select(KmlVocabulary.Instance.View).OfType<AbstractFeature>().Reverse())
                pending.Push((child, scope));
        }
    }

    private static IEnumerable<AbstractFeature> Lineage(AbstractFeature feature)
    {
        ArgumentNullException.ThrowIfNull(feature);
        return feature.Ancestors<AbstractContainer>().Prepend(feature);
    }
}
