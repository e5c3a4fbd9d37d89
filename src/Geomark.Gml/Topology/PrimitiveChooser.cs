using Geomark.Features;
using Geomark.Resources;

namespace Geomark.Gml;

/// <summary>
/// Decides whether the primitives of a complex are features. Beside features they only give those their shapes, and are
/// left out unless their layers are asked for.
/// </summary>
internal static class PrimitiveChooser
{
    /// <summary>The pieces, in which each primitive has become a feature or is gone.</summary>
    public static IEnumerable<Piece> Apply(IEnumerable<Piece> pieces, ReadContext context, Resource document, GmlOutline outline)
    {
        var takesAll = context.Layers.Count > 0 || outline.Root.Is(GmlVocabulary.TopoComplex);
        var (hasFeatures, firstLeftOut) = (false, (Location?)null);
        foreach (var piece in pieces)
        {
            hasFeatures |= piece.Kind is PieceKind.Feature or PieceKind.Link;
            if (piece.Kind != PieceKind.Primitive)
                yield return piece;
            else if (takesAll)
                yield return piece with { Kind = PieceKind.Feature };
            else
                firstLeftOut ??= piece.Element.Location;
        }
        if (firstLeftOut is not { } place)
            yield break;
        if (hasFeatures)
        {
            context.Findings.Add(TopologyRules.PrimitivesLeftOut.At(place, "The primitives of the complex give the features their shapes. To convert them too, name them, as in --layer Edge."));
            yield break;
        }
        foreach (var piece in new GmlScanner(() => context.PeekXml(document), outline, new FindingLog()).Scan().Where(piece => piece.Kind == PieceKind.Primitive))
            yield return piece with { Kind = PieceKind.Feature };
    }
}
