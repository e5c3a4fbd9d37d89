using System.Text.RegularExpressions;

namespace Geomark.Tests.Docs;

/// <summary>The README and the pages under <c>docs/</c>.</summary>
internal static class Manual
{
    public static string[] Pages { get; } =
        ["README.md", .. Directory.GetFiles(Path.Combine(Folders.Root, "docs"), "*.md").Select(path => $"docs/{Path.GetFileName(path)}").Order(StringComparer.Ordinal)];

    public static string Text(string page) => File.ReadAllText(Path.Combine(Folders.Root, page));

    /// <summary>The lines of each fenced block in a language, less the indent of its fence.</summary>
    public static IEnumerable<string[]> Blocks(string page, string language) =>
        Regex.Matches(Text(page), $@"^( *)```{language}\n(.*?)\n\1```$", RegexOptions.Multiline | RegexOptions.Singleline)
            .Select(block => block.Groups[2].Value.Split('\n').Select(line => line[Math.Min(line.Length, block.Groups[1].Length)..]).ToArray());
}
