using Geomark.CrsText;
using Geomark.Features;
using Geomark.Resources;

namespace Geomark.Tables;

/// <summary>The files of a format that has one table in each. The first table is the output itself, and the others lie beside it.</summary>
internal sealed class TableFiles(string format, Stream output, CompanionFiles? companions, FindingLog findings)
{
    private const int LongestName = 100;

    private static readonly string[] SharersOfPrj = [".shp", ".csv", ".tsv"];

    private readonly Namer _names = NamerOfFiles(format, findings);
    private readonly List<string> _list = [];

    /// <summary>Whether there is a place for files beside the output.</summary>
    public bool HasFolder => companions is not null;

    public static Namer NamerOfFiles(string format, FindingLog findings) => new(format, StringComparer.OrdinalIgnoreCase, findings)
    {
        MostBytes = LongestName,
        Clean = name => string.Concat(name.Select(letter => char.IsLetterOrDigit(letter) || letter == '-' ? letter : '_')),
    };

    /// <summary>What stands between the output's name and its extension for the next table: nothing for the first.</summary>
    public string Suffix(Table table, string? kind = null)
    {
        var suffix = _list.Count == 0 ? "" : $"_{_names.Free(string.Join('_', new[] { table.Name, kind }.OfType<string>()) is { Length: > 0 } name ? name : "other")}";
        _list.Add($"{(table.Name is null ? "features without a layer" : Quote.Of(table.Name))}{(kind is null ? "" : $" ({kind})")} in {Quote.Of(Path.GetFileName(PathOf(suffix + Extension)))}");
        return suffix;
    }

    /// <summary>Writes a table's own file.</summary>
    public void Write(string suffix, Action<Stream> fill)
    {
        if (suffix.Length == 0)
            fill(output);
        else
            WriteBeside(suffix + Extension, fill);
    }

    public void WriteBeside(string ending, Action<Stream> fill) => (companions ?? throw ResourceRules.Unwritable.Refuse(
        new("stdout"), $"This takes several files in {format}, which a stream cannot hold. Name a file to write, or convert one --layer at a time.")).Fill(ending, fill);

    /// <summary>Writes a small file beside a table, or removes an older one if there is no text for it.</summary>
    public void WriteText(string ending, string? text)
    {
        if (text is null)
            companions?.Remove(ending);
        else
            WriteBeside(ending, stream => stream.Write(System.Text.Encoding.UTF8.GetBytes(text)));
    }

    /// <summary>Writes or removes the <c>.prj</c> file, which a Shapefile and a table of text of the same name have to share.</summary>
    public void WriteCrs(string stem, string? definition)
    {
        var path = PathOf(stem + ".prj");
        if (companions is not null && File.Exists(path))
        {
            var old = Sidecars.TextOf(new Resource(path, null, () => File.OpenRead(path)));
            if (old == definition || (CodeOf(old) is { } code && code == CodeOf(definition)))
                return;
            if (SharersOfPrj.Where(other => !other.Equals(Extension, StringComparison.OrdinalIgnoreCase)).Select(other => PathOf(stem + other)).FirstOrDefault(File.Exists) is { } owner)
                throw ResourceRules.Exists.Refuse(new(path), $"This gives the CRS of {Quote.Of(Path.GetFileName(owner))}, and the output has another. Choose another name for the output.");
        }
        WriteText(stem + ".prj", definition);
    }

    /// <summary>What a part of a table has after the table's suffix. Parts are counted from 1.</summary>
    public static string Part(int number) => number == 1 ? "" : $".{number}";

    /// <summary>Removes the parts from a number on that an earlier output had, as a pattern for the files would take them in.</summary>
    public void RemoveParts(string suffix, int from, params string[] others)
    {
        for (; companions is not null && File.Exists(PathOf(suffix + Part(from) + Extension)); from++)
            Array.ForEach([Extension, .. others], ending => companions.Remove(suffix + Part(from) + ending));
    }

    public void ReportParts(string suffix, int count, Location source)
    {
        if (count > 1)
            findings.Add(TableRules.SeveralFiles.At(source, $"{Quote.Of(Path.GetFileName(PathOf(suffix + Extension)))} is the first of {count} parts; the last is {Quote.Of(Path.GetFileName(PathOf(suffix + Part(count) + Extension)))}."));
    }

    /// <summary>Says what lies in which file, if there are several.</summary>
    public void Report(Location source)
    {
        if (_list.Count > 1)
            findings.Add(TableRules.SeveralFiles.At(source, $"A file of {format} holds one table, so there are {_list.Count}: {string.Join(", ", _list.Take(10))}{(_list.Count > 10 ? " and so on" : "")}."));
    }

    private static string? CodeOf(string? definition) => CrsTexts.Read(definition ?? "", default, new FindingLog()) is { EpsgCode: not null } crs ? crs.Name : null;

    private string Extension => Path.GetExtension(companions?.Output) ?? "";

    private string PathOf(string ending) => companions?.PathOf(ending) ?? ending;
}
