using Geomark.Crs;
using Geomark.Crs.Epsg;
using Geomark.Units;

namespace Geomark.Gml;

/// <summary>The entries of the embedded EPSG table as definitions. The table has no names for ellipsoids and conversions, so those are named after their users.</summary>
internal static class EpsgDefinitions
{
    public static DefinedCrs? Find(string name) => CoordinateReferenceSystem.Parse(name) is var crs && crs.Horizontal is { Georeference: not null } horizontal
        ? crs.Vertical is { } heights ? Compound(crs, horizontal, heights) : Of(horizontal, crs)
        : crs.EpsgCode is { } code && EpsgTable.Embedded.Find(code) is VerticalCrs vertical ? Of(vertical) : null;

    public static DatumDefinition? Datum(int code) => EpsgTable.Embedded.DatumOf(code) is var (name, ellipsoid, meridian) ? new(name, code, ellipsoid, $"Ellipsoid of {name}", meridian) : null;

    public static MethodUse? Conversion(int code, string name) => EpsgTable.Embedded.ConversionOf(code) is { } parameters && OperationMethods.Find(parameters.Method, "") is { } method
        ? new(name, method, OperationMethods.FromEngine(method, parameters)) : null;

    /// <summary>The axes of the coordinate systems that most CRSs use.</summary>
    public static CrsAxis[]? System(int code) => code switch
    {
        6422 or 6402 => Axes("ne", Unit.Degree),
        6424 => Axes("en", Unit.Degree),
        6423 => Axes("neu", Unit.Degree),
        4400 or 4499 => Axes("en", Unit.Metre),
        4500 or 4530 or 4532 => Axes("ne", Unit.Metre),
        6500 => Axes("xyz", Unit.Metre),
        6499 => Axes("u", Unit.Metre),
        _ => null,
    };

    private static CrsAxis[] Axes(string letters, Unit unit) => [.. letters.Select(CrsAxis (letter) => letter switch
    {
        'n' or 'e' when unit.ConvertsTo(Unit.Degree) => letter == 'n' ? new("Geodetic latitude", "Lat", "north", unit) : new("Geodetic longitude", "Lon", "east", unit),
        'e' => new("Easting", "E", "east", unit),
        'n' => new("Northing", "N", "north", unit),
        'w' => new("Westing", "W", "west", unit),
        's' => new("Southing", "S", "south", unit),
        'u' => letters.Length > 1 ? new("Ellipsoidal height", "h", "up", Unit.Metre) : new("Gravity-related height", "H", "up", unit),
        'd' => new("Depth", "D", "down", unit),
        _ => char.ToUpperInvariant(letter) is var name ? new($"Geocentric {name}", $"{name}", $"geocentric{name}", unit) : null!,
    })];

    private static Unit UnitOf(double size, Unit of) => size == 1 ? of : EpsgUnits.Identify(size, of) is var (code, _) ? EpsgUnits.Find(code)! : of.Through($"{Text.DecimalText.Spell(size)} {of}", Formula.Factor(size));

    private static DefinedCrs Compound(CoordinateReferenceSystem crs, HorizontalCrs horizontal, VerticalCrs heights) => new[] { Of(horizontal, new(horizontal)), Of(heights) } is var parts
        ? new(crs.Title!, DefinedCrsKind.Compound, [.. parts.SelectMany(part => part.Axes)]) { Components = parts, EpsgCode = crs.Code == horizontal.Code ? null : crs.EpsgCode, Crs = crs } : null!;

    private static DefinedCrs Of(VerticalCrs crs) => new(crs.Title, DefinedCrsKind.Vertical, Axes(crs.MetresUpPerUnit < 0 ? "d" : "u", UnitOf(Math.Abs(crs.MetresUpPerUnit), Unit.Metre)))
    {
        EpsgCode = crs.Code.EpsgNumber,
        SystemKind = "vertical",
        Datum = new($"Datum of {crs.Title}"),
    };

    private static DefinedCrs Of(HorizontalCrs crs, CoordinateReferenceSystem whole)
    {
        var (code, datum) = (crs.Code.EpsgNumber, Datum(crs.Georeference!.Datum)!);
        var (isGeographic, isProjected) = (crs.Kind == CrsKind.Geographic, crs.Kind == CrsKind.Projected);
        return new(crs.Title, isGeographic ? DefinedCrsKind.Geographic : isProjected ? DefinedCrsKind.Projected : DefinedCrsKind.Geocentric, Axes(crs.Axes, UnitOf(crs.Unit, isGeographic ? Unit.Degree : Unit.Metre)))
        {
            EpsgCode = code,
            Crs = whole,
            Datum = datum,
            SystemKind = isGeographic ? "ellipsoidal" : "Cartesian",
            Base = isProjected ? new(datum.Name, DefinedCrsKind.Geographic, Axes("ne", Unit.Degree)) { Datum = datum, SystemKind = "ellipsoidal" } : null,
            Conversion = isProjected ? Conversion(EpsgTable.Embedded.ConversionCodeOf(code!.Value), crs.Title.Split(" / ")[^1]) : null,
        };
    }
}
