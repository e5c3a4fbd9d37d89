using Geomark.Annotations;
using Geomark.Batch;
using Geomark.Features;
using Geomark.Gml.Validation;
using Geomark.Kml.Validation;
using Geomark.Resources;

namespace Geomark.Validation;

/// <summary>Holds files to the rules of their standard. A file that cannot be read gives a result with a finding, not an exception.</summary>
public static class Validator
{
    /// <summary>The suites that there are.</summary>
    public static IReadOnlyList<ValidationSuite> Suites { get; } =
    [
        KmlSuite.Kml22,
        KmlSuite.Kml23,
        GmlSuite.Instance,
        AnnotationSuite.Instance,
        SchemaSuite.Application,
        SchemaSuite.Profile,
    ];

    /// <summary>Validates one file.</summary>
    /// <exception cref="ArgumentException">The options name a suite, level or rule that does not exist.</exception>
    public static ValidationResult Validate(string path, ValidationOptions? options = null) => Validate(path, null, Checked(options));

    /// <summary>Validates the rest of a stream, which findings will call <paramref name="name"/>.</summary>
    /// <exception cref="ArgumentException">The options name a suite, level or rule that does not exist.</exception>
    public static ValidationResult Validate(Stream input, string name, ValidationOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(input);
        return Validate(name, input, Checked(options));
    }

    /// <summary>Validates files, and those in folders at any depth, several at a time. The results come in the order of the paths.</summary>
    /// <exception cref="ArgumentException">The options name a suite, level or rule that does not exist.</exception>
    public static IEnumerable<ValidationResult> ValidateAll(IEnumerable<string> paths, ValidationOptions? options = null)
    {
        var chosen = Checked(options);
        var files = paths.SelectMany(path => FilesIn(path, ForFolders(chosen))).ToList();
        return files.Count == 1 ? files.Select(file => Validate(file, null, chosen)) : InParallel(files, chosen with { AllInputs = files });
    }

    /// <summary>What is wrong with the suite, level or rules that options name, as a sentence; null if nothing is.</summary>
    internal static string? ProblemWith(ValidationOptions options)
    {
        ArgumentNullException.ThrowIfNull(options);
        if (options.Level is < 1 or > 3)
            return $"There is no level {options.Level}. The levels are 1, 2 and 3.";
        if (!double.IsFinite(options.Tolerance) || options.Tolerance < 0)
            return "The tolerance is a number of metres, zero or more.";
        if (!Named(options).Any())
            return $"There is no suite {Quote.Of(options.Suite)}. The suites are {string.Join(", ", Suites.Select(suite => suite.Name))}.";
        return options.Rules.FirstOrDefault(id => !Named(options).Any(suite => suite.Rules.Any(rule => rule.Id == id))) is { } unknown
            ? $"There is no rule {Quote.Of(unknown)}{(options.Suite is null ? "" : $" in {options.Suite}")}. 'geomark rules' lists them."
            : null;
    }

    private static ValidationOptions Checked(ValidationOptions? options) =>
        options is not null && ProblemWith(options) is { } problem ? throw new ArgumentException(problem, nameof(options)) : (options ?? new()) with { Findings = null };

    private static IEnumerable<ValidationSuite> Named(ValidationOptions options) => Suites.Where(suite => (options.Suite ?? suite.Name) == suite.Name);

    private static List<ValidationSuite> Candidates(ValidationOptions options) =>
        [.. Named(options).Where(suite => options.Rules.Count == 0 || suite.Rules.Any(rule => options.Rules.Contains(rule.Id)))];

    private static List<ValidationSuite> ForFolders(ValidationOptions options) => Candidates(options) is var all && all.Exists(suite => suite.IsForData) ? all.FindAll(suite => suite.IsForData) : all;

    private static bool IsNamedFor(string path, ValidationSuite suite) => suite.Extensions.Any(extension =>
        path.EndsWith(extension, StringComparison.OrdinalIgnoreCase) || path.EndsWith($"{extension}.gz", StringComparison.OrdinalIgnoreCase));

    // A folder without such files stands for itself, and so gets a finding. So does one that cannot be listed: to pass it over would call files valid that were never seen.
    private static IEnumerable<string> FilesIn(string path, List<ValidationSuite> suites) => !Directory.Exists(path) ? [path]
        : FilePatterns.FilesIn(path, givesUnlisted: true).Where(file => suites.Exists(suite => IsNamedFor(file, suite)) || FilePatterns.IsRealFolder(file)).Order(StringComparer.Ordinal).DefaultIfEmpty(path);

    private static IEnumerable<ValidationResult> InParallel(List<string> files, ValidationOptions options)
    {
        var quiet = options with { Progress = null };
        var running = new Queue<Task<ValidationResult>>();
        for (var (started, done) = (0, 0); done < files.Count; done++)
        {
            for (; started < files.Count && running.Count <= Environment.ProcessorCount; started++)
            {
                var file = files[started];
                running.Enqueue(Task.Run(() => Validate(file, null, quiet), options.Cancellation));
            }
            var result = running.Dequeue().GetAwaiter().GetResult();
            options.Progress?.Report((done + 1.0) / files.Count);
            yield return result;
        }
    }

    private static ValidationResult Validate(string path, Stream? stream, ValidationOptions options)
    {
        ValidationResult Refused(Finding finding) => new(path, null, options.Level, [], [finding]);
        try
        {
            if (stream is null && Directory.Exists(path))
            {
                // This refuses a folder that cannot be listed.
                _ = FilePatterns.Children(path);
                throw ResourceRules.Unreadable.Refuse(new Location(path), $"The folder has no file that ends in {string.Join(", ", ForFolders(options).SelectMany(suite => suite.Extensions).Distinct())}. Name the files.");
            }
            using var context = ReadContext.Open(path, stream, options);
            var candidates = Candidates(options);
            var suite = Choose(context, candidates).For(context);
            var hasAnnotations = suite != AnnotationSuite.Instance && candidates.Contains(AnnotationSuite.Instance) && StoreDetector.MayHold(context.Input, context);
            return new ValidationRun(suite, context, options, hasAnnotations ? AnnotationSuite.Instance : null).Complete(path);
        }
        catch (GeomarkException refusal)
        {
            return Refused(refusal.Finding);
        }
        catch (Exception fault) when (fault is IOException or UnauthorizedAccessException)
        {
            return Refused(ResourceRules.Unreadable.At(new Location(path), $"Reading failed: {fault.Message.TrimEnd('.')}. Check the file and its permissions."));
        }
    }

    /// <summary>The suite that the content calls for, or else the one that the name does, which will then say what is wrong.</summary>
    private static ValidationSuite Choose(ReadContext context, List<ValidationSuite> candidates)
    {
        if (candidates is [var only])
            return only;
        GeomarkException? unreadable = null;
        // An Atom feed may have GML in it.
        foreach (var suite in candidates.OrderBy(suite => suite != AnnotationSuite.Instance))
        {
            try
            {
                if (suite == AnnotationSuite.Instance && AnnotationSuite.RecognisesOther(context))
                    return suite;
                if (suite.Documents(context).FirstOrDefault() is { } main && ContentSniffer.SyntaxOf(main) == Syntax.Xml && suite.Recognises(main, context.PeekRoot(main), context))
                    return suite;
            }
            catch (GeomarkException refusal)
            {
                unreadable ??= refusal;
            }
        }
        return candidates.Find(suite => IsNamedFor(context.Input.Name, suite)) ?? throw unreadable ?? ResourceRules.UnknownFormat.Refuse(
            new Location(context.Input.Name, 1, 1), "Only KML, GML, annotations and XML schemas can be validated, and this is none of them. To hold it to a suite all the same, name one with --suite.");
    }
}
