using System.Globalization;
using Geomark.Crs;
using Geomark.Features;
using Geomark.Geodesy;
using Geomark.Geometries;

namespace Geomark.Gml;

/// <summary>
/// Writes features as GML whose main geometries are expressions over one planar complex. Nothing can be written before the last
/// feature has been seen, so all of them are held in memory.
/// </summary>
internal sealed class TopologyWriter(Stream target, GmlVersion version, WriteSettings settings, TopologyOptions options, ReadContext source) : IFeatureWriter
{
    private readonly Lineariser _lineariser = new(settings.MaxDeviation, settings.Limits, source.Findings);
    private readonly Reprojector _reprojector = new(settings.TargetCrs, settings.UseProj, source.Findings) { NamesTarget = true };
    private readonly Linework _linework = new();
    private readonly List<Feature> _features = [];

    // The feature of each point, line and polygon.
    private readonly List<Feature> _owners = [];
    private CoordinateReferenceSystem? _crs;

    private FindingLog Findings => source.Findings;

    public void Write(Feature feature)
    {
        _features.Add(feature);
        if (feature.Geometry is not { PositionCount: > 0 } geometry)
            return;
        if (geometry.Dimension == 3)
        {
            Findings.Add(TopologyRules.KeptAsGeometry.At(feature.Location, "A solid has no place in a plane complex, and stays a geometry. Choose a footprint with --geometry."));
            return;
        }
        foreach (var part in AggregateGeometry.Leaves(Prepared(geometry, feature)))
            Add(part, feature);
    }

    public void Complete(PropertyMap properties, Location location)
    {
        _reprojector.ReportTransformations();
        var noder = new Noder(_linework, options.Tolerance / (_crs is { IsGeographic: true } ? Angle.MetresPerDegree * _crs.DegreesPerUnit : _crs?.MetresPerUnit ?? 1));
        var graph = noder.Run(source.Options.Cancellation)
            ?? throw TopologyRules.CannotBuild.Refuse(location, "The lines lie so densely that joining them keeps making new crossings. Give another --tolerance.");
        if (noder.FirstChange is { } place)
        {
            Findings.Add(TopologyRules.Noded.At(location, string.Create(CultureInfo.InvariantCulture,
                $"Shapes that cross, or come within {options.Tolerance} m without sharing a vertex, were given one, as at {place}.")));
        }
        var faces = new PlanarFaces(_linework, graph);
        var complex = new ComplexWriter(_linework, graph, faces, _crs, version, options.Coboundaries);
        Express(graph, faces, complex.Expressions);
        Report(graph, faces, location);
        using var writer = new GmlFeatureWriter(target, version, settings, source, complex);
        _features.ForEach(writer.Write);
        writer.Complete(properties, location);
    }

    public void Dispose()
    {
        // It holds nothing but memory.
    }

    private static string NameOf(Feature feature) => feature.Id.Text is { } id ? Quote.Of(id) : $"the feature on line {feature.Location.Line}";

    private Geometry Prepared(Geometry geometry, Feature feature)
    {
        geometry = _lineariser.Apply(geometry, feature.Location);
        if (_lineariser.Added > 0)
        {
            Findings.Add(GeometryRules.Linearised.At(feature.Location, string.Create(CultureInfo.InvariantCulture,
                $"Edges are built straight; curves became lines within {settings.MaxDeviation} m of them (--max-deviation).")));
        }
        return settings.KeepsSourceCrs ? geometry : _reprojector.Apply(geometry, feature.Location);
    }

    private void Add(Geometry part, Feature feature)
    {
        foreach (var positions in part.PositionLists)
        {
            if (_linework.Strands.Count == 0)
                _crs = positions.Crs;
            if (positions.Crs?.Name != _crs?.Name)
                throw TopologyRules.CannotBuild.Refuse(feature.Location, $"A complex has one CRS, but the features have {_crs?.Name ?? "none"} and {positions.Crs?.Name ?? "none"}. Name one with --target-crs.");
            if (!_linework.Add((StrandKind)part.Dimension, _owners.Count, positions))
                Findings.Add(TopologyRules.Heights.At(feature.Location, "A plane complex has one height at each place. Where shapes differ in height at a shared vertex, that of the first was kept."));
        }
        _owners.Add(feature);
    }

    private void Express(EdgeGraph graph, PlanarFaces faces, Dictionary<Feature, List<Expression>> expressions)
    {
        var facesOfPart = faces.Covers.SelectMany((parts, face) => parts.Select(part => (part, face))).ToLookup(each => each.part, each => each.face);
        var collapsed = new HashSet<Feature>();
        foreach (var (strand, route) in _linework.Strands.Zip(graph.Routes).DistinctBy(each => each.First.Part))
        {
            // A polygon that crosses itself falls into pieces, and a TopoSurface must hang together.
            List<Expression> own = strand.Kind switch
            {
                StrandKind.Point => [new(0, [(graph.NodeAt(strand.Vertices[0]), false)])],
                StrandKind.Line => route.Length == 0 ? [] : [new(1, Array.ConvertAll(route, half => (half.Edge, half.IsBackwards)))],
                _ => Connectivity.Groups([.. facesOfPart[strand.Part]], (int face) => faces.Boundaries[face].Select(half => half.Edge))
                    .ConvertAll(piece => new Expression(2, [.. piece.Select(face => (face, false))])),
            };
            var feature = _owners[strand.Part];
            if (own.Count == 0)
                collapsed.Add(feature);
            if (!expressions.TryAdd(feature, own))
                expressions[feature].AddRange(own);
        }
        foreach (var feature in collapsed)
        {
            expressions.Remove(feature);
            Findings.Add(TopologyRules.KeptAsGeometry.At(feature.Location,
                $"A part of {NameOf(feature)} has no length or area in the plane, so the feature keeps its geometry. If it is only small, give a smaller --tolerance."));
        }
    }

    private void Report(EdgeGraph graph, PlanarFaces faces, Location location)
    {
        foreach (var (one, other) in faces.Covers.Where(parts => parts.Length > 1).Select(parts => (_owners[parts[0]], _owners[parts[1]])).Distinct())
            Findings.Add(TopologyRules.Overlap.At(other.Location, $"The polygons of {NameOf(one)} and {NameOf(other)} overlap. What they share is a face of both."));
        var (bounded, uncovered) = (faces.Covers.Length - 1, faces.Covers.Count(parts => parts.Length == 0) - 1);
        Findings.Add(TopologyRules.Built.At(location,
            $"Nodes: {graph.Nodes.Length}. Edges: {graph.Edges.Count}. Faces: {bounded}{(uncovered > 0 && uncovered < bounded ? $", of which {uncovered} in no polygon" : "")}."));
    }
}
