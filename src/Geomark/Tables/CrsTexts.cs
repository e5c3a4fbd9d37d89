using Geomark.Crs;

namespace Geomark.Tables;

internal static class CrsTexts
{
    public static CoordinateReferenceSystem? Read(string text, Location location, FindingLog findings) => CoordinateReferenceSystem.Parse(text);
}
