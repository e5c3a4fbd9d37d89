using System.Text;
using Geomark.Resources;
using Geomark.Xml;

namespace Geomark.Features;

/// <summary>The ways into a whole document that KML and GML files share.</summary>
internal static class DocumentLoading
{
    /// <summary>A job whose input is a text.</summary>
    public static ReadContext OverText(string xml, ReadOptions? options)
    {
        // The byte order mark overrules whatever encoding the text declares.
        byte[] bytes = [.. Encoding.UTF8.Preamble, .. Encoding.UTF8.GetBytes(xml)];
        return ReadContext.Over(new Resource("text", null, () => new MemoryStream(bytes, writable: false)), options ?? new());
    }

    /// <summary>A loaded document as a resource, which gives what the tree holds when it is opened.</summary>
    public static Resource OverTree(DocumentNode tree, string name, Uri? address) =>
        new(name, address, () => new MemoryStream(Encoding.UTF8.GetBytes(TreeWriter.ToXml(tree)), writable: false));

    /// <summary>Loads on another thread, until either this token or that of the options cancels it.</summary>
    public static async Task<T> InBackground<T>(ReadOptions? options, Func<ReadOptions, T> load, CancellationToken cancellation)
    {
        using var either = CancellationTokenSource.CreateLinkedTokenSource(options?.Cancellation ?? default, cancellation);
        return await Task.Run(() => load((options ?? new()) with { Cancellation = either.Token }), either.Token).ConfigureAwait(false);
    }

    /// <summary>Loads from a stream that may allow only asynchronous reads, as the body of a web request does.</summary>
    public static async Task<T> FromStream<T>(Stream input, ReadOptions? options, Func<Stream, ReadOptions, T> load, CancellationToken cancellation)
    {
        ArgumentNullException.ThrowIfNull(input);
        using var copy = SpillFile.Create();
        await input.CopyToAsync(copy, cancellation).ConfigureAwait(false);
        copy.Position = 0;
        return await InBackground(options, linked => load(copy, linked), cancellation).ConfigureAwait(false);
    }
}
