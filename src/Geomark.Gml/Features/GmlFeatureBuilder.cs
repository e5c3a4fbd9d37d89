using Geomark.Features;
using Geomark.Xml;

namespace Geomark.Gml;

/// <summary>Turns a feature's element into a <see cref="Feature"/>: XML as properties, with geometries in their places.</summary>
internal sealed class GmlFeatureBuilder(GeometryFinder finder, ApplicationSchema schema, string? geometryProperty, FindingLog findings) : GeneratedProperties(findings)
{
    private const int MostNamesListed = 20;

    private readonly FindingLog _findings = findings;
    private readonly XmlProperties _verbatim = new(findings);
    private readonly Dictionary<string, string> _layerNamespaces = [];
    private readonly SortedSet<string> _geometryNames = new(StringComparer.Ordinal);
    private bool _hasMetProperty;
    private Element _source = null!;
    private MainGeometry _main;

    // Properties are read in the order that geometries were found in, so the next one is the only one to look out for.
    private List<FoundGeometry> _found = [];
    private int _next;

    public required UnitReader Units { get; init; }

    public FeatureStyler? Styler { get; set; }

    public SharedMetaData? MetaData { get; set; }

    public Feature Build(Element source, SrsContext srs)
    {
        (_source, _found, _next) = (source, finder.Find(source, srs), 0);
        var isGenerated = source.Name.IsGenerated();
        _main = isGenerated && geometryProperty is null ? MainGeometryOf(source, _found) : MainGeometry.Choose(_found, geometryProperty);
        if (geometryProperty is not null && !_hasMetProperty)
            NoteNames(geometryProperty);
        var shape = schema.ShapeOf(source.Name);
        var feature = new Feature
        {
            Id = PropertyValue.Of(source.Id()),
            Layer = LayerOf(source.Name),
            Location = source.Location,
            Geometry = _main.Geometry,
            GeometryName = _main.Name,
            Properties = _found is [{ Depth: 0 } whole] ? PropertiesOf(whole, shape) : ContentOf(source, shape),
        };
        // What a transaction does with a feature is as much data as the feature (WFS 2.0, clause 15; NAS).
        if (source.Parent is Element { Name.LocalName: "Insert" or "Replace", Parent: Element { Name.LocalName: "Transaction" } } action)
            feature.Properties.AddGivingWay("transaction", PropertyValue.Of(action.Name.LocalName));
        if (isGenerated)
            Restore(feature, source);
        if (feature.Properties.Contains("resultOf") && GmlVocabulary.DirectedObservation_Direction.Find(source) is { } direction)
            ObservedTargets.Add(feature, direction, _found, Units, _findings);
        MetaData?.AddTo(feature, source);
        Styler?.Apply(feature, source, _found);
        return feature;
    }

    /// <summary>Refuses a geometry property that no feature had.</summary>
    public void Complete(Location file)
    {
        if (geometryProperty is not null && !_hasMetProperty && _geometryNames.Count > 0)
            throw GmlRules.GeometryProperty.Refuse(file, $"No feature has a geometry in {Quote.Of(geometryProperty)}. Give --geometry one of: {string.Join(", ", _geometryNames)}.");
    }

    protected override PropertyEntry? Read(Element element, IValueShape? shape)
    {
        if (_next < _found.Count && _found[_next].Holder == element)
            return Named(ReadGeometry(_found[_next++], shape), element);
        if (element.FirstElement is not null && GenericAttribute.Of(element) is var (name, value, kind) && base.Read(value, new DeclaredShape(null, kind)) is { } entry)
            return entry with { Name = name };
        // A plain envelope is derived from the geometry, and would be stale in another CRS.
        return _main.Geometry is not null && SrsContext.IsBoundedBy(element) && element.FirstElement?.Name.LocalName != "EnvelopeWithTimePeriod"
            ? null
            : base.Read(element, shape);
    }

    protected override bool IsData(Element owner, XmlName attribute) => base.IsData(owner, attribute) && !(owner == _source && attribute.IsId());

    private PropertyEntry? ReadGeometry(FoundGeometry found, IValueShape? shape)
    {
        var holder = found.Holder;
        if (found.IsUnreadable)
            return new(found.Name, PropertyValue.Of(_verbatim.ContentOf(holder, null)));
        var isMain = holder == _main.Holder;
        var beside = holder.Attributes.IsEmpty || Shapes.ViewOf(holder) is not null ? null : AttributesOf(holder, shape, "");
        // A link that was followed has given way to its target.
        if (beside is not null && holder.FirstElement is null && beside.Remove("href") && beside.Count == 0)
            beside = null;
        if (found.Details.Length == 0)
            return isMain && beside is null ? null : new(found.Name, PropertyValue.Of(isMain ? null : found.Geometry), beside);
        var details = _verbatim.Map(found.Details, holder.FirstElement is { } value ? schema.ShapeOf(value.Name) : null);
        if (!isMain && found.Geometry is not null)
            details.AddGivingWay("geometry", PropertyValue.Of(found.Geometry));
        return new(found.Name, PropertyValue.Of(details), beside);
    }

    private PropertyMap PropertiesOf(FoundGeometry whole, IValueShape? shape)
    {
        var properties = whole.IsUnreadable ? _verbatim.ContentOf(whole.Holder, null) : _verbatim.Map(whole.Details, shape);
        if (!whole.IsUnreadable && !whole.Holder.Name.IsGml() && AttributesOf(whole.Holder, shape, "@") is { } attributes)
        {
            foreach (var (name, value) in attributes.Where(attribute => attribute.Key is not ("@srsName" or "@srsDimension")))
                properties.TryAdd(name, value);
        }
        if (!whole.IsUnreadable && Shapes.ViewOf(whole.Holder) is AbstractTopoPrimitive primitive)
            PrimitiveFields.AddTo(properties, primitive);
        if (_main.Geometry is null && whole.Geometry is not null)
            properties.AddGivingWay("geometry", PropertyValue.Of(whole.Geometry));
        return properties;
    }

    // Two namespaces may each have a feature type of one name; the later one keeps its prefix.
    private string LayerOf(XmlName name) => name.IsGenerated() ? GeneratedNames.Decode(name)
        : _layerNamespaces.TryAdd(name.LocalName, name.Namespace) || _layerNamespaces[name.LocalName] == name.Namespace ? name.LocalName : name.ToString();

    private void NoteNames(string property)
    {
        _hasMetProperty = _found.Exists(found => MainGeometry.IsBelow(found, property));
        _geometryNames.UnionWith(_found.Take(MostNamesListed - _geometryNames.Count).Select(found => found.Name));
    }
}
