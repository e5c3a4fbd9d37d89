using System.CommandLine;
using System.CommandLine.Parsing;
using Geomark.Annotations;
using Geomark.Crs;
using Geomark.Features;
using Geomark.Geometries;
using Geomark.Rendering;
using Geomark.Styles;
using Geomark.Time;

namespace Geomark.Cli;

/// <summary><c>geomark annotate add FILE</c>.</summary>
internal sealed class AddCommand : AnnotationCommand
{
    private readonly LocationOptions _places = new();
    private readonly Option<string> _text = new("--text") { HelpName = "TEXT", Description = "What the label says." };
    private readonly Option<string> _feature = new("--feature") { HelpName = "FILE#ID", Description = "The annotated feature, which gives the location unless one is given. '#ID' is one of this file." };
    private readonly Option<string> _crs = new("--crs") { HelpName = "CRS", Description = "The CRS of the coordinates. Default: the feature's, the image's, that of the file's annotations, or WGS 84." };
    private readonly Option<bool> _pixels = new("--pixels") { Description = "The coordinates are pixels, right and down from an image's upper left corner." };
    private readonly Option<string> _image = new("--image") { HelpName = "FILE", Description = "The annotated image. If it is georeferenced, pixels become coordinates in its CRS." };
    private readonly Option<string> _id = new("--id") { HelpName = "ID", Description = "Default: a1, a2 and so on. It is printed." };
    private readonly Option<string> _author = new("--author") { HelpName = "NAME", Description = "Who makes the annotation." };
    private readonly Option<TimePosition?> _time = SharedOptions.Time("When it is made. Default: now.");
    private readonly Option<string> _motivation = new Option<string>("--motivation") { HelpName = "WORD", Description = $"Why: {string.Join(", ", Annotation.Motivations)}." }.OneOf([.. Annotation.Motivations]);
    private readonly Option<string[]> _metadata = new("--metadata") { HelpName = "URL", Description = "The address of further metadata. May be repeated." };
    private readonly Option<string[]> _attributes = new("--attribute") { HelpName = "NAME=VALUE", Description = "A further value. May be repeated." };
    private readonly Option<string> _connector = new Option<string>("--connector") { Description = "How the connector ends. Default: line." }.OneOf("line", "arrow");
    private readonly Option<string> _icon = new("--icon") { HelpName = "URL", Description = "The address of an icon." };
    private readonly Option<string> _labelImage = new("--label-image") { HelpName = "URL", Description = "The address of an image for the label." };
    private readonly Option<CssStyle> _locationStyle = Style("location"), _poiStyle = Style("poi", "point of interest"), _connectorStyle = Style("connector"), _textStyle = Style("text"), _imageStyle = Style("image", "label's image");
    private readonly Option<AnnotationEncoding?> _to = EncodingOption("The encoding of a new file");

    public AddCommand()
        : base("add", "Adds an annotation by coordinates, by pixels or by a feature's id.", "The file of annotations, which is made if it does not exist.") =>
        Declare([_text, .. _places.All, _feature, _crs, _pixels, _image, _id, _author, _time, _motivation, _metadata, _attributes, _connector, _icon, _labelImage,
            _locationStyle, _poiStyle, _connectorStyle, _textStyle, _imageStyle, _to]);

    protected override string? WrongUsage(string path, ParseResult parsed) => base.WrongUsage(path, parsed) ?? _places.Shapes.Count(option => parsed.GetResult(option) is not null) switch
    {
        > 1 => "An annotation has one location. Keep one of the options that give it.",
        0 when parsed.GetValue(_feature) is null => $"Say where it is, with --feature or one of {string.Join(", ", _places.Shapes.Select(option => option.Name))}.",
        _ when parsed.GetValue(_feature) is { } feature && feature.Split('#', 2) is not [_, [_, ..]] => "--feature takes a file and the id of a feature in it, as in parcels.gml#parcel.1.",
        _ when parsed.GetValue(_pixels) && parsed.GetValue(_crs) is not null => "Coordinates are either --pixels or in a --crs. Keep one.",
        _ when parsed.GetValue(_crs) is { } name && !CoordinateReferenceSystem.Parse(name).IsKnown => $"--crs takes a known CRS such as EPSG:25832, not '{name}'.",
        _ when parsed.GetValue(_attributes)?.FirstOrDefault(pair => pair.IndexOf('=', StringComparison.Ordinal) < 1) is { } pair => $"--attribute takes NAME=VALUE, not '{pair}'.",
        _ when !File.Exists(path) && (parsed.GetValue(_to) ?? AnnotationEncodings.ForPath(path)) is null =>
            $"'{path}' does not exist, and its name does not end in .gml, .atom, .geojson, .kml, .kmz or .jsonld. End it so, or pass --to.",
        _ => null,
    };

    protected override void Run(string path, ParseResult parsed, ReadOptions reading)
    {
        var id = "";
        AnnotationFile.Edit(path, file =>
        {
            var anchor = new Anchor();
            if (parsed.GetValue(_image) is { } image)
                (file.Image, anchor) = (GeoImage.PlacementOf(image, reading), new() { AnnotatedFeature = Annotator.ReferenceTo(image, path) is [_, ..] address ? address : null });
            if (parsed.GetValue(_feature)?.Split('#', 2) is [var document, var feature])
                anchor = Annotator.AnchorOn(document.Length == 0 ? path : document, feature, path, reading);
            var annotation = Placed(Described(parsed, id = parsed.GetValue(_id) ?? file.NewId(), anchor), file, parsed);
            file.Add(annotation);
        }, parsed.GetValue(_to) ?? AnnotationEncodings.ForPath(path), reading);
        Console.WriteLine(id);
    }

    private static Option<CssStyle> Style(string part, string? inWords = null) => new($"--{part}-style")
    {
        HelpName = "CSS",
        Description = $"How the {inWords ?? part} is drawn: CSS such as 'stroke: navy', or a file of Symbology Encoding.",
        CustomParser = ParseStyle,
    };

    private static CssStyle? ParseStyle(ArgumentResult result)
    {
        var text = result.Tokens[0].Value;
        try
        {
            text = File.Exists(text) ? File.ReadAllText(text) : text;
            var findings = new FindingLog();
            var css = text.TrimStart().StartsWith('<') ? SymbologyEncoding.Read(text, findings) : CssStyle.Parse(text, problem => result.AddError($"{problem}."));
            findings.Findings.ToList().ForEach(finding => Console.Error.WriteLine(finding));
            return css;
        }
        catch (GeomarkException refusal)
        {
            result.AddError(refusal.Finding.Message);
            return null;
        }
    }

    private Annotation Placed(Annotation annotation, AnnotationFile file, ParseResult parsed)
    {
        var annotated = annotation.Anchor.Location?.Crs ?? file.Image?.Crs;
        var isImage = parsed.GetValue(_image) is not null || file.Encoding == AnnotationEncoding.GmlJp2;
        var crs = parsed.GetValue(_pixels) || (isImage && file.Image is null && parsed.GetValue(_crs) is null) ? Anchor.Pixels
            : parsed.GetValue(_crs) is { } name ? CoordinateReferenceSystem.Parse(name)
            : annotated ?? (annotation.Anchor.Location is not null || isImage ? null
                : file.Annotations.Select(each => each.Anchor.Location).FirstOrDefault(location => location is not null) is { } first ? first.Crs : CoordinateReferenceSystem.Wgs84);
        annotation = _places.ApplyTo(annotation, parsed, crs);
        // Going to WGS 84 refuses numbers that cannot be in their CRS.
        foreach (var place in new[] { annotation.Anchor.Location, annotation.Anchor.Poi, annotation.Label.Position }.Where(place => place?.Crs is { IsKnown: true }))
            _ = place!.Transform(CoordinateReferenceSystem.Wgs84);
        // Requirement 3: in the CRS of what is annotated. Web Annotations have no other place than pixels.
        return annotated is { IsKnown: true } && (crs != Anchor.Pixels || (file.Image is not null && file.Encoding != AnnotationEncoding.WebAnnotation)) ? annotation.Transform(annotated, file.Image) : annotation;
    }

    private Annotation Described(ParseResult parsed, string id, Anchor anchor)
    {
        var attributes = new PropertyMap();
        foreach (var pair in (parsed.GetValue(_attributes) ?? []).Select(pair => pair.Split('=', 2)))
            attributes[pair[0]] = PropertyValue.Of(pair[1]);
        return new(id, anchor with { Icon = parsed.GetValue(_icon), LocationSymbolizer = parsed.GetValue(_locationStyle), PoiSymbolizer = parsed.GetValue(_poiStyle) })
        {
            Author = parsed.GetValue(_author),
            Time = parsed.GetValue(_time) ?? TimePosition.Of(DateTimeOffset.FromUnixTimeSeconds(DateTimeOffset.UtcNow.ToUnixTimeSeconds())),
            Motivation = parsed.GetValue(_motivation),
            Metadata = parsed.GetValue(_metadata) ?? [],
            Attributes = attributes,
            Connector = new() { Type = parsed.GetValue(_connector) is { } type ? Enum.Parse<ConnectorType>(type, ignoreCase: true) : null, Symbolizer = parsed.GetValue(_connectorStyle) },
            Label = new() { Text = parsed.GetValue(_text), Image = parsed.GetValue(_labelImage), TextSymbolizer = parsed.GetValue(_textStyle), ImageSymbolizer = parsed.GetValue(_imageStyle) },
        };
    }
}
