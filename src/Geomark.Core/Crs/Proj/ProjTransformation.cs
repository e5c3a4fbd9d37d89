using Geomark.Crs.Operations;
using static Geomark.Crs.Proj.ProjApi;

namespace Geomark.Crs.Proj;

/// <summary>A transformation by the PROJ library. PROJ's objects are not safe to share, so threads take turns.</summary>
internal sealed class ProjTransformation : CoordinateTransformation
{
    private readonly ProjContext _context;
    private readonly CoordinateReferenceSystem _source;
    private readonly CoordinateReferenceSystem _target;
    private readonly ProjOperation _horizontal;

    // Changes the vertical datum too. It is kept apart because a missing geoid would mark the whole of an operation
    // as a ballpark, and PROJ would then no longer pick the best horizontal shift. Finding it can take seconds.
    private readonly Lazy<ProjOperation?> _withHeights;
    private bool _tookHeightsOver;

    /// <param name="context">For this transformation alone.</param>
    /// <param name="source">A known CRS.</param>
    /// <param name="target">Another known CRS.</param>
    /// <param name="location">Where to report that PROJ cannot do it.</param>
    public ProjTransformation(ProjContext context, CoordinateReferenceSystem source, CoordinateReferenceSystem target, Location location)
    {
        (_context, _source, _target) = (context, source, target);
        var (from, to) = (Find(source), Find(target));
        var hasEllipsoidalHeights = source.Horizontal!.Axes.Length == 3;
        _horizontal = Between(from, hasEllipsoidalHeights ? In3D(to) : to, allowBallpark: true)
            ?? throw CrsFindings.ProjCannot(source, target, "it can compute no way between them. Check both, and if one is wrong pass --source-crs or --target-crs", location);
        _withHeights = new(() => source.Vertical != target.Vertical && WithHeights(source, from) is { } wholeFrom && WithHeights(target, to) is { } wholeTo
            ? Between(wholeFrom, wholeTo, allowBallpark: false)
            : null);

        ProjObject Find(CoordinateReferenceSystem crs) => context.Find(crs.Horizontal!.Code)
            ?? throw CrsFindings.ProjCannot(source, target, $"its database lacks {crs.Horizontal.Code}. Install a newer PROJ", location);
    }

    public override void Transform(Span<double> ordinates, int dimension)
    {
        RequireWholePositions(ordinates, dimension);
        if (dimension == 2 && (_source.Horizontal!.Kind == CrsKind.Geocentric || _target.Horizontal!.Kind == CrsKind.Geocentric))
        {
            ordinates.Fill(double.NaN);
            return;
        }

        lock (_context)
        {
            for (var i = 0; i < ordinates.Length; i += dimension)
            {
                var hasHeight = dimension == 3 && double.IsFinite(ordinates[i + 2]);
                var result = Transform(new(ordinates[i], ordinates[i + 1], hasHeight ? ordinates[i + 2] : 0), hasHeight);
                (ordinates[i], ordinates[i + 1]) = (result?.X ?? double.NaN, result?.Y ?? double.NaN);
                if (hasHeight && result is { Z: var height })
                    ordinates[i + 2] = height;
            }
        }
    }

    public override IEnumerable<Finding> FindingsAt(Location location)
    {
        lock (_context)
        {
            List<OperationUsed> used = [.. _horizontal.Used, .. _withHeights is { IsValueCreated: true, Value: { } whole } ? whole.Used : []];
            return [.. CrsFindings.ForShifts(_source, _target, used, location), .. _tookHeightsOver ? CrsFindings.ForHeights(_source, _target, location) : []];
        }
    }

    private Coordinate? Transform(Coordinate position, bool hasHeight)
    {
        if (hasHeight && _withHeights.Value?.Forward(position) is { } whole)
            return whole;
        _tookHeightsOver |= hasHeight;
        return _horizontal.Forward(position with { Z = position.Z * MetresUpPerUnit(_source) }) is { } result
            ? result with { Z = result.Z / MetresUpPerUnit(_target) + 0.0 }
            : null;
    }

    private ProjOperation? Between(ProjObject from, ProjObject to, bool allowBallpark) =>
        _context.Between(from, to, allowBallpark) is { } operations ? new(operations, _source.IsNorthFirst, _target.IsNorthFirst) : null;

    /// <summary>The CRS with its own heights, or else ellipsoidal ones; null if its vertical part is unknown.</summary>
    private ProjObject? WithHeights(CoordinateReferenceSystem crs, ProjObject horizontal) =>
        crs.Vertical is null ? In3D(horizontal) : crs.Vertical == VerticalCrs.Unknown ? null : _context.Parse(crs.Name);

    private static ProjObject In3D(ProjObject crs) => crs.Get((context, flat) => proj_crs_promote_to_3D(context, null, flat)) ?? crs;
}
