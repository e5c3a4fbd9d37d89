using System.CommandLine;
using System.Text;
using Geomark.Validation;

namespace Geomark.Cli;

/// <summary><c>geomark validate FILE...</c>.</summary>
internal sealed class ValidateCommand : Command
{
    private readonly Argument<string[]> _files = new("FILE") { Arity = ArgumentArity.OneOrMore, Description = "Files or folders, or - for standard input." };
    private readonly Option<string> _suite = RulesCommand.SuiteOption("The rules to hold the files to. Default: those that each file calls for.");
    private readonly Option<string> _level = RulesCommand.LevelOption("The level that a file must reach. Default: all levels run, and only errors fail.");
    private readonly Option<string[]> _rules = new("--rule") { HelpName = "ID", Description = "Runs only this rule, on any root element. May be repeated." };
    private readonly Option<double?> _tolerance = new("--tolerance") { HelpName = "METRES", Description = "How far apart GML positions may be and still coincide. Default: 0.001." };
    private readonly Option<string> _format = new Option<string>("--format") { Description = "The form of the report. Default: text." }
        .AcceptOnlyFromAmong("text", "json", "sarif", "junit", "html");

    private readonly Option<bool> _profile = new("--profile") { Description = "Checks a profile of GML, or an application profile of KML." };
    private readonly CommonOptions _common = new();
    private readonly bool _ofSchemas;

    /// <param name="ofSchemas">Whether it is <c>schema check</c>.</param>
    public ValidateCommand(bool ofSchemas = false)
        : base(ofSchemas ? "check" : "validate", ofSchemas ? "Checks application schemas or profiles against the rules for them." : "Checks files against the rules of their standard.")
    {
        _ofSchemas = ofSchemas;
        _files.Validators.Add(Paths.RefuseOptions);
        Arguments.Add(_files);
        foreach (var option in ofSchemas ? [_profile, _level, _rules, _format] : (Option[])[_suite, _level, _rules, _tolerance, _format])
            Options.Add(option);
        _common.AddTo(this);
        SetAction(Run);
    }

    private static void Print(IEnumerable<ValidationResult> results)
    {
        using var errors = new StreamWriter(Console.OpenStandardError(), new UTF8Encoding(false));
        using var verdicts = new StreamWriter(new StandardOutput(), new UTF8Encoding(false)) { AutoFlush = true };
        foreach (var result in results)
        {
            ValidationReport.WriteFindings(result, errors);
            errors.Flush();
            verdicts.WriteLine(result);
        }
    }

    private int Run(ParseResult parsed)
    {
        var files = parsed.GetRequiredValue(_files);
        if (files.Length > 1 && files.Contains(Paths.Standard))
            return Usage.Refuse(this, ["Standard input cannot be named together with files."]);
        if (Validator.ProblemWith(Choose(new(), parsed)) is { } problem)
            return Usage.Refuse(this, [problem]);
        var format = Enum.Parse<ReportFormat>(parsed.GetValue(_format) ?? "text", ignoreCase: true);
        var allValid = true;
        void Work(Job job)
        {
            var options = Choose(new(_common.Read(parsed, job)), parsed);
            var results = (files is [Paths.Standard] ? [Validator.Validate(Console.OpenStandardInput(), "stdin", options)] : Validator.ValidateAll(files, options))
                .Select(result =>
                {
                    allValid &= result.IsValid;
                    return result;
                });
            if (format == ReportFormat.Text)
                Print(results);
            else
                ValidationReport.Write(results, format, new StandardOutput());
        }

        // A progress bar would run into a report on the same terminal.
        var exitCode = Job.Run(files[0], Work, showsProgress: format != ReportFormat.Text && Console.IsOutputRedirected);
        return exitCode == ExitCode.Done && !allValid ? ExitCode.Failed : exitCode;
    }

    private ValidationOptions Choose(ValidationOptions options, ParseResult parsed) => options with
    {
        Suite = !_ofSchemas ? parsed.GetValue(_suite) : parsed.GetValue(_profile) ? "profile" : "gml-schema",
        Level = RulesCommand.LevelOf(parsed.GetValue(_level)),
        Rules = parsed.GetValue(_rules) ?? [],
        Tolerance = parsed.GetValue(_tolerance) ?? options.Tolerance,
    };
}
