namespace Geomark.Geometries;

/// <summary>Integrals and extremes of smooth functions.</summary>
internal static class Calculus
{
    private const int MaxHalvings = 14;

    /// <summary>The Gauss-Legendre rule of eight points on the interval from 0 to 1.</summary>
    public static readonly (double Node, double Weight)[] Gauss =
    [
        (0.019855071751231884, 0.05061426814518813), (0.10166676129318664, 0.11119051722668724), (0.2372337950418355, 0.15685332293894363), (0.4082826787521751, 0.181341891689181),
        (0.5917173212478249, 0.181341891689181), (0.7627662049581645, 0.15685332293894363), (0.8983332387068134, 0.11119051722668724), (0.9801449282487681, 0.05061426814518813),
    ];

    /// <summary>The integral by one use of the rule, for a function that is close to a polynomial there.</summary>
    public static Vector3D Estimate(Func<double, Vector3D> function, double low, double high)
    {
        var sum = default(Vector3D);
        foreach (var (node, weight) in Gauss)
            sum += function(double.Lerp(low, high, node)) * weight;
        return sum * (high - low);
    }

    /// <summary>The integral, over ever smaller intervals until halving them changes it by less than a part in ten million; the result is far closer than that.</summary>
    public static Vector3D Integral(Func<double, Vector3D> function, double low, double high)
    {
        var whole = Estimate(function, low, high);
        return Refine(function, low, high, whole, 1e-9 + (1e-7 * whole.Length), MaxHalvings);
    }

    /// <summary>The greatest value between 0 and 1 of a function that has at most one peak near each of some evenly spaced samples.</summary>
    public static double Maximum(Func<double, double> function, int intervals)
    {
        var values = new double[intervals + 1];
        for (var i = 0; i <= intervals; i++)
            values[i] = function((double)i / intervals);
        var best = values.Max();
        for (var i = 0; i <= intervals; i++)
        {
            var (before, after) = (Math.Max(0, i - 1), Math.Min(intervals, i + 1));
            if ((i == 0 || values[i] > values[before]) && values[i] >= values[after])
                best = Math.Max(best, Peak(function, (double)before / intervals, (double)after / intervals));
        }
        return best;
    }

    private static Vector3D Refine(Func<double, Vector3D> function, double low, double high, Vector3D whole, double tolerance, int halvings)
    {
        var middle = (low + high) / 2;
        var (early, late) = (Estimate(function, low, middle), Estimate(function, middle, high));
        return halvings > 0 && (early + late - whole).Length > tolerance
            ? Refine(function, low, middle, early, tolerance, halvings - 1) + Refine(function, middle, high, late, tolerance, halvings - 1)
            : early + late;
    }

    // A golden-section search. A peak is flat, so its place need not be exact for its value to be.
    private static double Peak(Func<double, double> function, double low, double high)
    {
        const double Ratio = 0.6180339887498949;
        var (left, right) = (double.Lerp(high, low, Ratio), double.Lerp(low, high, Ratio));
        var (atLeft, atRight) = (function(left), function(right));
        while (high - low > 1e-7)
        {
            if (atLeft < atRight)
            {
                (low, left, atLeft) = (left, right, atRight);
                atRight = function(right = double.Lerp(low, high, Ratio));
            }
            else
            {
                (high, right, atRight) = (right, left, atLeft);
                atLeft = function(left = double.Lerp(high, low, Ratio));
            }
        }
        return Math.Max(atLeft, atRight);
    }
}
