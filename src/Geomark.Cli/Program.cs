using System.CommandLine;
using Geomark.Cli;

var root = new Command("geomark", "Converts, checks and draws KML, KMZ and GML, and goes between them and GeoJSON, GeoPackage, Shapefile, CSV and more.")
{
    new ConvertCommand(),
    new InfoCommand(),
    new ValidateCommand(),
    new RulesCommand(),
    new RenderCommand(),
    new KmlCommand(),
    new GmlCommand(),
    new SchemaCommand(),
    new AnnotateCommand(),
    new StudioCommand(),
    new System.CommandLine.Help.HelpOption { Action = new HelpWithExamples() },
    new VersionOption(),
};
var parsed = root.Parse(args, new ParserConfiguration { ResponseFileTokenReplacer = null });
try
{
    return parsed.Action is System.CommandLine.Invocation.ParseErrorAction
        ? Usage.Refuse(parsed)
        : parsed.Invoke(new InvocationConfiguration { EnableDefaultExceptionHandler = false, ProcessTerminationTimeout = null });
}
catch (Exception fault) when (fault is IOException or UnauthorizedAccessException)
{
    // A job reports its own failures, so this is the console: a full disk behind it, or a closed descriptor.
    try
    {
        Console.Error.WriteLine($"geomark: Printing failed: {fault.Message.TrimEnd('.')}. Check where the output goes.");
    }
    catch (Exception again) when (again is IOException or UnauthorizedAccessException)
    {
        // Only the exit code is left to tell.
    }
    return ExitCode.Failed;
}
