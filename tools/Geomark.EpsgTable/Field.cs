using Geomark.Crs;

namespace Geomark.EpsgTableTool;

/// <summary>Writes values as <see cref="Crs.Epsg.Row"/> reads them.</summary>
internal static class Field
{
    /// <summary>Fifteen digits, which drops the noise of unit conversion; nothing for the value that an empty field stands for.</summary>
    public static string Number(double value, double whenEmpty = double.NaN) => $"{value:G15}" is var text && text != $"{whenEmpty:G15}" ? text : "";

    public static string Bounds(GeographicBounds? area) => area is { } box ? $"{box.West:G15} {box.South:G15} {box.East:G15} {box.North:G15}" : "";

    public static string Join(params string[] fields) => string.Join('|', fields).TrimEnd('|');
}
