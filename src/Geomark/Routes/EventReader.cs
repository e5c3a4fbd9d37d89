using Geomark.Crs;
using Geomark.Features;
using Geomark.Geometries;
using Geomark.Gml;

namespace Geomark;

/// <summary>Gives the rows of a table their places along routes. Columns are found by their usual names, in any letter case.</summary>
internal sealed class EventReader : FeatureReader
{
    private static readonly string[] Measures = ["", "M", "MEASURE", "DISTANCE", "CHAINAGE", "STATION", "KM", "MP", "MILEPOINT", "POSITION"];

    private readonly FeatureReader _events;
    private readonly RouteNetwork _network;
    private readonly Dictionary<CoordinateReferenceSystem, Reprojector> _reprojectors = [];

    public EventReader(FeatureReader events, RouteNetwork network)
        : base(events.Context) => (_events, _network, Format, Context.ExpectsGeometry) = (events, network, events.Format, false);

    private enum Column
    {
        None,
        Route,
        At,
        From,
        To,
        Lateral,
        Vertical,
        Referent,
        Towards,
    }

    private protected override IEnumerable<Feature> Read()
    {
        var (columns, cells, hasPlaces) = (new Dictionary<string, Column>(), new string?[(int)Column.Towards + 1], false);
        foreach (var row in _events)
        {
            Array.Clear(cells);
            var seen = 0;
            foreach (var (name, value) in row.Properties.Entries)
            {
                if (!columns.TryGetValue(name, out var column))
                    columns[name] = column = ColumnOf(name);
                if (column != Column.None && (seen & (1 << (int)column)) != 0)
                    throw LinearRules.Columns.Refuse(row.Location, $"{Quote.Of(name)} and {Quote.Of(columns.First(other => other.Value == column).Key)} both look like the column {column.ToString().ToLowerInvariant()}. Rename one.");
                (seen, cells[(int)column]) = (seen | (1 << (int)column), string.IsNullOrWhiteSpace(value.Text) ? null : value.Text);
            }
            hasPlaces |= row.Geometry is not null || (seen & ((1 << (int)Column.At) | (1 << (int)Column.From))) != 0 || _events is Csv.CsvReader { NamesGeometry: true };
            if (!hasPlaces)
                throw LinearRules.Columns.Refuse(row.Location, "The rows have neither a distance nor coordinates. Call a column at, or two from and to, or two x and y.");
            try
            {
                Place(row, column => cells[(int)column]);
            }
            catch (LinearException fault)
            {
                Findings.Add(LinearRules.NotPlaced.At(row.Location, $"The event{(row.Id.Text is { } id ? $" {Quote.Of(id)}" : "")} is kept without a place: {fault.Message}. Correct the row."));
            }
            yield return row;
        }
        foreach (var reprojector in _reprojectors.Values)
            reprojector.ReportTransformations();
        foreach (var (name, value) in _events.Properties)
            Properties[name] = value;
    }

    private static Column ColumnOf(string name)
    {
        // A unit in brackets is no part of a name.
        var word = string.Concat(name.TakeWhile(letter => letter is not ('(' or '[')).Where(char.IsLetter)).ToUpperInvariant();
        bool Is(params string[] ends) => ends.Any(end => Measures.Any(measure => word == end + measure || word == measure + end));
        return word switch
        {
            "ROUTE" or "ROUTEID" or "ROUTENAME" or "ROAD" or "ROADID" or "RID" or "LINEARELEMENT" => Column.Route,
            "LATERAL" or "OFFSET" or "LATERALOFFSET" => Column.Lateral,
            "VERTICAL" or "VERTICALOFFSET" => Column.Vertical,
            "REFERENT" or "FROMREFERENT" => Column.Referent,
            "TOWARDS" or "TOWARDSREFERENT" => Column.Towards,
            "" => Column.None,
            _ => word == "DISTANCEALONG" || Is("AT", "") ? Column.At : Is("FROM", "BEGIN", "START") ? Column.From : Is("TO", "END") ? Column.To : Column.None,
        };
    }

    private void Place(Feature row, Func<Column, string?> cell)
    {
        Route Named() => _network.TryFind(cell(Column.Route), out var problem) ?? throw new LinearException(problem);
        if ((cell(Column.At) ?? cell(Column.From)) is not { } first)
        {
            var point = row.Geometry as PointGeometry ?? throw new LinearException("it has neither a distance nor a point");
            Measure(row, point, cell(Column.Route) is null ? _network.Index.Nearest(crs => PositionIn(crs, point, row.Location)) : Named());
            return;
        }
        var route = Named();
        var method = _network.MethodOf(route);
        double Number(string? text) => text is null ? 0 : method.Parse(text) ?? (IsDecimalComma(text) ? method.Parse(text.Replace(',', '.')) : null) ?? throw new LinearException($"{Quote.Of(text)} is not clearly a number or a station");
        Station At(string distance) => route.StationOf(new(Number(distance), Number(cell(Column.Lateral)), Number(cell(Column.Vertical))) { From = cell(Column.Referent), Towards = cell(Column.Towards) }, method);
        var placed = route.Shape(cell(Column.At) is null && cell(Column.To) is { } last ? [At(first), At(last)] : [At(first)]);
        if (row.Geometry is not null)
            row.Properties.AddGivingWay("geometry", PropertyValue.Of(row.Geometry));
        (row.Geometry, row.WidestEdge) = (placed, 180);
    }

    // Where commas part the cells, one before three digits may as well group thousands.
    private bool IsDecimalComma(string text) => text.AsSpan().TrimEnd() is not [.., ',', _, _, _] || _events is Csv.CsvReader { Separator: not ',' };

    private Position PositionIn(CoordinateReferenceSystem? crs, PointGeometry point, Location row)
    {
        if (!Offsets.Differ(point.Crs, crs))
            return point.Positions[0];
        if (!_reprojectors.TryGetValue(crs, out var reprojector))
            _reprojectors[crs] = reprojector = new(crs, useProj: false, Findings);
        return reprojector.Apply(point.Positions, row)[0];
    }

    private void Measure(Feature row, PointGeometry point, Route route)
    {
        var position = route.Express(route.StationNear(PositionIn(route.Curve.Crs, point, row.Location)), _network.MethodOf(route));
        void Add(string name, PropertyValue value)
        {
            if (row.Properties.Find(name) is { } old && (string.IsNullOrWhiteSpace(old.Text) || old.Text == value.Text))
                row.Properties[name] = value;
            else
                row.Properties.AddGivingWay(name, value);
        }

        Add("route", PropertyValue.Of(route.Name));
        if (position.From is not null)
            Add("referent", PropertyValue.Of(position.From));
        Add("at", PropertyValue.Of(position.Distance));
        Add("lateral", PropertyValue.Of(position.Lateral));
        if (point.Positions.Dimension == 3 && route.Curve.StartPoint.Z is not null)
            Add("vertical", PropertyValue.Of(position.Vertical));
    }
}
