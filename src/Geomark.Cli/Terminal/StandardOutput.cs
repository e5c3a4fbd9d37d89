using System.Runtime.InteropServices;

namespace Geomark.Cli;

/// <summary>
/// Standard output that cancels the job once nobody reads it. The console's own stream ignores a closed pipe, so
/// <c>geomark convert big.gml - | head</c> would convert the whole file.
/// </summary>
internal sealed class StandardOutput : Stream
{
    private const short Writable = 0x4;
    private const short ErrorOrHungUp = 0x8 | 0x10;

    private readonly Stream _console = Console.OpenStandardOutput();

    public override bool CanRead => false;

    public override bool CanSeek => false;

    public override bool CanWrite => true;

    public override long Length => throw new NotSupportedException();

    public override long Position { get => throw new NotSupportedException(); set => throw new NotSupportedException(); }

    public override void Write(ReadOnlySpan<byte> buffer)
    {
        var request = new PollRequest { Descriptor = 1, Wanted = Writable, Found = 0 };
        if (!OperatingSystem.IsWindows() && Poll(ref request, count: 1, milliseconds: 0) > 0 && (request.Found & ErrorOrHungUp) != 0)
            throw new OperationCanceledException("Standard output was closed.");
        _console.Write(buffer);
    }

    public override void Write(byte[] buffer, int offset, int count) => Write(buffer.AsSpan(offset, count));

    public override void Flush() => _console.Flush();

    public override int Read(byte[] buffer, int offset, int count) => throw new NotSupportedException();

    public override long Seek(long offset, SeekOrigin origin) => throw new NotSupportedException();

    public override void SetLength(long value) => throw new NotSupportedException();

    [DllImport("libc", EntryPoint = "poll")]
    private static extern int Poll(ref PollRequest request, nuint count, int milliseconds);

    private struct PollRequest
    {
        public int Descriptor;
        public short Wanted;
        public short Found;
    }
}
