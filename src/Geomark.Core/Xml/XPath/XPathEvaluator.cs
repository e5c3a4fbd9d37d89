using System.Xml.XPath;
using Geomark.Resources;
using Geomark.Text;

namespace Geomark.Xml;

/// <summary>Evaluates expressions on one element at a time. All of them together may take only so many steps more than a few walks over those elements.</summary>
internal sealed class XPathEvaluator
{
    private const int StepsForEachElement = 100;

    private readonly Limits _limits;
    private readonly Action<long> _spend;
    private (Element? Element, long Allowance) _subject;
    private XPathQuery? _query;
    private long _left;

    public XPathEvaluator(Limits limits) => (_limits, _left, _spend) = (limits, limits.XPath, Spend);

    public bool IsTrue(XPathQuery query, Element subject) => Evaluate(query, subject) switch
    {
        bool truth => truth,
        double number => number is not (0 or double.NaN),
        string text => text.Length > 0,
        var node => node is not null,
    };

    /// <summary>The result as a text; null if it selects nothing or is not a number.</summary>
    public string? TextOf(XPathQuery query, Element subject) => Evaluate(query, subject) switch
    {
        bool truth => truth ? "true" : "false",
        double number => double.IsFinite(number) ? DecimalText.Spell(number) : null,
        XPathNavigator node => node.Value.Trim(),
        var text => (string?)text,
    };

    /// <summary>The first element that is selected.</summary>
    public Element? ElementOf(XPathQuery query, Element subject) => (Evaluate(query, subject) as XPathNavigator)?.UnderlyingObject as Element;

    // A path may start inside the element, as "size" does, or with it, as "City/size" does.
    private object? Evaluate(XPathQuery query, Element subject)
    {
        if (_subject.Element != subject)
            _subject = (subject, StepsForEachElement * (1L + subject.Descendants().Count()));
        (_query, _left) = (query, Math.Min(_left, _limits.XPath) + _subject.Allowance);
        var navigator = new ElementNavigator(subject, _spend);
        try
        {
            return First(navigator.Evaluate(query.Compiled)) ?? (navigator.MoveToParent() ? First(navigator.Evaluate(query.Compiled)) : null);
        }
        catch (XPathException)
        {
            // A step that is applied to a text or a number selects nothing.
            return null;
        }
    }

    private static object? First(object result) => result is XPathNodeIterator nodes ? (nodes.MoveNext() ? nodes.Current : null) : result;

    private void Spend(long steps)
    {
        if ((_left -= steps) < 0)
            throw Limits.Exceeded("xpath", _query!.Location, $"An XPath expression takes over {_limits.XPath} steps more than its features account for");
    }
}
