using Geomark.Text;
using Geomark.Units;

namespace Geomark.Gml;

/// <summary>Spells a definition as WKT 2 (ISO 19162:2019).</summary>
internal static class CrsWkt
{
    public static string Of(DefinedCrs crs) => crs.Kind switch
    {
        DefinedCrsKind.Compound => Node("COMPOUNDCRS", crs.Name, [.. crs.Components.Select(Of), Id(crs.EpsgCode)]),
        DefinedCrsKind.Projected => Whole("PROJCRS", crs, Base(crs.Base!), Conversion("CONVERSION", crs.Conversion!)),
        DefinedCrsKind.Derived => Whole(crs.Base!.Kind == DefinedCrsKind.Projected ? "DERIVEDPROJCRS" : crs.SystemKind == "ellipsoidal" ? "GEOGCRS" : Keyword(crs.Base).Replace("GEOG", "GEOD", StringComparison.Ordinal),
            crs, Base(crs.Base), Conversion("DERIVINGCONVERSION", crs.Conversion!)),
        _ => Whole(Keyword(crs), crs, Datum(crs)),
    };

    private static string Keyword(DefinedCrs crs) => crs.Kind switch
    {
        DefinedCrsKind.Geographic => "GEOGCRS",
        DefinedCrsKind.Geocentric => "GEODCRS",
        DefinedCrsKind.Projected => "PROJCRS",
        DefinedCrsKind.Vertical => "VERTCRS",
        DefinedCrsKind.Temporal => "TIMECRS",
        DefinedCrsKind.Engineering or DefinedCrsKind.Image => "ENGCRS",
        _ => throw CrsDefinitionRules.Unsupported.Refuse(crs.Location, $"WKT cannot derive a CRS from {Quote.Of(crs.Name)}, which is itself derived or compound. Keep the GML."),
    };

    private static string Node(string keyword, string name, params string?[] parts) =>
        $"{keyword}[\"{name.Replace("\"", "\"\"", StringComparison.Ordinal)}\"{string.Concat(parts.OfType<string>().Select(part => $",{part}"))}]";

    private static string? Id(int? code) => code is null ? null : $"ID[\"EPSG\",{code}]";

    private static string Whole(string keyword, DefinedCrs crs, params string[] parts) => Node(keyword, crs.Name,
        [.. parts, $"CS[{(crs.Kind == DefinedCrsKind.Temporal ? "TemporalMeasure" : crs.SystemKind)},{crs.Axes.Count}]", .. crs.Axes.Select(axis => Node("AXIS", $"{axis.Name} ({axis.Abbreviation})", axis.Direction, UnitOf(axis.Unit))), Id(crs.EpsgCode)]);

    private static string Base(DefinedCrs crs) => crs.Kind == DefinedCrsKind.Projected
        ? Node("BASEPROJCRS", crs.Name, Base(crs.Base!), Conversion("CONVERSION", crs.Conversion!))
        : Node($"BASE{Keyword(crs)}", crs.Name, Datum(crs), Id(crs.EpsgCode));

    private static string Datum(DefinedCrs crs) => crs.Datum switch
    {
        { Ellipsoid: { } figure } datum => Node("DATUM", datum.Name, Node("ELLIPSOID", datum.EllipsoidName, DecimalText.Spell(figure.SemiMajorAxis), DecimalText.Spell(figure.Flattening == 0 ? 0 : Math.Round(1 / figure.Flattening, 10)), UnitOf(Unit.Metre)), Id(datum.Code))
            + "," + Node("PRIMEM", datum.PrimeMeridian == 0 ? "Greenwich" : "Prime meridian", DecimalText.Spell(datum.PrimeMeridian), UnitOf(Unit.Degree)),
        var datum => Node(crs.Kind switch { DefinedCrsKind.Vertical => "VDATUM", DefinedCrsKind.Temporal => "TDATUM", _ => "EDATUM" }, datum!.Name,
            datum.Anchor is null ? null : Node(crs.Kind == DefinedCrsKind.Temporal ? "TIMEORIGIN" : "ANCHOR", datum.Anchor)),
    };

    private static string Conversion(string keyword, MethodUse use) => Node(keyword, use.Name,
        [Node("METHOD", use.Method.Name, Id(use.Method.Code)), .. use.Method.Parameters.Zip(use.Values, (parameter, value) => Node("PARAMETER", parameter.Name, DecimalText.Spell(value), UnitOf(parameter.Unit), Id(parameter.Code)))]);

    private static string UnitOf(Unit unit)
    {
        var (keyword, size) = new[] { ("LENGTHUNIT", Unit.Metre), ("ANGLEUNIT", Unit.Radian), ("TIMEUNIT", Unit.Second), ("SCALEUNIT", Unit.Unity) }
            .Select(kind => (kind.Item1, unit.FactorTo(kind.Item2))).FirstOrDefault(kind => kind.Item2 is not null, ("UNIT", 1));
        return Node(keyword, unit == Unit.Metre ? "metre" : unit == Unit.Degree ? "degree" : unit == Unit.Unity ? "unity" : unit.Name, DecimalText.Spell(size!.Value));
    }
}
