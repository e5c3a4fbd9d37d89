using Geomark.Features;
using Geomark.Geometries;

namespace Geomark.Tables;

/// <summary>Makes features into rows, and learns from them which tables and columns there are.</summary>
internal sealed class Tabulator(TableFormat format, WriteSettings settings, FindingLog findings)
{
    // Each table is a file, or slows a database's every change of schema.
    private const int MostLayers = 500;
    private const int OurColumns = 5;
    private const string OtherLayers = "other_layers";

    private readonly Dictionary<string, List<Table>> _byLayer = [];
    private readonly List<Table> _unlayered = [];
    private readonly List<Table> _tables = [];
    private readonly PlainFields _plain = new();
    private readonly TableValues _values = new(format, settings, findings);
    private readonly TableGeometries _geometries = new(format, settings, findings);
    private Cell[] _cells = [];
    private int _likely;

    public IReadOnlyList<Table> Tables => _tables;

    /// <param name="feature">Gives the fields.</param>
    /// <param name="geometry">Its geometry, or the part of it that this row holds.</param>
    public Row Add(Feature feature, Geometry? geometry)
    {
        var layer = !format.HasLayers ? null : feature.Layer is null || _byLayer.Count < MostLayers || _byLayer.ContainsKey(feature.Layer) ? feature.Layer : OtherLayers;
        var (table, shape) = Place(layer, geometry, feature.Location);
        (_cells, _likely) = (new Cell[table.Columns.Count], 0);
        if (feature.Id.Kind != PropertyKind.Null)
            Put(table, PlainRow.IdKey, feature.Id, feature);
        PutFields(table, feature);
        if (layer != feature.Layer)
            Put(table, PlainRow.LayerKey, PropertyValue.Of(feature.Layer), feature);
        if (feature.GeometryName is not null && feature.Properties[PlainRow.GeometryName].Text != feature.GeometryName)
            Put(table, PlainRow.GeometryNameKey, PropertyValue.Of(feature.GeometryName), feature);
        if (feature.HasHtmlDescription)
            Put(table, PlainRow.DescriptionFormatKey, PropertyValue.Of("html"), feature);
        table.Count++;
        return new(table, _cells, shape, feature.Location);
    }

    /// <summary>Reports the datum shifts that were used.</summary>
    public void Complete() => _geometries.Complete();

    /// <summary>What the source said about itself as JSON; null if it said nothing.</summary>
    public string? JsonOf(PropertyMap properties, Location source) => properties.Count == 0 ? null : _values.CellOf(PropertyValue.Of(properties), new Feature { Location = source }).Text;

    /// <summary>For a format that has no place for what the source said about itself.</summary>
    public void ReportLost(PropertyMap properties, Location source)
    {
        if (properties.Count > 0)
            findings.Add(TableRules.FileProperties.At(source, $"{format.Name} has no place for the file's own properties, {Quote.Of(string.Join(", ", properties.Select(property => property.Key)))}. GeoPackage keeps them."));
    }

    private (Table, TableGeometry?) Place(string? layer, Geometry? geometry, Location location)
    {
        var tables = layer is null ? _unlayered : _byLayer.GetValueOrDefault(layer) ?? (_byLayer[layer] = []);
        if (geometry is null || _geometries.Survey(geometry) is not { } survey)
            return (tables.Count > 0 ? tables[0] : Start(layer, tables, location), null);
        Table? table = null;
        foreach (var each in tables)
        {
            if (table is null && (!each.IsPlaced || ((format.MixesDimensions || each.Dimension == survey.Dimension) && TableGeometries.CanShare(each.Crs, survey.Crs))))
                table = each;
        }
        if (table is null && tables.Exists(each => format.MixesDimensions || each.Dimension == survey.Dimension))
            findings.Add(TableRules.NoCrs.At(location, "This geometry cannot be brought into the CRS of those before it, as one of the two is missing or unknown, so it starts a table of its own. Pass --source-crs."));
        table ??= Start(layer, tables, location);
        if (!table.IsPlaced)
            table.Place(_geometries.CrsOfTable(survey.Crs, location), survey.Dimension);
        var shape = _geometries.Prepare(survey, table.Crs, location);
        table.Note(shape);
        return (table, shape);
    }

    private Table Start(string? layer, List<Table> tables, Location location)
    {
        if (_byLayer.Count > MostLayers && layer == OtherLayers && tables.Count == 0)
            findings.Add(TableRules.TooWide.At(location, $"There are over {MostLayers} layers. The rest share the table '{OtherLayers}', whose column 'layer' tells them apart."));
        tables.Add(new(layer, _tables.Count, location));
        _tables.Add(tables[^1]);
        return tables[^1];
    }

    private void PutFields(Table table, Feature feature)
    {
        PropertyMap? overflow = null;
        foreach (var (name, value) in _values.Columns(_plain.Of(feature), feature).Entries)
        {
            if (table.Columns.Count < format.MostColumns - OurColumns || table.Find(name, _likely) is not null)
                Put(table, name, value, feature);
            else
                (overflow ??= new())[name] = value;
        }
        if (overflow is null)
            return;
        findings.Add(TableRules.TooWide.At(feature.Location, $"A table of {format.Name} takes {format.MostColumns} columns. The fields after those are JSON in the column 'other_fields'."));
        Put(table, PlainRow.OverflowKey, PropertyValue.Of(overflow), feature);
    }

    private void Put(Table table, string key, PropertyValue value, Feature feature)
    {
        var column = table.Find(key, _likely) ?? table.Add(key, feature.Location);
        var cell = _values.CellOf(value, feature);
        _likely = column.Index + 1;
        if (column.Index >= _cells.Length)
            Array.Resize(ref _cells, 2 * _likely);
        _cells[column.Index] = cell;
        if (cell.Type == column.Type || Cell.Widest(column.Type, cell.Type) is var widest && widest == column.Type)
            return;
        if (column.Type != ColumnType.Null && widest >= ColumnType.Text)
            findings.Add(TableRules.Widened.At(feature.Location, $"{Quote.Of(column.Name)} held {Cell.Words(column.Type)} and now {Cell.Words(cell.Type)}, so the column is {Cell.Words(widest)}."));
        table.Widen(column, widest);
    }
}
