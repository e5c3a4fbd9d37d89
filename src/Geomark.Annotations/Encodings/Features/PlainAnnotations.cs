using Geomark.Crs;
using Geomark.Features;
using Geomark.Geometries;

namespace Geomark.Annotations;

/// <summary>An annotation that has been read as a feature.</summary>
internal sealed record AnnotationDisplay(Annotation Annotation) : Display;

/// <summary>Annotations as plain features, which every format can hold: the location as the geometry, and a field for each other part.</summary>
internal static class PlainAnnotations
{
    /// <summary>The field that marks one. It holds, as JSON, the exact location and any attributes whose names are taken.</summary>
    public const string Marker = "annotation";

    // How far, as a share of its size, an outline may move on its way through another format.
    private const double Drift = 0.002;

    private static readonly string[] Own = [.. AnnotationFields.Of(new("", new())).Keys.Except(["id", "location", "attributes"])];

    public static bool IsOne(PropertyMap? properties) => properties?[Marker].Text?.StartsWith("{\"location\":", StringComparison.Ordinal) == true;

    public static Feature ToFeature(Annotation annotation, Images.ImagePlacement? image)
    {
        var (fields, properties) = (AnnotationFields.Of(annotation), new PropertyMap());
        foreach (var name in Own.Where(name => fields[name] is not null).OrderBy(name => name != "text"))
            properties[name] = PropertyValue.Of(fields[name]);
        foreach (var (name, value) in annotation.Attributes.Where(attribute => !IsTaken(attribute.Key)))
            properties[name] = value;
        var extra = new PropertyMap { ["location"] = PropertyValue.Of(fields["location"]) };
        if (PropertyJson.Where(annotation.Attributes, IsTaken) is { Count: > 0 } displaced)
            extra["attributes"] = PropertyValue.Of(displaced);
        properties[Marker] = PropertyValue.Of(PropertyJson.Spell(PropertyValue.Of(extra)));
        return new() { Id = PropertyValue.Of(annotation.Id), Geometry = annotation.OnMap(image).Anchor.Outline, Properties = properties, Location = annotation.Source, Display = new AnnotationDisplay(annotation) };
    }

    /// <summary>The annotation that a feature stands for. Any other feature is annotated with its name, and its fields become attributes.</summary>
    public static Annotation Read(Feature feature, FindingLog findings)
    {
        if (feature.Display is AnnotationDisplay known)
            return known.Annotation;
        var (properties, isOne) = (feature.Properties, IsOne(feature.Properties));
        var fields = new Dictionary<string, string?> { ["id"] = feature.Id.Text };
        var extra = isOne ? PropertyJson.Parse(properties[Marker].Text!) : default;
        var textField = properties.FirstOrDefault(property => property.Key.ToUpperInvariant() is "TEXT" or "NAME" or "LABEL" or "TITLE" && property.Value.Text is not null).Key;
        foreach (var name in isOne ? Own : [])
            fields[name] = properties[name].Text;
        fields["text"] = isOne ? fields["text"] : textField is null ? null : properties[textField].Text;
        fields["location"] = extra.Member("location").Text;
        var attributes = PropertyJson.Where(properties, name => isOne ? !IsTaken(name) : name != textField);
        foreach (var (name, value) in extra.Member("attributes").Map ?? new())
            attributes[name] = value;
        var annotation = AnnotationFields.Read(fields, feature.Location, name => findings.Add(AnnotationRules.NotRead.At(feature.Location, $"The annotation's {name} cannot be read, and is left out. Correct it.")));
        return annotation with
        {
            Anchor = isOne && StandsFor(feature.Geometry, annotation.Anchor.Outline) ? annotation.Anchor : annotation.Anchor with { Location = Locations.From(feature.Geometry, feature.Location, findings), Ellipse = null },
            Time = annotation.Time ?? (isOne ? null : feature.Time?.Begin),
            Attributes = attributes,
        };
    }

    private static bool IsTaken(string name) => name is Marker or "layer" || Own.Contains(name);

    /// <summary>Whether a geometry is still what an exact location became, and has not been edited.</summary>
    private static bool StandsFor(Geometry? geometry, Geometry? exact)
    {
        if (geometry is null || exact is null)
            return geometry is null;
        if (geometry.Crs is not { IsKnown: true } || exact.Crs is not { IsKnown: true })
            return exact.Crs == Anchor.Pixels || IsNear(geometry, exact);
        return IsNear(geometry.Transform(CoordinateReferenceSystem.Wgs84), exact.Transform(CoordinateReferenceSystem.Wgs84));
    }

    private static bool IsNear(Geometry one, Geometry other)
    {
        var (first, second) = (NtsConversion.To(Locations.Straight(one)), NtsConversion.To(Locations.Straight(other)));
        return NetTopologySuite.Algorithm.Distance.DiscreteHausdorffDistance.Distance(first, second) <= 1e-6 + (Drift * second.EnvelopeInternal.Diameter);
    }
}
