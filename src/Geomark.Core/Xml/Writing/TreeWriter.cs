using System.Text;

namespace Geomark.Xml;

/// <summary>
/// Writes nodes as UTF-8, whole or piece by piece. What was read keeps its layout, and what was made in code is indented.
/// It only fills a buffer: the caller drains that, to any stream and in either manner.
/// </summary>
internal sealed class TreeWriter
{
    private const int FullAt = 1 << 16;

    private readonly MarkupBuffer _output = new();
    private readonly NamespaceScope _namespaces;
    private readonly Stack<(XmlName Name, int Mark, string Indentation, bool IsIndented)> _open = [];

    // That of the line being written.
    private string _indentation = "";
    private bool _hasStarted;
    private bool _followsLayout;

    public TreeWriter() => _namespaces = new NamespaceScope(_output);

    /// <summary>Whether it is time to drain.</summary>
    public bool IsFull => _output.Length >= FullAt;

    /// <inheritdoc cref="MarkupBuffer.Replaced"/>
    public long Replaced => _output.Replaced;

    public static string ToXml(ParentNode node)
    {
        var writer = new TreeWriter();
        return string.Concat(writer.Pieces(node).Select(piece => Encoding.UTF8.GetString(piece.Span)));
    }

    /// <inheritdoc cref="Geomark.Text.Utf8Buffer.Take"/>
    public ReadOnlyMemory<byte> Drain() => _output.Take();

    /// <summary>A whole document or element, in pieces of modest size. Each is valid until the next is asked for.</summary>
    public IEnumerable<ReadOnlyMemory<byte>> Pieces(ParentNode top)
    {
        if (top is DocumentNode { HasDeclaration: true })
            WriteDeclaration();
        var siblings = new Stack<IEnumerator<Node>>([(top is Element ? [top] : top.Nodes()).GetEnumerator()]);
        while (siblings.TryPeek(out var nodes))
        {
            if (!nodes.MoveNext())
            {
                siblings.Pop();
                if (siblings.Count > 0)
                    End();
            }
            else if (nodes.Current is Element { FirstElement: not null } element)
            {
                Start(element, IsIndented(element));
                siblings.Push(element.Nodes().GetEnumerator());
            }
            else
            {
                Write(nodes.Current);
            }
            if (IsFull)
                yield return Drain();
        }
        if (top is DocumentNode)
            _output.Write('\n');
        yield return Drain();
    }

    public void WriteDeclaration()
    {
        _output.Write("<?xml version=\"1.0\" encoding=\"UTF-8\"?>"u8);
        _hasStarted = true;
    }

    /// <summary>Writes a start tag; the element's content is up to the caller.</summary>
    /// <param name="element">Gives the name and attributes.</param>
    /// <param name="isIndented">Whether each child starts a new line.</param>
    public void Start(Element element, bool isIndented)
    {
        BreakLine();
        _open.Push((element.Name, OpenTag(element), _indentation, isIndented));
        _output.Write('>');
    }

    public void End()
    {
        var (name, mark, indentation, isIndented) = _open.Pop();
        if (isIndented)
            NewLine(indentation);
        CloseTag(name, mark);
        _followsLayout = false;
    }

    /// <summary>Writes a whole node, indented if it was made in code.</summary>
    public void Write(Node node)
    {
        if (node is Element { FirstElement: not null } element && IsIndented(element))
        {
            Start(element, isIndented: true);
            foreach (var child in element.Nodes())
                Write(child);
            End();
            return;
        }
        WriteOnOneLine(node);
    }

    /// <summary>Writes a whole node without adding any white space inside it.</summary>
    public void WriteOnOneLine(Node node)
    {
        BreakLine();
        WriteAsItIs(node);
        if (node is TextNode { IsLayout: true } layout)
            (_indentation, _followsLayout) = (layout.Text[(layout.Text.LastIndexOf('\n') + 1)..], true);
    }

    /// <summary>Writes what has been read outside the root of a streamed document, and takes it out so that it is written once.</summary>
    public void WriteOutside(DocumentNode document)
    {
        foreach (var node in document.Nodes().ToList())
        {
            WriteOnOneLine(node);
            document.Remove(node);
        }
    }

    /// <summary>Ends the last line of a document that was written piece by piece.</summary>
    public void EndDocument() => _output.Write('\n');

    // A new element in a document without line breaks gets none either.
    private bool IsIndented(Element element) => element.Line == 0 && (!_open.TryPeek(out var parent) || parent.IsIndented || _followsLayout)
        && !element.Nodes().Any(node => node is TextNode);

    private void BreakLine()
    {
        if (_open.TryPeek(out var parent) ? parent.IsIndented : _hasStarted)
            NewLine(_open.Count == 0 ? "" : parent.Indentation + (parent.Indentation.StartsWith('\t') ? "\t" : "  "));
        (_hasStarted, _followsLayout) = (true, false);
    }

    private void NewLine(string indentation)
    {
        _output.Write('\n');
        _output.WriteRaw(_indentation = indentation);
    }

    private int OpenTag(Element element)
    {
        var mark = _namespaces.Mark;
        _output.Write('<');
        _output.Write(element.Name.Utf8);
        _namespaces.WriteAttributes(element);
        return mark;
    }

    private void CloseTag(XmlName name, int mark)
    {
        _output.Write("</"u8);
        _output.Write(name.Utf8);
        _output.Write('>');
        _namespaces.Leave(mark);
    }

    private void WriteAsItIs(Node node)
    {
        switch (node)
        {
            case Element element:
                WriteElement(element);
                break;
            case TextNode { IsCData: false } text:
                _output.WriteText(text.Text);
                break;
            case TextNode section:
                _output.WriteRaw($"<![CDATA[{section.Text.Replace("]]>", "]]]]><![CDATA[>", StringComparison.Ordinal)}]]>");
                break;
            case Comment comment:
                var safe = comment.Text.Replace("--", "- -", StringComparison.Ordinal).Replace("--", "- -", StringComparison.Ordinal);
                _output.WriteRaw($"<!--{safe}{(safe.EndsWith('-') ? " " : "")}-->");
                break;
            case ProcessingInstruction instruction:
                _output.Write("<?"u8);
                _output.Write(new XmlName(instruction.Target).Utf8);
                _output.WriteRaw($"{(instruction.Data.Length > 0 ? " " : "")}{instruction.Data.Replace("?>", "? >", StringComparison.Ordinal)}?>");
                break;
            case DocumentType type:
                static string Quoted(string? id) => id is null ? "" : id.Contains('"', StringComparison.Ordinal) ? $" '{id}'" : $" \"{id}\"";
                var keyword = type.PublicId is not null ? " PUBLIC" : type.SystemId is not null ? " SYSTEM" : "";
                _output.WriteRaw($"<!DOCTYPE {type.Name}{keyword}{Quoted(type.PublicId)}{Quoted(type.SystemId)}{(type.Subset.Length > 0 ? $" [{type.Subset}]" : "")}>");
                break;
        }
    }

    private void WriteElement(Element element)
    {
        var mark = OpenTag(element);
        if (element.IsEmpty)
        {
            _output.Write("/>"u8);
            _namespaces.Leave(mark);
            return;
        }
        _output.Write('>');
        if (element.Last is not { } last)
            _output.WriteText(element.Text);
        else
        {
            for (Node? child = null; child != last;)
                WriteAsItIs(child = (child ?? last).Next!);
        }
        CloseTag(element.Name, mark);
    }
}

/// <summary>Saves whole documents.</summary>
internal static class DocumentSaving
{
    public static void Save(this DocumentNode document, Stream target, CancellationToken cancellation = default)
    {
        foreach (var piece in new TreeWriter().Pieces(document))
        {
            cancellation.ThrowIfCancellationRequested();
            target.Write(piece.Span);
        }
    }

    public static async Task SaveAsync(this DocumentNode document, Stream target, CancellationToken cancellation)
    {
        foreach (var piece in new TreeWriter().Pieces(document))
            await target.WriteAsync(piece, cancellation).ConfigureAwait(false);
    }
}
