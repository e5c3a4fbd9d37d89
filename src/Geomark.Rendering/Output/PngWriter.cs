using SkiaSharp;

namespace Geomark.Rendering;

/// <summary>Draws a scene into pixels.</summary>
internal sealed class PngWriter : ISceneWriter
{
    private readonly Stream _target;
    private readonly Raster _pixels;
    private readonly SKSurface _surface;
    private readonly SkiaPainter _painter;

    public PngWriter(Stream target, int width, int height)
    {
        (_target, _pixels) = (target, new Raster(width, height, isPremultiplied: true));
        _surface = _pixels.OpenSurface();
        _painter = new SkiaPainter(_surface.Canvas);
    }

    public void Draw(Mark mark) => _painter.Draw(mark);

    public void Complete() => _target.Write(_pixels.ToPng());

    public void Dispose()
    {
        _painter.Dispose();
        _surface.Dispose();
    }
}
