namespace Geomark.Tests.Cli;

public sealed class KmlDocumentCommandTests : IDisposable
{
    private readonly Shell _shell = new();

    public void Dispose() => _shell.Dispose();

    [Theory]
    [InlineData("update samples/trails.kml samples/huts-update.kml out.kml", 1, "huts-update.kml:8:9: error kml/update-target")]
    [InlineData("update samples/huts-update.kml samples/huts.kml out.kml", 1, "holds no <Update>")]
    [InlineData("update - - out.kml", 2, "Only one of IN and UPDATE")]
    [InlineData("style samples/huts.kml --id none", 1, "error kml/no-such-feature")]
    [InlineData("flatten samples/huts.kml out.kml --bbox 1,2", 2, "geomark kml flatten: --bbox takes")]
    [InlineData("flatten samples/huts.kml - --watch", 2, "Name a file")]
    [InlineData("pack samples/huts.kml out.kml", 2, "must end in .kmz")]
    [InlineData("unpack samples/huts.kml out", 1, "error file/format")]
    public void A_failure_says_why_and_writes_nothing(string arguments, int exitCode, string message)
    {
        var result = _shell.Run($"geomark kml {arguments}");
        Assert.Contains(message, result.Errors);
        Assert.Equal(exitCode, result.ExitCode);
        Assert.Empty(Directory.GetFileSystemEntries(_shell.Files.Folder, "*out*"));
    }
}
