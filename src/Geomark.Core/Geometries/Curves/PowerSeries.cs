namespace Geomark.Geometries;

/// <summary>Arithmetic on the first terms of Taylor series, in which item k is the k-th derivative divided by k!.</summary>
internal static class PowerSeries
{
    /// <summary>A polynomial, cut or filled up to a number of terms.</summary>
    public static Vector3D[] Of(int terms, params ReadOnlySpan<Vector3D> coefficients)
    {
        var series = new Vector3D[terms];
        coefficients[..Math.Min(terms, coefficients.Length)].CopyTo(series);
        return series;
    }

    /// <summary>It has one term fewer.</summary>
    public static Vector3D[] Derivative(Vector3D[] series) => [.. series.Skip(1).Select((term, k) => term * (k + 1))];

    public static Vector3D[] Quotient(Vector3D[] dividend, double[] divisor)
    {
        var quotient = new Vector3D[dividend.Length];
        for (var k = 0; k < quotient.Length; k++)
        {
            var rest = dividend[k];
            for (var i = 0; i < k; i++)
                rest -= quotient[i] * divisor[k - i];
            quotient[k] = rest * (1 / divisor[0]);
        }
        return quotient;
    }

    /// <summary>The first, second and further derivatives of a curve by its length, one for each term of its velocity.</summary>
    public static Vector3D[] DerivativesByLength(Vector3D[] velocity)
    {
        var (speed, derivatives) = (LengthOf(velocity), new Vector3D[velocity.Length]);
        var series = velocity;
        for (var k = 0; k < derivatives.Length; k++)
        {
            series = Quotient(series, speed);
            (derivatives[k], series) = (series[0], Derivative(series));
        }
        return derivatives;
    }

    // The square of the length is the product of the series with itself, which gives one term after another.
    private static double[] LengthOf(Vector3D[] series)
    {
        var length = new double[series.Length];
        length[0] = series[0].Length;
        for (var k = 1; k < length.Length; k++)
        {
            var rest = 0.0;
            for (var i = 0; i <= k; i++)
                rest += series[i].Dot(series[k - i]) - (length[i] * length[k - i]);
            length[k] = rest / (2 * length[0]);
        }
        return length;
    }
}
