using Geomark.Features;
using Geomark.Geometries;
using Geomark.Resources;
using Geomark.Xml;

namespace Geomark.Gml;

public sealed partial class GmlFile
{
    /// <summary>
    /// What a geometry, segment, patch or envelope of this file describes, in the CRS that it names or inherits and with its links
    /// followed. Null if it is empty, or if it is faulty, which <see cref="Findings"/> then tells.
    /// </summary>
    /// <remarks>Each call searches the document anew; <see cref="Geometries"/> reads them all in one go.</remarks>
    /// <exception cref="ArgumentException">It is no shape, or is not in this file.</exception>
    public Geometry? GeometryOf(AbstractObject shape)
    {
        ArgumentNullException.ThrowIfNull(shape);
        if (shape.Element.Document != Tree || Shapes.ViewOf(shape.Element) is null)
            throw new ArgumentException($"{shape.Element} is not a shape of this file.", nameof(shape));
        return Evaluate([(shape.Element, ContextOf(shape.Element))], Findings)[0];
    }

    /// <summary>Each geometry that is not a part of another, with what <see cref="GeometryOf"/> gives for it, in document order.</summary>
    public IReadOnlyList<(AbstractGeometry Source, Geometry? Geometry)> Geometries()
    {
        var sources = FindShapes(element => Shapes.ViewOf(element) is AbstractGeometry, looksInside: false);
        return [.. sources.Select(source => (AbstractGeometry)Shapes.ViewOf(source.Element)!).Zip(Evaluate(sources, Findings))];
    }

    /// <summary>
    /// Rewrites geometries in the compact forms of GML 3.3, clause 7, where nothing is lost but ids that nothing links to.
    /// Gives their number.
    /// </summary>
    /// <param name="allMultiPoints">
    /// Whether multi-points in the properties of an application schema are rewritten too. Those must have been declared to allow it.
    /// </param>
    /// <exception cref="GeomarkException">The file is older than GML 3.2.</exception>
    public int Compact(bool allMultiPoints = false)
    {
        if (Version < GmlVersion.Gml32)
            throw GmlRules.CompactVersion.Refuse(Tree.Root.Location, "The compact forms build on GML 3.2, and this file is older. Run geomark gml upgrade first.");
        var count = new Compactor(this, allMultiPoints).Run();
        Version = count > 0 ? GmlVersion.Gml33 : Version;
        return count;
    }

    /// <summary>Rewrites the compact geometries of GML 3.3 in their GML 3.2 forms, and gives their number.</summary>
    public int Expand()
    {
        var count = new Expander(this).Run();
        if (count > 0 && !Tree.Descendants().Any(element => element.Name.Namespace.StartsWith("http://www.opengis.net/gml/3.3/", StringComparison.Ordinal)))
            Version = GmlVersion.Gml32;
        return count;
    }

    /// <summary>Some elements in document order, each with what it inherits.</summary>
    internal List<(Element Element, SrsContext Srs)> FindShapes(Func<Element, bool> isWanted, bool looksInside)
    {
        var found = new List<(Element, SrsContext)>();
        void Search(Element element, SrsContext srs)
        {
            if (isWanted(element))
            {
                found.Add((element, srs));
                if (!looksInside)
                    return;
            }
            srs = Inside(element, srs);
            foreach (var child in element.Elements)
                Search(child, srs);
        }

        Search(Tree.Root, default);
        return found;
    }

    /// <summary>Reads shapes as a conversion does.</summary>
    internal List<Geometry?> Evaluate(List<(Element Element, SrsContext Srs)> shapes, FindingLog findings) => Read(findings, context => GmlReader.Evaluate(context, shapes));

    private T WithGeometries<T>(FindingLog findings, Func<GmlGeometryReader, GeometryLinks, T> work) => Read(findings, context => GmlReader.WithGeometries(context, context.Input, work));

    private T Read<T>(FindingLog findings, Func<ReadContext, T> work)
    {
        // Links and the choice of a CRS look at the document as it is now, not as it was loaded.
        var text = new Lazy<byte[]>(() => System.Text.Encoding.UTF8.GetBytes(ToXml()));
        var document = new Resource(Tree.File, Origin?.Address, () => new MemoryStream(text.Value, writable: false));
        using var context = ReadContext.Over(document, Options with { Findings = findings });
        return work(context);
    }

    private static SrsContext ContextOf(Element element) => element.Parent is Element parent ? Inside(parent, ContextOf(parent)) : default;

    private static SrsContext Inside(Element element, SrsContext srs)
    {
        srs = srs.Within(element);
        foreach (var child in element.Elements)
            srs = SrsContext.MayState(child) && !SrsContext.IsBoundedBy(child) ? srs.After(child) : srs;
        return srs;
    }
}
