using SkiaSharp;

namespace Geomark.Rendering;

/// <summary>Draws a scene on one page, with a point to a pixel.</summary>
internal sealed class PdfWriter : ISceneWriter
{
    private readonly Stream _target;

    // Skia writes here and not to the target, because an exception from a full disk cannot pass through native code.
    private readonly SKDynamicMemoryWStream _bytes = new();
    private readonly SKDocument _document;
    private readonly SkiaPainter _painter;

    public PdfWriter(Stream target, int width, int height)
    {
        _target = target;
        _document = SKDocument.CreatePdf(_bytes, SKDocumentPdfMetadata.Default with { Creator = "geomark" });
        _painter = new SkiaPainter(_document.BeginPage(width, height));
    }

    public void Draw(Mark mark) => _painter.Draw(mark);

    public void Complete()
    {
        _document.EndPage();
        _document.Close();
        using var data = _bytes.DetachAsData();
        _target.Write(data.AsSpan());
    }

    public void Dispose()
    {
        _document.Dispose();
        _painter.Dispose();
        _bytes.Dispose();
    }
}
