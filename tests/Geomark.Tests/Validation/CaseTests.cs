using Geomark.Validation;

namespace Geomark.Tests.Validation;

/// <summary>A file in <c>Cases</c> is named for its test cases and its verdict, as in <c>3+103.fail-spaces.kml</c>.</summary>
public sealed class CaseTests
{
    private static readonly string Folder = Path.Combine(Folders.Root, "tests", "Geomark.Tests", "Validation", "Cases");

    private static readonly List<(string File, string Suite, string Rule, bool Passes)> Cases =
    [
        .. from path in Directory.GetFiles(Folder, "*.kml").Order(StringComparer.Ordinal)
           let parts = Path.GetFileName(path).Split('.')
           from number in parts[0].Split('+')
           from suite in number == "extension" ? new[] { "kml-2.2", "kml-2.3" } : [number.Length < 3 ? "kml-2.2" : "kml-2.3"]
           select (Path.GetFileName(path), suite, number == "extension" ? "kml/extension" : $"{suite}/ATC-{number}", parts[1].StartsWith("pass", StringComparison.Ordinal)),
    ];

    public static TheoryData<string, string, string, bool> Files => [.. Cases];

    [Theory, MemberData(nameof(Files))]
    public void Each_file_gets_its_verdict(string file, string suite, string rule, bool passes)
    {
        var result = Validator.Validate(Path.Combine(Folder, file), new() { Suite = suite, Rules = [rule] });

        var expected = passes ? RuleOutcome.Passed : RuleOutcome.Failed;
        Assert.True(expected == result.OutcomeOf(result.Rules.Single()), $"Not {expected}: {string.Join('\n', result.Findings)}");
        Assert.All(result.Findings, finding => Assert.True(finding is { Location: { Line: > 0, Column: > 0 }, Message: [.., '.'] } && finding.Rule == rule, $"{finding}"));
    }

    [Theory]
    [InlineData("kml-2.2", 41, 27, 9)]
    [InlineData("kml-2.3", 50, 32, 9)]
    public void A_suite_has_every_case_and_each_has_a_passing_and_a_failing_file(string suite, int level1, int level2, int level3)
    {
        var rules = Validator.Suites.Single(each => each.Name == suite).Rules;

        Assert.Equal([level1, level2, level3], rules.Where(rule => rule.Id.Contains("/ATC-", StringComparison.Ordinal)).Distinct().CountBy(rule => rule.Level).Select(level => level.Value));
        Assert.All(rules, rule => Assert.Equal([false, true], Cases.Where(each => each.Suite == suite && each.Rule == rule.Id).Select(each => each.Passes).Distinct().Order()));
    }
}
