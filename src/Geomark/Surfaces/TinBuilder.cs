using Geomark.Features;
using Geomark.Geometries;
using Geomark.Gml;
using Geomark.Resources;

namespace Geomark;

/// <summary>Triangulates the TINs of a GML file, or makes one from the points, lines and polygons of any other.</summary>
public static class TinBuilder
{
    /// <summary>Triangulates an open file. The output appears only when it is whole.</summary>
    /// <inheritdoc cref="Triangulate(FeatureReader, Stream, TinOptions?, string?)"/>
    public static int Triangulate(this FeatureReader reader, string output, bool overwrite = false, TinOptions? options = null, string? heightField = null)
    {
        ArgumentNullException.ThrowIfNull(reader);
        return CompanionFiles.Write(output, overwrite, (stream, _) => reader.Triangulate(stream, options, heightField), reader.Context.Options.Cancellation);
    }

    /// <summary>Triangulates an open file to GML, and gives the number of TINs that were made.</summary>
    /// <remarks>A feature's field <c>elementType</c> says what it does (GML 3.3, 8.8). Without it a line is a break line and a polygon a boundary.</remarks>
    /// <param name="reader">GML with TINs, which is kept whole but for their triangles, or features.</param>
    /// <param name="output">Where the GML goes.</param>
    /// <param name="options">The longest side.</param>
    /// <param name="heightField">The field that gives each feature its height, in place of any that its positions have.</param>
    public static int Triangulate(this FeatureReader reader, Stream output, TinOptions? options = null, string? heightField = null)
    {
        ArgumentNullException.ThrowIfNull(reader);
        var (findings, file) = (reader.Findings, reader.Context.Input.Location);
        options = (options ?? new()) with { Cancellation = reader.Context.Options.Cancellation };
        if (reader.OnlyDocument is GmlReader gml && gml.LoadIfItMentions("controlPoint", "tinElement") is { } document && document.Tree.Descendants().Any(TinSource.HasParts))
        {
            var count = document.Triangulate(options);
            document.Save(output);
            return count;
        }
        var parts = TinParts.Usable([.. reader.Select(feature => PartOf(feature, heightField, findings)).OfType<TinPart>()], options.Tolerance, findings);
        var triangles = Triangulation.Compute(parts, options, findings) ?? throw TinRules.Empty.Refuse(file, "A TIN needs three positions that are not in one line. Add points.");
        if (triangles.Vertices.Dimension < 3)
            findings.Add(TinRules.Element.At(file, "The positions have no heights, so the TIN has none. Name the field that holds them with --height."));
        TinWriter.Write(output, triangles, parts, options);
        return 1;
    }

    private static TinPart? PartOf(Feature feature, string? heightField, FindingLog findings)
    {
        if (feature.Geometry is not { } geometry)
            return null;
        var (type, name) = (feature.Properties.Find("elementType")?.Text, feature.Id.Text ?? feature.Properties.Find("name")?.Text);
        if (feature.Properties.FirstOrDefault(field => !((string?[])["elementType", "name", heightField]).Contains(field.Key, StringComparer.OrdinalIgnoreCase)).Key is { } other)
            findings.Add(TinRules.Fields.At(feature.Location, $"A TIN has no place for fields such as {Quote.Of(other)}. Keep the source for them."));
        var kind = string.IsNullOrWhiteSpace(type) ? geometry.Dimension switch { 0 => TinPartKind.RandomPoints, 1 => TinPartKind.Breakline, _ => TinPartKind.Boundary }
            : TinPart.Parse(type) ?? throw TinRules.Empty.Refuse(feature.Location, $"The elementType {Quote.Of(type)} is not known. Use one of {TinPart.KindNames}.");
        var part = new TinPart(kind, geometry) { Name = name, Location = feature.Location };
        if (heightField is null || feature.Properties.Find(heightField)?.Text is not { Length: > 0 } text)
            return part;
        return Text.DecimalText.TryParse(text.Replace(',', '.'), out var height)
            ? part with { Geometry = AtHeight(geometry.Linearise(), height) }
            : throw TinRules.Empty.Refuse(feature.Location, $"{Quote.Of(text)} in {Quote.Of(heightField)} is not a height. Correct it.");
    }

    private static Geometry AtHeight(Geometry geometry, double height)
    {
        PositionList Raised(PositionList positions) => PositionList.Of([.. positions.ToArray().Select(position => position with { Z = height })], positions.Crs);
        return geometry switch
        {
            AggregateGeometry aggregate => AggregateGeometry.Of([.. aggregate.Members.Select(member => AtHeight(member, height))]),
            PointGeometry point => new PointGeometry(Raised(point.Positions)),
            PolygonGeometry polygon => new PolygonGeometry([.. polygon.Rings.Select(ring => (CurveGeometry)AtHeight(ring, height))]),
            _ => CompoundCurveGeometry.Join([.. geometry.PositionLists.Select(line => new LineGeometry(Raised(line)))]),
        };
    }
}
