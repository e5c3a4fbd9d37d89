using Geomark.Resources;
using Geomark.Xml;

namespace Geomark.Kml;

internal static class KmlRules
{
    public static readonly Rule Coordinates = new("kml/coordinates", Severity.Warning, Effect.Repaired);
    public static readonly Rule Structure = new("kml/structure", Severity.Warning, Effect.Repaired);
    public static readonly Rule Value = new("kml/value", Severity.Warning, Effect.Lost);
    public static readonly Rule Style = new("kml/style-missing", Severity.Warning, Effect.Lost);
    public static readonly Rule Schema = new("kml/schema-missing", Severity.Warning);
    public static readonly Rule Track = new("kml/track", Severity.Warning);
    public static readonly Rule TrackInterpolated = new("kml/track-interpolated", Severity.Info, Effect.Assumed);
    public static readonly Rule Incomplete = new("kml/incomplete", Severity.Warning, Effect.Assumed);
    public static readonly Rule NotFound = new("kml/not-found", Severity.Error);
    public static readonly Rule LinkRepeated = new("kml/link-repeated", Severity.Info);
    public static readonly Rule NotConverted = new("kml/not-converted", Severity.Warning, Effect.Lost);
    public static readonly Rule DisplayOnly = new("kml/display-only", Severity.Info, Effect.Lost);
    public static readonly Rule Flattened = new("kml/flattened", Severity.Info, Effect.Lost);
    public static readonly Rule Escaped = new("kml/description-escaped", Severity.Info);
    public static readonly Rule Character = new("kml/character", Severity.Warning, Effect.Lost);
    public static readonly Rule NameField = new("kml/name-field", Severity.Error);
    public static readonly Rule TargetCrs = new("kml/target-crs", Severity.Error);
    public static readonly Rule NotPacked = new("kml/not-packed", Severity.Info);
    public static readonly Rule Version = new("kml/version", Severity.Warning, Effect.Lost);
    public static readonly Rule BeyondVersion = new("kml/beyond-version", Severity.Warning);

    public static Finding EntryLeftOut(Location archive, string path) =>
        ResourceRules.EntrySkipped.At(archive, $"The entry {Quote.Of(path)} has no place in a .kml file. Write a .kmz to keep it, or use kml unpack.");

    public static Finding EntryRepeated(Location archive, string path) =>
        ResourceRules.EntrySkipped.At(archive, $"The entry {Quote.Of(path)} is stored again; only the first, which links lead to, is kept.");

    /// <summary>Reports the malformed values in an element, and says whether there were any.</summary>
    public static bool ReportFaults(this ElementView view, FindingLog findings, string consequence)
    {
        var any = false;
        foreach (var (element, message) in view.Faults())
        {
            findings.Add(Value.At(element.Location, $"{message}; {consequence}."));
            any = true;
        }
        return any;
    }

    public static void ReportDisplayOnly(Element element, FindingLog findings) =>
        findings.Add(DisplayOnly.At(element.Location, $"{element} in {element.Parent} steers only a KML viewer's display, and is not converted."));
}
