using Geomark.Xml;

namespace Geomark.Kml.Validation;

/// <summary>
/// The assertions of the KML 2.3 schema (Annex A): 23 that tie its new elements to the root's version, and 2 on a track.
/// The other 3 say which extent a Region and a GroundOverlay may have, and are part of <see cref="KmlGrammar"/>.
/// </summary>
internal static class Assertions
{
    public static void Check(AbstractObject view, Inspection inspection)
    {
        if (!inspection.Is23)
            return;
        if (view is Track track)
            CheckCounts(track, inspection);
        if (!NeedsNoVersion(inspection))
            CheckVersion(view, inspection);
    }

    public static void Check(AbstractField field, Inspection inspection)
    {
        if (inspection.Is23 && !NeedsNoVersion(inspection) && (field is SimpleArrayField || field.Uom is not null))
            ReportNew(field.Element, field is SimpleArrayField ? $"{field.Element}" : "The attribute uom", inspection);
    }

    private static bool NeedsNoVersion(Inspection inspection) =>
        inspection.Root.Kind() != KmlVocabulary.KmlRoot || inspection.Root.Attribute("version")?.StartsWith("2.3", StringComparison.Ordinal) is true;

    private static void CheckVersion(AbstractObject view, Inspection inspection)
    {
        var parent = view.ParentKind();
        if (view is Track or MultiTrack or Tour or LatLonQuad)
            ReportNew(view.Element, $"{view.Element}", inspection);
        else if ((view is AbstractTimePrimitive && parent?.Is(KmlVocabulary.AbstractView) is true) || (view is AbstractGeometry && parent?.Is(KmlVocabulary.AbstractUpdateOption) is true && parent != KmlVocabulary.Change))
            ReportNew(view.Element, $"{view.Element} in {view.Element.Parent}", inspection);
        else if (view is Data { Uom: not null })
            ReportNew(view.Element, "The attribute uom", inspection);
        foreach (var child in view.Element.Elements)
        {
            if (child.Name.LocalName is "seaFloorAltitudeMode" or "altitudeOffset" or "balloonVisibility" or "horizFov" && child.IsKml())
                ReportNew(child, $"{child}", inspection);
        }
    }

    private static void CheckCounts(Track track, Inspection inspection)
    {
        var times = track.Children("when").Count();
        if (track.Children("coord").Count() is var positions && positions != times)
            inspection.Fail(track, $"{track.Element} has {times} <when> but {positions} <coord>. Give each time one position.");
        if (track.Children("angles").Count() is > 0 and var angles && angles != times)
            inspection.Fail(track, $"{track.Element} has {times} <when> but {angles} <angles>. Give each time its angles, or none.");
    }

    private static void ReportNew(Element at, string what, Inspection inspection) => inspection.Fail(at, $"{what} came with KML 2.3. Set version=\"2.3\" on <kml>.");
}
