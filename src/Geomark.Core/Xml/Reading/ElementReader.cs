using System.Runtime.CompilerServices;
using System.Text.RegularExpressions;
using System.Xml;
using Geomark.Resources;

namespace Geomark.Xml;

/// <summary>
/// Builds a file's tree piece by piece. After each start tag the caller chooses: step inside with <see cref="ReadChild"/>,
/// or take the whole subtree with <see cref="ReadContent(Element)"/>.
/// </summary>
internal sealed partial class ElementReader : IDisposable
{
    private const int LongestShared = 32;

    private readonly RepairingReader _text;
    private readonly NumberBypass _bypass;
    private readonly XmlReader _reader;
    private readonly IXmlLineInfo _lines;
    private readonly Limits _limits;
    private readonly bool _lossless;
    private readonly NameCache _names = new();
    private readonly string?[] _recentTexts = new string?[1024];
    private readonly AttributeValue[]?[] _recentAttributes = new AttributeValue[]?[1024];
    private readonly ClosedResolver _resolver = new();

    // The last start tag closed itself, so no end tag will follow.
    private bool _selfClosed;
    private long _weighed;

    /// <param name="resource">The file.</param>
    /// <param name="limits">Depth, text and entities.</param>
    /// <param name="findings">Where repairs are reported.</param>
    /// <param name="lossless">False leaves out comments, instructions and the indentation between elements.</param>
    public ElementReader(Resource resource, Limits limits, FindingLog findings, bool lossless = false)
    {
        (_limits, _lossless) = (limits, lossless);
        Document = new DocumentNode(resource.Name);
        _text = new RepairingReader(resource, limits, findings);
        _bypass = _text.Bypass;
        var names = new RecentNames();
        var namespaces = new LenientNamespaces(names, message => findings.Add(XmlRules.Prefix.At(Here, message)));
        var settings = new XmlReaderSettings
        {
            DtdProcessing = DtdProcessing.Parse,
            MaxCharactersFromEntities = limits.Entities,
            XmlResolver = _resolver,
            IgnoreComments = !lossless,
            IgnoreProcessingInstructions = !lossless,
        };
        _reader = XmlReader.Create(_text, settings, new XmlParserContext(names, namespaces, null, XmlSpace.None));
        _lines = (IXmlLineInfo)_reader;
    }

    public DocumentNode Document { get; }

    /// <summary>Whether the start tag that was read last also ends its element, as <c>&lt;a/&gt;</c> does.</summary>
    public bool IsSelfClosed => _selfClosed;

    /// <summary>How many elements enclose the start tag that was read last.</summary>
    public int Depth => _reader.Depth;

    private Location Here => Place(_lines.LineNumber, _lines.LinePosition);

    /// <inheritdoc cref="NameCache.Watch"/>
    public void WatchNames(Action<XmlName> watcher) => _names.Watch(watcher);

    /// <summary>Lets another thread prepare the text, for a caller that will read all of it.</summary>
    public void MendAhead() => _text.MendsAhead = true;

    /// <summary>The root's start tag.</summary>
    public Element ReadRoot()
    {
        while (Advance() != XmlNodeType.Element)
            KeepOutsideRoot();
        Document.HasDeclaration = _text.HasDeclaration;
        _resolver.IsInContent = true;
        return StartElement(Document);
    }

    /// <summary>The next start tag inside <paramref name="parent"/>, or null after its end tag. Only text is added to the parent.</summary>
    public Element? ReadChild(Element parent)
    {
        if (TakeSelfClosed())
            return null;
        while (true)
        {
            switch (Advance())
            {
                case XmlNodeType.Element:
                    return StartElement(parent);
                case XmlNodeType.EndElement:
                    return null;
                case XmlNodeType.Text or XmlNodeType.CDATA:
                    parent.AddText(Value());
                    break;
            }
        }
    }

    /// <summary>The next node inside <paramref name="parent"/>, or null after its end tag. Of an element only the start tag is read.</summary>
    public Node? ReadNode(Element parent) => TakeSelfClosed() ? null : Advance() switch
    {
        XmlNodeType.Element => StartElement(parent),
        XmlNodeType.EndElement => null,
        XmlNodeType.Text or XmlNodeType.Whitespace or XmlNodeType.SignificantWhitespace => new TextNode(Value()),
        _ => OtherNode(),
    };

    /// <summary>The next start tag with a wanted name, at any depth, or null at the end of the file. Its parent is the document.</summary>
    public Element? ReadNext(Func<XmlName, bool> isWanted)
    {
        for (XmlNodeType type; (type = Advance()) != XmlNodeType.None;)
        {
            CheckDepth();
            if (type == XmlNodeType.Element && isWanted(_names.Of(_reader)))
                return StartElement(Document);
            if (type == XmlNodeType.Text && _bypass.IsPending)
                Value();
        }
        return null;
    }

    /// <summary>Roughly how many bytes of tree were built since this was last asked.</summary>
    public long TakeWeight()
    {
        var characters = _text.Served - _weighed;
        _weighed = _text.Served;
        return 4 * characters;
    }

    /// <summary>Fills the element whose start tag was read last.</summary>
    public void ReadContent(Element element)
    {
        try
        {
            ReadContent(element, _lossless);
        }
        catch (XmlException fault)
        {
            throw Explain(fault);
        }
    }

    /// <summary>Reads what follows the root, where a second document would otherwise go unnoticed.</summary>
    public void ReadToEnd()
    {
        while (Advance() != XmlNodeType.None)
            KeepOutsideRoot();
    }

    public void Dispose()
    {
        _reader.Dispose();
        _text.Dispose();
    }

    [GeneratedRegex(@" Line \d+, position \d+\.$")]
    private static partial Regex PositionSuffix();

    private void ReadContent(Element element, bool keepSpace)
    {
        if (TakeSelfClosed())
            return;
        // In KML and GML a description is where people put markup, whose spaces belong to the text.
        keepSpace |= element.Name.LocalName == "description";
        string? onlySpace = null;
        while (true)
        {
            var type = Read();
            if (type == XmlNodeType.Element)
            {
                type = ReadRun(element, keepSpace);
                onlySpace = null;
            }
            switch (type)
            {
                case XmlNodeType.EndElement:
                    if (element.IsEmpty)
                        element.AddText(onlySpace ?? "");
                    return;
                case XmlNodeType.Whitespace when !keepSpace:
                    onlySpace = element.IsEmpty || element.Last is TextNode ? _reader.Value : null;
                    break;
                case XmlNodeType.CDATA when onlySpace is not null && element.Last is TextNode:
                    element.AddText(onlySpace);
                    goto default;
                case XmlNodeType.Whitespace:
                    element.AddText(Shared(_reader.Value));
                    break;
                case XmlNodeType.Text or XmlNodeType.SignificantWhitespace:
                    element.AddText(SharedValue());
                    keepSpace = true;
                    break;
                default:
                    element.Append(OtherNode());
                    onlySpace = null;
                    break;
            }
        }
    }

    /// <summary>Reads child elements until something else comes, and gives the type of that. They join their parent together, which stores fewer references.</summary>
    private XmlNodeType ReadRun(Element parent, bool keepSpace)
    {
        var first = StartElement(parent);
        ReadContent(first, keepSpace);
        var last = first;
        XmlNodeType type;
        while ((type = Read()) == XmlNodeType.Element || (type == XmlNodeType.Whitespace && !keepSpace))
        {
            if (type == XmlNodeType.Whitespace)
                continue;
            var next = StartElement(parent);
            (last.Next, next.Previous) = (next, last);
            ReadContent(last = next, keepSpace);
        }
        parent.AppendRun(first, last);
        return type;
    }

    private Element StartElement(ParentNode parent)
    {
        CheckDepth();
        _selfClosed = _reader.IsEmptyElement;
        var (name, line, column) = (_names.Of(_reader), _lines.LineNumber, _lines.LinePosition - 1);
        AttributeValue[]? attributes = null;
        var count = _reader.AttributeCount;
        if (count == 1 && _lossless)
        {
            _reader.MoveToFirstAttribute();
            attributes = SharedAttribute(_names.Of(_reader), Value());
            _reader.MoveToElement();
        }
        else if (count > 0)
        {
            attributes = new AttributeValue[count];
            for (var i = 0; i < count; i++)
            {
                _reader.MoveToAttribute(i);
                attributes[i] = new AttributeValue(_names.Of(_reader), SharedValue());
            }
            _reader.MoveToElement();
        }
        return new Element(name, attributes, line, _bypass.Column(line, column)) { Parent = parent };
    }

    private Node OtherNode() => _reader.NodeType switch
    {
        XmlNodeType.CDATA => new TextNode(_reader.Value, isCData: true),
        XmlNodeType.Comment => new Comment(_reader.Value),
        XmlNodeType.DocumentType => new DocumentType(_reader.Name, _reader["PUBLIC"], _reader["SYSTEM"], _reader.Value),
        _ => new ProcessingInstruction(_reader.Name, _reader.Value),
    };

    private string SharedValue() => Value() is var text && _lossless && text.Length <= LongestShared ? Shared(text) : text;

    // Indentation and short values repeat endlessly, and a loaded document needs each only once.
    private string Shared(string text)
    {
        ref var slot = ref _recentTexts[text.GetHashCode(StringComparison.Ordinal) & (_recentTexts.Length - 1)];
        return slot == text ? slot : slot = text;
    }

    private AttributeValue[] SharedAttribute(XmlName name, string value)
    {
        ref var slot = ref _recentAttributes[value.GetHashCode(StringComparison.Ordinal) & (_recentAttributes.Length - 1)];
        return slot is [var known] && ReferenceEquals(known.Name, name) && known.Value == value ? slot : slot = [new(name, value)];
    }

    private void KeepOutsideRoot()
    {
        if (_lossless && _reader.NodeType != XmlNodeType.Whitespace)
            Document.Append(OtherNode());
    }

    private bool TakeSelfClosed()
    {
        var closed = _selfClosed;
        _selfClosed = false;
        return closed;
    }

    private void CheckDepth()
    {
        if (_reader.Depth > _limits.Depth)
            throw Limits.Exceeded("depth", Here, $"Elements are nested more than {_limits.Depth} deep");
    }

    // The parser reads a long text only when it is asked for it, so this can fail as reading a node can.
    private string Value()
    {
        try
        {
            var text = _reader.Value;
            if (_bypass.IsPending && NumberBypass.IsIn(text))
                text = _bypass.Restore(text, _lines.LineNumber);
            return _text.HasMarkers ? References.Restore(text) : text;
        }
        catch (XmlException fault)
        {
            throw Explain(fault);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private XmlNodeType Read()
    {
        _text.StartNode();
        _reader.Read();
        return _reader.NodeType;
    }

    private XmlNodeType Advance()
    {
        try
        {
            return Read();
        }
        catch (XmlException fault)
        {
            throw Explain(fault);
        }
    }

    private Location Place(int line, int column) => new(Document.File, line, Math.Max(1, _bypass.Column(line, column)));

    private GeomarkException Explain(XmlException fault)
    {
        var location = fault.LineNumber > 0 ? Place(fault.LineNumber, fault.LinePosition) : Here;
        if (_resolver.Refused is { } address)
            return XmlRules.ExternalEntity.Refuse(location, $"An entity stands for {Quote.Of(address)}, and external entities are never read. Put its text in the file.", fault);
        if (fault.Message.Contains(nameof(XmlReaderSettings.MaxCharactersFromEntities), StringComparison.Ordinal))
            return Limits.Exceeded("entities", location, $"Its entities expand to over {_limits.Entities} characters, as an entity bomb does");
        if (_text.IsExhausted && !fault.Message.Contains("does not match", StringComparison.Ordinal))
            return ResourceRules.Truncated.Refuse(_text.Location, "The file ends before its XML is complete, so it is truncated. Fetch or export it again.", fault);
        return XmlRules.WellFormed.Refuse(location, $"This is not well-formed XML. {PositionSuffix().Replace(fault.Message, "")} Correct the markup here.", fault);
    }

    /// <summary>Reads nothing. An external DTD counts as empty; an external entity in the content is refused, since skipping it would lose text.</summary>
    private sealed class ClosedResolver : XmlResolver
    {
        private string _asked = "";

        public bool IsInContent { get; set; }

        public string? Refused { get; private set; }

        public override Uri ResolveUri(Uri? baseUri, string? relativeUri)
        {
            _asked = relativeUri ?? "";
            return new Uri("urn:geomark:1:external");
        }

        public override object GetEntity(Uri absoluteUri, string? role, Type? ofObjectToReturn)
        {
            if (!IsInContent)
                return Stream.Null;
            Refused = _asked;
            throw new XmlException("External entities are not read.");
        }
    }
}
