using Microsoft.Win32.SafeHandles;

namespace Geomark.Resources;

/// <summary>One reading of a file, with a position of its own. All input passes here, so this is where a job stops and shows progress.</summary>
internal sealed class HandleStream(SafeFileHandle handle, bool ownsHandle, IProgress<double>? progress, CancellationToken cancellation)
    : ReadOnlyStream
{
    public override bool CanSeek => true;

    public override long Length { get; } = RandomAccess.GetLength(handle);

    public override long Position { get; set; }

    public override int Read(Span<byte> buffer)
    {
        cancellation.ThrowIfCancellationRequested();
        var count = RandomAccess.Read(handle, buffer, Position);
        Position += count;
        if (count > 0)
            progress?.Report(Math.Min(1, (double)Position / Length));
        return count;
    }

    protected override void Dispose(bool disposing)
    {
        if (disposing && ownsHandle)
            handle.Dispose();
        base.Dispose(disposing);
    }
}
