using Geomark.Features;
using Geomark.Geometries;
using Geomark.Gml;
using Geomark.Styles;
using Geomark.Text;
using Geomark.Xml;

namespace Geomark.Annotations;

/// <summary>Writes the properties of <c>ann.xsd</c> into an element, and leaves its other properties as they are (OGC 14-002, 7.1).</summary>
internal sealed class GmlAnnotationWriter(Element root)
{
    private readonly HashSet<string> _ids = [.. root.Descendants().Prepend(root).Select(element => element.Id()).OfType<string>()];
    private readonly GmlVersion _version = root.Descendants().Prepend(root).Any(element => element.Name.Namespace == GmlVersions.Namespace31) ? GmlVersion.Gml31 : GmlVersion.Gml32;

    private GmlShapes Shapes => field ??= new(_version, hint => Markup.FreshId(hint, _ids));

    public static Element Tag(string name) => new(new(name, GmlAnnotationReader.Namespace, "ann"));

    /// <summary>Takes out all that makes an element an annotation.</summary>
    public static void Strip(Element target)
    {
        target.RemoveAll(GmlAnnotationReader.IsOurs);
        RemoveExtension(target);
    }

    public Element Create(Annotation annotation, bool isStructured) => Shapes.Identified(Tag(isStructured ? "StructuredAnnotation" : "Annotation"), annotation.Id);

    public void Fill(Element target, Annotation annotation)
    {
        var old = GmlAnnotationReader.PropertiesOf(target).ToList();
        var isStructured = GmlAnnotationReader.IsStructured(target);
        var next = target.Elements.SkipWhile(child => !GmlAnnotationReader.IsOurs(child)).Skip(1).FirstOrDefault(child => !GmlAnnotationReader.IsOurs(child));
        // In a feature that had none, they come first of its own properties, as in the report's example.
        next ??= old.Count == 0 ? target.Elements.FirstOrDefault(child => !child.Name.IsGml()) : null;
        _ids.ExceptWith(old.SelectMany(property => property.Descendants().Prepend(property)).Select(element => element.Id()).OfType<string>());
        var properties = Properties(annotation, target.Id() ?? annotation.Id, old);
        RemoveExtension(target);
        // The old ones go last, so that the new ones can take their indentation.
        var stale = target.Elements.Where(child => GmlAnnotationReader.IsOurs(child) || GmlAnnotationReader.IsMetadataLink(child)).ToList();
        foreach (var address in annotation.Metadata.Reverse())
            target.InsertInLayout(Shapes.Tag("metaDataProperty").With(XmlName.XLinkHref, address), target.FirstElement);
        foreach (var (name, part) in ((string[])["Anchor", "Connector", "Label"]).Zip(properties))
        {
            foreach (var property in isStructured ? [Tag(name.ToLowerInvariant()).Holding(Tag(name).Holding(part))] : part.OfType<Element>())
                target.InsertInLayout(property, next);
        }
        stale.ForEach(target.RemoveInLayout);
    }

    public void SetRemainder(Element target, PropertyMap? remainder)
    {
        RemoveExtension(target);
        if (remainder is not null)
            target.InsertInLayout(Shapes.Tag("metaDataProperty").Holding(Shapes.Tag("GenericMetaData").Holding(Remainder.ToXml(remainder))), target.FirstElement);
    }

    private static void RemoveExtension(Element target) => target.RemoveAll(child => child.Name.LocalName == "metaDataProperty" && child.Descendants().Any(Remainder.Is));

    private Element?[][] Properties(Annotation annotation, string id, List<Element> old)
    {
        var (anchor, label) = (annotation.Anchor, annotation.Label);
        Element? Link(string name, string? address) => address is null ? null : Tag(name).With(XmlName.XLinkHref, address);
        Element? Symbolizer(string name, CssStyle? css, SymbolizerKind kind)
        {
            // One that has not changed may say more than CSS can.
            var before = old.Find(property => property.Name.LocalName == name);
            return before is not null && GmlAnnotationReader.SymbolizerOf(before, new FindingLog())!.Equals(css ?? CssStyle.Empty) ? before.Clone()
                : css is null ? null : Tag(name).Holding(SymbologyEncoding.ToXml(css, kind));
        }

        return
        [
            [
                Link("annotatedFeature", anchor.AnnotatedFeature),
                Tag("location").Holding(LocationOf(anchor, $"{id}.location")),
                anchor.Poi is { } poi ? Tag("poi").Holding(Shapes.Write(poi, $"{id}.poi")) : null,
                Link("icon", anchor.Icon),
                Symbolizer("locationSym", anchor.LocationSymbolizer, (SymbolizerKind)(anchor.Outline?.Dimension ?? 0)),
            ],
            [
                annotation.Connector.Type is { } type ? Tag("connectorType").Saying(type.ToString().ToLowerInvariant()) : null,
                Symbolizer("connectorSym", annotation.Connector.Symbolizer, SymbolizerKind.Line),
            ],
            [
                label.Text is null ? null : Tag("text").Saying(label.Text),
                Link("image", label.Image),
                label.Position is { } position ? Shapes.Placed(Tag("recommendedPos"), position, $"{id}.label").Holding(Shapes.Positions("pos", position.Positions)) : null,
                Symbolizer("textSym", label.TextSymbolizer, SymbolizerKind.Text),
                Symbolizer("imageSym", label.ImageSymbolizer, SymbolizerKind.Point),
            ],
        ];
    }

    private Element LocationOf(Anchor anchor, string id) => anchor switch
    {
        // The schema demands a location, and allows a position without numbers.
        { Location: null } => Shapes.Identified(Shapes.Tag("Point"), id).Holding(Shapes.Tag("pos")),
        { Location: PointGeometry centre, Ellipse: var (major, minor, turn) } => Tag("Ellipse").Holding(
            GmlShapes.Stating(Shapes.Positions("pos", centre.Positions), centre),
            Tag("semiMajorAxis").Saying(DecimalText.Spell(major)),
            Tag("semiMinorAxis").Saying(DecimalText.Spell(minor)),
            Tag("orientation").Saying(DecimalText.Spell(GmlShapes.SpellingOf(centre).IsNorthFirst ? DecimalText.Tidy(90 - turn) : turn))),
        _ => Shapes.Write(anchor.Location, id),
    };
}
