using Geomark.Text;
using Geomark.Units;
using Geomark.Xml;

namespace Geomark.Gml;

/// <summary>Says what a <c>uom</c> means: the unit that it links to (GML 3.1, clause 16), or else the one that its symbol names.</summary>
internal sealed class UnitReader(FollowLink follow)
{
    public static readonly Rule Faulty = new("unit/definition", Severity.Error);

    private const int MostKept = 4096, Deepest = 64;

    private readonly Dictionary<(string File, string Uom), Unit?> _linked = [];
    private readonly List<Element> _open = [];

    /// <summary>Null if it is not known.</summary>
    /// <param name="uom">A link, a code or a symbol.</param>
    /// <param name="at">The element that has it.</param>
    /// <param name="like">Settles a symbol with two meanings.</param>
    /// <exception cref="GeomarkException">Its definition is faulty.</exception>
    public Unit? Find(string? uom, Element at, Unit? like) => Defined(uom, at) ?? UnitSymbols.Find(uom, like);

    /// <summary>The unit that a link leads to; null for a symbol, or if it leads to no unit that is at hand.</summary>
    public Unit? Defined(string? uom, Element at)
    {
        if (uom is null || !uom.Contains('#', StringComparison.Ordinal))
            return null;
        if (_linked.TryGetValue((at.Location.File, uom), out var known))
            return known;
        if (_linked.Count >= MostKept)
            _linked.Clear();
        return _linked[(at.Location.File, uom)] = follow(at, uom.Trim(), out _) is { } target ? Read(target) : null;
    }

    public Unit Require(string? uom, Element at, Unit? like) => Find(uom, at, like) ?? throw Unit.Unknown(uom, at.Location);

    /// <summary>A measure, or an angle in degrees, minutes and seconds, in a unit.</summary>
    public double ValueOf(Element measure, Unit unit)
    {
        if (measure.Is(GmlVocabulary.DmsAngle))
            return Unit.Degree.Convert(new DmsAngle(measure).ToDegrees() ?? throw UnitRules.Range.Refuse(measure.Location, $"{measure} is not an angle. Keep minutes and seconds below 60."), unit, measure.Location);
        if (!DecimalText.TryParse(measure.Text.Trim(), out var value) || !double.IsFinite(value))
            throw UnitRules.Range.Refuse(measure.Location, $"{Quote.Of(measure.Text.Trim())} in {measure} is not a number. Correct it.");
        return measure.Attribute("uom") is null && unit == Unit.Unity ? value : Require(measure.Attribute("uom"), measure, unit).Convert(value, unit, measure.Location);
    }

    /// <summary>The unit that a definition, or a proxy for one, gives; null for any other element.</summary>
    public Unit? Read(Element source)
    {
        if (_open.FindIndex(each => TimeReader.KeyOf(each).Equals(TimeReader.KeyOf(source))) is var first && (first >= 0 || _open.Count >= Deepest))
            throw Faulty.Refuse(source.Location, $"The units {string.Join(", ", _open.Skip(first).Take(8).Select(each => Quote.Of(each.Id())))} are defined through each other, or through over {Deepest} steps. Rest one on a base unit.");
        _open.Add(source);
        try
        {
            return GmlViews.OfValue(source) switch
            {
                DefinitionProxy proxy => Find(proxy.DefinitionRef?.Href, source, null),
                UnitDefinition unit => ReadKind(unit),
                _ => null,
            };
        }
        finally
        {
            _open.RemoveAt(_open.Count - 1);
        }
    }

    private Unit ReadKind(UnitDefinition source)
    {
        var (element, name) = (source.Element, source.Id ?? source.CatalogSymbol?.Element.Text.Trim() ?? "unit");
        GeomarkException Fault(string problem) => Faulty.Refuse(element.Location, $"The unit {Quote.Of(name)} {problem}. Correct it.");
        var known = new[] { source.Identifier, source.CatalogSymbol }.Concat(source.Names).Select(code => code?.Element.Text.Trim()).Append(source.Id).Select(word => UnitSymbols.Find(word, null)).FirstOrDefault(unit => unit is not null);
        if (source is ConventionalUnit conventional)
        {
            var conversion = conventional.Conversion ?? conventional.RoughConversion ?? throw Fault("has no conversion");
            var formula = conversion.Factor is { } factor ? Formula.Factor(factor) : conversion.Formula is { B: { } b, C: { } c } given ? new(given.AOrDefault, b, c, given.DOrDefault) : default;
            return formula.IsReversible ? Require(conversion.Uom, conversion.Element, null).Through(name, formula, isRough: conventional.Conversion is null) : throw Fault("needs a factor or a formula that can be undone");
        }
        // The SI derives the radian as metres per metre, but here an angle is a kind of its own.
        if (source is not DerivedUnit derived || known?.ConvertsTo(Unit.Radian) == true)
            return known?.Named(name) ?? Unit.Base(name);
        return derived.Terms.Aggregate(Unit.Unity, (product, term) => term.Exponent is not (null or 0) || term.Element.Attribute("exponent") is null
            ? product.Times(Require(term.Uom, term.Element, null), term.Exponent ?? 1) ?? throw Fault($"has the term {Quote.Of(term.Uom)}, which has no even steps or too high a power")
            : throw Fault("has an exponent that is not a whole number other than 0")).Named(name);
    }
}
