using Geomark.Geometries;
using Geomark.Resources;
using Geomark.Xml;

namespace Geomark.Kml;

/// <summary>The links and the lists of numbers of one COLLADA 1.4 or 1.5 file.</summary>
internal sealed class ColladaDocument(Element root, FindingLog findings)
{
    private readonly Dictionary<string, Element> _byId = root.Descendants().Where(element => element.Attribute("id") is not null)
        .DistinctBy(element => element.Attribute("id")).ToDictionary(element => element.Attribute("id")!);

    private readonly Dictionary<Element, double[]> _numbers = [];
    private readonly OrdinateBuffer _buffer = new();
    private bool _hasDisplayOnly;

    public Element Root => root;

    public static GeomarkException Fault(Element at, string problem) => GeometryRules.Invalid.Refuse(at.Location, $"{at} {problem}.");

    /// <summary>An attribute that counts something.</summary>
    public static int CountOf(Element element, string attribute, int absent) => element.Attribute(attribute) is not { } text ? absent
        : int.TryParse(text, System.Globalization.CultureInfo.InvariantCulture, out var count) && count >= 0 ? count
        : throw Fault(element, $"has the {attribute} {Quote.Of(text)}, which is not a whole number from 0 up");

    /// <summary>The element that an attribute links to, which must have a name.</summary>
    public Element Target(Element from, string attribute, string name)
    {
        var href = from.Attribute(attribute) ?? throw Fault(from, $"has no {attribute}");
        var (document, fragment) = LinkResolver.Split(href);
        // Some exporters leave out the #.
        var id = fragment.Length > 0 ? fragment : document;
        return (_byId.GetValueOrDefault(id) ?? _byId.GetValueOrDefault(Uri.UnescapeDataString(id))) is { } target && target.Name.LocalName == name && (document.Length == 0 || fragment.Length == 0)
            ? target : throw Fault(from, $"links to {Quote.Of(href)}, which is no <{name}> of the same file");
    }

    /// <summary>The numbers in an element's text, read once however many others link to it.</summary>
    public double[] NumbersOf(Element list)
    {
        if (_numbers.TryGetValue(list, out var known))
            return known;
        var text = list.Text;
        return _numbers[list] = _buffer.ReadAll(text) is >= 0 and var at ? throw Fault(list, $"holds {OrdinateBuffer.WordAt(text, at)}, which is not a number") : _buffer.Values.ToArray();
    }

    public void ReportUnsupported(Element element, string consequence) =>
        findings.Add(GeometryRules.Unsupported.At(element.Location, $"{element} is not read, so {consequence}. Export the model as a plain mesh."));

    public void ReportDisplayOnly(Element element)
    {
        if (!_hasDisplayOnly)
            findings.Add(KmlRules.DisplayOnly.At(element.Location, "Only the faces of a model are converted, and not its lines, materials or textures."));
        _hasDisplayOnly = true;
    }
}
