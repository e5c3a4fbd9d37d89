using System.Globalization;
using Geomark.Features;
using Geomark.Geometries;

namespace Geomark.Cli;

/// <summary>What <c>info</c> prints for people.</summary>
internal static class SummaryText
{
    public static void Write(FileSummary file, TextWriter target)
    {
        Line(target, "Format", $"{file.Format} {file.Version}".TrimEnd());
        WriteCommon(file, target, indent: "");
        foreach (var layer in file.Layers)
        {
            target.WriteLine();
            target.WriteLine(layer.Name is null ? "In no layer" : $"Layer {Quote.Printable(layer.Name)}");
            WriteCommon(layer, target, indent: "  ");
            Line(target, "  Geometry", string.Join(", ", layer.GeometryTypes.Select(type => $"{type.Key} ({type.Value})")));
            Line(target, "  Fields", string.Join(", ", layer.Fields.Select(field => $"{field.Name} ({NameOf(field.Kind)})")));
        }
    }

    public static string NameOf(PropertyKind kind) => kind.ToString().ToLowerInvariant();

    private static void WriteCommon(FeatureSummary summary, TextWriter target, string indent)
    {
        Line(target, $"{indent}Features", summary.FeatureCount.ToString(CultureInfo.InvariantCulture));
        Line(target, $"{indent}CRS", string.Join(", ", summary.Crs.Select(crs => $"{crs.Name} ({crs.Title ?? "unknown"})")));
        Line(target, $"{indent}Extent", Spell(summary.Extent, " (WGS 84)"));
        Line(target, summary.Extent is null ? $"{indent}Extent" : "", summary.SourceExtent == summary.Extent ? "" : Spell(summary.SourceExtent, " (source)"));
        Line(target, $"{indent}Time", summary.Time is { } time ? $"{time.Begin} to {time.End}" : "");
    }

    private static string Spell(Bounds? box, string suffix) =>
        box is var (minX, minY, maxX, maxY) ? string.Create(CultureInfo.InvariantCulture, $"{minX:0.######},{minY:0.######},{maxX:0.######},{maxY:0.######}{suffix}") : "";

    private static void Line(TextWriter target, string label, string value)
    {
        if (value.Length > 0)
            target.WriteLine($"{label,-12}{Quote.Printable(value)}");
    }
}
