using Geomark.Geometries;
using Geomark.Units;
using Geomark.Xml;

namespace Geomark.Gml;

internal sealed partial class GmlGeometryReader
{
    /// <summary>Reads a TIN in either form (GML 3.1, 10.2.2.21; GML 3.3, clause 8).</summary>
    /// <param name="tin">Its element.</param>
    /// <param name="srs">The context inside it.</param>
    /// <param name="options">Its own longest side applies unless these give one.</param>
    /// <param name="needsAllParts">Whether points and lines are read even if it gives its triangles.</param>
    public TinSource ReadTin(Element tin, SrsContext srs, TinOptions options, bool needsAllParts)
    {
        var patches = Values(new Surface(tin), srs, mayLeaveOut: true);
        var (details, parts) = (Details.Count, new List<TinPart>());
        needsAllParts |= patches.Count == 0;
        foreach (var child in tin.Elements)
        {
            try
            {
                if (GmlVocabulary.ExtendedTin_TinElements.Matches(child))
                    AddTinElement(child, srs, needsAllParts, parts);
                else if (needsAllParts)
                    AddTinProperty(child, srs, parts);
            }
            catch (GeometryException fault)
            {
                findings.Add(TinRules.Element.At(fault.Finding.Location, $"{child} does not shape {Title(tin)}: {fault.Message}. Correct it."));
            }
        }
        // The parts are among the details already, whole.
        Details.RemoveRange(details, Details.Count - details);
        var usable = TinParts.Usable(parts, options.Tolerance, findings);
        var longest = options.MaxLength ?? (needsAllParts && usable.Count > 0 ? MaxLengthOf(tin, usable[0].Geometry) : null);
        return new(tin, patches, usable, options with { MaxLength = longest }, positions.WasNorthFirst);
    }

    private static string Title(Element tin) => tin.Id() is { } id ? $"the TIN {Quote.Of(id)}" : "the TIN";

    /// <summary>The triangles that show.</summary>
    private Geometry? ReadTinSurface(Element tin, SrsContext srs)
    {
        var source = ReadTin(tin, srs, new TinOptions { Cancellation = links.Cancellation }, needsAllParts: false);
        var (areas, shown) = (new TinAreas(source.Parts), source.Patches);
        var hidden = shown.RemoveAll(patch => Facet.Of(patch) is { } facet && areas.KindOf(facet) != TriangleKind.Visible);
        if (hidden > 0)
            findings.Add(TinRules.Hidden.At(tin.Location, $"Triangles of {Title(tin)} that lie in a void, in a hole or outside its boundary are left out: {hidden}. geomark gml triangulate keeps those in voids and holes."));
        if (hidden > 0 || shown.Count > 0)
            return OneOrMore(shown);
        return (source.Triangles(findings) ?? throw new GeometryException(tin, $"{Title(tin)} has no triangles, and not three positions that span an area")).ToGeometry()
            ?? throw new GeometryException(tin, $"its maxLength, stop lines, boundary and voids leave nothing of {Title(tin)}");
    }

    private void AddTinProperty(Element property, SrsContext srs, List<TinPart> parts)
    {
        if (GmlVocabulary.Tin_ControlPoints.Matches(property))
        {
            var all = ReadPositions(new ControlPoints(property).Positions, srs, property);
            var points = new AggregateGeometry(AggregateKind.MultiPoint, Enumerable.Range(0, all.Count).Select(index => new PointGeometry(all.Only(index))));
            if (all.Count > 0)
                parts.Insert(0, new(TinPartKind.RandomPoints, points) { Location = property.Location });
        }
        else if (GmlVocabulary.Tin_BreakLines.Matches(property) is var isBreak && (isBreak || GmlVocabulary.Tin_StopLines.Matches(property)))
        {
            foreach (var segment in property.Elements)
            {
                var lines = new List<Geometry>(1);
                AddValue(segment, isLink: false, srs, mayLeaveOut: false, lines);
                parts.AddRange(lines.Select(line => new TinPart(isBreak ? TinPartKind.Breakline : TinPartKind.StopLine, line) { Location = segment.Location }));
            }
        }
    }

    private void AddTinElement(Element property, SrsContext srs, bool needsAllParts, List<TinPart> parts)
    {
        if (property.FirstElement is { } inline)
        {
            AddTinElement(new TinElement(inline), srs, needsAllParts, parts);
            return;
        }
        if (property.Href() is not { } href)
            throw new GeometryException(property, "it has neither an element nor a link");
        var target = links.FindObject(links.Current, href, out var problem) ?? throw new GeometryException(property, $"the link {Quote.Of(href)} was not followed, as {problem}");
        using var step = links.Enter(target.As(new TinElement(target.Element)), property);
        AddTinElement(new TinElement(target.Element), target.Srs.Name is null ? srs : target.Srs, needsAllParts, parts);
    }

    private void AddTinElement(TinElement source, SrsContext srs, bool needsAllParts, List<TinPart> parts)
    {
        var element = source.Element;
        if (TinPart.Parse(source.ElementType) is not { } kind)
        {
            if (source.ElementType?.Trim().StartsWith("other:", StringComparison.Ordinal) != true)
                throw new GeometryException(element, $"the elementType {Quote.Of(source.ElementType)} is none of {TinPart.KindNames}, and does not start with other:");
            return;
        }
        if (!needsAllParts && TinPart.DimensionOf(kind) < 2)
            return;
        var geometry = OneOrMore(Values(element, GmlVocabulary.TinElement_ElementGeometry, srs.Within(element))) ?? throw new GeometryException(element, "its elementGeometry is empty");
        parts.Add(new(kind, geometry) { Name = element.Id() ?? source.ElementTag?.Trim(), Location = element.Location });
    }

    private double? MaxLengthOf(Element tin, Geometry part)
    {
        if ((new Tin(tin).MaxLength ?? new ExtendedTin(tin).MaxLength) is not { } length)
            return null;
        if (length.Value > 0 && (part.Crs is not { IsGeographic: true } || (UnitSymbols.MetresPer(length.Uom) ?? UnitSymbols.DegreesPer(length.Uom)) is not null))
            return double.IsFinite(length.Value.Value) && length.Value < 1e15 ? new Parameters(tin, part.Crs, false, findings, links.Units).Metres(length, "maxLength") : null;
        findings.Add(TinRules.Element.At(length.Element.Location, $"The maxLength of {Title(tin)} is not a length above zero in a known unit, so it does not apply. Correct it."));
        return null;
    }
}
