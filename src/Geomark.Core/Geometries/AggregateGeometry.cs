namespace Geomark.Geometries;

/// <summary>What an aggregate's members are.</summary>
public enum AggregateKind
{
    /// <summary>Points.</summary>
    MultiPoint,

    /// <summary>Curves.</summary>
    MultiCurve,

    /// <summary>Polygons.</summary>
    MultiSurface,

    /// <summary>The polygons that are the faces of one or more solids.</summary>
    Solid,

    /// <summary>Any geometries.</summary>
    Mixed,
}

/// <summary>Several geometries as one.</summary>
public sealed class AggregateGeometry : Geometry
{
    private readonly Geometry[] _members;

    /// <summary>An aggregate of members that suit its kind. Unless it is mixed, a member that is an aggregate gives its own members.</summary>
    public AggregateGeometry(AggregateKind kind, IEnumerable<Geometry> members)
        : this(members.ToArray(), kind)
    {
        if (kind == AggregateKind.Mixed)
            return;
        if (Array.Exists(_members, member => member is AggregateGeometry))
            _members = [.. _members.SelectMany(Leaves)];
        foreach (var member in _members)
        {
            if (member.Dimension != Math.Min((int)kind, 2))
                throw new ArgumentException($"A {kind} cannot hold a geometry of dimension {member.Dimension}.", nameof(members));
        }
    }

    private AggregateGeometry(Geometry[] members, AggregateKind kind) => (_members, Kind) = (members, kind);

    /// <summary>What the members are.</summary>
    public AggregateKind Kind { get; }

    /// <summary>The members in order.</summary>
    public IReadOnlyList<Geometry> Members => _members;

    /// <inheritdoc/>
    public override int Dimension => Kind == AggregateKind.Mixed ? _members.Select(member => member.Dimension).DefaultIfEmpty().Max() : (int)Kind;

    internal override IEnumerable<PositionList> PositionLists => _members.SelectMany(member => member.PositionLists);

    internal override long PositionCount => CountAll(_members);

    /// <summary>The narrowest aggregate that holds these members, of which there is at least one.</summary>
    internal static AggregateGeometry Of(IReadOnlyList<Geometry> members)
    {
        var dimension = members[0].Dimension;
        foreach (var member in members)
        {
            if (member.Dimension != dimension || member is AggregateGeometry { Kind: AggregateKind.Mixed })
                return new(AggregateKind.Mixed, members.SelectMany(each => each is AggregateGeometry { Kind: AggregateKind.Mixed } mixed ? mixed._members : [each]));
        }
        return new((AggregateKind)dimension, members);
    }

    /// <summary>The points, curves and polygons of any geometry.</summary>
    internal static IEnumerable<Geometry> Leaves(Geometry geometry) => geometry is AggregateGeometry aggregate ? aggregate._members.SelectMany(Leaves) : [geometry];

    internal override Geometry Map(IGeometryMapper mapper) => MapAll(_members, mapper) is var members && members == _members ? this : new AggregateGeometry(members, Kind);
}
