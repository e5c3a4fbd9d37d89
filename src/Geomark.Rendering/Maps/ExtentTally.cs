using Geomark.Geometries;

namespace Geomark.Rendering;

/// <summary>The box around many boxes. For longitudes it is the narrowest one, which may cross the antimeridian and then ends beyond 180.</summary>
internal sealed class ExtentTally(bool isGeographic)
{
    // The westmost and the eastmost longitude that is taken within each degree.
    private readonly (double West, double East)?[] _degrees = new (double, double)?[isGeographic ? 360 : 0];
    private Bounds? _plain;

    public Bounds? Box
    {
        get
        {
            if (_plain is not { } plain || _degrees.OfType<(double West, double East)>().ToList() is not [_, ..] taken)
                return _plain;
            var (west, east) = (taken[0].West, taken[^1].East);
            // A map of most of the world is expected to have Greenwich in its middle.
            foreach (var (before, after) in taken.Zip(taken.Skip(1)).Where(gap => gap.Second.West - gap.First.East > 90))
            {
                if (before.East + 360 - after.West < east - west)
                    (west, east) = (after.West, before.East + 360);
            }
            return plain with { MinX = west, MaxX = east };
        }
    }

    public void Add(Bounds box)
    {
        if (!double.IsFinite(box.Width + box.Height))
            return;
        _plain = Bounds.Union(_plain, box);
        if (!isGeographic)
            return;
        var (west, east) = box.Width >= 360 ? (-180, 180) : box.MinX >= -180 && box.MaxX <= 180 ? (box.MinX, box.MaxX) : (Math.IEEERemainder(box.MinX, 360), Math.IEEERemainder(box.MinX, 360) + box.Width);
        Take(west, Math.Min(east, 180));
        if (east > 180)
            Take(-180, east - 360);
    }

    private void Take(double west, double east)
    {
        for (var i = Math.Min(359, (int)(west + 180)); i <= Math.Min(359, (int)(east + 180)); i++)
        {
            var (from, to) = (Math.Max(west, i - 180), Math.Min(east, i - 179));
            _degrees[i] = _degrees[i] is var (first, last) ? (Math.Min(first, from), Math.Max(last, to)) : (from, to);
        }
    }
}
