using Geomark.Xml;

namespace Geomark.Kml;

/// <summary>Edits a tree and can take every edit back, down to the white space. Each costs the same in a tree of any size.</summary>
internal sealed class TreeEdits
{
    private readonly Stack<Action> _undo = [];

    public void Insert(Element parent, Element child, Element? before)
    {
        var (heldNodes, wasEmpty, text) = (parent.Last is not null, parent.IsEmpty, parent.Last is null ? parent.Text : "");
        var indentation = parent.InsertInLayout(child, before);
        _undo.Push(() =>
        {
            parent.Remove(child);
            if (indentation is not null)
                parent.Remove(indentation);
            if (heldNodes)
                return;
            parent.Clear();
            if (!wasEmpty)
                parent.Text = text;
        });
    }

    public void Remove(Element element)
    {
        var parent = element.Parent!;
        var (previous, next) = (parent.Before(element), parent.After(element));
        parent.RemoveInLayout(element);
        var indentation = previous is { IsAttached: false } ? previous : null;
        _undo.Push(() =>
        {
            parent.Insert(element, next);
            if (indentation is not null)
                parent.Insert(indentation, element);
        });
    }

    public void SetAttribute(Element element, XmlName name, string value)
    {
        var old = element.Attribute(name.LocalName, name.Namespace);
        element.SetAttribute(name, value);
        _undo.Push(() => element.SetAttribute(name, old));
    }

    public void Undo()
    {
        while (_undo.TryPop(out var step))
            step();
    }
}
