namespace Geomark.Tests.Support;

/// <summary>Where tests find the checkout and the reference material beside it.</summary>
internal static class Folders
{
    public static string Root { get; } = FindRoot();

    public static bool HasShared => Directory.Exists(Path.Combine(Root, "..", "shared", "corpus"));

    /// <summary>A path in the reference material. The test is skipped where that is absent.</summary>
    public static string Shared(string path)
    {
        Assert.SkipUnless(HasShared, "The reference material is not beside the checkout, in ../shared.");
        return Path.GetFullPath(Path.Combine(Root, "..", "shared", path));
    }

    private static string FindRoot()
    {
        var folder = new DirectoryInfo(AppContext.BaseDirectory);
        while (!File.Exists(Path.Combine(folder.FullName, "Geomark.slnx")))
            folder = folder.Parent ?? throw new InvalidOperationException("The tests must run inside the checkout.");
        return folder.FullName;
    }
}
