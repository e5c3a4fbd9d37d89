namespace Geomark.Crs.Projections;

/// <summary>How a projected CRS writes down eastings and northings, in GIS order.</summary>
internal readonly struct GridAxes
{
    private readonly bool _isSwapped;
    private readonly double _eastPerUnit;
    private readonly double _northPerUnit;

    public GridAxes(string directions, double metresPerUnit, double primeMeridian)
    {
        // GIS order turns north-east round, but leaves a grid such as Krovak's south-west as its authority has it.
        _isSwapped = directions is ['s', ..] or ['n', 'w', ..];
        _eastPerUnit = directions.Contains('w') ? -metresPerUnit : metresPerUnit;
        _northPerUnit = directions.Contains('s') ? -metresPerUnit : metresPerUnit;
        PrimeMeridian = primeMeridian;
    }

    /// <summary>In degrees from Greenwich.</summary>
    public double PrimeMeridian { get; }

    public (double Easting, double Northing) ToMetres(double x, double y) =>
        _isSwapped ? (y * _eastPerUnit, x * _northPerUnit) : (x * _eastPerUnit, y * _northPerUnit);

    public (double X, double Y) FromMetres(double easting, double northing) =>
        _isSwapped ? (northing / _northPerUnit, easting / _eastPerUnit) : (easting / _eastPerUnit, northing / _northPerUnit);
}
