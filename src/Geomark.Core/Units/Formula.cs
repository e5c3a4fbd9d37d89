namespace Geomark.Units;

/// <summary>The conversion y = (a + b·x) / (c + d·x). Two in a row are one of the same form (GML 3.1, 16.2.10).</summary>
internal readonly record struct Formula(double A, double B, double C, double D)
{
    /// <summary>Whether different values stay different, so that there is a way back.</summary>
    public bool IsReversible => double.IsFinite(A + B + C + D) && B * C != A * D;

    /// <summary>The size of one step, if that is the same everywhere.</summary>
    public double? Scale => D == 0 ? B / C : null;

    public static Formula Factor(double factor) => new(0, factor, 1, 0);

    public double Apply(double x) => D == 0 ? (A + B * x) / C : (A + B * x) / (C + D * x);

    public Formula Reverse() => new(-A, C, B, -D);

    public Formula Then(Formula next) => new(next.A * C + next.B * A, next.A * D + next.B * B, next.C * C + next.D * A, next.C * D + next.D * B);
}
