using Geomark.Xml;

namespace Geomark.Gml;

/// <summary>Recognises geometries, also those that an application schema derives from GML's, such as <c>aixm:ElevatedSurface</c>.</summary>
internal static class Shapes
{
    private static readonly bool[] IsShapeBySymbol = FindShapes();

    /// <summary>Whether it is one of GML's geometries, envelopes, curve segments or surface patches, or by its schema derives from one.</summary>
    public static bool IsShape(this XmlName name) => IsShapeBySymbol[name.In(GmlVocabulary.Instance).Index] || name.Declared()?.Shape is not null;

    /// <inheritdoc cref="IsShape(XmlName)"/>
    public static bool IsShape(this Element element) => element.Name.IsShape();

    public static bool IsCorner(Element element) => element.Name.IsGml() && element.Name.LocalName is "lowerCorner" or "upperCorner";

    /// <summary>The typed view of a whole element that is a shape; else null.</summary>
    public static ElementView? ViewOf(Element element)
    {
        var symbol = element.Name.In(GmlVocabulary.Instance);
        if (symbol.Family is not null)
            return IsShapeBySymbol[symbol.Index] ? symbol.Descriptor!.View(element) : null;
        if (element.Name.Declared() is { Role: not Role.Unknown } declared && (declared.Role != Role.Shape || declared.Shape is not null))
            return declared.Shape?.View(element);
        // A derived geometry has another name, but the children of its base are still GML's.
        foreach (var child in element.Elements)
        {
            if (child.Name.IsGml() && ByContent(element, child) is { } shape)
                return shape;
        }
        return null;
    }

    /// <summary>Whether a GML element of this name makes its parent a geometry.</summary>
    public static bool IsContent(XmlName name) => name.IsGml() && name.LocalName
        is "pos" or "posList" or "coordinates" or "lowerCorner" or "segments" or "patches" or "exterior" or "outerBoundaryIs" or "baseCurve" or "baseSurface"
        or "pointMember" or "curveMember" or "surfaceMember" or "solidMember" or "limits";

    /// <summary>Whether a start tag may be that of a geometry; <see cref="ViewOf"/> decides.</summary>
    public static bool MayStart(Element element) => element.IsShape() || element.Name.Role() == Role.Shape
        || (!element.Name.IsGml() && element.Name.Role() == Role.Unknown && element.Name.LocalName is var name
            && (name.EndsWith("Point", StringComparison.Ordinal) || name.EndsWith("Curve", StringComparison.Ordinal) || name.EndsWith("Surface", StringComparison.Ordinal)
                || name.EndsWith("LineString", StringComparison.Ordinal) || name.EndsWith("Polygon", StringComparison.Ordinal)));

    private static bool[] FindShapes()
    {
        ElementDescriptor[] kinds =
            [GmlVocabulary.AbstractGeometry, GmlVocabulary.Envelope, GmlVocabulary.AbstractCurveSegment, GmlVocabulary.AbstractSurfacePatch, GmlVocabulary.AbstractTopoPrimitive, GmlVocabulary.AbstractTopoExpression, GmlVocabulary.PositionExpression];
        var isShape = new bool[GmlVocabulary.Instance.SymbolCount];
        foreach (var descriptor in GmlVocabulary.Instance.Descriptors)
        {
            foreach (var symbol in descriptor.Names)
                isShape[symbol.Index] = Array.Exists(kinds, descriptor.Is);
        }
        return isShape;
    }

    private static ElementView? ByContent(Element element, Element child) => !IsContent(child.Name) ? null : child.Name.LocalName switch
    {
        "limits" => new Grid(element),
        "segments" => new Curve(element),
        "patches" => new Surface(element),
        "exterior" or "outerBoundaryIs" => child.FirstElement is { Name.LocalName: "Shell" or "CompositeSurface" or "MultiSurface" or "MultiPolygon" } ? new Solid(element) : new Polygon(element),
        "baseCurve" => new OrientableCurve(element),
        "baseSurface" => new OrientableSurface(element),
        "pointMember" => new MultiPoint(element),
        "curveMember" => new MultiCurve(element),
        "surfaceMember" => new MultiSurface(element),
        "solidMember" => new MultiSolid(element),
        _ when child.Name.LocalName == "lowerCorner" || element.Name.LocalName.EndsWith("Box", StringComparison.Ordinal) => new Envelope(element),
        _ when element.Attribute("numArc") is not null => new ArcString(element),
        "pos" or "coordinates" when IsOnePosition(element, child) => new Point(element),
        _ => new LineString(element),
    };

    private static bool IsOnePosition(Element element, Element first) => first.Name.LocalName == "pos"
        ? element.Elements.Count(child => child.Is(GmlVocabulary.AbstractPositions)) == 1
        : !first.Text.AsSpan().Trim().ContainsAny(" \t\r\n");
}
