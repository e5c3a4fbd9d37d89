using Geomark.Annotations;
using Geomark.Rendering;

namespace Geomark.Tests.Docs;

public sealed partial class ExampleTests
{
    [Fact]
    [System.Diagnostics.CodeAnalysis.SuppressMessage("Usage", "xUnit1051", Justification = "The manual shows the call as users write it.")]
    public void Annotating_a_feature()
    {
        var notes = new AnnotationFile(AnnotationEncoding.OwcAtom);
        var anchor = Annotator.AnchorOn("samples/parcels.gml", "parcel.2", "notes.atom");
        notes.Add(new Annotation(notes.NewId(), anchor) { Motivation = "questioning", Label = new() { Text = "Who owns this?" } });
        notes.PlaceLabels();
        notes.Save("notes.atom");

        var saved = Assert.Single(AnnotationFile.Load("notes.atom").Annotations);
        Assert.Equal(("samples/parcels.gml#parcel.2", "EPSG:25832"), (saved.Anchor.AnnotatedFeature, saved.Label.Position!.Crs!.Name));
    }
}
