using Geomark.Geometries;

namespace Geomark.Gml;

public sealed partial class GmlFile
{
    /// <summary>Each coverage, also of an application schema or GMLCOV, in document order. One that is faulty is left out, which <see cref="Findings"/> tells.</summary>
    public IReadOnlyList<Coverage> Coverages() => Read(Findings, context => GmlReader.WithGeometries(context, context.Input, (shapes, links) =>
        new CoverageReader(shapes, links, context, Findings) is var reader
            ? FindShapes(CoverageReader.IsCoverage, looksInside: false).Select(source => reader.TryRead(source.Element, source.Srs)).OfType<Coverage>().ToList()
            : []));

    /// <summary>The points of a grid in this file.</summary>
    /// <exception cref="GeomarkException">Its parts do not agree.</exception>
    public GridPoints PointsOf(Grid grid)
    {
        ArgumentNullException.ThrowIfNull(grid);
        try
        {
            return WithGeometries(Findings, (shapes, _) => shapes.GridReader(grid.Element, ContextOf(grid.Element)).Read());
        }
        catch (GeometryException fault)
        {
            throw fault.Refusal;
        }
    }
}
