using System.Runtime.CompilerServices;

namespace Geomark.Text;

/// <summary>Text as UTF-8 bytes on their way to a stream.</summary>
internal abstract class Utf8Buffer
{
    private byte[] _bytes = new byte[256];

    public int Length { get; private set; }

    protected byte Last => _bytes[Length - 1];

    /// <summary>Gives all that was written, which is valid until the next write, and starts again.</summary>
    public ReadOnlyMemory<byte> Take()
    {
        var written = _bytes.AsMemory(0, Length);
        Length = 0;
        return written;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Write(ReadOnlySpan<byte> syntax)
    {
        syntax.CopyTo(Room(syntax.Length));
        Length += syntax.Length;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Write(char punctuation)
    {
        Room(1)[0] = (byte)punctuation;
        Length++;
    }

    /// <summary>At least so many free bytes. <see cref="Advance"/> then says how many were used.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Span<byte> Room(int size)
    {
        if (_bytes.Length - Length < size)
            Grow(size);
        return _bytes.AsSpan(Length);
    }

    public void Advance(int count) => Length += count;

    private void Grow(int size) => Array.Resize(ref _bytes, (int)Math.Min(Array.MaxLength, Math.Max(2L * _bytes.Length, (long)Length + size)));
}
