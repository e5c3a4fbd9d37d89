using Geomark.Crs;
using Geomark.Features;
using Geomark.Geometries;
using Geomark.Time;

namespace Geomark.Gml;

/// <summary>A point, curve, surface or solid in the domain of a coverage.</summary>
internal sealed record DomainElement(Geometry? Geometry, string? Id = null, TimeExtent? Time = null, PropertyMap? Details = null);

/// <summary>Marks a feature as an element of a coverage, which is coloured by its value.</summary>
internal sealed record CoverageDisplay(IReadOnlyList<CoverageBand> Bands) : Display;

/// <summary>A discrete coverage at work: the elements of its domain, each with its record of values (GML 3.1, 19.3).</summary>
public sealed class Coverage
{
    // A map cannot show more cells than this, so those of a larger grid are drawn in blocks.
    private const double MostDrawnCells = 250_000;

    private readonly IReadOnlyList<DomainElement> _elements;
    private readonly List<RangeValues> _values;
    private readonly int[]? _records;
    private readonly Lazy<ShapeIndex> _index;

    /// <param name="grid">Its domain, if that is a grid.</param>
    /// <param name="elements">Its domain otherwise.</param>
    /// <param name="values">Its bands.</param>
    /// <param name="records">The record of each element, or -1 for none; null if they pair off in order.</param>
    internal Coverage(GridPoints? grid, IReadOnlyList<DomainElement> elements, List<RangeValues> values, int[]? records)
    {
        (Grid, _elements, _values, _records, Bands) = (grid, elements, values, records, values.ConvertAll(each => each.Band));
        _index = new(() => new(elements.Select(element => element.Geometry)));
    }

    /// <summary>Its <c>gml:id</c>.</summary>
    public string? Id { get; internal init; }

    /// <summary>The name of its element, which is the layer of its features.</summary>
    public string Layer { get; internal init; } = "";

    /// <summary>Where it stands in its file.</summary>
    public Location Location { get; internal init; } = new("");

    /// <summary>Its domain if that is a grid; else null.</summary>
    public GridPoints? Grid { get; }

    /// <summary>The fields of its records.</summary>
    public IReadOnlyList<CoverageBand> Bands { get; }

    /// <summary>The CRS of its domain.</summary>
    public CoordinateReferenceSystem? Crs => Grid is not null ? Grid.Crs : _elements.Select(element => element.Geometry?.Crs).FirstOrDefault(crs => crs is not null);

    /// <summary>The number of elements in its domain.</summary>
    public int Count => Grid is not null ? (int)Grid.Count : _elements.Count;

    internal IReadOnlyList<RangeValues> Values => _values;

    /// <summary>A feature for each element, with its values as fields. That of a grid point has its indexes too.</summary>
    public IEnumerable<Feature> Features() => Enumerable.Range(0, Count).Select(element => FeatureOf(element));

    /// <summary>The feature of one point of its grid.</summary>
    /// <exception cref="InvalidOperationException">Its domain is no grid.</exception>
    /// <exception cref="ArgumentOutOfRangeException">It is not a point of the grid.</exception>
    public Feature At(params long[] index) => Grid is not null ? FeatureOf((int)Grid.CellOf(Grid.FromLow(index))) : throw new InvalidOperationException("The domain is no grid.");

    /// <summary>The features of the elements at a place, as seen from above: one for each time or height, or none.</summary>
    /// <param name="x">The longitude or easting, in its CRS.</param>
    /// <param name="y">The latitude or northing.</param>
    /// <param name="within">If no element holds the place, the nearest within so many metres counts. It does not apply to a grid, whose points have cells.</param>
    public IReadOnlyList<Feature> Sample(double x, double y, double within = 1) =>
        [.. (Grid?.CellsAt(x, y).Select(cell => (int)cell) ?? _index.Value.At(x, y, within / new Metric(Crs).ScaleAt(new(x, y)).Y)).Select(element => FeatureOf(element))];

    /// <summary>Features to draw, in which a grid point is its cell.</summary>
    internal IEnumerable<Feature> Drawn()
    {
        var display = new CoverageDisplay(Bands);
        if (Grid is not { } grid || (grid.Steps is null && Math.Min(grid.Columns, grid.Rows) == 1))
            return Enumerable.Range(0, Count).Select(element => FeatureOf(element, display));
        var side = (long)Math.Ceiling(Math.Sqrt(grid.Columns * grid.Rows / MostDrawnCells));
        return Enumerable.Range(0, Count).Select(element => (Element: element, Index: grid.IndexOf(element)))
            .Select(each => (each.Element, Column: each.Index[grid.Plane.Across], Row: grid.Plane.Down < 0 ? 0 : each.Index[grid.Plane.Down]))
            .Where(each => each.Column % side == 0 && each.Row % side == 0).Select(each => FeatureOf(each.Element, display, grid.Block(each.Column, each.Row, side)));
    }

    /// <summary>Negative if it has none.</summary>
    internal int RecordOf(int element) => _records?[element] ?? element;

    private Feature FeatureOf(int number, Display? display = null, Geometry? cell = null)
    {
        var (fields, record, index) = (new PropertyMap(2 * Bands.Count), RecordOf(number), Grid?.IndexOf(number));
        foreach (var values in _values)
        {
            var (band, (value, reason)) = (values.Band, record < 0 ? default : values.At(record));
            fields.AddGivingWay(band.Name, value);
            foreach (var (attribute, text) in (ReadOnlySpan<(string, string?)>)[("uom", band.Uom), ("codeSpace", band.CodeSpace), ("nilReason", reason)])
            {
                if (text is not null)
                    fields.AddGivingWay($"{band.Name}@{attribute}", PropertyValue.Of(text));
            }
        }
        for (var axis = 0; axis < index?.Length; axis++)
            fields.AddGivingWay(Grid!.AxisNames[axis], PropertyValue.Of(index[axis] + Grid.Low[axis]));
        var element = index is null ? _elements[number] : Grid!.PlaceOf(index) is var place && Grid.IsPlaced ? new(new PointGeometry(PositionList.Of([place.Position], Grid.Crs)), Time: place.Time) : new DomainElement(null);
        foreach (var (name, value) in element.Details ?? [])
            fields.AddGivingWay(name, value);
        if (Id is not null)
            fields.AddGivingWay("coverage", PropertyValue.Of(Id));
        return new() { Id = PropertyValue.Of(element.Id), Layer = Layer, Location = Location, Geometry = cell ?? element.Geometry, Time = element.Time, Properties = fields, Display = display };
    }
}
