using System.Text;
using Geomark.Resources;
using Geomark.Xml;

namespace Geomark.Gml;

/// <summary>
/// Subtrees by id, in a spill file. It is a hash table whose chains run through the file, so its memory is the same
/// for ten ids as for ten million.
/// </summary>
/// <param name="file">What findings call the document that the subtrees come from.</param>
/// <param name="buckets">A power of two.</param>
internal sealed class ElementStore(string file, int buckets) : IDisposable
{
    private readonly long[] _heads = new long[buckets];
    private readonly List<XmlName> _names = [];
    private readonly Dictionary<XmlName, int> _nameNumbers = [];
    private readonly DocumentNode _document = new(file);
    private readonly List<(string Id, long Offset, SrsContext Srs)> _pending = [];
    private BinaryWriter? _writer;
    private BinaryReader? _reader;

    /// <summary>Stores a subtree, with an entry for each element in it that has an id and is wanted.</summary>
    public void Add(Element element, SrsContext srs, Func<Element, bool> isWanted)
    {
        if (_writer is null)
        {
            _writer = new BinaryWriter(SpillFile.Create(bufferSize: 1 << 12), Encoding.UTF8);
            // An offset of 0 ends a chain.
            _writer.Write(false);
        }
        Write(_writer, element, srs, isWanted);
        foreach (var (id, offset, context) in _pending)
        {
            ref var head = ref _heads[id.GetHashCode(StringComparison.Ordinal) & (buckets - 1)];
            var position = _writer.BaseStream.Position;
            _writer.Write(head);
            _writer.Write(id);
            _writer.Write(offset);
            _writer.Write(context.Name ?? "");
            _writer.Write(context.Dimension);
            _writer.Write(context.IsFromEnvelope);
            head = position;
        }
        _pending.Clear();
    }

    /// <summary>A copy of the first element with this id, and the context that it stood in.</summary>
    public (Element Element, SrsContext Srs)? Find(string id)
    {
        if (_writer is null)
            return null;
        var reader = _reader ??= new BinaryReader(_writer.BaseStream, Encoding.UTF8);
        (long Offset, SrsContext Srs)? first = null;
        for (var next = _heads[id.GetHashCode(StringComparison.Ordinal) & (buckets - 1)]; next != 0;)
        {
            reader.BaseStream.Position = next;
            next = reader.ReadInt64();
            if (reader.ReadString() == id)
                first = (reader.ReadInt64(), new(reader.ReadString() is { Length: > 0 } name ? name : null, reader.ReadInt32(), reader.ReadBoolean()));
        }
        if (first is not var (offset, srs))
            return null;
        reader.BaseStream.Position = offset;
        var element = Read(reader);
        element.Parent = _document;
        return (element, srs);
    }

    public void Dispose()
    {
        _writer?.Dispose();
        _reader?.Dispose();
    }

    private void Write(BinaryWriter writer, Element element, SrsContext srs, Func<Element, bool> isWanted)
    {
        if (element.Id() is { } id && isWanted(element))
            _pending.Add((id, writer.BaseStream.Position, srs));
        writer.Write7BitEncodedInt(NumberOf(element.Name));
        writer.Write7BitEncodedInt(element.Line);
        writer.Write7BitEncodedInt(element.Column);
        writer.Write7BitEncodedInt(element.Attributes.Length);
        foreach (var (name, value) in element.Attributes)
        {
            writer.Write7BitEncodedInt(NumberOf(name));
            writer.Write(value);
        }
        writer.Write(element.Text);
        srs = srs.Within(element);
        foreach (var child in element.Elements)
        {
            writer.Write(true);
            Write(writer, child, srs, isWanted);
        }
        writer.Write(false);
    }

    private Element Read(BinaryReader reader)
    {
        var (name, line, column) = (_names[reader.Read7BitEncodedInt()], reader.Read7BitEncodedInt(), reader.Read7BitEncodedInt());
        var attributes = new AttributeValue[reader.Read7BitEncodedInt()];
        for (var i = 0; i < attributes.Length; i++)
            attributes[i] = new(_names[reader.Read7BitEncodedInt()], reader.ReadString());
        var element = new Element(name, attributes, line, column);
        element.AddText(reader.ReadString());
        while (reader.ReadBoolean())
            element.Add(Read(reader));
        return element;
    }

    private int NumberOf(XmlName name)
    {
        if (_nameNumbers.TryAdd(name, _names.Count))
            _names.Add(name);
        return _nameNumbers[name];
    }
}
