using Geomark.Tables;
using Geomark.WellKnown;
using static Geomark.Tables.Sql;

namespace Geomark.PostGis;

/// <summary>A table with the names that it gets in the database.</summary>
/// <param name="Table">What its rows have shown.</param>
/// <param name="Target">Its name with its schema's, as SQL spells them.</param>
/// <param name="Names">Those of its columns.</param>
/// <param name="Id">The column that numbers the rows.</param>
/// <param name="Geometry">The column of geometries.</param>
/// <param name="Srid">The id of their CRS.</param>
internal sealed record TableLoad(Table Table, string Target, string[] Names, string Id, string Geometry, int Srid)
{
    /// <summary>The columns that are copied, as SQL spells them.</summary>
    public string[] Columns => [.. Names.Concat(Table.IsPlaced ? [Geometry] : []).Select(Name)];

    /// <summary>No type takes geometries both with and without heights, so there a constraint names the CRS, which PostGIS reads too.</summary>
    public string GeometryType => Table.HasZ is { } hasZ ? TypeOf(Table.GeometryType, hasZ, Srid) : $"geometry {Constraint(Geometry, Srid)}";

    public static string TypeOf(SimpleType type, bool hasZ, int srid) => $"geometry({type}{(hasZ ? "Z" : "")}, {srid})";

    public static string Constraint(string column, int srid) => $"CHECK (ST_SRID({Name(column)}) = {srid})";

    public IEnumerable<string> Definitions(ColumnType[] types, string geometryType) =>
        Columns.Select((column, i) => $"{column} {(i < types.Length ? CopyWriter.TypeName(types[i]) : geometryType)}");
}
