namespace Geomark.Crs.Projections;

/// <summary>How a projected CRS writes down eastings and northings, in GIS order.</summary>
internal readonly struct GridAxes
{
    private readonly bool isSwapped;
    private readonly double eastPerUnit;
    private readonly double northPerUnit;

    public GridAxes(string directions, double metresPerUnit, double primeMeridian)
    {
        // GIS order turns north-east round, but leaves a grid such as Krovak's south-west as its authority has it.
        isSwapped = directions is ['s', ..] or ['n', 'w', ..];
        eastPerUnit = directions.Contains('w') ? -metresPerUnit : metresPerUnit;
        northPerUnit = directions.Contains('s') ? -metresPerUnit : metresPerUnit;
        PrimeMeridian = primeMeridian;
    }

    /// <summary>In degrees from Greenwich.</summary>
    public double PrimeMeridian { get; }

    public (double Easting, double Northing) ToMetres(double x, double y) =>
        isSwapped ? (y * eastPerUnit, x * northPerUnit) : (x * eastPerUnit, y * northPerUnit);

    public (double X, double Y) FromMetres(double easting, double northing) =>
        isSwapped ? (northing / northPerUnit, easting / eastPerUnit) : (easting / eastPerUnit, northing / northPerUnit);
}
