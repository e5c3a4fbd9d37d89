using Geomark.Xml;

namespace Geomark.Gml;

/// <summary>How time and dynamic features differ between GML 3.1 and 3.2. Each answer is null where <see cref="GmlVersions"/> or <see cref="Restrictions"/> has the general one.</summary>
internal static class TimeVersions
{
    /// <inheritdoc cref="GmlVersions.Has"/>
    public static bool? Has(GmlVersion version, string element) => element switch
    {
        "TimeReferenceSystem" or "DynamicFeature" or "DynamicFeatureCollection" or "dynamicMembers" or "dataSourceReference" or "statusReference"
            or "DirectionDescription" => version >= GmlVersion.Gml32,
        _ => null,
    };

    /// <inheritdoc cref="GmlVersions.HasChild"/>
    public static bool? HasChild(GmlVersion version, ElementDescriptor owner, string child) => child switch
    {
        "beginPosition" or "endPosition" => owner != GmlVocabulary.EnvelopeWithTimePeriod || version >= GmlVersion.Gml32,
        "timePosition" => owner != GmlVocabulary.EnvelopeWithTimePeriod || version == GmlVersion.Gml31,
        "position" or "pos" when owner == GmlVocabulary.MovingObjectStatus => version >= GmlVersion.Gml32,
        _ => null,
    };

    /// <inheritdoc cref="Restrictions.Occurs"/>
    public static (int Min, int Max)? Occurs(ElementDescriptor owner, MemberDescriptor member, GmlVersion version) => member.Property switch
    {
        _ when version != GmlVersion.Gml31 => null,
        nameof(TimeReferenceSystem.DomainOfValidity) when owner.Is(GmlVocabulary.TimeReferenceSystem) => (0, 1),
        nameof(TimeCalendarEra.ReferenceDate) when owner == GmlVocabulary.TimeCalendarEra => (0, 1),
        nameof(TimeOrdinalEra.Start) or nameof(TimeOrdinalEra.End) when owner == GmlVocabulary.TimeOrdinalEra => (1, 1),
        _ => null,
    };
}
