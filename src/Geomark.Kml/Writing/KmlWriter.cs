using Geomark.Xml;

namespace Geomark.Kml;

/// <summary>
/// Writes a KML document piece by piece, so that its size does not matter. Write a container's styles and schemas before its
/// features. The output is a whole document only after <see cref="Complete"/>.
/// </summary>
public sealed class KmlWriter
{
    private readonly Stream _output;
    private readonly TreeWriter _tree = new();
    private readonly VersionConverter _converter;

    // Each open element, with the place in schema order that its children have reached.
    private readonly Stack<(ElementView View, int Order)> _open = [];

    /// <summary>Starts a document. The stream is left open.</summary>
    public KmlWriter(Stream output, KmlVersion version = KmlVersion.Kml22)
    {
        (_output, _converter) = (output, new VersionConverter(version, Findings));
        _tree.WriteDeclaration();
        var root = NewRoot(version);
        _tree.Start(root.Element, isIndented: true);
        _open.Push((root, -1));
    }

    /// <summary>What the version could not hold.</summary>
    public FindingLog Findings { get; } = new();

    /// <summary>Opens a document or folder, and writes what it holds so far.</summary>
    /// <exception cref="InvalidOperationException">KML does not allow it here.</exception>
    public void Begin(AbstractContainer container)
    {
        var element = Admit(container);
        _tree.Start(element, isIndented: true);
        var order = -1;
        foreach (var node in element.Nodes().Where(node => node is not TextNode { IsLayout: true }))
        {
            _tree.Write(node);
            order = node is Element child ? Math.Max(order, container.Descriptor.MemberOf(child)?.Order ?? order) : order;
        }
        _open.Push((container, order));
    }

    /// <summary>Writes a feature, style or other child of the open container.</summary>
    /// <exception cref="InvalidOperationException">KML does not allow it here.</exception>
    public void Write(ElementView child)
    {
        _tree.Write(Admit(child));
        if (_tree.IsFull)
            Flush();
    }

    /// <inheritdoc cref="Write"/>
    public ValueTask WriteAsync(ElementView child, CancellationToken cancellation = default)
    {
        cancellation.ThrowIfCancellationRequested();
        _tree.Write(Admit(child));
        return _tree.IsFull ? _output.WriteAsync(_tree.Drain(), cancellation) : default;
    }

    /// <summary>Closes the container that was opened last.</summary>
    /// <exception cref="InvalidOperationException">None is open.</exception>
    public void End()
    {
        if (_open.Count <= 1)
            throw new InvalidOperationException("No container is open.");
        _open.Pop();
        _tree.End();
    }

    /// <summary>Closes all that is open, and writes the rest to the stream.</summary>
    public void Complete()
    {
        CloseAll();
        Flush();
        _output.Flush();
    }

    /// <inheritdoc cref="Complete"/>
    public async Task CompleteAsync(CancellationToken cancellation = default)
    {
        CloseAll();
        await _output.WriteAsync(_tree.Drain(), cancellation).ConfigureAwait(false);
        await _output.FlushAsync(cancellation).ConfigureAwait(false);
    }

    /// <summary>A root that declares the prefixes which features usually need.</summary>
    internal static KmlRoot NewRoot(KmlVersion version)
    {
        var root = new KmlRoot { Version = version == KmlVersion.Kml23 ? "2.3" : null };
        root.Element.SetAttribute(XmlName.Declaring("gx"), version == KmlVersion.Kml22 ? KmlVersions.GxNamespace : null);
        return root;
    }

    /// <summary>Lets features that are XML already be written straight to the stream.</summary>
    internal void WriteEncoded(Action<Stream> write)
    {
        Flush();
        write(_output);
    }

    private void Flush() => _output.Write(_tree.Drain().Span);

    private void CloseAll()
    {
        if (_open.Count == 0)
            throw new InvalidOperationException("The document is complete already.");
        while (_open.TryPop(out _))
            _tree.End();
        _tree.EndDocument();
    }

    /// <summary>A copy of the child in the document's version, if it may come next.</summary>
    private Element Admit(ElementView child)
    {
        ArgumentNullException.ThrowIfNull(child);
        if (!_open.TryPeek(out var open))
            throw new InvalidOperationException("The document is complete already.");
        var member = open.View.Descriptor.MemberOf(child.Element) ?? throw new InvalidOperationException($"{open.View.Element} cannot hold {child.Element}.");
        if (member.Order < open.Order || (member.Order == open.Order && !member.IsRepeated))
        {
            throw new InvalidOperationException(open.View is KmlRoot
                ? "A KML document has one outermost feature. Begin a Document or Folder, and write the features into that."
                : $"{child.Element} comes too late in {open.View.Element}. Write it before the features.");
        }
        _open.Pop();
        _open.Push(open with { Order = member.Order });
        var copy = child.Element.Clone();
        _converter.Convert(copy);
        return copy;
    }
}
