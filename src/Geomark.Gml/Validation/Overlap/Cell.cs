using Geomark.Geometries;

namespace Geomark.Gml.Validation;

/// <summary>A point, a straight part of a curve, or a plane face, in a <see cref="LocalFrame"/>.</summary>
internal abstract class Cell
{
    /// <summary>The margin in units of the slack. Neighbours that meet at a sharp angle are within the slack of each other for longer than that.</summary>
    protected const double SlacksInMargin = 10;

    /// <summary>Around all places that it holds.</summary>
    public Box3D Box { get; protected init; }

    /// <summary>A place this near to it lies on it.</summary>
    public double Slack { get; protected init; }

    /// <summary>A place this near to its boundary does not count as in its interior.</summary>
    public double Margin { get; protected init; }

    /// <summary>The step from a place on it to one that is clear of it, also on the diagonal between two faces.</summary>
    public double Clearance => 2 * Margin;

    /// <summary>A few places on it.</summary>
    public abstract IEnumerable<Vector3D> Samples { get; }

    /// <summary>Whether a place is on it or on its boundary.</summary>
    public abstract bool Holds(Vector3D place);

    /// <summary>Places where another cell, or the boundary of that, meets its interior.</summary>
    public abstract IEnumerable<Vector3D> ContactsWith(Cell guest);

    /// <summary>Its edges that reach into a box, and perhaps a few others.</summary>
    public abstract IReadOnlyList<Chord> EdgesIn(Box3D box);

    /// <summary>The direction along it that is nearest to another or its opposite, with a length of one; zero if there is none.</summary>
    public abstract Vector3D Towards(Vector3D direction);
}
