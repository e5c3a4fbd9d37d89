using System.Xml.Schema;
using Geomark.Time;
using Geomark.Units;
using Geomark.Validation;
using Geomark.Xml;

namespace Geomark.Gml.Validation;

/// <summary>The rules on times, units, values, codes and CRS definitions: each is worked out, and what goes wrong there is a fault.</summary>
internal sealed class MeaningRules(Inspection inspection, GeometryLinks links)
{
    public static readonly ValidationRule Time = Rule("time", 1, "Times", "14.2 to 14.4", "Dates exist, periods run forward and are as long as they say, stated relations hold, and systems and complexes have one order.");
    public static readonly ValidationRule Units = Rule("unit", 1, "Units", "16.2 and 16.3", "A unit is not defined through itself, and a length, an angle or the like has a unit of its kind.");
    public static readonly ValidationRule Value = Rule("value", 1, "Values", "16.4", "Items fit their type, an extent runs upwards, and an array is of one type with a unit or a code space but not both.");
    public static readonly ValidationRule Code = Rule("code", 1, "Codes", "15 and 16.4", "A code is in its list, if that is at hand.");
    public static readonly ValidationRule Crs = Rule("crs-definition", 1, "CRS definitions", "clause 12", "The axes, datum, method and values of a CRS or an operation fit together.");

    private readonly CodeLists _codes = new(inspection.Context, inspection.Document);
    private readonly HashSet<(Location, string)> _told = [];

    public static IReadOnlyList<ValidationRule> Rules { get; } = [Time, Units, Value, Code, Crs];

    /// <summary>Takes an element with the type that its schema gives it. Units that a file defines are not at hand on that thread.</summary>
    public static void CheckType(Inspection inspection, Element element, XmlSchemaType type)
    {
        if (element.Attribute("uom") is not { } uom || uom.Contains('#', StringComparison.Ordinal) || element.Name.IsGml())
            return;
        for (var each = type; each is not null; each = each.BaseXmlSchemaType)
        {
            if (each.Name is { } name && each.QualifiedName.Namespace.StartsWith(GmlVersions.Namespace31, StringComparison.Ordinal) && KindOf(name) is { } kind && Mismatch(element, Unit.Find(uom, kind), kind) is { } message)
                inspection.Report(Units, element, message);
        }
    }

    /// <summary>Takes each element in document order.</summary>
    public void Check(Element element)
    {
        if (!element.Attributes.IsEmpty)
            CheckCode(element);
        if (!element.Name.IsGml())
            return;
        if (element.FirstElement is null && KindOf(element.Name.LocalName) is { } kind && element.Attribute("uom") is { } uom)
        {
            // A radius may be an arc on the earth.
            Try(Units, element, () => links.Units.Find(uom, element, kind) is var unit && !(kind == Unit.Metre && unit?.ConvertsTo(Unit.Degree) == true) ? Mismatch(element, unit, kind) : null);
        }
        else if (element.Is(GmlVocabulary.Definition) || element.Is(GmlVocabulary.AbstractTimeObject) || element.Is(GmlVocabulary.AbstractValue) || element.Is(GmlVocabulary.ValueArray))
        {
            CheckObject(GmlViews.OfValue(element)!);
        }
    }

    private static ValidationRule Rule(string id, int level, string title, string clause, string description) => new($"gml/{id}", level, title, $"OGC GML 3.1, {clause}", description);

    /// <summary>A unit of the kind that one of GML's types or elements measures.</summary>
    private static Unit? KindOf(string name) => name switch
    {
        "LengthType" or "radius" or "distance" or "maxLength" or "elevation" => Unit.Metre,
        "AngleType" or "angle" or "startAngle" or "endAngle" or "horizontalAngle" or "verticalAngle" => Unit.Degree,
        "AreaType" => Unit.Find("m2"),
        "VolumeType" => Unit.Find("m3"),
        "SpeedType" or "speed" => Unit.Find("m/s"),
        "TimeType" => Unit.Second,
        "acceleration" => Unit.Find("m/s2"),
        _ => null,
    };

    private static string? Mismatch(Element measure, Unit? unit, Unit kind) =>
        unit is null || unit.ConvertsTo(kind) ? null : $"{measure} measures {kind.Kind}, but its unit {Quote.Of(unit.Name)} measures {unit.Kind}. Give it a unit such as {kind}.";

    private static string? FaultIn(AbstractValue value) => value.Items.ToList() is var items && items.FindIndex(item => item.IsMalformed) is >= 0 and var odd && value is not AbstractScalarValue { Nil: true }
        ? $"{Quote.Of(items[odd].Text)} in {value.Element} is neither a value of its type nor a nil reason. Correct it."
        : value is AbstractValueExtent && items is [var low, var high] && low.Number > high.Number ? $"{value.Element} runs from a greater value to a lesser. Exchange them." : null;

    // The examples of 16.4.11 have a link and a gml:Null among their values.
    private static string? FaultIn(ValueArray array) => array is { Uom: not null, CodeSpace: not null } ? $"{array.Element} has both a uom and a codeSpace. Remove one."
        : ValueItem.PartsOf(array.Element).Select(part => part.Name.LocalName).Where(name => name is not ("Null" or "valueComponent")).Distinct().Take(2).ToList() is [var one, var other] ? $"{array.Element} holds both {one} and {other}. Make it a CompositeValue." : null;

    private static string? Passes<T>(T _) => null;

    private void CheckObject(ElementView view)
    {
        var element = view.Element;
        (ValidationRule Rule, Func<string?> Work)? check = view switch
        {
            AbstractTimePrimitive time => (Time, () => FaultIn(time)),
            TimeTopologyComplex complex => (Time, () => Passes(TimeTopology.EventsOf(complex, new(links.Objects.Follow, links.Limits, new()) { Graph = new() }))),
            TimeCoordinateSystem or TimeCalendar or TimeClock or TimeOrdinalReferenceSystem => (Time, () => Passes(links.Times.SystemOf(element))),
            UnitDefinition unit => (Units, () => FaultIn(unit)),
            AbstractValue value => (Value, () => FaultIn(value)),
            ValueArray array => (Value, () => FaultIn(array)),
            AbstractCrs => (Crs, () => ValidAreas.FaultIn(element) ?? (links.Systems.Read(element) is var crs && element.Name.Namespace == GmlVersions.Namespace31 ? AxisNames.FaultIn(crs) : null)),
            Conversion => (Crs, () => ValidAreas.FaultIn(element) ?? Passes(links.Systems.UseOf(element))),
            AbstractCoordinateOperation => (Crs, () => ValidAreas.FaultIn(element) ?? Passes(links.Systems.OperationOf(element))),
            AbstractDatum => (Crs, () => ValidAreas.FaultIn(element)),
            AbstractCoordinateSystem => (Crs, () => Passes(links.Systems.AxesOf(element))),
            EllipsoidDefinition => (Crs, () => Passes(links.Systems.EllipsoidOf(element))),
            PrimeMeridian => (Crs, () => Passes(links.Systems.LongitudeOf(element))),
            _ => null,
        };
        if (check is var (rule, work))
            Try(rule, element, work);
    }

    private string? FaultIn(UnitDefinition source)
    {
        var unit = links.Units.Read(source.Element)!;
        var product = source is ConventionalUnit { Terms: var terms } && terms.Count > 0
            ? terms.Aggregate((Unit?)Unit.Unity, (all, term) => all?.Times(links.Units.Require(term.Uom, term.Element, null), term.Exponent ?? 1)) : null;
        return product?.ConvertsTo(unit) == false ? $"The terms of the unit {Quote.Of(unit.Name)} make {product.Kind}, but its preferred unit measures {unit.Kind}. Correct one of them." : null;
    }

    private string? FaultIn(AbstractTimePrimitive source)
    {
        var time = links.Times.Read(source);
        if (source is TimePeriod period && TimeReader.LengthOf(period) is { } length && time is { Begin.IsDeterminate: true, End.IsDeterminate: true, Begin.IsDaily: false }
            && time.Begin.Plus(length) is var end && (end.Latest < time.End.Earliest?.Plus(-1) || end.Earliest > time.End.Latest?.Plus(1)))
        {
            return $"{source.Element} says that it lasts {length}, but runs from {time.Begin} to {time.End}. Correct one of them.";
        }
        foreach (var related in source.RelatedTimes)
        {
            if (TemporalRelationNames.Parse(related.Element.Attribute("relativePosition")) is { } stated && links.Times.TimeIn(related.Element) is { } other && time.RelationsTo(other) is var real && (real & stated) == 0)
                return $"{source.Element} says that it is {stated} {other}, but it is {string.Join(" or ", real.Names())}. Correct the relativePosition.";
        }
        return null;
    }

    private void CheckCode(Element element)
    {
        var codeSpace = element.FirstElement is null ? element.Attribute("codeSpace") : null;
        if (element.FirstElement is not null || (element.Name.IsGml() && element.Name.LocalName is not ("Category" or "CategoryList")) || !inspection.Run.IsSelected(Code) || (codeSpace ?? element.Href()) is not { } address)
            return;
        foreach (var code in codeSpace is null ? [address] : element.Name.LocalName == "CategoryList" ? element.Text.Words().Where(word => !ValueItem.IsNilReason(word, ValueKind.Category)) : [element.Text.Trim()])
        {
            if (code.Length > 0 && _codes.Find(code, codeSpace) is (var list, null))
                inspection.Report(Code, element, $"The code {Quote.Of(code)} in {element} is not in the list {Quote.Of(list.File)}. Use one of its codes.");
        }
    }

    /// <summary>Reports what some work finds or refuses. A fault in a definition is told once, however many use it.</summary>
    private void Try(ValidationRule rule, Element at, Func<string?> work)
    {
        try
        {
            if (inspection.Run.IsSelected(rule) && work() is { } fault)
                inspection.Report(rule, at, fault);
        }
        catch (GeomarkException refusal) when (refusal.IsOfTime() || refusal.IsOfDefinition())
        {
            var (id, location, message) = (refusal.Finding.Rule, refusal.Finding.Location, refusal.Finding.Message);
            if (id == CrsDefinitionRules.Unsupported.Id || id == TimeRules.Frame.Id || id == TimeRules.Link.Id || id == UnitRules.Unknown.Id)
                inspection.NotRun(rule, at, char.ToLowerInvariant(message[0]) + message[1..].TrimEnd('.'));
            else if (location.File != at.Location.File || _told.Count >= 100_000 || _told.Add((location, message)))
                inspection.Report(rule, location.File == at.Location.File ? location : at.Location, at, message);
        }
    }
}
