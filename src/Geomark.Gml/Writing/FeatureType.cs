using Geomark.Xml;

namespace Geomark.Gml;

/// <summary>A feature type as far as it has been written: the fields that every feature may have, and then its own.</summary>
internal sealed class FeatureType(XmlName name)
{
    public Field Content { get; } = new(name);

    public Field Geometry { get; } = new(GeneratedNames.Of(GeneratedNames.Geometry));

    public Field GeometryName { get; } = new(GeneratedNames.Of(GeneratedNames.GeometryName));

    public Field DescriptionFormat { get; } = new(GeneratedNames.Of(GeneratedNames.DescriptionFormat));

    public Field SourceId { get; } = new(GeneratedNames.Of(GeneratedNames.SourceId));

    /// <summary>The most histories that one feature of the type has.</summary>
    public int Histories { get; set; }

    /// <summary>The fields in use, in the order of the schema.</summary>
    public IEnumerable<Field> Fields => new[] { Geometry, GeometryName, DescriptionFormat, SourceId }
        .Where(own => own.Geometry is not null || own.Kinds != ValueKinds.None || own.IsNillable).Concat(Content.Children.Values);
}
