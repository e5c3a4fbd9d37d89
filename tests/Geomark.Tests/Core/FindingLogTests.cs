using Geomark.Findings;

namespace Geomark.Tests.Core;

public sealed class FindingLogTests
{
    private static readonly Rule Rule = new("test/rule", Severity.Warning);

    [Fact]
    public void Repeats_are_counted_but_not_all_kept()
    {
        var log = new FindingLog();
        Parallel.For(0, 5000, line => log.Add(Rule.At(new Location("a", line + 1, 1), "The same.")));
        log.Add(Rule.At(new Location("a", 9000, 1), "Another."));
        Assert.Equal((5001, 101, "Another."), (log.Count(Rule.Id), log.Findings.Count, log.Findings[^1].Message));
    }

    [Fact]
    public void A_finding_prints_as_one_line_that_cannot_steer_a_terminal() =>
        Assert.Equal("a.kml:2:3: warning test/rule: x [2J y", Rule.At(new Location("a.kml", 2, 3), "x\u001b[2J\ny").ToString());

    [Fact]
    public void A_quotation_does_not_end_in_half_a_character() => Assert.Equal($"'{new string('a', 99)}…'", Quote.Of(new string('a', 99) + "🏔 and more"));
}
