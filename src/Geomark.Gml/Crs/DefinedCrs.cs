using Geomark.Crs;
using Geomark.Geodesy;
using Geomark.Units;
using Geomark.Xml;

namespace Geomark.Gml;

/// <summary>The nine kinds of CRS (GML 3.1, clause 12).</summary>
public enum DefinedCrsKind
{
    /// <summary>Latitude, longitude and perhaps height.</summary>
    Geographic,

    /// <summary>Three axes from the centre of the earth.</summary>
    Geocentric,

    /// <summary>A map projection.</summary>
    Projected,

    /// <summary>Any other conversion of a base CRS.</summary>
    Derived,

    /// <summary>Heights or depths.</summary>
    Vertical,

    /// <summary>That of a site or a vehicle.</summary>
    Engineering,

    /// <summary>That of an image.</summary>
    Image,

    /// <summary>Time.</summary>
    Temporal,

    /// <summary>Several of the others.</summary>
    Compound,
}

/// <summary>One axis of a CRS.</summary>
/// <param name="Name">Such as <c>Easting</c>.</param>
/// <param name="Abbreviation">Such as <c>E</c>.</param>
/// <param name="Direction">Such as <c>east</c>.</param>
/// <param name="Unit">The unit of its ordinates.</param>
public sealed record CrsAxis(string Name, string Abbreviation, string Direction, Unit Unit);

/// <summary>A datum of any kind. Its prime meridian is in degrees; its anchor is the origin of time, or the place in a pixel.</summary>
internal sealed record DatumDefinition(string Name, int? Code = null, Ellipsoid? Ellipsoid = null, string EllipsoidName = "", double PrimeMeridian = 0, string? Anchor = null);

/// <summary>A method with a value for each of its parameters.</summary>
internal sealed record MethodUse(string Name, MethodDefinition Method, IReadOnlyList<double> Values);

/// <summary>A CRS with all its parts, from a GML definition or from the EPSG table (GML 3.1, clause 12). Immutable.</summary>
public sealed class DefinedCrs
{
    internal DefinedCrs(string name, DefinedCrsKind kind, IReadOnlyList<CrsAxis> axes) => (Name, Kind, Axes) = (name, kind, axes);

    /// <summary>Its title.</summary>
    public string Name { get; }

    /// <summary>Which kind it is.</summary>
    public DefinedCrsKind Kind { get; }

    /// <summary>Its axes, in the order of its ordinates.</summary>
    public IReadOnlyList<CrsAxis> Axes { get; }

    /// <summary>The EPSG code that it claims.</summary>
    public int? EpsgCode { get; internal init; }

    /// <summary>What a projected or derived CRS is made from.</summary>
    public DefinedCrs? Base { get; internal init; }

    /// <summary>The parts of a compound CRS.</summary>
    public IReadOnlyList<DefinedCrs> Components { get; internal init; } = [];

    /// <summary>The operation from its base; null if it has none.</summary>
    public CoordinateOperation? FromBase => Conversion is null ? null : SingleOperations.Create(Conversion, Base, this, Location);

    /// <summary>The CRS for geometries. It is not known if the definition fixes no place on the earth.</summary>
    public CoordinateReferenceSystem Crs { get => field ??= CrsEngine.Build(this); internal init; }

    internal Location Location { get; init; } = new("geomark");

    /// <summary>Where and when it is valid: its <c>validArea</c>, or the values of its <c>domainOfValidity</c>.</summary>
    internal IReadOnlyList<Element> Extents { get; init; } = [];

    /// <summary>A box around its area of validity, if it gives one.</summary>
    internal GeographicBounds? Area => ValidAreas.BoxAround(Extents);

    /// <summary>The kind of its coordinate system, as WKT spells it.</summary>
    internal string SystemKind { get; init; } = "Cartesian";

    internal DatumDefinition? Datum { get => field ?? Base?.Datum ?? (Components is [var first, ..] ? first.Datum : null); init; }

    internal MethodUse? Conversion { get; init; }

    /// <summary>The definition of a CRS of the embedded EPSG table.</summary>
    /// <exception cref="GeomarkException">The table does not have it.</exception>
    public static DefinedCrs Parse(string name) => EpsgDefinitions.Find(name)
        ?? throw CrsDefinitionRules.Operation.Refuse(new(name), "This is neither a file nor a CRS of the embedded EPSG table. Name a GML file, or a code such as EPSG:25832.");

    /// <summary>The operation to another CRS, through the engine that EPSG codes use.</summary>
    /// <param name="target">The other CRS.</param>
    /// <param name="findings">Is told of the datum shifts that are used.</param>
    /// <exception cref="GeomarkException">One of them fixes no place on the earth.</exception>
    public CoordinateOperation To(DefinedCrs target, FindingLog? findings = null)
    {
        ArgumentNullException.ThrowIfNull(target);
        return CrsEngine.Between(this, target, findings ?? new());
    }

    /// <summary>It as WKT 2 (ISO 19162).</summary>
    public string ToWkt() => CrsWkt.Of(this);

    /// <summary>Writes it as a GML 3.2 document.</summary>
    public void WriteGml(Stream target) => new CrsGmlWriter().Write(this, target);

    /// <inheritdoc cref="Name"/>
    public override string ToString() => Name;

    /// <summary>Ordinates as east, north and up, or as X, Y and Z, in degrees and metres. What is missing is 0.</summary>
    internal double[] ToStandard(IReadOnlyList<double> ordinates)
    {
        var standard = new double[3];
        for (var i = 0; i < Axes.Count; i++)
        {
            if (PlaceOf(i) is var (place, factor) && place < 3)
                standard[place] = ordinates[i] * factor;
        }
        return standard;
    }

    internal double[] FromStandard(double[] standard) => [.. Axes.Select((_, i) => PlaceOf(i) is var (place, factor) && place < 3 ? (standard[place] / factor) + 0 : double.NaN)];

    /// <summary>Which standard ordinate an axis is, and the degrees or metres in its unit, negative if it runs the other way.</summary>
    internal (int Place, double Factor) PlaceOf(int index)
    {
        var (axis, direction) = (Axes[index], Axes[index].Direction.ToUpperInvariant());
        var size = axis.Unit.FactorTo(Unit.Degree) ?? axis.Unit.FactorTo(Unit.Metre) ?? 1;
        // Both axes of a polar projection run north or south, along different meridians.
        if (Axes.Count > 1 && index < 2 && Axes[0].Direction == Axes[1].Direction)
            return (axis.Name.Contains("northing", StringComparison.OrdinalIgnoreCase) || axis.Abbreviation == "N" ? 1 : 0, size);
        return direction switch
        {
            "EAST" or "WEST" or "GEOCENTRICX" => (0, direction == "WEST" ? -size : size),
            "NORTH" or "SOUTH" or "GEOCENTRICY" => (1, direction == "SOUTH" ? -size : size),
            "UP" or "DOWN" or "GEOCENTRICZ" => (2, direction == "DOWN" ? -size : size),
            "FUTURE" or "PAST" => (3, size),
            _ => (index, size),
        };
    }
}
