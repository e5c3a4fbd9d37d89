namespace Geomark.GeoJson;

/// <summary>The words that Python and GDAL write for numbers that JSON cannot hold.</summary>
internal static class NonFiniteNumbers
{
    /// <summary>The text with <c>null</c> for each such word, or null if it has none.</summary>
    /// <param name="json">Text that starts outside a string.</param>
    /// <param name="found">Is given each word's offset, in order.</param>
    public static byte[]? Replace(ReadOnlySpan<byte> json, Action<int> found)
    {
        using var mended = new MemoryStream();
        var (copied, isInString) = (0, false);
        for (var at = 0; at < json.Length; at++)
        {
            if (json[at] == '"')
            {
                isInString = !isInString;
            }
            else if (isInString)
            {
                at += json[at] == '\\' ? 1 : 0;
            }
            else if (LengthOfWord(json[at..]) is var length and > 0)
            {
                found(at);
                mended.Write(json[copied..at]);
                // The padding keeps later columns true.
                mended.Write("null     "u8[..Math.Max(4, length)]);
                copied = at + length;
                at = copied - 1;
            }
        }
        if (copied == 0)
            return null;
        mended.Write(json[copied..]);
        return mended.ToArray();
    }

    private static int LengthOfWord(ReadOnlySpan<byte> text) => text.StartsWith("NaN"u8) ? 3 : text.StartsWith("Infinity"u8) ? 8 : text.StartsWith("-Infinity"u8) ? 9 : 0;
}
