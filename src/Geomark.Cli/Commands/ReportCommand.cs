using System.CommandLine;
using System.Text;
using Geomark.Validation;

namespace Geomark.Cli;

/// <summary>A command that holds files to rules and prints a report.</summary>
internal abstract class ReportCommand(string name, string description) : Command(name, description)
{
    private readonly Argument<string[]> _files = new("FILE") { Arity = ArgumentArity.OneOrMore, Description = "Files or folders, or - for standard input." };
    private readonly Option<int?> _level = SharedOptions.Level("The level that a file must reach. Default: all levels run, and only errors fail.");
    private readonly Option<string[]> _rules = new("--rule") { HelpName = "ID", Description = "Runs only this rule, on any root element. May be repeated." };
    private readonly Option<string> _format = new Option<string>("--format") { Description = "The form of the report. Default: text." }
        .OneOf("text", "json", "sarif", "junit", "html");

    private readonly CommonOptions _common = new();

    /// <summary>Ends the constructor of a command, with its own options.</summary>
    protected void Declare(params IEnumerable<Option> own)
    {
        _files.Validators.Add(Paths.RefuseOptions);
        this.AddAll([_files, .. own, _level, _rules, _format]);
        _common.AddTo(this);
        SetAction(Run);
    }

    /// <summary>Applies the command's own options.</summary>
    protected abstract ValidationOptions WithOwn(ValidationOptions options, ParseResult parsed);

    private static void Print(IEnumerable<ValidationResult> results)
    {
        using var errors = new StreamWriter(Console.OpenStandardError(), new UTF8Encoding(false));
        using var verdicts = new StreamWriter(new StandardOutput(), new UTF8Encoding(false)) { AutoFlush = true };
        foreach (var result in results)
        {
            TextReport.WriteFindings(result, errors);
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
        void Work(Job job)
        {
            var options = Choose(new(_common.Read(parsed, job)), parsed);
            var results = (files is [Paths.Standard] ? [Validator.Validate(Console.OpenStandardInput(), Inputs.StandardName, options)] : Validator.ValidateAll(files, options))
                .Select(result =>
                {
                    if (!result.IsValid)
                        job.Fail();
                    return result;
                });
            if (format == ReportFormat.Text)
                Print(results);
            else
                ValidationReport.Write(results, format, new StandardOutput());
        }

        // A progress bar would run into a report on the same terminal.
        return Job.Run(files[0], Work, showsProgress: format != ReportFormat.Text && Console.IsOutputRedirected);
    }

    private ValidationOptions Choose(ValidationOptions options, ParseResult parsed) => WithOwn(options, parsed) with { Level = parsed.GetValue(_level), Rules = parsed.GetValue(_rules) ?? [] };
}
