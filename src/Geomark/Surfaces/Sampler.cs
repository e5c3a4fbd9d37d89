using Geomark.Crs;
using Geomark.Features;
using Geomark.Geometries;
using Geomark.Gml;

namespace Geomark;

/// <summary>Looks up the values of the coverages and the heights of the TINs in a GML file.</summary>
public sealed class Sampler
{
    private readonly IReadOnlyList<Coverage> _coverages;
    private readonly IReadOnlyList<(Surface Source, Triangulation Triangulation)> _tins;
    private readonly FindingLog _findings;

    /// <summary>Reads them all once.</summary>
    /// <exception cref="GeomarkException">The file has neither.</exception>
    public Sampler(GmlFile file)
    {
        ArgumentNullException.ThrowIfNull(file);
        (_coverages, _tins, _findings) = (file.Coverages(), file.Tins(), file.Findings);
        if (_coverages.Count + _tins.Count == 0)
            throw CoverageRules.Refused.Refuse(new Location(file.Tree.File), "The file has no TIN, and no coverage whose values can be read. Name one that has.");
    }

    /// <summary>A feature for each record and each surface at a place. That of a TIN has the field <c>height</c>, which is null in a void or hole.</summary>
    /// <param name="position">Longitude or easting first.</param>
    /// <param name="crs">Its CRS; by default that of each coverage and TIN.</param>
    /// <param name="within">The metres within which a point or a curve of a coverage counts.</param>
    public IReadOnlyList<Feature> At(Position position, CoordinateReferenceSystem? crs = null, double within = 1)
    {
        Position In(CoordinateReferenceSystem? own, Location location) => crs is null || crs == own ? position
            : position.Transform(crs, own ?? throw GeometryRules.MissingCrs.Refuse(location, "This names no CRS, so a place in another cannot be found in it. Name it with --source-crs."), _findings);
        var found = _coverages.SelectMany(coverage => In(coverage.Crs, coverage.Location) is var at ? coverage.Sample(at.X, at.Y, within) : []).ToList();
        foreach (var (source, tin) in _tins)
        {
            var (x, y, _) = In(tin.Vertices.Crs, source.Element.Location);
            if (tin.KindAt(x, y) is not { } kind)
                continue;
            var feature = new Feature { Id = PropertyValue.Of(source.Element.Id()), Layer = source.Element.Name.LocalName, Location = source.Element.Location };
            feature.Properties["height"] = tin.HeightAt(x, y) is { } height ? PropertyValue.Of(Math.Round(height, 6)) : default;
            if (kind != TriangleKind.Visible)
                feature.Properties["height@nilReason"] = PropertyValue.Of(kind == TriangleKind.Void ? "void" : "hole");
            found.Add(feature);
        }
        return found;
    }
}
