using Geomark.Resources;
using Geomark.Xml;

namespace Geomark.Gml;

/// <summary>An object that a geometry depends on, with what it inherits and the document that its own links start from.</summary>
internal readonly record struct Placed(Element Element, SrsContext Srs, Resource Document)
{
    /// <summary>An element inside this one.</summary>
    public Placed Child(Element child) => new(child, Srs.Within(Element), Document);

    public LinkedShape As(ElementView view) => new(view, Srs, Document, Element.Id() ?? $"{Element.Line}:{Element.Column}");
}

internal sealed partial class GeometryLinks
{
    /// <summary>The document that is being read.</summary>
    public Resource Current => _chain.Count > 0 ? _chain[^1].Document : document;

    public ObjectLinks Objects => field ??= new(context, document, index);

    public UnitReader Units => field ??= new(Objects.Follow);

    public CrsReader Systems => field ??= new(Objects.Follow, Units);

    public TimeReader Times => field ??= new(Objects.Follow, context.Limits, new FindingLog { Listener = ReportAssumed });

    /// <summary>Whether what has to be assumed about times goes to the job's findings.</summary>
    public bool ReportsTimes { get; init; }

    public Limits Limits => context.Limits;

    public CancellationToken Cancellation => context.Options.Cancellation;

    /// <summary>Makes links start in the document of an object, until the step is disposed.</summary>
    public Step EnterDocumentOf(Placed source)
    {
        _chain.Add(new(new Reference(source.Element), source.Srs, source.Document, ""));
        return new Step(_chain);
    }

    private void ReportAssumed(Finding finding)
    {
        if (ReportsTimes)
            context.Findings.Add(finding);
    }

    /// <summary>A copy of the object of any kind that a link leads to; else null, and why as words that complete a sentence.</summary>
    public Placed? FindObject(Resource from, string href, out string problem) => _finder.Find<Placed>(
        from, href, (holder, pointer) => index.Find(holder, pointer) is var (element, srs) ? new Placed(element, srs, holder) : null, out problem);
}
