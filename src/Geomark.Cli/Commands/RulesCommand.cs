using System.CommandLine;
using Geomark.Validation;

namespace Geomark.Cli;

/// <summary><c>geomark rules [ID...]</c>.</summary>
internal sealed class RulesCommand : Command
{
    private readonly Argument<string[]> _ids = new("ID") { Arity = ArgumentArity.ZeroOrMore, Description = "Rules to explain. Default: lists all." };
    private readonly Option<string> _suite = SuiteOption("Lists only this suite.");
    private readonly Option<string> _level = LevelOption("Lists only the rules up to this level.");

    public RulesCommand()
        : base("rules", "Lists and explains the rules that validate applies.")
    {
        Arguments.Add(_ids);
        Options.Add(_suite);
        Options.Add(_level);
        new CommonOptions().AddTo(this);
        SetAction(Run);
    }

    public static Option<string> SuiteOption(string description) =>
        new Option<string>("--suite") { Description = description }.AcceptOnlyFromAmong([.. Validator.Suites.Select(suite => suite.Name)]);

    public static Option<string> LevelOption(string description) => new Option<string>("--level") { Description = description }.AcceptOnlyFromAmong("1", "2", "3");

    public static int? LevelOf(string? text) => text is [var digit] ? digit - '0' : null;

    private int Run(ParseResult parsed)
    {
        var (ids, name, level) = (parsed.GetValue(_ids) ?? [], parsed.GetValue(_suite), LevelOf(parsed.GetValue(_level)) ?? int.MaxValue);
        if (Validator.ProblemWith(new() { Suite = name, Rules = ids }) is { } problem)
            return Usage.Refuse(this, [problem]);
        var rules = Validator.Suites.Where(suite => (name ?? suite.Name) == suite.Name).SelectMany(suite => suite.Rules)
            .Where(rule => ids.Length > 0 ? ids.Contains(rule.Id) : rule.Level <= level).Distinct().ToList();
        var width = rules.Max(rule => rule.Id.Length);
        foreach (var rule in rules)
        {
            Console.WriteLine(ids.Length > 0
                ? $"{rule.Id}: {rule.Title}\n  Level {rule.Level}; {rule.Clause}\n  {rule.Description}"
                : $"{rule.Id.PadRight(width)}  {rule.Level}  {rule.Title}: {rule.Description}");
        }
        return ExitCode.Done;
    }
}
