using Geomark.Crs;
using Geomark.Crs.Operations;
using Geomark.Crs.Proj;
using Geomark.Geodesy;
using static Geomark.Crs.Proj.ProjApi;
using static Geomark.EpsgTableTool.DatabaseApi;

namespace Geomark.EpsgTableTool;

/// <summary>A CRS from PROJ's database with the rows that it needs in the other files.</summary>
internal sealed record Candidate(CrsDefinition Definition)
{
    public const string DatumFields = "code|name|semi-major axis|inverse flattening (0 for a sphere)|prime meridian";

    public int Code => Definition.Code.EpsgNumber!.Value;

    public (int Code, string Row)? Datum { get; private init; }

    public (int Code, string Row)? Conversion { get; private init; }

    public List<string> Shifts { get; private init; } = [];

    public string Kind => Definition switch
    {
        HorizontalCrs { Kind: CrsKind.Geographic } geographic => $"geographic {geographic.Axes.Length}D",
        HorizontalCrs { Kind: CrsKind.Projected } => "projected",
        HorizontalCrs => "geocentric",
        VerticalCrs => "vertical",
        _ => "compound",
    };

    public static Candidate? Read(ProjObject crs)
    {
        var definition = ProjDefinitions.Read(crs);
        if (definition is not HorizontalCrs horizontal)
            return definition is null ? null : new(definition);

        var datum = crs.Get(proj_crs_get_datum_forced)!;
        var datumCode = datum.Code.EpsgNumber!.Value;
        var conversion = horizontal.Kind == CrsKind.Projected ? crs.Get(proj_crs_get_coordoperation) : null;
        return new(definition)
        {
            Datum = (datumCode, DatumRow(datum)),
            Conversion = conversion is null ? null : (conversion.Code.EpsgNumber!.Value, ConversionRow.Of(conversion)),
            Shifts = datumCode == Georeference.Wgs84Datum ? [] : ShiftRows.Of(crs, crs.Context.Find(CrsCode.Epsg(4326))!),
        };
    }

    private static string DatumRow(ProjObject datum)
    {
        var context = datum.Context.Pointer;
        _ = proj_ellipsoid_get_parameters(context, datum.Get(proj_get_ellipsoid)!.Pointer, out var semiMajorAxis, out _, out _, out var inverseFlattening);
        _ = proj_prime_meridian_get_parameters(context, datum.Get(proj_get_prime_meridian)!.Pointer, out var longitude, out var unit, 0);
        return Field.Join(datum.Name, Field.Number(semiMajorAxis), Field.Number(inverseFlattening), Field.Number(longitude * unit * Angle.DegreesPerRadian, 0));
    }
}
