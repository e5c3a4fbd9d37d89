using Geomark.Gml;
using Nts = NetTopologySuite.Geometries;

namespace Geomark.Tests.Gml.Topology;

/// <summary>The indexes miss nothing, and look at only a few of many nested rings.</summary>
public sealed class TopologyIndexTests
{
    private const int Rings = 2000;

    [Fact]
    public void Every_pair_of_sides_that_NetTopologySuite_finds_near_is_visited_once()
    {
        var random = new Random(5);
        var segments = Enumerable.Range(0, 600).Select(_ => new Nts.Coordinate(random.Next(300), random.Next(300)))
            .Select(from => new Nts.LineSegment(from, new(from.X + random.Next(-20, 21), from.Y + random.Next(-20, 21)))).ToList();
        var visited = new HashSet<(int, int)>();

        new SideTree([.. segments.Select((each, line) => new SideTree.Side(line, 0, each.P0.X, each.P0.Y, each.P1.X, each.P1.Y))], 2)
            .ForEachPair((one, other) => Assert.True(visited.Add((Math.Min(one.Line, other.Line), Math.Max(one.Line, other.Line)))), TestContext.Current.CancellationToken);

        var near = from one in Enumerable.Range(0, segments.Count) from other in Enumerable.Range(0, one) where segments[one].Distance(segments[other]) <= 2 select (other, one);
        Assert.ProperSuperset(near.ToHashSet(), visited);
    }

    [Theory]
    [InlineData(3)]
    [InlineData(4)]
    [InlineData(32)]
    public void A_side_of_nested_rings_is_compared_with_few_others(int corners)
    {
        SideTree.Side[] sides = [.. Nested(corners).SelectMany((ring, line) => ring.Skip(1).Select((to, index) => new SideTree.Side(line, index, ring[index].X, ring[index].Y, to.X, to.Y)))];
        var pairs = 0;

        new SideTree(sides, 0.001).ForEachPair((_, _) => pairs++, TestContext.Current.CancellationToken);

        Assert.InRange(pairs, sides.Length, 30 * sides.Length);
    }

    [Fact]
    public void The_ring_around_each_of_nested_rings_is_the_next_and_the_first_to_be_tried()
    {
        var (rings, tried) = (Nested(32), 0);
        var index = new RingIndex(rings);

        var around = rings.Select((ring, own) => index.Around(ring[4], index.AreaOf(own), other => other != own && ++tried > 0)).ToList();

        Assert.Equal([.. Enumerable.Range(1, Rings - 1).Cast<int?>(), null], around);
        Assert.Equal(Rings - 1, tried);
    }

    private static List<Nts.Coordinate[]> Nested(int corners) => [.. Enumerable.Range(1, Rings).Select(radius => Enumerable.Range(0, corners + 1)
        .Select(corner => new Nts.Coordinate(radius * double.CosPi(2.0 * corner / corners), radius * double.SinPi(2.0 * corner / corners))).ToArray())];
}
