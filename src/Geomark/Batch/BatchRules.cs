using Geomark.Resources;

namespace Geomark.Batch;

internal static class BatchRules
{
    private const int MostListed = 100;

    private static readonly Rule None = new("inputs/none", Severity.Error);
    private static readonly Rule Failed = new("inputs/failed", Severity.Error);
    private static readonly Rule Skipped = new("inputs/skipped", Severity.Info);
    private static readonly Rule Twice = new("inputs/linked", Severity.Info);

    public static GeomarkException NoData(Location source) => None.Refuse(source, $"No file in this is {DataFiles.Formats}. Check that it is the right one.");

    public static GeomarkException NoMatch(Location pattern) => None.Refuse(pattern, "No file matches this pattern. A * stands for any letters in a name, and ** for any folders.");

    public static Finding LinkToFolder(Location link) =>
        ResourceRules.LinkNotFollowed.At(link, "This is a link to a folder, which could lead in a circle, so its files are left out. Name it as an input too.");

    public static Finding NothingSkipped(Location output) => Skipped.At(output, "Only a GeoPackage, a database or a folder can be taken up where it was left, so this is written again from all inputs.");

    public static Finding Linked(Location input, string target) => Twice.At(input, $"A link leads to {Quote.Of(target)}, which is an input itself, so its features come only from there.");

    public static GeomarkException AllFailed(Location source) => Failed.Refuse(source, "Every input failed, so nothing was written. Correct them as the other errors say.");

    public static GeomarkException NotResumable(Location row) => Failed.Refuse(
        row, $"The row names no input in {MergedReader.SourceField}, so this is not the output of an earlier run. Pass --overwrite in place of --resume, or choose another name.");

    public static void Report(int count, int skipped, List<string> failed, Location source, FindingLog findings)
    {
        if (skipped > 0)
            findings.Add(Skipped.At(source, $"{skipped} of {count} inputs were finished by an earlier run, and were skipped."));
        if (failed.Count > 0)
        {
            findings.Add(Failed.At(source, $"{failed.Count} of {count} inputs failed, and nothing of them was written: {string.Join(", ", failed.Take(MostListed))}"
                + $"{(failed.Count > MostListed ? " and more" : "")}. Correct them, and run the command again with --resume."));
        }
    }
}
