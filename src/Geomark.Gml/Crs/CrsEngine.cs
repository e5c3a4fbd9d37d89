using Geomark.Crs;
using Geomark.Crs.Epsg;
using Geomark.Crs.Operations;
using Geomark.Crs.Projections;
using Geomark.Units;

namespace Geomark.Gml;

/// <summary>Hands a definition to the engine that transforms EPSG codes.</summary>
internal static class CrsEngine
{
    public static CoordinateReferenceSystem Build(DefinedCrs crs)
    {
        var parts = crs.Kind == DefinedCrsKind.Compound ? crs.Components : [crs];
        if (Horizontal(parts[0], crs.Name, crs.Area ?? parts[0].Area) is not { } horizontal)
            return new(crs.Name, null);
        return parts.FirstOrDefault(part => part.Kind == DefinedCrsKind.Vertical) is { } heights
            ? new(new CompoundCrs(horizontal.Code, crs.Name, horizontal.Area, horizontal, new(new(CrsCode.Defined, heights.Name), heights.Name, heights.PlaceOf(0).Factor))) { Definition = crs }
            : new(horizontal) { Definition = crs };
    }

    public static CoordinateOperation Between(DefinedCrs source, DefinedCrs target, FindingLog findings)
    {
        Func<double[], double[]> Way(DefinedCrs from, DefinedCrs to)
        {
            if (new[] { from, to }.FirstOrDefault(crs => !crs.Crs.IsKnown) is { } loose)
                throw CrsDefinitionRules.Operation.Refuse(loose.Location, $"{Quote.Of(loose.Name)} fixes no place on the earth. Name an operation that ties it to another CRS.");
            var (engine, told) = (CoordinateTransformation.Create(from.Crs, to.Crs, useProj: false, source.Location), new HashSet<string>());
            return ordinates =>
            {
                var position = InMapOrder(from.Crs, ordinates);
                engine.Transform(position, 3);
                foreach (var finding in engine.FindingsAt(source.Location).Where(finding => told.Add(finding.Message)))
                    findings.Add(finding);
                return [.. InMapOrder(to.Crs, position).Take(to.Axes.Count)];
            };
        }

        return new($"{source.Name} to {target.Name}", source, target, Way(source, target), Way(target, source)) { Location = source.Location };
    }

    /// <summary>Three ordinates with longitude or easting first; or back.</summary>
    public static double[] InMapOrder(CoordinateReferenceSystem crs, ReadOnlySpan<double> ordinates) =>
        [ordinates[crs.IsNorthFirst ? 1 : 0], ordinates[crs.IsNorthFirst ? 0 : 1], ordinates.Length > 2 ? ordinates[2] : 0];

    private static HorizontalCrs? Horizontal(DefinedCrs crs, string name, GeographicBounds? area)
    {
        if (crs.Datum is not { Ellipsoid: { } ellipsoid } datum || crs.Axes.Count < 2 || crs.Base is { Crs.IsKnown: false })
            return null;
        var places = crs.Axes.Select((_, i) => crs.PlaceOf(i)).ToList();
        var (unit, isAngular) = (Math.Abs(places[0].Factor), crs.Axes[0].Unit.ConvertsTo(Unit.Degree));
        var kind = crs.Kind == DefinedCrsKind.Geocentric ? CrsKind.Geocentric : isAngular ? CrsKind.Geographic : CrsKind.Projected;
        var axes = kind == CrsKind.Geocentric ? "xyz" : string.Concat(places.Select(each => (each.Factor < 0 ? "wsd?" : "enu?")[each.Place]));
        var isUsual = unit == Math.Abs(places[1].Factor) && crs.Axes[0].Unit.Packing == Packing.None && (places.Count < 3 || places[2] == (2, 1)) && kind switch
        {
            CrsKind.Geocentric => places is [(0, 1), (1, 1), _] && !crs.Axes.Any(axis => axis.Unit.ConvertsTo(Unit.Degree)),
            CrsKind.Geographic => axes[..2] is "ne" or "en",
            _ => places[0].Place + places[1].Place == 1,
        };
        if (!isUsual)
            throw CrsDefinitionRules.Unsupported.Refuse(crs.Location, $"The axes of {Quote.Of(crs.Name)} are not two level ones in one decimal unit and perhaps a height in metres, so positions in it cannot be placed. Use such axes.");
        CoordinateConversion conversion = crs switch
        {
            { Conversion: { Method.IsProjection: true } use, Base.Kind: DefinedCrsKind.Geographic } =>
                ProjectionMethods.Create(OperationMethods.ToEngine(use.Method, use.Values, ellipsoid), new(axes, unit, datum.PrimeMeridian)),
            { Base: { } basis } => new DerivedConversion(crs.FromBase!, basis.Crs, isNorthFirst: axes.StartsWith("ne", StringComparison.Ordinal)),
            _ => kind == CrsKind.Geocentric ? new GeocentricConversion(ellipsoid, datum.PrimeMeridian) : new GeographicConversion(unit, datum.PrimeMeridian),
        };
        // The shifts of a datum apply only if the definition has that datum's ellipsoid.
        var known = new[] { EpsgTable.Embedded.Find(crs.EpsgCode ?? 0) as HorizontalCrs, datum.Code is { } code ? EpsgTable.Embedded.FirstOn(code) : null }.FirstOrDefault(each =>
            each is not null && each.Georeference?.Datum == datum.Code && each.Ellipsoid.IsLike(ellipsoid));
        var georeference = known?.Georeference is { } tied ? tied with { Conversion = conversion } : Georeference.OnOwnDatum(datum.Name, ellipsoid, conversion);
        return new(new(CrsCode.Defined, name), name, area) { Kind = kind, Axes = axes, Unit = unit, Ellipsoid = ellipsoid, Georeference = georeference };
    }

    /// <summary>Goes through the base of a derived CRS.</summary>
    private sealed class DerivedConversion(CoordinateOperation fromBase, CoordinateReferenceSystem basis, bool isNorthFirst) : CoordinateConversion
    {
        private readonly CoordinateOperation _toBase = fromBase.Inverse();
        private readonly CoordinateConversion _next = basis.Horizontal!.Georeference!.Conversion;

        public override void ToGeographic(Span<double> ordinates, int dimension)
        {
            Run(_toBase, ordinates, dimension, isNorthFirst, basis.IsNorthFirst);
            _next.ToGeographic(ordinates, dimension);
        }

        public override void FromGeographic(Span<double> ordinates, int dimension)
        {
            _next.FromGeographic(ordinates, dimension);
            Run(fromBase, ordinates, dimension, basis.IsNorthFirst, isNorthFirst);
        }

        private static void Run(CoordinateOperation operation, Span<double> ordinates, int dimension, bool swapsBefore, bool swapsAfter)
        {
            for (var i = 0; i < ordinates.Length; i += dimension)
            {
                var result = operation.Run([ordinates[i + (swapsBefore ? 1 : 0)], ordinates[i + (swapsBefore ? 0 : 1)], dimension > 2 ? ordinates[i + 2] : 0]);
                (ordinates[i], ordinates[i + 1]) = swapsAfter ? (result[1], result[0]) : (result[0], result[1]);
                if (dimension > 2 && result.Length > 2)
                    ordinates[i + 2] = result[2];
            }
        }
    }
}
