using Geomark.Crs.Projections;
using Geomark.Units;

namespace Geomark.Gml;

/// <summary>A parameter as the EPSG Dataset numbers and names it. Values are kept in degrees, metres or as plain numbers.</summary>
internal sealed record MethodParameter(int Code, string Name, Unit Unit);

/// <summary>An operation method as the EPSG Dataset numbers and names it.</summary>
internal sealed record MethodDefinition(int Code, string Name, IReadOnlyList<MethodParameter> Parameters, bool IsProjection);

/// <summary>The methods that can be run.</summary>
internal static class OperationMethods
{
    private const string Natural = "8801 8802 8805 8806 8807", Unscaled = "8801 8802 8806 8807", Conic = "8821 8822 8823 8824 8826 8827", Krovak = "8811 8833 1036 8818 8819 8806 8807";
    private const string Three = "8605 8606 8607", Seven = "8605 8606 8607 8608 8609 8610 8611";

    private static readonly Dictionary<int, MethodParameter> Parameters = new[]
    {
        (Unit.Degree, "8801 Latitude of natural origin|8802 Longitude of natural origin|8811 Latitude of projection centre|8812 Longitude of projection centre|8813 Azimuth at projection centre"
            + "|8814 Angle from Rectified to Skew Grid|8818 Latitude of pseudo standard parallel|8821 Latitude of false origin|8822 Longitude of false origin|8823 Latitude of 1st standard parallel"
            + "|8824 Latitude of 2nd standard parallel|8832 Latitude of standard parallel|8833 Longitude of origin|1036 Co-latitude of cone axis|8601 Latitude offset|8602 Longitude offset"
            + "|8608 X-axis rotation|8609 Y-axis rotation|8610 Z-axis rotation|8834 Latitude of topocentric origin|8835 Longitude of topocentric origin"),
        (Unit.Metre, "8806 False easting|8807 False northing|8816 Easting at projection centre|8817 Northing at projection centre|8826 Easting at false origin|8827 Northing at false origin"
            + "|1039 Projection plane origin height|8603 Vertical Offset|8605 X-axis translation|8606 Y-axis translation|8607 Z-axis translation|8836 Ellipsoidal height of topocentric origin|8623 A0|8639 B0"),
        (Unit.Unity, "8805 Scale factor at natural origin|8815 Scale factor at projection centre|8819 Scale factor on pseudo standard parallel|1038 Ellipsoid scaling factor|8611 Scale difference|8624 A1|8625 A2|8640 B1|8641 B2"),
    }.SelectMany(kind => kind.Item2.Split('|').Select(entry => new MethodParameter(Number(entry[..4]), entry[5..], kind.Item1))).ToDictionary(parameter => parameter.Code);

    public static IReadOnlyList<MethodDefinition> All { get; } =
    [
        Projection(9807, "Transverse Mercator", Natural), Projection(9808, "Transverse Mercator (South Orientated)", Natural), Projection(9804, "Mercator (variant A)", Natural),
        Projection(9805, "Mercator (variant B)", "8823 8802 8806 8807"), Projection(1024, "Popular Visualisation Pseudo Mercator", Unscaled), Projection(9801, "Lambert Conic Conformal (1SP)", Natural),
        Projection(1102, "Lambert Conic Conformal (1SP variant B)", "8801 8805 8821 8822 8826 8827"), Projection(9802, "Lambert Conic Conformal (2SP)", Conic),
        Projection(1051, "Lambert Conic Conformal (2SP Michigan)", Conic + " 1038"), Projection(9820, "Lambert Azimuthal Equal Area", Unscaled), Projection(1027, "Lambert Azimuthal Equal Area (Spherical)", Unscaled),
        Projection(9822, "Albers Equal Area", Conic), Projection(9809, "Oblique Stereographic", Natural), Projection(9810, "Polar Stereographic (variant A)", Natural),
        Projection(9829, "Polar Stereographic (variant B)", "8832 8833 8806 8807"), Projection(9812, "Hotine Oblique Mercator (variant A)", "8811 8812 8813 8814 8815 8806 8807"),
        Projection(9815, "Hotine Oblique Mercator (variant B)", "8811 8812 8813 8814 8815 8816 8817"), Projection(9819, "Krovak", Krovak), Projection(1041, "Krovak (North Orientated)", Krovak),
        Projection(9806, "Cassini-Soldner", Unscaled), Projection(1052, "Colombia Urban", Unscaled + " 1039"),
        Other(9601, "Longitude rotation", "8602"), Other(9619, "Geographic2D offsets", "8601 8602"), Other(9616, "Vertical Offset", "8603"), Other(9602, "Geographic/geocentric conversions", ""),
        Other(9603, "Geocentric translations (geog2D domain)", Three), Other(1035, "Geocentric translations (geog3D domain)", Three), Other(1031, "Geocentric translations (geocentric domain)", Three),
        Other(9606, "Position Vector transformation (geog2D domain)", Seven), Other(1037, "Position Vector transformation (geog3D domain)", Seven), Other(1033, "Position Vector transformation (geocentric domain)", Seven),
        Other(9607, "Coordinate Frame rotation (geog2D domain)", Seven), Other(1038, "Coordinate Frame rotation (geog3D domain)", Seven), Other(1032, "Coordinate Frame rotation (geocentric domain)", Seven),
        Other(9624, "Affine parametric transformation", "8623 8624 8625 8639 8640 8641"), Other(9837, "Geographic/topocentric conversions", "8834 8835 8836"),
        Other(9843, "Axis Order Reversal (2D)", ""), Other(9659, "Geographic3D to 2D conversion", ""), Other(1068, "Height Depth Reversal", ""),
    ];

    /// <summary>By its code, or without one by its present or former name in any letter case and perhaps without the words in brackets.</summary>
    public static MethodDefinition? Find(int? code, string name) => code is not null ? All.FirstOrDefault(method => method.Code == code)
        : All.FirstOrDefault(method => Letters(method.Name) == Letters(name) || (method.Code, Letters(name)) is (9804, "MERCATOR1SP") or (9805, "MERCATOR2SP"))
            ?? All.FirstOrDefault(method => !method.IsProjection && Letters(method.Name.Split('(')[0]) == Letters(name));

    public static string Letters(string name) => string.Concat(name.Where(char.IsLetterOrDigit)).ToUpperInvariant().Replace("CENTER", "CENTRE", StringComparison.Ordinal);

    public static ProjectionParameters ToEngine(MethodDefinition method, IReadOnlyList<double> values, Geodesy.Ellipsoid ellipsoid)
    {
        double Value(int field, double otherwise = 0) => method.Parameters.Index().Where(each => FieldOf(method, each.Item) == field).Select(each => values[each.Index]).FirstOrDefault(otherwise);
        double Radians(int field) => double.DegreesToRadians(Value(field));
        return new(method.Code, ellipsoid)
        {
            Latitude = Radians(0),
            Longitude = Value(1),
            FalseEasting = Value(2),
            FalseNorthing = Value(3),
            Scale = Value(4, 1),
            FirstParallel = Radians(5),
            SecondParallel = Radians(6),
            Azimuth = Radians(7),
            GridAngle = Radians(8),
            Height = Value(9),
        };
    }

    public static double[] FromEngine(MethodDefinition method, ProjectionParameters from)
    {
        static double Degrees(double radians) => Math.Round(double.RadiansToDegrees(radians), 12);
        double[] fields = [Degrees(from.Latitude), from.Longitude, from.FalseEasting, from.FalseNorthing, from.Scale, Degrees(from.FirstParallel), Degrees(from.SecondParallel), Degrees(from.Azimuth), Degrees(from.GridAngle), from.Height];
        return [.. method.Parameters.Select(parameter => fields[FieldOf(method, parameter)])];
    }

    /// <summary>Which of the engine's parameters it is, in the order that they are declared.</summary>
    private static int FieldOf(MethodDefinition method, MethodParameter parameter) => parameter.Code switch
    {
        8801 when method.Code == 1102 => 5,
        8801 or 8811 or 8821 => 0,
        8802 or 8812 or 8822 or 8833 => 1,
        8806 or 8816 or 8826 => 2,
        8807 or 8817 or 8827 => 3,
        8805 or 8815 or 8819 or 1038 => 4,
        8823 or 8832 or 8818 => 5,
        8824 => 6,
        8813 or 1036 => 7,
        8814 => 8,
        _ => 9,
    };

    private static int Number(string digits) => int.Parse(digits, System.Globalization.CultureInfo.InvariantCulture);

    private static MethodDefinition Other(int code, string name, string parameters) =>
        new(code, name, [.. parameters.Split(' ', StringSplitOptions.RemoveEmptyEntries).Select(each => Parameters[Number(each)])], IsProjection: false);

    private static MethodDefinition Projection(int code, string name, string parameters) => Other(code, name, parameters) with { IsProjection = true };
}
