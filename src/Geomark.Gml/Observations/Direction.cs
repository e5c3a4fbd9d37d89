using Geomark.Geometries;
using Geomark.Units;
using Geomark.Xml;

namespace Geomark.Gml;

/// <summary>A direction, whatever form gave it (GML 3.1, clause 17).</summary>
/// <param name="Azimuth">Degrees clockwise from north.</param>
/// <param name="Inclination">Degrees above the level.</param>
public readonly record struct Direction(double Azimuth, double Inclination = 0)
{
    /// <summary>The nearest of the 16 points of the compass.</summary>
    public CompassPoint CompassPoint => CompassPoint.Nearest(Azimuth);

    /// <summary>The direction of a step east, north and up; null if that has no length.</summary>
    public static Direction? Of(Vector3D step) => step.Length is > 0 and < double.PositiveInfinity
        ? new(Math.Round((double.Atan2Pi(step.X, step.Y) * 180) + 360, 10) % 360, Math.Round(double.Atan2Pi(step.Z, double.Hypot(step.X, step.Y)) * 180, 10)) : null;

    /// <summary>The direction that a point of the compass names, in letters or in English words such as <c>north-west</c>; null for any other text.</summary>
    public static Direction? Parse(string text)
    {
        var letters = ((string[])["NORTH", "EAST", "SOUTH", "WEST"]).Aggregate(string.Concat(text.Where(char.IsLetterOrDigit)).ToUpperInvariant(), (all, word) => all.Replace(word, word[..1], StringComparison.Ordinal));
        return CompassPoint.TryParse(letters, out var point) ? new(point.Degrees) : null;
    }

    /// <summary>A step of length 1 east, north and up.</summary>
    public Vector3D ToVector()
    {
        var ((east, north), (up, level)) = (double.SinCosPi(Azimuth / 180), double.SinCosPi(Inclination / 180));
        return new((east * level) + 0, (north * level) + 0, up + 0);
    }

    /// <summary>The direction in a property; null if it is only words that name none.</summary>
    /// <param name="property">Such as <c>direction</c> or <c>bearing</c>.</param>
    /// <param name="units">Knows the units of angles.</param>
    /// <param name="isNorthFirst">The order of a vector that names no CRS.</param>
    internal static Direction? In(Element property, UnitReader units, bool isNorthFirst)
    {
        Element? Part(string name) => property.Descendants().FirstOrDefault(each => each.Name.LocalName == name);
        if (Part("vector") is { } source && new Vector(source) is { Values: { Count: 2 or 3 } values } vector)
        {
            var first = (vector.SrsName is { } name ? Crs.SrsName.Parse(name) is { Crs.IsNorthFirst: true, Convention: Crs.AxisConvention.Authority } : isNorthFirst) ? 1 : 0;
            return Of(new(values[first], values[1 - first], values.Count == 3 ? values[2] : 0));
        }
        return Part("horizontalAngle") is { } angle ? new(units.ValueOf(angle, Unit.Degree), Part("verticalAngle") is { } rise ? units.ValueOf(rise, Unit.Degree) : 0)
            : Parse(property.Descendants().LastOrDefault()?.Text ?? "");
    }
}
