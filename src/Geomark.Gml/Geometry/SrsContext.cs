using System.Globalization;
using Geomark.Xml;

namespace Geomark.Gml;

/// <summary>What positions inherit from the geometries and features around them (GML 3.1, clauses 8 and 9).</summary>
/// <param name="Name">The nearest <c>srsName</c>.</param>
/// <param name="Dimension">The nearest <c>srsDimension</c> that goes with it, or 0.</param>
/// <param name="IsFromEnvelope">Whether the dimension is only that of a bounding envelope, from which real geometries often differ.</param>
internal readonly record struct SrsContext(string? Name, int Dimension = 0, bool IsFromEnvelope = false)
{
    /// <summary>The context after an element's own attributes.</summary>
    public SrsContext At(Element element)
    {
        var (name, dimension) = (Name, 0);
        foreach (var (attribute, value) in element.Attributes)
        {
            if (attribute.LocalName == "srsName" && !string.IsNullOrWhiteSpace(value))
                name = value;
            // GML 3.0 called it "dimension".
            else if (attribute.LocalName == "srsDimension" || (attribute.LocalName == "dimension" && (element.Is(GmlVocabulary.AbstractPositions) || Shapes.IsCorner(element))))
                dimension = int.TryParse(value, NumberStyles.Integer, CultureInfo.InvariantCulture, out var stated) ? Math.Max(0, stated) : 0;
        }
        return dimension > 0 || (Name is not null && name != Name) ? new(name, dimension) : this with { Name = name };
    }

    /// <summary>The context inside a whole element, where the envelope of its <c>boundedBy</c> counts too.</summary>
    public SrsContext Within(Element element)
    {
        var context = At(element);
        foreach (var child in element.Elements)
        {
            if (IsBoundedBy(child))
                return context.BoundedBy(child);
        }
        return context;
    }

    /// <summary>The context for the siblings of a whole <c>boundedBy</c>.</summary>
    public SrsContext BoundedBy(Element boundedBy)
    {
        if (boundedBy.FirstElement is not { } envelope)
            return this;
        var context = At(envelope);
        if (envelope.FirstElement is { } corner && (Shapes.IsCorner(corner) || corner.Is(GmlVocabulary.DirectPosition)))
        {
            context = context.At(corner);
            if (context.Dimension == 0 && corner.Text.Words().Length == 3)
                context = context with { Dimension = 3 };
        }
        return context with { IsFromEnvelope = true };
    }

    /// <summary>The context for the later siblings of a collection's whole property, which may state the CRS of the data set.</summary>
    public SrsContext After(Element property) => IsBoundedBy(property) ? BoundedBy(property) : DefaultCrsIn(property) is { } name ? new(name) : this;

    /// <summary>Whether <see cref="After"/> looks at an element of this name.</summary>
    public static bool MayState(Element property) => IsBoundedBy(property) || property.Name.LocalName is "koordinatenangaben" or "defaultCRS";

    // WFS 2 has a boundedBy of its own; that of a CityGML building holds walls.
    public static bool IsBoundedBy(Element element) => element.Name.LocalName == "boundedBy" && (element.Name.IsGml() || element.Name.IsWfs());

    // German NAS and InfraGML name the CRS once, in a property of the data set.
    private static string? DefaultCrsIn(Element property)
    {
        if (property.Name.LocalName == "defaultCRS")
            return property.Href() ?? (property.Text.Trim() is { Length: > 0 } text ? text : null);
        if (property.Name.LocalName != "koordinatenangaben" || property.FirstElement is not { } entry)
            return null;
        Element? Field(string name) => entry.Elements.FirstOrDefault(field => field.Name.LocalName == name);
        return Field("standard")?.Text.Trim() is "true" or "1" ? Field("crs")?.Href() : null;
    }
}
