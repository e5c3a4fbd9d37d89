using System.Buffers.Text;
using System.Text;

namespace Geomark.Crs.Epsg;

/// <summary>
/// Lines of UTF-8 text sorted by the number that starts them, after a header of <c>#</c> lines. A look-up is a binary
/// search of the text where it lies in the program's image, so nothing is loaded or indexed first.
/// </summary>
internal sealed unsafe class RowFile
{
    private readonly byte[]? _bytes;
    private readonly byte* _resource;
    private readonly int _resourceLength;

    public RowFile(byte[] bytes) => _bytes = bytes;

    public RowFile(string resourceName)
    {
        using var stream = (UnmanagedMemoryStream)typeof(RowFile).Assembly.GetManifestResourceStream(resourceName)!;
        _resource = stream.PositionPointer;
        _resourceLength = (int)stream.Length;
    }

    private ReadOnlySpan<byte> Text => _bytes ?? new ReadOnlySpan<byte>(_resource, _resourceLength);

    public Row? Find(int key)
    {
        var text = Text;
        while (!text.IsEmpty)
        {
            var start = text[..(text.Length / 2)].LastIndexOf((byte)'\n') + 1;
            var line = text.Slice(start, text[start..].IndexOf((byte)'\n'));
            var order = KeyOf(line).CompareTo(key);
            if (order == 0)
                return new(Encoding.UTF8.GetString(line));
            text = order < 0 ? text[(start + line.Length + 1)..] : text[..start];
        }

        return null;
    }

    public List<int> Keys()
    {
        List<int> keys = [];
        foreach (var line in Text.Split((byte)'\n'))
        {
            if (KeyOf(Text[line]) is >= 0 and var key)
                keys.Add(key);
        }

        return keys;
    }

    private static int KeyOf(ReadOnlySpan<byte> line) => Utf8Parser.TryParse(line, out int key, out _) ? key : -1;
}
