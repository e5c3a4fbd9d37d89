using System.Globalization;
using Geomark.Crs;
using Geomark.Crs.Epsg;

namespace Geomark.Tests.Core.Crs;

public class EpsgTableTests
{
    public static TheoryData<int> Sample
    {
        get
        {
            var codes = EpsgTable.Embedded.Codes.ToArray();
            new Random(1).Shuffle(codes);
            return [.. codes.Where(code => EpsgTable.Embedded.Find(code) is not VerticalCrs).Take(20)];
        }
    }

    [Theory, MemberData(nameof(Sample))]
    public void A_sample_agrees_with_cs2cs_both_ways(int code) => Cs2cs.AssertAgreesOn($"EPSG:{code}");

    [Fact]
    public void Every_row_can_be_read() => Assert.All(EpsgTable.Embedded.Codes, code => Assert.Equal(code, EpsgTable.Embedded.Find(code)?.Code.EpsgNumber));

    [Theory]
    [InlineData(0)]
    [InlineData(7030)]
    [InlineData(int.MaxValue)]
    public void A_code_that_is_no_CRS_is_not_found(int code) => Assert.Null(EpsgTable.Embedded.Find(code));

    [Fact]
    public void The_codes_of_common_files_need_no_PROJ() => Assert.All(
        [2154, 2180, 2393, 3003, 3035, 3044, 3067, 3857, 3946, 3978, 4258, 4267, 4269, 4283, 4347, 4612, 4979, 5555, 6668, 6697, 7415, 7416, 21781, 26713, 27700, 31466],
        code => Assert.NotNull(EpsgTable.Embedded.Find(code)));

    [Fact]
    public void The_manual_states_the_size_and_version_of_the_table()
    {
        var manual = File.ReadAllText(Path.Combine(Folders.Root, "docs", "crs.md"));
        var header = File.ReadLines(Path.Combine(Folders.Root, "src", "Geomark.Core", "Crs", "Epsg", "systems.txt")).First();
        Assert.Contains(string.Create(CultureInfo.InvariantCulture, $"{EpsgTable.Embedded.Count:N0} EPSG codes"), manual, StringComparison.Ordinal);
        Assert.Contains(header.Split(' ').Single(word => word is ['v', >= '0' and <= '9', ..]), manual, StringComparison.Ordinal);
    }
}
