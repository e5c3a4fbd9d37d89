namespace Geomark.Resources;

/// <summary>Files that belong beside an output, such as its schema. They are written only once the output itself is whole.</summary>
internal sealed class CompanionFiles : IDisposable
{
    private readonly List<(OutputFile File, Action<Stream> Fill)> _files = [];
    private readonly string _output;
    private readonly bool _overwrite;
    private readonly CancellationToken _cancellation;

    private CompanionFiles(string output, bool overwrite, CancellationToken cancellation) => (_output, _overwrite, _cancellation) = (output, overwrite, cancellation);

    /// <summary>Writes a file and whatever companions the work adds. A device such as <c>/dev/stdout</c> has no place for any.</summary>
    public static T Write<T>(string output, bool overwrite, Func<Stream, CompanionFiles?, T> work, CancellationToken cancellation)
    {
        using var file = new OutputFile(output, overwrite, cancellation);
        using var companions = file.IsTemporary ? new CompanionFiles(output, overwrite, cancellation) : null;
        T result = default!;
        file.Write(stream =>
        {
            result = work(stream, companions);
            companions?._files.ForEach(companion => companion.File.Write(companion.Fill));
        });
        return result;
    }

    /// <summary>Claims the output's name with another extension, and gives that name as a relative address.</summary>
    /// <exception cref="GeomarkException">The file exists, or cannot be created.</exception>
    public string Add(string extension, Action<Stream> fill)
    {
        var path = Path.ChangeExtension(_output, extension);
        if (path.Equals(_output, StringComparison.OrdinalIgnoreCase))
            throw ResourceRules.Unwritable.Refuse(new Location(_output), $"A second file that ends in {extension} belongs beside this one. Give the output another extension.");
        _files.Add((new OutputFile(path, _overwrite, _cancellation), fill));
        return Uri.EscapeDataString(Path.GetFileName(path));
    }

    public void Dispose() => _files.ForEach(companion => companion.File.Dispose());
}
