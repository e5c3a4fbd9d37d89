namespace Geomark.Xml;

/// <summary>
/// Keeps a name out of the cache lines of the parser's state, among which it is made. Other threads read names all the time, and
/// would take those lines from the parser's core again and again. The collector keeps objects in the order they were made in.
/// </summary>
internal sealed class Padding
{
    private const int CacheLine = 64;
    private const int MostPads = 1024;

    private readonly List<byte[]> _pads = [];

    public void Add()
    {
        if (_pads.Count < MostPads)
            _pads.Add(new byte[2 * CacheLine]);
    }
}
