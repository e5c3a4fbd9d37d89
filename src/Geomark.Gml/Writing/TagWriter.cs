using Geomark.Xml;

namespace Geomark.Gml;

/// <summary>Writes elements straight to bytes, without a tree. The caller declares the prefixes.</summary>
/// <param name="depth">How many elements stand around the first one.</param>
internal sealed class TagWriter(int depth = 0)
{
    private const int DeepestIndentation = 32;

    private readonly MarkupBuffer _output = new();
    private readonly Stack<(XmlName Name, bool HasLines)> _open = [];
    private bool _isInTag;
    private bool _hasLines;

    public int Length => _output.Length;

    /// <inheritdoc cref="MarkupBuffer.Replaced"/>
    public long Replaced => _output.Replaced;

    /// <summary>Starts an element on the current line.</summary>
    public TagWriter Start(XmlName name)
    {
        FinishTag();
        _output.Write('<');
        _output.Write(name.Utf8);
        _open.Push((name, _hasLines));
        (_isInTag, _hasLines) = (true, false);
        return this;
    }

    /// <summary>Starts an element on a line of its own.</summary>
    public TagWriter Line(XmlName name)
    {
        FinishTag();
        NewLine();
        _hasLines = true;
        return Start(name);
    }

    /// <summary>Adds an attribute to the element that was just started, unless its value is null.</summary>
    public TagWriter Attribute(XmlName name, string? value)
    {
        if (value is not null)
            _output.WriteAttribute(name, value);
        return this;
    }

    public TagWriter Text(string text)
    {
        FinishTag();
        _output.WriteText(text);
        return this;
    }

    /// <summary>Writes markup of our own as it is.</summary>
    public TagWriter Markup(string markup)
    {
        FinishTag();
        _output.WriteRaw(markup);
        return this;
    }

    public TagWriter End(int count = 1)
    {
        for (; count > 0; count--)
        {
            var (name, parentHasLines) = _open.Pop();
            if (_isInTag)
            {
                _output.Write("/>"u8);
            }
            else
            {
                if (_hasLines)
                    NewLine();
                _output.Write("</"u8);
                _output.Write(name.Utf8);
                _output.Write('>');
            }
            (_isInTag, _hasLines) = (false, parentHasLines);
        }
        return this;
    }

    /// <summary>Writes out what there is so far, after which no attribute may follow.</summary>
    public void DrainTo(Stream target)
    {
        FinishTag();
        target.Write(_output.Take().Span);
    }

    private void FinishTag()
    {
        if (_isInTag)
            _output.Write('>');
        _isInTag = false;
    }

    private void NewLine() => _output.Write("\n                                                                "u8[..(1 + (2 * Math.Min(depth + _open.Count, DeepestIndentation)))]);
}
