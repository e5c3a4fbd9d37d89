using Geomark.Geometries;

namespace Geomark.Gml;

/// <summary>What a part does to a TIN (GML 3.3, 8.8).</summary>
public enum TinPartKind
{
    /// <summary>Points of known height.</summary>
    RandomPoints,

    /// <summary>Related points of known height.</summary>
    GroupSpot,

    /// <summary>A polygon to which the surface is clipped.</summary>
    Boundary,

    /// <summary>A line that no triangle crosses, and whose heights hold all along it.</summary>
    Breakline,

    /// <summary>A break line across which contours may be smoothed.</summary>
    SoftBreak,

    /// <summary>A level break line, beside which no triangle should be flat.</summary>
    ControlContour,

    /// <summary>A void whose rings are break lines.</summary>
    BreakVoid,

    /// <summary>A void whose rings take the heights of the surface.</summary>
    DrapeVoid,

    /// <summary>A void whose rings have their own heights at their corners, and those of the surface between them.</summary>
    Void,

    /// <summary>An area through which another surface would show. Its rings take the heights of the surface.</summary>
    Hole,

    /// <summary>A line along which there are no triangles.</summary>
    StopLine,
}

/// <summary>Points, a line or an area that a TIN is made from: a TIN element of GML 3.3, or the control points or a line of GML 3.1.</summary>
/// <param name="Kind">What it does.</param>
/// <param name="Geometry">One or more points, curves or polygons, as its kind demands.</param>
public sealed record TinPart(TinPartKind Kind, Geometry Geometry)
{
    /// <summary>Its id or tag, by which findings name it.</summary>
    public string? Name { get; init; }

    /// <summary>Where it stands in its file.</summary>
    public Location Location { get; init; } = new("tin");

    /// <summary>The dimension that its geometry must have.</summary>
    internal int Dimension => DimensionOf(Kind);

    internal static string KindNames => string.Join(", ", Enum.GetValues<TinPartKind>().Select(Spell));

    internal static int DimensionOf(TinPartKind kind) => kind switch
    {
        TinPartKind.RandomPoints or TinPartKind.GroupSpot => 0,
        TinPartKind.Breakline or TinPartKind.SoftBreak or TinPartKind.ControlContour or TinPartKind.StopLine => 1,
        _ => 2,
    };

    internal bool HasHeights => Geometry.PositionLists.All(positions => positions.Dimension == 3);

    internal bool NeedsHeights => Kind is not (TinPartKind.DrapeVoid or TinPartKind.Hole or TinPartKind.StopLine);

    /// <summary>Words for a message, such as <c>the breakline 'ridge'</c>.</summary>
    internal string Title => $"the {Spell(Kind)}" + (Name is not null ? $" {Quote.Of(Name)}" : Location.Line > 0 ? $" on line {Location.Line}" : "");

    /// <summary>The kind that an <c>elementType</c> names, in any letter case and with any spaces; null if it names none.</summary>
    internal static TinPartKind? Parse(string? elementType)
    {
        var letters = string.Concat((elementType ?? "").Where(char.IsLetter));
        return Enum.TryParse<TinPartKind>(letters, ignoreCase: true, out var kind) ? kind : null;
    }

    internal static string Spell(TinPartKind kind)
    {
        var name = kind.ToString();
        return char.ToLowerInvariant(name[0]) + name[1..];
    }
}
