using Geomark.Crs;
using Geomark.Geometries;

namespace Geomark.Gml.Validation;

/// <summary>One mention of a primitive or a complex.</summary>
internal readonly record struct Use(string Key, bool IsNegative, Location Location)
{
    public int Sign => IsNegative ? -1 : 1;

    public static Use Of(AbstractProperty property) => new(property.Key(), property is AbstractDirectedProperty directed && directed.IsNegative(), property.Element.Location);

    public static Use[] Of(IEnumerable<AbstractProperty?> properties) => [.. properties.OfType<AbstractProperty>().Select(Of)];
}

/// <summary>Where a node or an edge lies.</summary>
/// <param name="Start">The point of a node, or the start of a curve.</param>
/// <param name="End">The end of a curve.</param>
/// <param name="Bulge">Twice the area between a curve and its chord; positive if the curve passes on the right.</param>
/// <param name="Crs">Null if it names none.</param>
internal sealed record Course(Position Start, Position End, double Bulge, CoordinateReferenceSystem? Crs);

/// <summary>What the rules need of a primitive once its element is gone.</summary>
internal sealed class PrimitiveRecord(AbstractTopoPrimitive source)
{
    public string Key { get; } = TopoNames.KeyOf(source.Element);

    public int Dimension { get; } = source.Dimension();

    public Location Location { get; } = source.Element.Location;

    public bool IsUniversal { get; } = source is TopoFace { UniversalOrDefault: true } or TopoSolid { UniversalOrDefault: true };

    public Use[] Boundary { get; } = Use.Of(source.Boundary());

    public Use[] Coboundary { get; } = Use.Of(source.Coboundary());

    public Use[] Isolated { get; } = Use.Of(source.Isolated);

    public Use[] Container { get; } = Use.Of([source.Container]);

    public Course? Course { get; set; }

    /// <summary>Whether it is an edge with one start and one end.</summary>
    public bool HasEnds => Dimension == 1 && Boundary is [var one, var other] && one.IsNegative != other.IsNegative;

    /// <summary>The node that an edge with ends leaves or reaches when it is followed in a direction.</summary>
    public string NodeAt(bool end, bool isBackwards = false) => Array.Find(Boundary, node => node.IsNegative == (end == isBackwards)).Key;

    public override string ToString() => $"{TopoNames.KindOf(Dimension)} {Quote.Of(Key)}";
}

/// <summary>A TopoPoint, TopoCurve, TopoSurface or TopoVolume.</summary>
internal sealed record ExpressionRecord(string Name, int Dimension, Use[] Members, Location Location, string? Feature);

internal sealed record ComplexRecord(string Key, bool IsMaximal, Location Location)
{
    public List<Use> Maximal { get; } = [];

    public List<Use> Supers { get; } = [];

    public List<Use> Subs { get; } = [];

    public List<Use> Members { get; } = [];

    public override string ToString() => $"complex {Quote.Of(Key)}";
}
