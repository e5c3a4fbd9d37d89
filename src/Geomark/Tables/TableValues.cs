using Geomark.Features;
using Geomark.Geometries;
using Geomark.WellKnown;

namespace Geomark.Tables;

/// <summary>Makes a feature's nested values and further geometries into what a cell can hold.</summary>
internal sealed class TableValues(TableFormat format, WriteSettings settings, FindingLog findings)
{
    private readonly FlatFields _flat = new(new Straightener(format.Name, settings, findings));
    private readonly ArcKeeper _arcs = new("Well-known text", keepsArcs: true, settings, findings);
    private bool _hasReportedFlattening;

    /// <summary>The fields, under the names of their columns.</summary>
    public PropertyMap Columns(PropertyMap fields, Feature feature)
    {
        if (format.HasJson)
            return fields;
        var whole = WithoutGeometries(PropertyValue.Of(fields), feature).Map!;
        var flat = _flat.Of(whole, feature);
        if (flat != whole && !_hasReportedFlattening)
            findings.Add(TableRules.Flattened.At(feature.Location, $"{format.Name} has no nested values; they became columns with dotted names, and lists became JSON text."));
        _hasReportedFlattening |= flat != whole;
        return flat;
    }

    public Cell CellOf(PropertyValue value, Feature feature) => value.Kind switch
    {
        PropertyKind.List or PropertyKind.Map => new(ColumnType.Json, _flat.Json(WithoutGeometries(value, feature), feature)),
        PropertyKind.Geometry => new(ColumnType.Text, WithoutGeometries(value, feature).Text),
        _ => Cell.Of(value),
    };

    private static bool HasGeometry(PropertyValue value) => value.Kind switch
    {
        PropertyKind.List => value.List!.Any(HasGeometry),
        PropertyKind.Map => value.Map!.Any(member => HasGeometry(member.Value)),
        _ => value.Kind == PropertyKind.Geometry,
    };

    private PropertyValue WithoutGeometries(PropertyValue value, Feature feature) => HasGeometry(value) ? Spelled(value, feature) : value;

    private PropertyValue Spelled(PropertyValue value, Feature feature)
    {
        if (value.Geometry is { } geometry)
            return PropertyValue.Of(Spell(geometry, feature.Location));
        if (value.Map is not { } map)
            return value.List is { } items ? PropertyValue.Of([.. items.Select(item => Spelled(item, feature))]) : value;
        var copy = new PropertyMap(map.Count);
        foreach (var (name, member) in map.Entries)
            copy[name] = Spelled(member, feature);
        return PropertyValue.Of(copy);
    }

    private string Spell(Geometry geometry, Location location)
    {
        findings.Add(TableRules.FurtherGeometry.At(location, "A row has one geometry. The feature's others are well-known text in their fields, in their own CRS; --geometry chooses the main one."));
        return (geometry.Crs?.EpsgCode is { } code ? $"SRID={code};" : "") + WktWriter.Spell(_arcs.Apply(geometry, location));
    }
}
