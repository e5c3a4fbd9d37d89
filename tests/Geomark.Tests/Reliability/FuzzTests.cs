using System.Globalization;

namespace Geomark.Tests.Reliability;

/// <summary>Whatever is done to a valid input, only our own error escapes, with no hang and no runaway memory.</summary>
/// <remarks>It runs alone, since allocation is counted for the whole process.</remarks>
[CollectionDefinition(nameof(FuzzTests), DisableParallelization = true), Collection(nameof(FuzzTests))]
public sealed class FuzzTests : IDisposable
{
    private readonly Fuzzer _fuzzer = new();

    public static TheoryData<string> Targets => [.. Environment.GetEnvironmentVariable("GEOMARK_FUZZ_ONLY")?.Split(',') ?? [.. FuzzTargets.All.Keys]];

    public static TheoryData<string> Faults => [.. Directory.GetFiles(FuzzJobs.FaultsFolder).Select(path => Path.GetFileName(path))];

    public void Dispose() => _fuzzer.Dispose();

    [Theory, MemberData(nameof(Targets))]
    public void A_mutated_input_is_read_or_refused(string name)
    {
        var target = FuzzTargets.All[name];
        var count = (int)((long)Setting("GEOMARK_FUZZ_INPUTS", 2500) * target.Weight / FuzzTargets.All.Values.Sum(each => each.Weight)) + 1;

        var faults = _fuzzer.Run(target, Setting("GEOMARK_FUZZ_FIRST", 0), count);

        Assert.True(faults is [], string.Join("\n\n", faults));
        Assert.True(_fuzzer.Accepted > 0, "Every input was refused, so the run reached nothing.");
    }

    [Theory, MemberData(nameof(Faults))]
    public void An_input_that_once_broke_a_job_is_read_or_refused_by_all(string name) =>
        Assert.Empty(_fuzzer.Replay(Path.Combine(FuzzJobs.FaultsFolder, name)));

    [Fact]
    public void A_link_through_ten_thousand_folders_is_only_missing()
    {
        using var files = new Scratch();
        var path = files.Write("point.gml", $"""
            <Point xmlns='http://www.opengis.net/gml' xmlns:xsi='http://www.w3.org/2001/XMLSchema-instance' srsName='EPSG:25832'
                xsi:schemaLocation='urn:x {string.Concat(Enumerable.Repeat("r/", 10_000))}x.xsd'><pos>400000 5700000</pos><a xmlns='urn:x'>1</a></Point>
            """);

        Assert.Empty(_fuzzer.Replay(path));
        Assert.Contains("gml/schema-missing", Converted.FromFile(path).Rules);
    }

    // Within a thousandth of its length, a circle needs pi / acos(1 - 2 pi / 1000) = 28 edges; within a micrometre, this one needs 222,000.
    [Fact]
    public void A_curve_of_one_control_point_is_outlined_by_its_size()
    {
        const string Circle = """
            <Curve xmlns='http://www.opengis.net/gml' srsName='EPSG:25832'><segments><CircleByCenterPoint numArc='1'>
            <pos>400000 5700000</pos><radius uom='m'>10000</radius></CircleByCenterPoint></segments></Curve>
            """;
        Assert.InRange(Converted.Positions(Converted.FromText(Circle, new() { Format = OutputFormat.OwcJson }).Geometry).Length, 28, 200);
    }

    private static int Setting(string name, int usual) => Environment.GetEnvironmentVariable(name) is { } value ? int.Parse(value, CultureInfo.InvariantCulture) : usual;
}
