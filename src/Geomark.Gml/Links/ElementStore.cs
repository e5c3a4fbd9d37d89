using System.Runtime.InteropServices;
using System.Text;
using Geomark.Resources;
using Geomark.Xml;

namespace Geomark.Gml;

/// <summary>
/// Subtrees by key, in a spill file. It is a hash table whose chains run through the file, so its memory is the same
/// for ten keys as for ten million. Keys on different shelves have nothing to do with each other.
/// </summary>
internal sealed class ElementStore : IDisposable
{
    private const int Buckets = 1 << 21;

    // One job may make many small stores, so the array of buckets comes only after so many are in use.
    private const int MostSparse = 1 << 14;

    private readonly List<XmlName> _names = [];
    private readonly Dictionary<XmlName, int> _nameNumbers = [];
    private readonly List<(string Key, long Offset, SrsContext Srs)> _pending = [];
    private readonly List<string> _keys = [];
    private readonly Dictionary<int, long> _sparseHeads = [];
    private long[]? _heads;
    private BinaryWriter? _writer;
    private BinaryReader? _reader;

    // Asking the writer for its stream would flush that.
    private FileStream _file = null!;
    private bool _hasRead;

    private enum Content : byte
    {
        End,
        Element,
        Text,
    }

    /// <summary>Stores a subtree, with an entry for each key that an element in it has.</summary>
    public void Add(int shelf, Element element, SrsContext srs, Action<Element, List<string>> addKeys)
    {
        if (_writer is null)
        {
            _file = SpillFile.Create(bufferSize: 1 << 12);
            (_writer, _reader) = (new BinaryWriter(_file, Encoding.UTF8), new BinaryReader(_file, Encoding.UTF8));
            // An offset of 0 ends a chain.
            _writer.Write(false);
        }
        if (_hasRead)
            _file.Seek(0, SeekOrigin.End);
        _hasRead = false;
        Write(_writer, element, srs, addKeys);
        foreach (var (key, offset, context) in _pending)
        {
            ref var head = ref HeadOf(shelf, key);
            var position = _file.Position;
            _writer.Write(head);
            _writer.Write(shelf);
            _writer.Write(key);
            _writer.Write(offset);
            _writer.Write(context.Name ?? "");
            _writer.Write(context.Dimension);
            _writer.Write(context.IsFromEnvelope);
            head = position;
        }
        _pending.Clear();
    }

    /// <summary>A copy of the first element with this key, as a part of <paramref name="document"/>, and the context that it stood in.</summary>
    public (Element Element, SrsContext Srs)? Find(int shelf, string key, DocumentNode document)
    {
        if (_reader is not { } reader)
            return null;
        _hasRead = true;
        (long Offset, SrsContext Srs)? first = null;
        for (var next = HeadOf(shelf, key); next != 0;)
        {
            _file.Position = next;
            next = reader.ReadInt64();
            if (reader.ReadInt32() == shelf && reader.ReadString() == key)
                first = (reader.ReadInt64(), new(reader.ReadString() is { Length: > 0 } name ? name : null, reader.ReadInt32(), reader.ReadBoolean()));
        }
        if (first is not var (offset, srs))
            return null;
        _file.Position = offset;
        var element = Read(reader);
        element.Parent = document;
        return (element, srs);
    }

    public void Dispose()
    {
        _writer?.Dispose();
        _reader?.Dispose();
    }

    private ref long HeadOf(int shelf, string key)
    {
        var bucket = HashCode.Combine(shelf, key) & (Buckets - 1);
        if (_heads is null && _sparseHeads.Count < MostSparse)
            return ref CollectionsMarshal.GetValueRefOrAddDefault(_sparseHeads, bucket, out _);
        if (_heads is null)
        {
            _heads = new long[Buckets];
            foreach (var (used, head) in _sparseHeads)
                _heads[used] = head;
        }
        return ref _heads[bucket];
    }

    private void Write(BinaryWriter writer, Element element, SrsContext srs, Action<Element, List<string>> addKeys)
    {
        _keys.Clear();
        addKeys(element, _keys);
        foreach (var key in _keys)
            _pending.Add((key, _file.Position, srs));
        writer.Write7BitEncodedInt(NumberOf(element.Name));
        writer.Write7BitEncodedInt(element.Line);
        writer.Write7BitEncodedInt(element.Column);
        writer.Write7BitEncodedInt(element.Attributes.Length);
        foreach (var (name, value) in element.Attributes)
        {
            writer.Write7BitEncodedInt(NumberOf(name));
            writer.Write(value);
        }
        if (element.FirstElement is null)
        {
            if (!element.IsEmpty)
                WriteText(writer, element.Text);
        }
        else
        {
            srs = srs.Within(element);
            for (Node? node = element.Last!.Next; node is not null; node = element.After(node))
            {
                if (node is TextNode text)
                    WriteText(writer, text.Text);
                if (node is not Element child)
                    continue;
                writer.Write((byte)Content.Element);
                Write(writer, child, srs, addKeys);
            }
        }
        writer.Write((byte)Content.End);
    }

    private static void WriteText(BinaryWriter writer, string text)
    {
        writer.Write((byte)Content.Text);
        writer.Write(text);
    }

    private Element Read(BinaryReader reader)
    {
        var (name, line, column) = (_names[reader.Read7BitEncodedInt()], reader.Read7BitEncodedInt(), reader.Read7BitEncodedInt());
        var attributes = new AttributeValue[reader.Read7BitEncodedInt()];
        for (var i = 0; i < attributes.Length; i++)
            attributes[i] = new(_names[reader.Read7BitEncodedInt()], reader.ReadString());
        var element = new Element(name, attributes, line, column);
        for (Content next; (next = (Content)reader.ReadByte()) != Content.End;)
        {
            if (next == Content.Text)
                element.AddText(reader.ReadString());
            else
                element.Append(Read(reader));
        }
        return element;
    }

    private int NumberOf(XmlName name)
    {
        if (_nameNumbers.TryAdd(name, _names.Count))
            _names.Add(name);
        return _nameNumbers[name];
    }
}
