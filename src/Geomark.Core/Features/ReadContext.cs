using Geomark.Resources;
using Geomark.Xml;

namespace Geomark.Features;

/// <summary>What all readers of one job share.</summary>
internal sealed class ReadContext : IDisposable
{
    private ReadContext(ReadOptions options, ResourceAccess access, Resource input)
    {
        (Options, Access, Input) = (options, access, input);
        Findings = options.Findings ?? new FindingLog();
        Links = new LinkResolver(input, access, options.Access, options.Limits);
    }

    private ReadContext(ReadContext job, FindingLog findings) =>
        (Options, Access, Input, Links, Findings) = (job.Options, job.Access, job.Input, job.Links, findings);

    public ReadOptions Options { get; }

    public Limits Limits => Options.Limits;

    public FindingLog Findings { get; }

    public ResourceAccess Access { get; }

    public LinkResolver Links { get; }

    /// <summary>The file that the user named, unwrapped if it is gzip.</summary>
    public Resource Input { get; }

    public SecondAttempt SecondAttempt { get; } = new();

    /// <summary>If set, a reader gives what moves as it is at this time.</summary>
    public Time.TimePosition? Moment { get; set; }

    /// <summary>The layers that were asked for by name, among which may be some that a reader does not give otherwise.</summary>
    public IReadOnlyList<string> Layers { get; set; } = [];

    /// <summary>If set, KML's geometries are placed as they are drawn.</summary>
    public Geometries.GeometryOptions? Placing { get; set; }

    /// <summary>Whether the features are for a picture, and so come with their <see cref="Feature.Display"/>.</summary>
    public bool IsDrawing { get; set; }

    /// <summary>False where a table without positions is what the job wants, and so needs no warning.</summary>
    public bool ExpectsGeometry { get; set; } = true;

    /// <summary>Opens a file, or a stream under that name, and makes the reader that will own the context.</summary>
    public static FeatureReader Start(string name, Stream? stream, ReadOptions? options, Func<ReadContext, FeatureReader> makeReader)
    {
        var context = Open(name, stream, options);
        try
        {
            return makeReader(context);
        }
        catch
        {
            context.Dispose();
            throw;
        }
    }

    /// <summary>Opens a file, or a stream under that name.</summary>
    public static ReadContext Open(string name, Stream? stream, ReadOptions? options) =>
        Open(options ?? new ReadOptions(), access => stream is null ? access.OpenInput(name) : access.OpenInput(stream, name));

    /// <summary>A job whose input is open already.</summary>
    public static ReadContext Over(Resource input, ReadOptions options) => new(options, new ResourceAccess(options.Limits, options.Progress, options.Cancellation), input);

    /// <summary>The same job for one more pass, which reports elsewhere. It shares all that is open, and is not to be disposed.</summary>
    public ReadContext ReportingTo(FindingLog findings) => new(this, findings);

    /// <summary>The same job on one of its inputs, with files and archives of its own to close.</summary>
    public ReadContext For(Func<ResourceAccess, Resource> open, FindingLog findings, CancellationToken cancellation)
    {
        var context = Open(Options with { Findings = findings, Progress = null, Cancellation = cancellation }, open);
        (context.Moment, context.Layers, context.Placing, context.IsDrawing, context.ExpectsGeometry) = (Moment, Layers, Placing, IsDrawing, ExpectsGeometry);
        return context;
    }

    public ElementReader ReadXml(Resource resource) => new(resource, Limits, Findings);

    /// <summary>A reader for a look ahead, which leaves the reporting of repairs to the main pass.</summary>
    public ElementReader PeekXml(Resource resource) => new(resource, Limits, new FindingLog());

    /// <summary>The root's start tag.</summary>
    public Element PeekRoot(Resource resource)
    {
        using var reader = PeekXml(resource);
        return reader.ReadRoot();
    }

    public void Dispose() => Access.Dispose();

    private static ReadContext Open(ReadOptions options, Func<ResourceAccess, Resource> open)
    {
        var access = new ResourceAccess(options.Limits, options.Progress, options.Cancellation);
        try
        {
            return new ReadContext(options, access, Gzip.Unwrap(open(access), options.Limits));
        }
        catch
        {
            access.Dispose();
            throw;
        }
    }
}
