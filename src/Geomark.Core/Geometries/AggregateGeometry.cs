namespace Geomark.Geometries;

/// <summary>What an aggregate's members are.</summary>
public enum AggregateKind
{
    /// <summary>Points.</summary>
    MultiPoint,

    /// <summary>Curves.</summary>
    MultiCurve,

    /// <summary>Polygons and gridded surfaces.</summary>
    MultiSurface,

    /// <summary>The faces of one or more solids, which <see cref="AggregateGeometry.Solids"/> sorts into shells.</summary>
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
        if (kind == AggregateKind.Solid)
        {
            Solids = SolidsOf(_members);
            _members = [.. Solids.SelectMany(solid => solid.Faces)];
        }
        if (Array.Exists(_members, member => member is AggregateGeometry))
            _members = [.. _members.SelectMany(Leaves)];
        foreach (var member in _members)
        {
            if (member.Dimension != Math.Min((int)kind, 2))
                throw new ArgumentException($"A {kind} cannot hold a geometry of dimension {member.Dimension}.", nameof(members));
        }
    }

    /// <summary>One or more solids.</summary>
    public AggregateGeometry(params IReadOnlyList<SolidBoundary> solids)
        : this([.. solids.SelectMany(solid => solid.Faces)], AggregateKind.Solid) => Solids = [.. solids];

    private AggregateGeometry(Geometry[] members, AggregateKind kind) => (_members, Kind) = (members, kind);

    /// <summary>What the members are.</summary>
    public AggregateKind Kind { get; }

    /// <summary>The members in order.</summary>
    public IReadOnlyList<Geometry> Members => _members;

    /// <summary>The shells of each solid, if that is its kind; else empty. Faces that were given loose are the exterior of one solid.</summary>
    public IReadOnlyList<SolidBoundary> Solids { get; } = [];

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

    /// <summary>The points, curves and surfaces of any geometry.</summary>
    internal static IEnumerable<Geometry> Leaves(Geometry geometry) => geometry is AggregateGeometry aggregate ? aggregate._members.SelectMany(Leaves) : [geometry];

    internal override Geometry Map(IGeometryMapper mapper)
    {
        var members = MapAll(_members, mapper);
        if (members == _members || Kind != AggregateKind.Solid)
            return members == _members ? this : new AggregateGeometry(Kind, members);
        var taken = 0;
        Geometry[] Next(IReadOnlyList<Geometry> shell) => members[taken..(taken += shell.Count)];
        return new AggregateGeometry([.. Solids.Select(solid => new SolidBoundary(Next(solid.Exterior), solid.Interiors.Select(Next)))]);
    }

    private static SolidBoundary[] SolidsOf(Geometry[] members)
    {
        var loose = Array.FindAll(members, member => member is not AggregateGeometry { Kind: AggregateKind.Solid });
        SolidBoundary[] whole = [.. members.OfType<AggregateGeometry>().SelectMany(aggregate => aggregate.Solids)];
        return loose.Length == 0 ? whole : [.. whole, new SolidBoundary(loose)];
    }
}
