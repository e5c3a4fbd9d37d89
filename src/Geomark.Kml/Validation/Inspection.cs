using Geomark.Validation;
using Geomark.Xml;

namespace Geomark.Kml.Validation;

/// <summary>What a test case sees of the document around an element, and how it reports.</summary>
internal sealed class Inspection(KmlVersion version, ValidationRun run, LinkTargets links, Definitions definitions, Func<Element, string?> featureOf)
{
    private readonly Tuples _tuples = new();
    private (Element? Owner, bool IsClamped) _mode;

    /// <summary>The rule that is being run.</summary>
    public required ValidationRule Rule { get; set; }

    public bool Is23 => version == KmlVersion.Kml23;

    public bool IsInUpdate { get; set; }

    /// <summary>The root's start tag.</summary>
    public required Element Root { get; init; }

    public LinkTargets Links => links;

    public Definitions Definitions => definitions;

    /// <summary>The tuples of a <c>coordinates</c> element. They hold until others are asked for.</summary>
    public Tuples TuplesOf(Element? coordinates) => _tuples.Read(coordinates);

    /// <summary>The last answer is kept: each ring of a polygon asks, and finding the mode means passing all of them.</summary>
    public bool IsClamped(ElementView owner) => (_mode = _mode.Owner == owner.Element ? _mode : (owner.Element, owner.IsClamped())).IsClamped;

    public void Fail(Element at, string message) => run.Report(Rule, at.Location, message, featureOf(at));

    public void Fail(ElementView at, string message) => Fail(at.Element, message);

    /// <summary>Reports what the text of a case forbids but the OGC's executable suite accepts.</summary>
    public void Warn(Element at, string message) => run.Report(Rule, at.Location, message, featureOf(at), Severity.Warning);

    public void NotRun(Element at, string reason) => run.NotRun(Rule, at.Location, reason, featureOf(at));

    public void RequireAll(ElementView view, params ReadOnlySpan<string> names)
    {
        if (view.Missing(names) is { } missing)
            Fail(view, $"{view.Element} lacks {missing}. Add what is missing.");
    }

    public void RequireAny(ElementView view, params ReadOnlySpan<string> names)
    {
        foreach (var name in names)
        {
            if (view.Child(name) is not null)
                return;
        }
        Fail(view, $"{view.Element} needs {string.Join(" or ", names.ToArray().Select(name => $"<{name}>"))}. Add one.");
    }

    public void RequireContent(ElementView view)
    {
        if (view.Element.FirstElement is null)
            Fail(view, $"{view.Element} is empty. Fill it or remove it.");
    }

    /// <summary>Demands a number above 0 of a child, if it is there.</summary>
    public void RequirePositive(ElementView view, string name, bool allowsZero = false)
    {
        if (view.Child(name) is { } child && Text.DecimalText.TryParse(child.Text, out var value) && (value < 0 || (value == 0 && !allowsZero)))
            Fail(child, $"{child} is {child.Text.Trim()}. Make it {(allowsZero ? "0 or more" : "greater than 0")}.");
    }

    /// <summary>Demands that an address leads to a kind of resource. With no kind, anything will do.</summary>
    public void RequireTarget(Element href, MediaKind? kind, string? address = null)
    {
        address ??= href.Text.Trim();
        var target = links.Probe(address);
        if (target.Kind is null)
            Unreached(href, address, target.Problem, target.IsBroken);
        else if (kind is not null && target.Kind != kind)
            Fail(href, $"{Quote.Of(address)} is not {MediaKinds.Describe(kind.Value)}. Link to one that is.");
    }

    /// <summary>Reports a link that leads nowhere as a fault, and one that could not be tried as not run.</summary>
    public void Unreached(Element at, string address, string problem, bool isBroken)
    {
        if (isBroken)
            Fail(at, $"{Quote.Of(address)} leads nowhere: {problem}. Correct the address, or supply what it names.");
        else
            NotRun(at, $"{Quote.Of(address)} was not followed, as {problem}");
    }
}
