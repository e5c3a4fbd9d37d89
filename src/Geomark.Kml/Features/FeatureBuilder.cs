using System.Net;
using Geomark.Features;
using Geomark.Geometries;
using Geomark.Time;
using Geomark.Xml;

namespace Geomark.Kml;

/// <summary>What a feature takes from the containers around it (KML 2.3, 9.8).</summary>
internal readonly record struct Inherited(string? Layer, TimeExtent? Time, bool IsHidden)
{
    public Region? Region { get; init; }

    public LinkRegion? Links { get; init; }
}

/// <summary>Turns a placemark or overlay into a <see cref="Feature"/>. Every child that has no other meaning becomes a property.</summary>
internal sealed class FeatureBuilder
{
    private static readonly string[] Common =
    [
        nameof(AbstractFeature.Name), nameof(AbstractFeature.Description), nameof(AbstractFeature.TimePrimitive),
        nameof(AbstractFeature.StyleUrl), nameof(AbstractFeature.StyleSelectors), nameof(AbstractFeature.ExtendedData),
    ];

    private static readonly MemberSet InPlacemark = new(KmlVocabulary.Placemark, [.. Common, nameof(Placemark.Geometry)]);
    private static readonly MemberSet InGroundOverlay = new(KmlVocabulary.GroundOverlay, [.. Common, nameof(GroundOverlay.Extent)]);
    private static readonly MemberSet InPhotoOverlay = new(KmlVocabulary.PhotoOverlay, [.. Common, nameof(PhotoOverlay.Point)]);

    private readonly SharedDefinitions _definitions;
    private readonly FindingLog _findings;
    private readonly XmlProperties _xml;
    private readonly FieldReader _fields;
    private readonly StyleResolver _styles;
    private readonly KmlGeometryReader _geometries;

    public FeatureBuilder(SharedDefinitions definitions, ReadContext context)
    {
        var (limits, findings) = (context.Limits, context.Findings);
        (_definitions, _findings, _xml) = (definitions, findings, new XmlProperties(findings));
        _fields = new FieldReader(definitions, _xml, findings);
        _styles = new StyleResolver(limits, findings);
        _geometries = new KmlGeometryReader(findings)
        {
            Placer = context.Placing is { } placing ? new(placing, limits) : null,
            Snapshot = context.Moment is { } moment ? new(moment, url => definitions.FindSchema(url, out _), findings) : null,
            Models = context.IsDrawing || context.Placing is { ReadsModels: true } ? new(context, href => context.Links.Resolve(definitions.Document, href)) : null,
        };
    }

    public Feature Build(AbstractFeature source, Inherited inherited)
    {
        var (shape, used) = source switch
        {
            GroundOverlay overlay => (overlay.Extent, InGroundOverlay),
            PhotoOverlay photo => (photo.Point, InPhotoOverlay),
            _ => ((ElementView?)((Placemark)source).Geometry, InPlacemark),
        };
        var others = source.ChildrenBesides(used);
        others?.RemoveAll(StyleDefinition.IsSelector);
        var feature = new Feature
        {
            Layer = inherited.Layer,
            Location = source.Element.Location,
            Properties = new PropertyMap(8),
            // The sides of a box follow parallels; lines take the shortest way (KML 2.3, 6.3).
            WidestEdge = shape is LatLonBox ? double.MaxValue : 180,
        };
        ReadFields(source, feature);
        if (_definitions.IsDrawing)
            feature.Display = new KmlDisplay(source, _definitions.Document, inherited);
        feature.Style = _styles.StyleOf(source, _definitions, feature.Location);
        if (source.TimePrimitive is { } time && (feature.Time = KmlTime.Of(time)) is null or { Begin: null } or { End: null }
            && time.ReportFaults(_findings, "it is kept as text"))
        {
            (others ??= []).Add(time.Element);
        }
        ReadGeometry(feature, shape, source is Placemark ? others : null, inherited);
        if (_definitions.IsDrawing && source is PhotoOverlay drawn)
            feature.Geometry = PhotoPlacement.WithFootprint(drawn, feature.Geometry);
        feature.Time ??= inherited.Time;
        if (inherited.IsHidden)
            feature.Properties.AddGivingWay("visibility", PropertyValue.Of(false));
        if (others is not null)
            AddProperties(source, inherited.IsHidden ? others.Where(other => !KmlVocabulary.AbstractFeature_Visibility.Matches(other)) : others, feature.Properties);
        return feature;
    }

    /// <summary>A feature for a file whose root is a geometry.</summary>
    public Feature Build(AbstractGeometry geometry, Inherited inherited)
    {
        var feature = new Feature { Id = PropertyValue.Of(geometry.Id), Layer = inherited.Layer, Location = geometry.Element.Location };
        ReadGeometry(feature, geometry, null, inherited);
        return feature;
    }

    /// <summary>Adds one child of the outermost <c>Document</c> to the properties of the file.</summary>
    public void AddToFile(Element child, PropertyMap properties)
    {
        var own = new PropertyMap();
        if (KmlVocabulary.Instance.View(child) is ExtendedData data)
            _fields.Read(data, own);
        else if (child.Name.LocalName is "name" or "description")
            own[child.Name.LocalName] = PropertyValue.Of(XmlProperties.TextOf(child));
        else
            own = _xml.Map([child], new DeclaredShape(KmlVocabulary.Document));
        foreach (var (name, value) in own.Entries)
            properties.Append(name, value);
    }

    // Producers put a line's tessellate and extrude on these too, and a column must not be true in one row and "1" in the next.
    private static ElementDescriptor ShapeOf(ElementView geometry) => geometry is Point or MultiGeometry ? KmlVocabulary.LineString : geometry.Descriptor;

    private static string? OwnId(string? id) => id is not null && id.StartsWith($"{PlacemarkBuilder.IdPrefix}empty-", StringComparison.Ordinal) ? null : id;

    private void ReadFields(AbstractFeature source, Feature feature)
    {
        var fields = feature.Properties;
        var extension = source.ExtendedData is { } data ? _fields.Read(data, fields) : null;
        feature.Id = extension?.Number is { } digits && PropertyValue.TryParse(digits, PropertyKind.Integer, out var number) ? number : PropertyValue.Of(extension?.Id ?? OwnId(source.Id));
        var description = TextOf(KmlVocabulary.AbstractFeature_Description);
        var isEscaped = extension?.Escaped is true && description?.Contains('<', StringComparison.Ordinal) is false;
        feature.HasHtmlDescription = !isEscaped && description.AsSpan().ContainsAny('<', '&');
        AddFirst("description", isEscaped ? WebUtility.HtmlDecode(description) : description);
        AddFirst("name", TextOf(KmlVocabulary.AbstractFeature_Name));

        string? TextOf(MemberDescriptor member) => member.Find(source.Element) is { } element ? XmlProperties.TextOf(element) : null;

        void AddFirst(string name, string? text)
        {
            if (text is not null && fields.NeedsPlace(ref name, PropertyValue.Of(text)))
                fields.Prepend(name, PropertyValue.Of(text));
        }
    }

    private void ReadGeometry(Feature feature, ElementView? shape, List<Element>? others, Inherited inherited)
    {
        _geometries.Start();
        if (others?.FindAll(KmlVocabulary.Placemark_Geometry.Matches) is { Count: > 0 } more)
        {
            _findings.Add(KmlRules.Structure.At(more[0].Location, "A <Placemark> has several geometries; all were kept. Put them in a <MultiGeometry>."));
            others.RemoveAll(KmlVocabulary.Placemark_Geometry.Matches);
            feature.Geometry = _geometries.Combine(more.Select(KmlVocabulary.Instance.View).Prepend(shape).OfType<ElementView>());
        }
        else
        {
            feature.Geometry = _geometries.Read(shape);
        }
        if (feature.Geometry is null && others?.Find(KmlGeometryReader.HoldsCoordinates) is { } unknown)
            _findings.Add(GeometryRules.Unsupported.At(unknown.Location, $"{unknown} is not a KML geometry, so it is kept among the feature's properties. Check its spelling, letter case and namespace."));
        _geometries.Snapshot?.AddTo(feature, inherited.Time, _fields);
        if (_geometries.Tracks.Count > 0 && KmlTime.AddSamples(_geometries.Tracks, _fields, feature.Properties) is { } span)
            feature.Time ??= span;
        if (_geometries.Details.Count > 0)
            AddDetails(feature.Properties);
        if (_geometries.Placer is { ChangesModes: true } && feature.Geometry is not null)
            feature.Properties.AddGivingWay("altitudeMode", PropertyValue.Of("absolute"));
        if (_geometries.Unreadable.Count > 0)
            AddProperties(null, _geometries.Unreadable, feature.Properties);
    }

    // The parts of a geometry nearly always agree on a detail such as altitudeMode; where they do not, it lists their values.
    private void AddDetails(PropertyMap properties)
    {
        var details = _geometries.Details.SelectMany(detail => _xml.Map(detail.Children, new DeclaredShape(ShapeOf(detail.Owner))));
        foreach (var values in details.GroupBy(detail => detail.Key, detail => detail.Value))
        {
            var agree = values.Skip(1).All(value => value.Text is not null && value.Text == values.First().Text);
            properties.AddGivingWay(values.Key, agree ? values.First() : PropertyValue.Of(values.ToList()));
        }
    }

    private void AddProperties(ElementView? owner, IEnumerable<Element> children, PropertyMap properties)
    {
        foreach (var (name, value) in _xml.Map(children, owner is null ? null : new DeclaredShape(owner.Descriptor)).Entries)
            properties.AddGivingWay(name, value);
    }
}
