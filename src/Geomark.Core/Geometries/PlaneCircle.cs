namespace Geomark.Geometries;

/// <summary>The circle through three positions in a plane, and the direction in which they run round it.</summary>
internal readonly record struct PlaneCircle(double CentreX, double CentreY, double Radius, bool IsAnticlockwise)
{
    /// <summary>Null if the positions are in a line. If the ends coincide, the middle one is opposite them.</summary>
    public static PlaneCircle? Through(Position start, Position middle, Position end)
    {
        var (ax, ay, bx, by) = (middle.X - start.X, middle.Y - start.Y, end.X - start.X, end.Y - start.Y);
        var (a2, b2, cross) = ((ax * ax) + (ay * ay), (bx * bx) + (by * by), (ax * by) - (ay * bx));
        if (b2 == 0 && a2 > 0)
            return new(start.X + (ax / 2), start.Y + (ay / 2), Math.Sqrt(a2) / 2, IsAnticlockwise: true);
        // Positions that are in a line as written miss it by their rounding error once they are doubles.
        var noise = 4e-16 * (Math.Abs(start.X) + Math.Abs(start.Y) + Math.Sqrt(a2 + b2)) * Math.Sqrt(a2 + b2);
        if (!(Math.Abs(cross) > 8 * noise))
            return null;
        var (x, y) = (((by * a2) - (ay * b2)) / (2 * cross), ((ax * b2) - (bx * a2)) / (2 * cross));
        return new(start.X + x, start.Y + y, double.Hypot(x, y), cross > 0);
    }

    public double AngleOf(Position position) => Math.Atan2(position.Y - CentreY, position.X - CentreX);

    /// <summary>The angle from one position on to another in the circle's direction; negative if that is clockwise.</summary>
    public double Sweep(Position from, Position to)
    {
        var turn = (AngleOf(to) - AngleOf(from)) * (IsAnticlockwise ? 1 : -1);
        return (turn < 0 ? turn + Math.Tau : turn) * (IsAnticlockwise ? 1 : -1);
    }

    public Position At(double angle, double? height) => new(CentreX + (Radius * Math.Cos(angle)), CentreY + (Radius * Math.Sin(angle)), height);
}
