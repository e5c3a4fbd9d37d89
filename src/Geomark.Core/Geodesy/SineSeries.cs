namespace Geomark.Geodesy;

/// <summary>The sum of c₁ sin 2θ + c₂ sin 4θ + …, by Clenshaw's recurrence, which needs one sine and one cosine.</summary>
internal readonly struct SineSeries
{
    private readonly double[] _coefficients;

    /// <param name="n">The ellipsoid's third flattening.</param>
    /// <param name="polynomials">For each cₖ, the factors of nᵏ, nᵏ⁺¹ and so on.</param>
    public SineSeries(double n, params double[][] polynomials)
    {
        _coefficients = new double[polynomials.Length];
        for (var k = 0; k < polynomials.Length; k++)
        {
            for (var i = 0; i < polynomials[k].Length; i++)
                _coefficients[k] += polynomials[k][i] * Math.Pow(n, k + 1 + i);
        }
    }

    public double Sum(double angle)
    {
        var (sin, cos) = Math.SinCos(angle);
        return Sum(sin, cos);
    }

    /// <summary>The sum for the angle with this sine and cosine.</summary>
    public double Sum(double sin, double cos)
    {
        var factor = 2 * (cos - sin) * (cos + sin);
        double current = 0, previous = 0;
        for (var k = _coefficients.Length - 1; k >= 0; k--)
            (current, previous) = (_coefficients[k] - previous + factor * current, current);
        return 2 * sin * cos * current;
    }

    /// <summary>The sum for the complex angle ξ + iη, given sin ξ, cos ξ, sinh η and cosh η.</summary>
    public (double Real, double Imaginary) Sum(double sin, double cos, double sinh, double cosh)
    {
        var (sin2, cos2) = (2 * sin * cos, (cos - sin) * (cos + sin));
        var (sinh2, cosh2) = (2 * sinh * cosh, cosh * cosh + sinh * sinh);
        var (factorReal, factorImaginary) = (2 * cos2 * cosh2, -2 * sin2 * sinh2);
        double real = 0, imaginary = 0, previousReal = 0, previousImaginary = 0;
        for (var k = _coefficients.Length - 1; k >= 0; k--)
        {
            var nextReal = _coefficients[k] - previousReal + (factorReal * real - factorImaginary * imaginary);
            var nextImaginary = factorReal * imaginary - previousImaginary + factorImaginary * real;
            (previousReal, previousImaginary, real, imaginary) = (real, imaginary, nextReal, nextImaginary);
        }

        var (sineReal, sineImaginary) = (sin2 * cosh2, cos2 * sinh2);
        return (sineReal * real - sineImaginary * imaginary, sineReal * imaginary + sineImaginary * real);
    }
}
