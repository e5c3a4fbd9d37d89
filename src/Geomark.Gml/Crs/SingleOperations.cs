using Geomark.Crs.Operations;
using Geomark.Crs.Projections;
using Geomark.Geodesy;

namespace Geomark.Gml;

/// <summary>The formulas of the methods, after EPSG Guidance Note 7-2.</summary>
internal static class SingleOperations
{
    public static CoordinateOperation Create(MethodUse use, DefinedCrs? source, DefinedCrs? target, Location location)
    {
        var (method, values) = (use.Method, use.Values);
        GeomarkException Fault(string problem) => CrsDefinitionRules.Faulty.Refuse(location, $"{Quote.Of(use.Name)} cannot be run: {problem}.");
        if (method.Code == 9624)
            return Affine(use, source, target, location) ?? throw Fault("its parameters take the whole plane to a line. Correct them");
        if (source is null || target is null)
            throw Fault("it has no source and target CRS. Name the projected or derived CRS that uses it");
        Ellipsoid Figure(DefinedCrs crs) => crs.Datum?.Ellipsoid ?? throw Fault($"{Quote.Of(crs.Name)} has no ellipsoid. Give it a geodetic datum");
        static double[] Moved(double[] at, double sign, params double[] by) => [.. at.Select((each, i) => each + (sign * by[i]))];
        (Func<double[], double[]> Forward, Func<double[], double[]> Back) Shift(params double[] by) => (at => Moved(at, 1, by), at => Moved(at, -1, by));
        (Func<double[], double[]>, Func<double[], double[]>) InSpace(Helmert helmert) => (Figure(source), Figure(target), helmert.Reverse()) is var (from, to, reverse)
            ? (at => FromSpace(target, to, Apply(helmert, ToSpace(source, from, at))), at => FromSpace(source, from, Apply(reverse, ToSpace(target, to, at)))) : default;
        Helmert Seven(int sign) => Helmert.FromPositionVector([.. values.Select((value, i) => i < 3 ? value : i < 6 ? sign * value * 3600 : value * 1e6)]);

        var (forward, back) = method.Code switch
        {
            _ when method.IsProjection => Projecting(ProjectionMethods.Create(OperationMethods.ToEngine(method, values, Figure(source)), new("en", 1, 0))),
            9601 => Shift(values[0], 0, 0),
            9619 => Shift(values[1], values[0], 0),
            9616 => Shift(0, 0, values[0] * Math.Sign(target.PlaceOf(target.Axes.Count - 1).Factor)),
            9602 or 9603 or 1035 or 1031 or 9606 or 1037 or 1033 => InSpace(Seven(1)),
            9607 or 1038 or 1032 => InSpace(Seven(-1)),
            9837 => Topocentric(Figure(source), values[1], values[0], values[2]),
            // The others only change axes, which the two CRSs describe.
            _ => Shift(0, 0, 0),
        };
        return new(use.Name, source, target, at => target.FromStandard(forward(source.ToStandard(at))), at => source.FromStandard(back(target.ToStandard(at)))) { Location = location };
    }

    private static double[] Apply(Helmert helmert, (double X, double Y, double Z) at) => helmert.Apply(at.X, at.Y, at.Z) is var (x, y, z) ? [x, y, z] : [];

    private static (double, double, double) ToSpace(DefinedCrs crs, Ellipsoid figure, double[] at) =>
        crs.Kind == DefinedCrsKind.Geocentric ? (at[0], at[1], at[2]) : Math.Abs(at[1]) <= 90 ? figure.ToGeocentric(at[0] + crs.Datum!.PrimeMeridian, at[1], at[2]) : (double.NaN, double.NaN, double.NaN);

    private static double[] FromSpace(DefinedCrs crs, Ellipsoid figure, double[] at) =>
        crs.Kind != DefinedCrsKind.Geocentric && figure.ToGeographic(at[0], at[1], at[2]) is var (longitude, latitude, height) ? [longitude - crs.Datum!.PrimeMeridian, latitude, height] : at;

    private static (Func<double[], double[]>, Func<double[], double[]>) Projecting(CoordinateConversion projection)
    {
        double[] Run(double[] at, bool isBack)
        {
            if (isBack)
                projection.ToGeographic(at, 3);
            else if (Math.Abs(at[1]) <= 90)
                projection.FromGeographic(at, 3);
            else
                at[0] = double.NaN;
            return at;
        }

        return (at => Run(at, isBack: false), at => Run(at, isBack: true));
    }

    private static (Func<double[], double[]>, Func<double[], double[]>) Topocentric(Ellipsoid figure, double longitude, double latitude, double height)
    {
        var ((sinL, cosL), (sinB, cosB)) = (double.SinCosPi(longitude / 180), double.SinCosPi(latitude / 180));
        Geometries.Vector3D Space(double[] at) => figure.ToGeocentric(at[0], at[1], at[2]) is var (x, y, z) ? new(x, y, z) : default;
        Geometries.Vector3D origin = Space([longitude, latitude, height]), east = new(-sinL, cosL), north = new(-sinB * cosL, -sinB * sinL, cosB), up = east.Cross(north);
        return (at => Space(at) - origin is var step ? [step.Dot(east), step.Dot(north), step.Dot(up)] : [],
            at => origin + (east * at[0]) + (north * at[1]) + (up * at[2]) is var place && figure.ToGeographic(place.X, place.Y, place.Z) is var (x, y, z) ? [x, y, z] : []);
    }

    // Its coefficients apply to the ordinates as they stand, whatever their axes are.
    private static CoordinateOperation? Affine(MethodUse use, DefinedCrs? source, DefinedCrs? target, Location location)
    {
        var (a0, a1, a2, b0, b1, b2) = (use.Values[0], use.Values[1], use.Values[2], use.Values[3], use.Values[4], use.Values[5]);
        var (area, unit) = ((a1 * b2) - (a2 * b1), target is null ? 1 : Math.Abs(target.PlaceOf(0).Factor));
        (a0, b0) = (a0 / unit, b0 / unit);
        return !double.IsNormal(area) ? null : new(use.Name, source, target,
            at => at is [var x, var y, .. var rest] ? [a0 + (a1 * x) + (a2 * y), b0 + (b1 * x) + (b2 * y), .. rest] : [double.NaN],
            at => at is [var x, var y, .. var rest] ? [(((x - a0) * b2) - ((y - b0) * a2)) / area, (((y - b0) * a1) - ((x - a0) * b1)) / area, .. rest] : [double.NaN])
        { Location = location };
    }
}
