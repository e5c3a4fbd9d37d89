namespace Geomark.Gml;

public sealed partial class GmlFile
{
    /// <summary>
    /// Each surface of triangles, in document order, with the triangles that it gives or, without any, those that its points, lines and
    /// areas make. One that has none either way is left out, which <see cref="Findings"/> tells.
    /// </summary>
    public IReadOnlyList<(Surface Source, Triangulation Triangulation)> Tins(TinOptions? options = null)
    {
        var tins = new List<(Surface, Triangulation)>();
        foreach (var (source, _) in ReadTins(options, needsAllParts: false))
        {
            if (source.Triangles(Findings) is { } triangles)
                tins.Add(((Surface)Shapes.ViewOf(source.Element)!, triangles));
            else
                Findings.Add(TinRules.Kept.At(source.Element.Location, $"{source.Element} has no triangles, and not three positions that span an area. Add points."));
        }
        return tins;
    }

    /// <summary>
    /// Replaces the triangles of each TIN by those that its points, lines and areas make, and gives the number of TINs that changed.
    /// One that gives triangles but no points keeps them. Triangles in voids and holes are written too (GML 3.3, 8.8).
    /// </summary>
    /// <param name="options">A longest side given here replaces the <c>maxLength</c> of each TIN.</param>
    public int Triangulate(TinOptions? options = null)
    {
        var count = 0;
        foreach (var (source, srs) in ReadTins(options, needsAllParts: true))
        {
            if (source.Remake(Findings) is { } triangles)
            {
                TinPatches.Replace(source, srs, triangles, options?.MaxLength);
                count++;
            }
            else if (source.Patches.Count > 0)
            {
                Findings.Add(TinRules.Kept.At(source.Element.Location, $"{source.Element} has no points to make triangles from, and keeps those that it has. Add points to have them made anew."));
            }
            else
            {
                throw TinRules.Empty.Refuse(source.Element.Location, $"{source.Element} needs three positions that are not in one line. Add points.");
            }
        }
        return count;
    }

    private List<(TinSource Source, SrsContext Srs)> ReadTins(TinOptions? options, bool needsAllParts) => WithGeometries(
        Findings, (reader, links) => FindShapes(TinSource.IsTin, looksInside: false).ConvertAll(tin =>
        {
            links.Start(tin.Element, tin.Srs);
            return (reader.ReadTin(tin.Element, tin.Srs.At(tin.Element), options ?? new(), needsAllParts), tin.Srs.At(tin.Element));
        }));
}
