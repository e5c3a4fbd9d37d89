using Geomark.Gml;

namespace Geomark.Tests.Gml;

public class GridSequenceTests
{
    [Theory]
    [InlineData("Linear", "", 3, 2, "0 1 2 3 4 5")]
    [InlineData("Linear", "2 1", 3, 2, "0 3 1 4 2 5")]
    [InlineData("Linear", "1 -2", 3, 2, "3 4 5 0 1 2")]
    [InlineData("Linear", "-1 -2", 3, 2, "5 4 3 2 1 0")]
    [InlineData("Boustrophedonic", "", 3, 3, "0 1 2 5 4 3 6 7 8")]
    [InlineData("CantorDiagonal", "", 3, 3, "0 1 3 6 4 2 5 7 8")]
    [InlineData("Spiral", "", 4, 3, "0 1 2 3 7 11 10 9 8 4 5 6")]
    [InlineData("Morton", "", 4, 4, "0 1 4 5 2 3 6 7 8 9 12 13 10 11 14 15")]
    [InlineData("Hilbert", "", 2, 2, "0 1 3 2")]
    [InlineData("Hilbert", "", 4, 4, "0 4 5 1 2 3 7 6 10 11 15 14 13 9 8 12")]
    public void Each_rule_takes_its_path(string kind, string axes, long width, long height, string expected) =>
        Assert.Equal(expected, string.Join(' ', new GridSequence(Enum.Parse<SequenceKind>(kind)) { AxisOrder = [.. axes.Split(' ', StringSplitOptions.RemoveEmptyEntries).Select(int.Parse)] }.Cells([width, height])));

    [Theory]
    [InlineData("Linear", "4 5 6 7 8 0 1 2 3")]
    [InlineData("Spiral", "4 5 8 7 6 3 0 1 2")]
    public void A_start_point_comes_first(string kind, string expected) => Assert.Equal(expected, string.Join(' ', new GridSequence(Enum.Parse<SequenceKind>(kind)) { Start = [1, 1] }.Cells([3, 3])));

    [Fact]
    public void Every_traversal_visits_each_cell_once()
    {
        var random = new Random(19);
        for (var i = 0; i < 1500; i++)
        {
            long[] sizes = [.. Enumerable.Range(0, random.Next(1, 5)).Select(_ => (long)random.Next(1, 8))];
            var sequence = new GridSequence((SequenceKind)(i % 6))
            {
                AxisOrder = [.. Enumerable.Range(1, sizes.Length).OrderBy(_ => random.Next()).Take(random.Next(sizes.Length + 1)).Select(axis => random.Next(2) == 0 ? axis : -axis)],
                Start = random.Next(2) == 0 ? [] : Array.ConvertAll(sizes, size => random.NextInt64(size)),
            };

            Assert.Equal(Enumerable.Range(0, (int)sizes.Aggregate((one, other) => one * other)).Select(cell => (long)cell), sequence.Cells(sizes).Order());
        }
    }

    [Theory]
    [InlineData("Hilbert")]
    [InlineData("Boustrophedonic")]
    [InlineData("Spiral")]
    public void Some_paths_always_step_to_a_neighbour(string kind)
    {
        var cells = new GridSequence(Enum.Parse<SequenceKind>(kind)).Cells([32, 32]).ToList();

        Assert.All(cells.Zip(cells.Skip(1)), step => Assert.Equal(1, Math.Abs((step.First % 32) - (step.Second % 32)) + Math.Abs((step.First / 32) - (step.Second / 32))));
    }
}
