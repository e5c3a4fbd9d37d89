namespace Geomark.Rendering;

/// <summary>Takes the marks of a scene one at a time, from the bottom up, so that a scene need never be in memory whole.</summary>
internal interface ISceneWriter : IDisposable
{
    void Draw(Mark mark);

    /// <summary>Ends the picture.</summary>
    void Complete();

    static ISceneWriter Create(PictureFormat format, Stream target, int width, int height) => format switch
    {
        PictureFormat.Svg => new SvgWriter(target, width, height),
        PictureFormat.Pdf => new PdfWriter(target, width, height),
        _ => new PngWriter(target, width, height),
    };
}
