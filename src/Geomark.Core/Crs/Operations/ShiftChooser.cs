using Geomark.Geodesy;

namespace Geomark.Crs.Operations;

/// <summary>
/// Chooses among a datum's shifts for each position, so that results agree with PROJ's and GDAL's: the most accurate
/// shift whose area holds the position, the more local of two equals, and the first of all where no area does.
/// </summary>
internal sealed class ShiftChooser
{
    private const int StepsPerEdge = 20;

    private readonly DatumShift[] _shifts;
    private readonly List<Region> _regions = [];
    private readonly bool[] _wasUsed;

    /// <param name="shifts">At least one, in PROJ's order.</param>
    /// <param name="space">The coordinates in which positions will be given; null for degrees from Greenwich.</param>
    public ShiftChooser(DatumShift[] shifts, CoordinateConversion? space)
    {
        _shifts = shifts;
        _wasUsed = new bool[_shifts.Length];
        if (_shifts.Length == 1)
            return;
        for (var i = 0; i < _shifts.Length; i++)
        {
            var area = _shifts[i].Area;
            if (area.West <= area.East)
            {
                AddRegion(i, area, space);
            }
            else
            {
                AddRegion(i, area with { East = 180 }, space);
                AddRegion(i, area with { West = -180 }, space);
            }
        }
    }

    public bool MovesNothing => Array.TrueForAll(_shifts, shift => shift.Helmert is null);

    /// <summary>The shifts chosen so far. A caller may skip a transformation that moves nothing, and then the first stands for all.</summary>
    public IEnumerable<DatumShift> Used =>
        MovesNothing && !_wasUsed.Contains(true) ? _shifts.Take(1) : _shifts.Where((_, index) => _wasUsed[index]);

    /// <summary>The shift for the first position, and how many ordinates from there on share it.</summary>
    public (DatumShift Shift, int Length) NextRun(ReadOnlySpan<double> ordinates, int dimension)
    {
        var index = Choose(ordinates[0], ordinates[1]);
        var length = _shifts.Length == 1 ? ordinates.Length : dimension;
        while (length < ordinates.Length && Choose(ordinates[length], ordinates[length + 1]) == index)
            length += dimension;

        // Writing every time would make threads fight over the cache line.
        if (!_wasUsed[index])
            _wasUsed[index] = true;
        return (_shifts[index], length);
    }

    private int Choose(double x, double y)
    {
        Region? best = null;
        foreach (var region in _regions)
        {
            if (x >= region.MinX && x <= region.MaxX && y >= region.MinY && y <= region.MaxY && (best is null || IsBetter(region, best)))
                best = region;
        }

        return best?.Index ?? 0;
    }

    private bool IsBetter(Region region, Region best)
    {
        var (accuracy, bestAccuracy) = (_shifts[region.Index].Accuracy, _shifts[best.Index].Accuracy);
        return !_shifts[region.Index].IsOffshore && (accuracy < bestAccuracy || (accuracy == bestAccuracy && region.Size < best.Size));
    }

    /// <summary>An area counts as the rectangle around it in the positions' own coordinates, which needs no conversion per position.</summary>
    private void AddRegion(int index, GeographicBounds area, CoordinateConversion? space)
    {
        var size = area.Width * (Math.Sin(area.North * Angle.RadiansPerDegree) - Math.Sin(area.South * Angle.RadiansPerDegree));
        if (area == GeographicBounds.World)
        {
            _regions.Add(new(index, size, double.MinValue, double.MinValue, double.MaxValue, double.MaxValue));
            return;
        }

        double minX = double.MaxValue, minY = double.MaxValue, maxX = double.MinValue, maxY = double.MinValue;
        for (var step = 0; step <= StepsPerEdge; step++)
        {
            var longitude = double.Lerp(area.West, area.East, (double)step / StepsPerEdge);
            var latitude = double.Lerp(area.South, area.North, (double)step / StepsPerEdge);
            double[] edges = [longitude, area.South, longitude, area.North, area.West, latitude, area.East, latitude];
            space?.FromGeographic(edges, 2);
            for (var i = 0; i < edges.Length; i += 2)
            {
                (minX, maxX) = (double.MinNumber(minX, edges[i]), double.MaxNumber(maxX, edges[i]));
                (minY, maxY) = (double.MinNumber(minY, edges[i + 1]), double.MaxNumber(maxY, edges[i + 1]));
            }
        }

        _regions.Add(new(index, size, minX, minY, maxX, maxY));
    }

    private sealed record Region(int Index, double Size, double MinX, double MinY, double MaxX, double MaxY);
}
