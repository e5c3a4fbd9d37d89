using Geomark.Xml;

namespace Geomark.Kml;

internal enum Step
{
    /// <summary>The start tag of <c>kml</c>, a <c>Document</c> or a <c>Folder</c>.</summary>
    Enter,

    /// <summary>Any other child of one of those, with all its content.</summary>
    Child,

    Leave,
}

internal readonly record struct ScanItem(Step Step, Element Element, long Weight);

/// <summary>Cuts a KML file into pieces that are small whatever its size: containers are walked through, all else is built whole.</summary>
internal static class KmlScanner
{
    public static IEnumerable<ScanItem> Scan(Func<ElementReader> open)
    {
        using var reader = open();
        reader.MendAhead();
        var containers = new Stack<Element>();
        var element = reader.ReadRoot();
        do
        {
            if (element is null)
            {
                yield return new(Step.Leave, containers.Pop(), reader.TakeWeight());
            }
            else if (element.Name.In(KmlVocabulary.Instance).Descriptor is { } descriptor
                && (descriptor == KmlVocabulary.KmlRoot || descriptor.Is(KmlVocabulary.AbstractContainer)))
            {
                containers.Push(element);
                yield return new(Step.Enter, element, reader.TakeWeight());
            }
            else
            {
                reader.ReadContent(element);
                yield return new(Step.Child, element, reader.TakeWeight());
            }
            element = containers.TryPeek(out var parent) ? reader.ReadChild(parent) : null;
        }
        while (containers.Count > 0);
        reader.ReadToEnd();
    }
}
