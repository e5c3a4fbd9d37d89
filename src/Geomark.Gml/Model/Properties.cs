using System.Collections;
using System.Diagnostics.CodeAnalysis;
using Geomark.Xml;

namespace Geomark.Gml;

/// <summary>What every property has: a link to its value, or the reason why it has none (GML 3.1, clause 7).</summary>
[ComplexType(Clause = "7")]
public abstract partial class AbstractProperty : ElementView
{
    [Attr("xlink:type", Default = "simple")] public partial string? LinkType { get; set; }
    [Attr("xlink:href")] public partial string? Href { get; set; }
    [Attr("xlink:role")] public partial string? Role { get; set; }
    [Attr("xlink:arcrole")] public partial string? Arcrole { get; set; }
    [Attr("xlink:title")] public partial string? Title { get; set; }
    [Attr("xlink:show")] public partial string? Show { get; set; }
    [Attr("xlink:actuate")] public partial string? Actuate { get; set; }
    [Attr("gml:remoteSchema")] public partial string? RemoteSchema { get; set; }
    [Attr] public partial NilReason? NilReason { get; set; }
    [Attr(Default = false)] public partial bool? Owns { get; set; }
    [Attr("xsi:nil", Default = false)] public partial bool? Nil { get; set; }
}

/// <summary>
/// A property whose value stands inside it, lies behind <see cref="AbstractProperty.Href"/>, or is nil (GML 3.1, clause 7).
/// An array property, such as <c>segments</c>, holds many values. A collection expression makes one.
/// </summary>
[SuppressMessage("Naming", "CA1710", Justification = "It is the standard's name.")]
[SuppressMessage("Naming", "CA1716", Justification = "It is the standard's name.")]
public sealed class Property<T> : AbstractProperty, IEnumerable<T>
    where T : AbstractObject
{
    /// <summary>A new, empty property. It gets its name when it is put in its owner.</summary>
    public Property()
        : base(GmlVocabulary.AbstractProperty.NewElement())
    {
    }

    /// <summary>A new property around a value, which must be in no tree.</summary>
    public Property(T value)
        : this() => Add(value);

    internal Property(Element element)
        : base(element)
    {
    }

    /// <summary>The first value that stands inside; null if there is none of this type. Setting it replaces content, link and nil.</summary>
    public T? Value
    {
        get => this.FirstOrDefault();
        set
        {
            if (value is not null && value.Element == Element.FirstElement)
                return;
            if (value is not null)
            {
                Add(value);
                (Href, Nil, NilReason) = (null, null, null);
            }
            foreach (var child in Element.Elements.Where(child => child != value?.Element).ToList())
                Element.RemoveInLayout(child);
        }
    }

    /// <summary>Whether it says that it has no value.</summary>
    public bool IsNil => NilOrDefault || (NilReason is not null && Href is null && Element.FirstElement is null);

    internal override ElementDescriptor Descriptor => GmlVocabulary.AbstractProperty;

    /// <summary>Adds a value, which must be in no tree, after the others.</summary>
    public void Add(T value)
    {
        ArgumentNullException.ThrowIfNull(value);
        if (value.Element.IsAttached)
            throw new InvalidOperationException($"{value.Element} is in a tree already. Remove it there first, or add a clone.");
        for (var holder = Element; holder is not null; holder = holder.Parent as Element)
        {
            if (holder == value.Element)
                throw new InvalidOperationException($"{value.Element} cannot be put inside itself.");
        }
        GmlVocabulary.Instance.Adopt(value.Element, Element.Name);
        Element.InsertInLayout(value.Element, null);
    }

    /// <summary>The values that stand inside, in order.</summary>
    public IEnumerator<T> GetEnumerator() => Element.Elements.Select(GmlViews.OfValue).OfType<T>().GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    internal override ElementView Over(Element element) => new Property<T>(element);
}

/// <summary>A property that is only a link (GML 3.1, clause 7).</summary>
[ComplexType(Clause = "7")]
public sealed partial class Reference : AbstractProperty;

/// <summary>A text, or a link to one. Where it has both, the link counts and the text is a note (GML 3.1, clause 7).</summary>
[Element("description", "gmlxbt:description", "LocationString", Clause = "7")]
public sealed partial class StringOrRef : AbstractProperty
{
    /// <summary>A new text.</summary>
    public StringOrRef(string value)
        : this() => Value = value;

    [Attr("xml:lang")] public partial string? Language { get; set; }
    [Content] public partial string? Value { get; set; }
}

/// <summary>Metadata about its owner, or about what <see cref="About"/> points to (GML 3.1, clause 7).</summary>
[Element("metaDataProperty", Clause = "7")]
public sealed partial class MetaDataProperty : AbstractProperty
{
    [Attr] public partial string? About { get; set; }
    [Child] public partial AbstractMetaData? Value { get; set; }
}

/// <summary>GML's global property elements, which application schemas may use in their own types, with the values that they take.</summary>
[ComplexType(Clause = "8")]
internal sealed partial class StockProperties : ElementView
{
    [Child("member", "members")] public partial Property<AbstractObject>? Objects { get; set; }
    [Child("featureMember", "featureMembers", "featureProperty")] public partial Property<AbstractFeature>? Features { get; set; }
    [Child("geometryProperty", "geometryMember", "geometryMembers")] public partial Property<AbstractGeometry>? Geometries { get; set; }
    [Child("pointProperty", "pointRep", "centerOf", "position", "pointMember", "pointMembers", "pointArrayProperty")] public partial Property<Point>? Points { get; set; }
    [Child("curveProperty", "edgeOf", "centerLineOf", "baseCurve", "curveMember", "curveMembers", "curveArrayProperty")] public partial Property<AbstractCurve>? Curves { get; set; }
    [Child("surfaceProperty", "extentOf", "baseSurface", "surfaceMember", "surfaceMembers", "surfaceArrayProperty")] public partial Property<AbstractSurface>? Surfaces { get; set; }
    [Child("solidProperty", "solidMember", "solidMembers", "solidArrayProperty")] public partial Property<AbstractSolid>? Solids { get; set; }
    [Child("lineStringProperty", "lineStringMember")] public partial Property<LineString>? LineStrings { get; set; }
    [Child("polygonProperty", "polygonMember", "coverage")] public partial Property<Polygon>? Polygons { get; set; }
    [Child("multiPointProperty", "multiLocation", "multiCenterOf", "multiPosition")] public partial Property<MultiPoint>? MultiPoints { get; set; }
    [Child("multiCurveProperty", "multiCenterLineOf", "multiEdgeOf")] public partial Property<MultiCurve>? MultiCurves { get; set; }
    [Child("multiSurfaceProperty", "multiCoverage", "multiExtentOf")] public partial Property<MultiSurface>? MultiSurfaces { get; set; }
    [Child("multiSolidProperty")] public partial Property<MultiSolid>? MultiSolids { get; set; }
    [Child("multiLineStringProperty")] public partial Property<MultiLineString>? MultiLineStrings { get; set; }
    [Child("multiPolygonProperty")] public partial Property<MultiPolygon>? MultiPolygons { get; set; }
    [Child] public partial Property<AbstractTimePrimitive>? ValidTime { get; set; }
    [Child("history", "track")] public partial Property<AbstractTimeSlice>? History { get; set; }
    [Child] public partial Property<DynamicFeature>? DynamicMembers { get; set; }
    [Child(
        "abstractGeneralOperationParameterRef", "cartesianCSRef", "compoundCRSRef", "concatenatedOperationRef", "conversionRef", "coordinateOperationRef",
        "coordinateReferenceSystemRef", "coordinateSystemAxisRef", "coordinateSystemRef", "crsRef", "cylindricalCSRef", "datumRef", "derivedCRSRef", "ellipsoidRef",
        "ellipsoidalCSRef", "engineeringCRSRef", "engineeringDatumRef", "generalConversionRef", "generalTransformationRef", "geocentricCRSRef", "geodeticDatumRef", "geographicCRSRef",
        "imageCRSRef", "imageDatumRef", "linearCSRef", "obliqueCartesianCSRef", "operationMethodRef", "operationParameterGroupRef", "operationParameterRef", "operationRef",
        "passThroughOperationRef", "polarCSRef", "primeMeridianRef", "projectedCRSRef", "referenceSystemRef", "singleCRSRef", "singleOperationRef", "sphericalCSRef", "temporalCRSRef",
        "temporalCSRef", "temporalDatumRef", "transformationRef", "userDefinedCSRef", "verticalCRSRef", "verticalCSRef", "verticalDatumRef")]
    public partial Property<IdentifiedObject>? IdentifiedObjects { get; set; }
    [Child("gmlrgrid:referenceableGridProperty")] public partial Property<AbstractReferenceableGrid>? ReferenceableGrids { get; set; }
    [Child] public partial Property<AbstractFeature>? Using { get; set; }
    [Child("target", "subject")] public partial Property<AbstractGml>? Target { get; set; }
    [Child] public partial Property<AbstractObject>? ResultOf { get; set; }
    [Child] public partial GmlTimePosition? TimePosition { get; set; }
    [Child] public partial TimeIntervalLength? TimeInterval { get; set; }
    [Child(Xsd = "duration")] public partial Time.TimeDuration? Duration { get; set; }
    [Child("dataSource", "status")] public partial StringOrRef? SliceNotes { get; set; }
    [Child("dataSourceReference", "statusReference")] public partial Reference? SliceLinks { get; set; }
    [Child("multiGeometryProperty")] public partial Property<AbstractGeometricAggregate>? Aggregates { get; set; }
    [Child("topoPointProperty")] public partial Property<TopoPoint>? TopoPoints { get; set; }
    [Child("topoCurveProperty")] public partial Property<TopoCurve>? TopoCurves { get; set; }
    [Child("topoSurfaceProperty")] public partial Property<TopoSurface>? TopoSurfaces { get; set; }
    [Child("topoVolumeProperty")] public partial Property<TopoVolume>? TopoVolumes { get; set; }
    [Child("topoComplexProperty")] public partial Property<TopoComplex>? TopoComplexes { get; set; }
    [Child("valueProperty")] public partial Property<AbstractObject>? Values { get; set; }
    [Child("measure", "angle")] public partial Measure? Measures { get; set; }
    [Child] public partial Reference? LocationReference { get; set; }
}
