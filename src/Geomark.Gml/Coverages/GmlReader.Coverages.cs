using Geomark.Features;
using Geomark.Xml;

namespace Geomark.Gml;

public sealed partial class GmlReader
{
    private const int MostDescribedCoverages = 1000;

    /// <summary>Each coverage that can be read, at any depth.</summary>
    internal List<Coverage> Coverages() => WithGeometries(Context, _resource, (shapes, links) =>
    {
        var reader = new CoverageReader(shapes, links, Context, Findings);
        return new GmlScanner(() => Context.ReadXml(_resource), _outline, Findings).Scan().SelectMany(piece => CoveragesIn(piece.Element, piece.Srs))
            .Select(each => reader.TryRead(each.Element, each.Srs)).OfType<Coverage>().ToList();
    });

    private static IEnumerable<(Element Element, SrsContext Srs)> CoveragesIn(Element element, SrsContext srs) =>
        element.FirstElement is null ? [] : CoverageReader.IsCoverage(element) ? [(element, srs)] : srs.Within(element) is var inner ? element.Elements.SelectMany(child => CoveragesIn(child, inner)) : [];

    /// <summary>
    /// A feature that holds coverages, and then their elements. One that is itself a coverage gives only its elements, and what
    /// else it says goes to the properties of the file.
    /// </summary>
    private IEnumerable<Feature> WithCoverages(Element element, SrsContext srs, CoverageReader reader, GmlFeatureBuilder builder)
    {
        var coverages = CoveragesIn(element, srs).Select(each => (each.Element, Coverage: reader.TryRead(each.Element, each.Srs))).Where(each => each.Coverage is not null).ToList();
        foreach (var (source, _) in coverages)
            source.Elements.Where(child => CoverageReader.IsRange(child.Name) || child == CoverageReader.DomainOf(source)).ToList().ForEach(source.Remove);
        var own = builder.Build(element, srs);
        if (coverages is [var (only, _)] && only == element && own.Geometry is null && Properties.Count < MostDescribedCoverages)
            Properties.AddGivingWay(own.Id.Text ?? own.Layer!, PropertyValue.Of(own.Properties.Count > 0 ? own.Properties : null));
        else
            yield return own;
        foreach (var feature in coverages.SelectMany(each => Context.IsDrawing ? each.Coverage!.Drawn() : each.Coverage!.Features()))
            yield return feature;
    }
}
