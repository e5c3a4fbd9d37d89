using System.CommandLine;
using Geomark.Gml;

namespace Geomark.Cli;

/// <summary><c>geomark schema fetch SOURCE</c>.</summary>
internal sealed class FetchCommand : Command
{
    private readonly Argument<string> _source = Paths.NamedArgument("SOURCE", "A file that names schemas, a schema, or a schema's web address.");
    private readonly Option<bool> _overwrite = SharedOptions.Overwrite("Fetches again what the cache has.");
    private readonly CommonOptions _common = new();

    public FetchCommand()
        : base("fetch", "Downloads schemas and all that they import into the cache. It needs --allow-network.")
    {
        this.AddAll(_source, _overwrite);
        _common.AddTo(this);
        SetAction(parsed => Job.Run(parsed.GetRequiredValue(_source), job => Run(parsed, job), showsProgress: false));
    }

    private void Run(ParseResult parsed, Job job)
    {
        var options = _common.Read(parsed, job);
        var result = SchemaFetcher.Fetch(parsed.GetRequiredValue(_source), options, parsed.GetValue(_overwrite));
        foreach (var address in result.Fetched)
            Console.WriteLine(address.GetComponents(UriComponents.HttpRequestUrl, UriFormat.UriEscaped));
        Console.WriteLine($"{result.Fetched.Count} fetched, {result.AtHand.Count} at hand already, {result.Failures.Count} failed. The cache is {options.Access.SchemaCache}.");
        foreach (var failure in result.Failures)
            job.Fail(failure);
    }
}
