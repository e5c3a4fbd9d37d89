using Geomark.Geometries;
using Geomark.Xml;

namespace Geomark.Gml;

/// <summary>What the element of a TIN says: the triangles that it gives, and what it is made from.</summary>
/// <param name="Element">The TIN.</param>
/// <param name="Patches">Its patches, which may be none.</param>
/// <param name="Parts">The parts that can be used.</param>
/// <param name="Options">Its longest side.</param>
/// <param name="IsNorthFirst">Whether its positions are written with latitude or northing first.</param>
internal sealed record TinSource(Element Element, List<Geometry> Patches, List<TinPart> Parts, TinOptions Options, bool IsNorthFirst)
{
    /// <summary>Whether a surface says what its triangles are made from. Application schemas derive TINs under other names.</summary>
    public static bool HasParts(Element surface)
    {
        foreach (var child in surface.Elements)
        {
            if (GmlVocabulary.Tin_ControlPoints.Matches(child) || GmlVocabulary.ExtendedTin_TinElements.Matches(child))
                return true;
        }
        return false;
    }

    /// <summary>Whether an element is a surface of triangles, given or to be made.</summary>
    public static bool IsTin(Element element) => element.FirstElement is not null && Shapes.ViewOf(element) is Surface surface
        && (HasParts(element) || surface is TriangulatedSurface or SimpleTriangulatedSurface
            || (surface.Patches?.Element.FirstElement is { } first && (first.Is(GmlVocabulary.Triangle) || first.Is(GmlVocabulary.SimpleTrianglePatch))));

    /// <summary>The triangles that it gives, or without any those that its parts make; null if there are none either way.</summary>
    public Triangulation? Triangles(FindingLog findings) =>
        Patches.Count > 0 ? Triangulation.OfPatches(Patches, new TinAreas(Parts)) : Triangulation.Compute(Parts, Options, findings);

    /// <summary>The triangles that its parts make; null if those span no area, or leave out corners of the triangles that it gives.</summary>
    public Triangulation? Remake(FindingLog findings)
    {
        var posts = Parts.Where(part => part.NeedsHeights).SelectMany(part => part.Geometry.PositionLists).Sum(positions => (long)positions.Count);
        return posts < 3 || (Patches.Count > 0 && !Parts.Exists(part => part.Dimension == 0)) ? null : Triangulation.Compute(Parts, Options, findings);
    }
}
