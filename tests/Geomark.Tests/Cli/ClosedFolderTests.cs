namespace Geomark.Tests.Cli;

/// <summary>A folder among the inputs that the user may not list.</summary>
public sealed class ClosedFolderTests : IDisposable
{
    // Root may read anything, unless it gives that up.
    private static readonly string Program = Environment.IsPrivilegedProcess ? "setpriv --bounding-set=-dac_override,-dac_read_search --inh-caps=-all geomark" : "geomark";

    private readonly Shell _shell = new();

    public ClosedFolderTests() => _shell.Output("mkdir -p in/closed in/open && cp samples/trails.kml in/closed && cp samples/trails.kml in/open && chmod 0 in/closed");

    public void Dispose()
    {
        _shell.Output("chmod 700 in/closed");
        _shell.Dispose();
    }

    [Fact]
    public void Validation_fails_it_and_goes_on()
    {
        var result = _shell.Run($"{Program} validate in 2>&1");

        Assert.Equal(1, result.ExitCode);
        Assert.Matches("in/closed: error .*cannot be listed", result.Output);
        Assert.Contains("in/open/trails.kml: valid", result.Output, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("in")]
    [InlineData("'in/**/*.kml'")]
    public void A_conversion_is_refused(string input)
    {
        var result = _shell.Run($"{Program} convert {input} all.geojson");

        Assert.Equal(1, result.ExitCode);
        Assert.Matches("in/closed: error .*cannot be listed", result.Errors);
        Assert.Empty(_shell.Left);
    }
}
