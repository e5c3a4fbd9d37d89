using System.CommandLine;
using Geomark.Cli;

var root = new Command("geomark", "Opens, describes and converts KML, KMZ, GML and GeoJSON.")
{
    new ConvertCommand(),
    new InfoCommand(),
    new System.CommandLine.Help.HelpOption(),
    new VersionOption(),
};
var parsed = root.Parse(args, new ParserConfiguration { ResponseFileTokenReplacer = null });
if (parsed.Action is System.CommandLine.Invocation.ParseErrorAction)
    return Job.WrongUsage(parsed.CommandResult.Command, parsed.Errors.Select(error => error.Message));
return parsed.Invoke(new InvocationConfiguration { EnableDefaultExceptionHandler = false, ProcessTerminationTimeout = null });
