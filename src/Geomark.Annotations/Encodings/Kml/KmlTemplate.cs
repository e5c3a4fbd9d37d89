using Geomark.Features;
using Geomark.Geometries;
using Geomark.Kml;

namespace Geomark.Annotations;

/// <summary>Reads and fills the folder of one annotation (OGC 14-002, 7.3 and Annex B).</summary>
internal static class KmlTemplate
{
    private static readonly string[] Roles = ["anchor", "connector", "label"];

    /// <summary>The part that a style is for. The report allows variants of the three names.</summary>
    public static string? RoleOf(string? styleUrl) => Array.Find(Roles, role => styleUrl?.Split('#')[^1].Trim().StartsWith(role, StringComparison.OrdinalIgnoreCase) == true);

    public static IEnumerable<Placemark> PartsOf(Folder folder, string role) => folder.Features.OfType<Placemark>().Where(placemark => RoleOf(placemark.StyleUrl) == role);

    public static bool IsAnnotation(Folder folder) => folder.ExtendedData?.Element.Elements.Any(Remainder.Is) == true
        || (PartsOf(folder, "anchor").FirstOrDefault() is { } anchor && (anchor.Name == "location" || PartsOf(folder, "label").Any() || PartsOf(folder, "connector").Any()));

    public static Annotation Read(Folder folder, KmlFile file, FindingLog findings)
    {
        Geometry? ShapeOf(Placemark? placemark) => Locations.From(placemark?.ToGeometry(findings: findings), placemark?.Element.Location ?? default, findings);
        ResolvedStyle? StyleOf(Placemark? placemark) => placemark is null ? null : file.StyleOf(placemark);
        var (anchors, connectors, label) = (PartsOf(folder, "anchor").ToList(), PartsOf(folder, "connector").ToList(), PartsOf(folder, "label").FirstOrDefault());
        var (location, poi) = (anchors.FirstOrDefault(), anchors.Skip(1).FirstOrDefault(placemark => placemark.Geometry is Point));
        var (style, text) = (StyleOf(location), label?.Name);
        var attributes = new PropertyMap();
        if (folder.Name is { } name && name != ContextEntry.TitleOf(text, folder.Id ?? ""))
            attributes["title"] = PropertyValue.Of(name);
        if (folder.Description is { } description)
            attributes["description"] = PropertyValue.Of(description);
        foreach (var data in folder.ExtendedData?.Data ?? Enumerable.Empty<Data>())
            attributes.Append(data.Name ?? "", PropertyValue.Of(data.Value));
        var anchor = new Anchor
        {
            AnnotatedFeature = location?.AtomLink?.Href,
            Location = ShapeOf(location),
            Poi = ShapeOf(poi) as PointGeometry,
            Icon = (StyleOf(poi) ?? style)?.Icon.Href,
            LocationSymbolizer = style is null ? null : KmlSymbolizers.LocationOf(style),
            PoiSymbolizer = (StyleOf(poi) ?? style) is { } marker ? KmlSymbolizers.PoiOf(marker) : null,
        };
        return new(folder.Id ?? "", anchor)
        {
            Source = folder.Element.Location,
            Author = folder.Author?.Name,
            Time = (folder.TimePrimitive as TimeStamp)?.When,
            Metadata = folder.AtomLink?.Href is { } via ? [via] : [],
            Connector = new()
            {
                Type = connectors.Exists(placemark => placemark.Geometry is Polygon) ? ConnectorType.Arrow : null,
                Symbolizer = StyleOf(connectors.FirstOrDefault()) is { } line ? KmlSymbolizers.ConnectorOf(line) : null,
            },
            Label = new()
            {
                Text = text,
                Image = folder.Features.OfType<GroundOverlay>().FirstOrDefault()?.Icon?.Href?.Trim(),
                Position = ShapeOf(label) as PointGeometry,
                TextSymbolizer = StyleOf(label) is { } font ? KmlSymbolizers.TextOf(font) : null,
            },
            Attributes = attributes,
        };
    }

    /// <param name="folder">The folder, whose other content stays.</param>
    /// <param name="annotation">The annotation, in WGS 84.</param>
    /// <param name="urlOf">Shares a style for one of the three roles.</param>
    public static void Fill(Folder folder, Annotation annotation, Func<string, Style, string> urlOf)
    {
        static string? Clean(string? text) => text is null ? null : Markup.Clean(text);
        var (anchor, label, attributes) = (annotation.Anchor, annotation.Label, annotation.Attributes);
        var overlay = folder.Features.OfType<GroundOverlay>().FirstOrDefault();
        foreach (var part in Roles.SelectMany(role => PartsOf(folder, role)).Append<AbstractFeature?>(overlay).ToList())
            part?.Remove();
        folder.Name = Clean(attributes["title"].AsString ?? ContextEntry.TitleOf(label.Text, folder.Id ?? ""));
        // A viewer would run the tags in a description.
        folder.Description = attributes["description"].AsString is { } description && (description == folder.Description || !description.AsSpan().ContainsAny('<', '&')) ? Clean(description) : null;
        folder.Author = annotation.Author is null ? null : new() { Name = Clean(annotation.Author) };
        folder.AtomLink = annotation.Metadata is [var via, ..] ? new() { Href = Clean(via), Rel = "via" } : null;
        folder.ExtendedData?.Element.RemoveAll(child => Remainder.Is(child) || child.Name.LocalName == "Data");
        if (folder.ExtendedData is { Element.FirstElement: null })
            folder.ExtendedData = null;
        foreach (var (name, value) in attributes.Where(attribute => attribute.Value.Text is not null && attribute.Key is not ("title" or "description")))
            (folder.ExtendedData ??= new()).Data.Add(new() { Name = Clean(name), Value = Clean(value.Text) });

        var shape = ContextEntry.ShapeOf(anchor);
        var anchorUrl = urlOf("anchor", KmlSymbolizers.AnchorStyle(anchor));
        // A viewer shows the name of every point, and only the label should have one there.
        folder.Features.Add(new Placemark
        {
            Name = shape is PointGeometry ? null : "location",
            AtomLink = anchor.AnnotatedFeature is null ? null : new() { Href = Clean(anchor.AnnotatedFeature), Rel = "related" },
            StyleUrl = anchorUrl,
            Geometry = shape is null ? null : ToKml(shape),
        });
        if (anchor.Poi is not null)
            folder.Features.Add(new Placemark { StyleUrl = anchorUrl, Geometry = ToKml(anchor.Poi) });
        var layout = (shape ?? label.Position) is { } place ? new KmlLayout(place, label.Position?.Positions[0]) : null;
        if (layout?.Connector is { } line && (label.Text ?? label.Image) is not null)
        {
            var url = urlOf("connector", KmlSymbolizers.ConnectorStyle(annotation.Connector));
            folder.Features.Add(new Placemark { Name = "Connector", StyleUrl = url, Geometry = ToKml(new LineGeometry(PositionList.Of(line, null))) });
            if (annotation.Connector.Type == ConnectorType.Arrow)
                folder.Features.Add(new Placemark { Name = "ConnectorArrowCap", StyleUrl = url, Geometry = ToKml(Locations.Polygon(layout.Arrowhead, null)) });
        }
        folder.Features.Add(new Placemark { Name = Clean(label.Text), StyleUrl = urlOf("label", KmlSymbolizers.LabelStyle(label)), Geometry = layout is null ? null : ToKml(Locations.Point(layout.Label, null)) });
        if (label.Image is not null && layout?.ImageBox is var (west, south, east, north) && west < east && south < north)
            folder.Features.Add(new GroundOverlay { Name = overlay?.Name, Icon = new() { Href = Clean(label.Image) }, Extent = new LatLonBox { North = north, South = south, East = east, West = west } });
    }

    private static AbstractGeometry ToKml(Geometry shape)
    {
        static Coordinates Tuples(PositionList list) => Coordinates.Of([.. list.ToArray().Select(at => new Coordinate(at.X, at.Y, at.Z))]);
        var lists = shape.PositionLists.Select(Tuples).ToList();
        if (shape is not PolygonGeometry)
            return shape is PointGeometry ? new Point { Coordinates = lists[0] } : new LineString { Tessellate = true, Coordinates = lists[0] };
        var polygon = new Polygon { OuterBoundaryIs = new() { LinearRing = new() { Coordinates = lists[0] } } };
        foreach (var hole in lists.Skip(1))
            polygon.InnerBoundaryIs.Add(new() { LinearRing = new() { Coordinates = hole } });
        return polygon;
    }
}
