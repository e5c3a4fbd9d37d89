namespace Geomark.Resources;

/// <summary>What one compressed file may unpack to, shared with the archives inside it so that nesting gains nothing.</summary>
internal sealed class UnpackBudget(long packedLength, Limits limits)
{
    private const long AlwaysAllowed = 64L << 20;

    private readonly double _allowed = Math.Max(AlwaysAllowed, (double)packedLength * limits.ZipRatio);
    private double _spent;

    public void Spend(double bytes, Location location)
    {
        if ((_spent += bytes) > _allowed)
            throw Limits.Exceeded("zip-ratio", location, $"It unpacks to more than {limits.ZipRatio} times its size, as a zip bomb does");
    }
}
