namespace Geomark.Kml;

/// <summary>An element whose altitudes are measured in a mode that it states (KML 2.3, 9.20 and 9.21).</summary>
public interface IHasAltitudeMode
{
    /// <summary>The <c>altitudeMode</c> element; null if it is absent or malformed.</summary>
    AltitudeMode? AltitudeMode { get; set; }

    /// <summary>The <c>gx:altitudeMode</c> or <c>seaFloorAltitudeMode</c> element, which takes precedence; null if it is absent or malformed.</summary>
    SeaFloorAltitudeMode? SeaFloorAltitudeMode { get; set; }
}
