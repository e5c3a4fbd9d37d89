namespace Geomark.Geometries;

/// <summary>Cuts a gridded surface into plane faces. All cells are cut alike, so that the faces meet edge to edge.</summary>
internal static class GridFacets
{
    private const double FlatMetres = 1e-7;

    /// <summary>Into how many parts each cell is cut along and across the rows; null if that takes more positions than the budget.</summary>
    public static (int Along, int Across)? Divisions(SurfaceGrid grid, bool isRound, double tolerance, long budget)
    {
        // A bend each way adds up in the middle of a face.
        var share = isRound ? 0.45 * tolerance : 0.9 * tolerance;
        var (along, across) = (4.0, isRound ? 4.0 : 1);
        while (PositionCount(grid, along, across) <= budget)
        {
            var (bendAlong, bendAcross, middle) = Deviations(grid, (int)along, (int)across);
            if (bendAlong > share || bendAcross > share)
                (along, across) = (Finer(along, bendAlong / share), Finer(across, bendAcross / share));
            else if (middle > 0.95 * tolerance)
                (along, across) = (Math.Ceiling(along * 1.25), Math.Ceiling(across * 1.5));
            else
                return ((int)along, (int)across);
        }
        return null;
    }

    public static double PositionCount(SurfaceGrid grid, double along, double across) => 8 * along * across * grid.Columns * grid.Rows;

    /// <summary>The corners of each face, anticlockwise from above. A face that is not plane becomes two triangles.</summary>
    public static IEnumerable<Vector3D[]> Faces(SurfaceGrid grid, int along, int across) => Quadrilaterals(grid, along, across).SelectMany(quad =>
    {
        var (a, b, c, d) = (quad.Left(quad.Low), quad.Right(quad.Low), quad.Right(quad.High), quad.Left(quad.High));
        return Math.Abs((c - a).Cross(d - b).Unit.Dot(b - a)) < FlatMetres ? new Vector3D[][] { [a, b, c, d] } : [[a, b, c], [a, c, d]];
    });

    // Deviation falls with the square of a chord's length.
    private static double Finer(double parts, double excess) => excess > 1 ? Math.Ceiling(parts * Math.Sqrt(excess) * 1.01) : parts;

    private static (double Along, double Across, double Middle) Deviations(SurfaceGrid grid, int along, int across)
    {
        static double Bend(Vector3D start, Vector3D middle, Vector3D end) => (middle - ((start + end) * 0.5)).Length;
        var worst = (Along: 0.0, Across: 0.0, Middle: 0.0);
        foreach (var (left, centre, right, low, high) in Quadrilaterals(grid, along, across))
        {
            var (a, b, c, d, half) = (left(low), right(low), right(high), left(high), (low + high) / 2);
            worst.Along = Math.Max(worst.Along, Math.Max(Bend(a, centre(low), b), Bend(d, centre(high), c)));
            worst.Across = Math.Max(worst.Across, Math.Max(Bend(a, left(half), d), Bend(b, right(half), c)));
            worst.Middle = Math.Max(worst.Middle, Math.Abs((centre(half) - ((a + c) * 0.5)).Dot((c - a).Cross(d - b).Unit)));
        }
        return worst;
    }

    private static IEnumerable<Quadrilateral> Quadrilaterals(SurfaceGrid grid, int along, int across)
    {
        foreach (var (column, row) in grid.Cells)
        {
            for (var i = 0.0; i < along; i++)
            {
                var (left, centre, right) = (grid.Across(column, row, i / along), grid.Across(column, row, (i + 0.5) / along), grid.Across(column, row, (i + 1) / along));
                for (var j = 0.0; j < across; j++)
                    yield return new(left, centre, right, j / across, (j + 1) / across);
            }
        }
    }

    private readonly record struct Quadrilateral(Func<double, Vector3D> Left, Func<double, Vector3D> Centre, Func<double, Vector3D> Right, double Low, double High);
}
