using Geomark.Crs;
using Geomark.Crs.Epsg;
using Geomark.Crs.Proj;
using static Geomark.EpsgTableTool.DatabaseApi;

namespace Geomark.EpsgTableTool;

/// <summary>Whether a code enters the table.</summary>
/// <param name="Code">Its EPSG number.</param>
/// <param name="Candidate">Its rows; null if the table cannot hold its kind.</param>
/// <param name="Objection">Why it stays out; null if it enters.</param>
/// <param name="Projection">The largest deviation of its map projection, in metres.</param>
/// <param name="Whole">The largest deviation to and from WGS 84, in metres.</param>
internal sealed record Verdict(int Code, Candidate? Candidate, string? Objection, double Projection = 0, double Whole = 0)
{
    private const double ToleranceMetres = 0.01;

    public static Verdict On(int code, ProjContext context, IReadOnlyDictionary<int, Candidate> accepted)
    {
        var source = context.Find(CrsCode.Epsg(code));
        if (source is null || Candidate.Read(source) is not { } candidate)
            return new(code, null, "not geographic, projected, geocentric, vertical or a compound of those");
        if (candidate.Definition is VerticalCrs)
            return new(code, candidate, null);

        int[] parts = candidate.Definition is CompoundCrs compound ? [compound.Horizontal.Code.EpsgNumber!.Value, compound.Vertical.Code.EpsgNumber!.Value] : [];
        if (!parts.All(accepted.ContainsKey))
            return new(code, candidate, "a part of the compound is left out");
        try
        {
            return Compare(candidate, source, new TableFiles([candidate, .. parts.Select(part => accepted[part])]).Open());
        }
        catch (NotSupportedException)
        {
            return new(code, candidate, "the engine lacks the projection method");
        }
    }

    private static Verdict Compare(Candidate candidate, ProjObject source, EpsgTable table)
    {
        var definition = table.Find(candidate.Code);
        CoordinateReferenceSystem crs = definition is CompoundCrs compound ? new(compound) : new((HorizontalCrs)definition!);
        var projection = candidate.Conversion is null ? 0 : Comparison.Deviation(source.Context, crs, BaseOf(source, candidate));
        var whole = Comparison.Deviation(source.Context, crs, CoordinateReferenceSystem.Wgs84);
        var objection = double.IsNaN(projection + whole) ? "PROJ cannot transform it"
            : projection > ToleranceMetres ? "the projection differs"
            : whole > ToleranceMetres ? "the datum shift differs"
            : null;
        return new(candidate.Code, candidate, objection, projection, whole);
    }

    /// <summary>The geographic CRS that a projected one is made from. They share their datum, so it needs no shifts.</summary>
    private static CoordinateReferenceSystem BaseOf(ProjObject source, Candidate candidate)
    {
        var geographic = candidate with { Definition = ProjDefinitions.Read(source.Get(proj_crs_get_geodetic_crs)!)! };
        return new((HorizontalCrs)new TableFiles([geographic]).Open().Find(geographic.Code)!);
    }
}
