namespace Geomark.Kml;

/// <summary>How features become KML.</summary>
/// <param name="Version">Null for KML 2.2 with gx, or in a copy for the version that the input has.</param>
/// <param name="HtmlDescriptions">Whether every description is HTML, whatever its source says.</param>
internal sealed record KmlOutputOptions(KmlVersion? Version, bool HtmlDescriptions)
{
    public KmlVersion VersionOrDefault => Version ?? KmlVersion.Kml22;
}
