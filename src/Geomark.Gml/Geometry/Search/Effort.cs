namespace Geomark.Gml;

/// <summary>
/// The steps that a search among edges may take, which keeps its time linear. Boxes cannot tell apart thousands of long faces
/// that fan out from one corner. Once the steps are spent, what the search finds does not count.
/// </summary>
internal sealed class Effort
{
    public const string Reason = "too many long edges lie close together to compare them all";

    private const int StepsForEachEdge = 2000;

    private long _left = 1_000_000;

    public bool IsSpent => _left < 0;

    public void Allow(int edges) => _left += (long)edges * StepsForEachEdge;

    public void Spend(int steps) => _left -= steps;
}
