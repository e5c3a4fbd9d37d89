using Geomark.Features;
using Geomark.Xml;

namespace Geomark.Annotations;

/// <summary>The annotations of <c>ann.xsd</c> in a GMLJP2 root instance, each in a <c>gmljp2:annotation</c> of its coverage (OGC 14-002, requirement 5).</summary>
internal sealed class CoverageStore(DocumentNode tree, ReadOptions options, FindingLog findings) : GmlStore(tree, options, findings)
{
    public override (Location Where, string What)? OtherContent => null;

    /// <summary>Puts something in a new <c>gmljp2:annotation</c> of the first coverage.</summary>
    public void Attach(Element content)
    {
        var coverage = Tree.Root.Children("featureMember").SelectMany(member => member.Elements).FirstOrDefault(member => member.Name.LocalName.EndsWith("Coverage", StringComparison.Ordinal))
            ?? throw AnnotationRules.NotEditable.Refuse(Tree.Root.Location, "The GMLJP2 of this file has no coverage that could hold annotations. Export the image again.");
        var later = coverage.Elements.FirstOrDefault(child => child.Name.Namespace == Tree.Root.Name.Namespace && child.Name.LocalName is "style" or "extension");
        coverage.InsertInLayout(new Element(Tree.Root.Name.WithLocalName("annotation")).Holding(content), later);
    }

    // Requirement 3: in the CRS of what is annotated.
    protected override Element WriteOwn(Annotation annotation, Element? old) =>
        base.WriteOwn(Image is { Crs: { IsKnown: true } crs } && annotation.IsOnEarth(Image) ? annotation.Transform(crs, Image) : annotation, old);

    protected override Element Place(Annotation annotation)
    {
        var node = Writer.Create(annotation, isStructured: false);
        Attach(node);
        return node;
    }
}
