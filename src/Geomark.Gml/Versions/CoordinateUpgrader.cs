using System.Globalization;
using Geomark.Crs;
using Geomark.Features;
using Geomark.Geometries;
using Geomark.Resources;
using Geomark.Xml;

namespace Geomark.Gml;

/// <summary>
/// Spells <c>coordinates</c> and <c>coord</c> as <c>pos</c>, <c>posList</c> and corners. The numbers keep their digits and their
/// order, and the <c>srsName</c> is not touched, so together they mean what they did.
/// </summary>
internal sealed class CoordinateUpgrader(ReadContext context, Resource document)
{
    private static readonly XmlName SrsDimension = new("srsDimension");

    private readonly OrdinateText _text = new();
    private readonly PositionReader _reader = new(
        new CrsChooser(context, document, null, new FindingLog()), new AxisOrderChooser(new ReadOptions { AxisOrder = AxisOrder.EastNorth }, context.Findings, null), context.Findings);

    /// <summary>Upgrades the children of one element, whose context is given.</summary>
    public void Upgrade(Element owner, SrsContext srs)
    {
        var isEnvelope = owner.Is(GmlVocabulary.Envelope);
        List<Element>? sources = null;
        foreach (var child in owner.Elements)
        {
            if (child.Name.IsGml() && (child.Name.LocalName is "coordinates" or "coord" || (isEnvelope && child.Name.LocalName == "pos")))
                (sources ??= []).Add(child);
        }
        // An application's own type may take gml:coordinates, which GML 3.2 still has.
        var shape = sources is null ? null : Shapes.ViewOf(owner);
        if (sources is null || (shape is null && sources[0].Name.LocalName == "coordinates"))
            return;
        try
        {
            var lists = sources.ConvertAll(source => Read(source, srs, shape is LinearRing));
            if (isEnvelope)
                SetCorners(owner, sources, lists, srs);
            else if (shape is null or Point || (shape is ArcByCenterPoint && lists[0].Count == 1) || !CanJoin(owner, sources, lists))
                sources.Zip(lists).ToList().ForEach(pair => Set(pair.First, pair.Second.Count > 1 ? "posList" : "pos", [pair.Second], srs));
            else
                Join(owner, sources, lists, srs);
        }
        catch (GeometryException fault)
        {
            context.Findings.Add(GmlOutputRules.NotUpgraded.At(fault.Finding.Location, $"The positions of {owner} stay as they are, since they cannot be read. {fault.Finding.Message}"));
        }
    }

    private static bool CanJoin(Element owner, List<Element> sources, List<PositionList> lists) =>
        lists.TrueForAll(list => list.Dimension == lists[0].Dimension) && owner.Elements.Count(child => child.Is(GmlVocabulary.AbstractPositions)) == sources.Count;

    private static void Rename(Element element, string localName) => element.Name = element.Name.WithLocalName(localName);

    private PositionList Read(Element source, SrsContext srs, bool isRing)
    {
        var text = source.Text.AsSpan().TrimStart();
        var first = text.IndexOfAny(" \t\r\n") is >= 0 and var end ? text[..end] : text;
        // Reading would leave out the ordinates after the third.
        if (source.Attribute("ts") is null or " " && first.Count(',') > 2)
            throw new GeometryException(source, "its tuples have over three numbers");
        return _reader.Read((AbstractPositions)GmlVocabulary.Instance.View(source)!, srs, isRing);
    }

    private void Join(Element owner, List<Element> sources, List<PositionList> lists, SrsContext srs)
    {
        Set(sources[0], "posList", lists, srs);
        sources.Skip(1).ToList().ForEach(owner.RemoveInLayout);
    }

    private void SetCorners(Element envelope, List<Element> sources, List<PositionList> lists, SrsContext srs)
    {
        if (sources.TrueForAll(source => source.Name.LocalName == "pos") && sources.Count == 2)
        {
            Rename(sources[0], "lowerCorner");
            Rename(sources[1], "upperCorner");
            return;
        }
        if (lists.SelectMany(list => Enumerable.Range(0, list.Count).Select(list.Only)).ToList() is not [var lower, var upper] || sources.Count > 2)
            throw new GeometryException(envelope, $"{envelope} needs two corners");
        if (sources.Count == 1)
        {
            sources.Add(sources[0]);
            envelope.InsertInLayout(sources[0] = new Element(sources[1].Name), before: sources[1]);
        }
        Set(sources[0], "lowerCorner", [lower], srs);
        Set(sources[1], "upperCorner", [upper], srs);
    }

    private void Set(Element element, string localName, List<PositionList> lists, SrsContext srs)
    {
        var (text, dimension) = (string.Join(' ', lists.Select(list => _text.Spell(list, ' '))), lists[0].Dimension);
        if (element.FirstElement is not null)
            element.Clear();
        foreach (var separator in element.Attributes.ToArray().Where(attribute => attribute.Name.LocalName is "decimal" or "cs" or "ts"))
            element.SetAttribute(separator.Name, null);
        // Tuples showed their dimension themselves; a list has to say it unless nothing suggests other than two.
        if (dimension != 2 || srs.Dimension is not (0 or 2) || (srs.Name is { } name && CoordinateReferenceSystem.Parse(name).Dimension != 2))
            element.SetAttribute(SrsDimension, dimension.ToString(CultureInfo.InvariantCulture));
        Rename(element, localName);
        element.Text = text;
    }
}
