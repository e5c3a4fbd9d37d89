using Geomark.Crs;

namespace Geomark.Geometries;

/// <summary>Turns small steps in a CRS into metres east, north and up. Where the CRS is not known, its units count as metres.</summary>
/// <param name="crs">The CRS.</param>
/// <param name="isHorizontal">Whether heights are left out.</param>
internal readonly struct Metric(CoordinateReferenceSystem? crs, bool isHorizontal = false)
{
    public CoordinateReferenceSystem? Crs => crs;

    public bool IsGeographic { get; } = crs is { IsGeographic: true };

    /// <summary>The metres in a unit of height; 0 if heights are left out.</summary>
    public double Height { get; } = isHorizontal ? 0 : Math.Abs(crs?.Vertical?.MetresUpPerUnit ?? crs?.MetresPerUnit ?? 1);

    /// <summary>The metres in a unit along each axis, at a position.</summary>
    public Vector3D ScaleAt(Position position)
    {
        if (!IsGeographic)
            return new(crs?.MetresPerUnit ?? 1, crs?.MetresPerUnit ?? 1, Height);
        var radians = double.DegreesToRadians(crs!.DegreesPerUnit);
        var (sin, cos) = Math.SinCos(position.Y * radians);
        return new(crs.Ellipsoid.PrimeVerticalRadius(sin) * Math.Abs(cos) * radians, crs.Ellipsoid.MeridianRadius(sin) * radians, Height);
    }

    public static Vector3D Scaled(Vector3D step, Vector3D scale) => new(step.X * scale.X, step.Y * scale.Y, step.Z * scale.Z);

    public static Vector3D Unscaled(Vector3D metres, Vector3D scale) => new(metres.X / scale.X, metres.Y / scale.Y, metres.Z / scale.Z);

    public Vector3D InMetres(Vector3D step, Position at) => Scaled(step, ScaleAt(at));

    /// <summary>The step between two positions in the units of the CRS, by the short way round the earth.</summary>
    public Vector3D Step(Position from, Position to)
    {
        var step = Vector3D.Between(from, to);
        return IsGeographic ? step with { X = Math.IEEERemainder(step.X, 360 / crs!.DegreesPerUnit) } : step;
    }

    /// <summary>The metres between two positions that are near each other.</summary>
    public double Distance(Position from, Position to) => InMetres(Step(from, to), from).Length;

    /// <summary>The metres from a position to the chord between two others, as it is drawn in their CRS.</summary>
    public double DistanceToChord(Position position, Position from, Position to)
    {
        var scale = ScaleAt(position);
        var (start, chord) = (Scaled(Step(position, from), scale), Scaled(Step(from, to), scale));
        var share = chord.Dot(chord) is > 0 and var square ? Math.Clamp(-start.Dot(chord) / square, 0, 1) : 0;
        return (start + (chord * share)).Length;
    }
}
