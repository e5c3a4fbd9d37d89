using Geomark.Geometries;

namespace Geomark.Rendering.Labels;

/// <summary>A place or a step on the page.</summary>
internal readonly record struct Xy(double X, double Y)
{
    public double Length => Math.Sqrt(Dot(this));

    /// <summary>The step of length 1 in this direction; to the right if there is no direction.</summary>
    public Xy Unit => Length is > 0 and var length ? new(X / length, Y / length) : new(1, 0);

    /// <summary>The step turned a quarter to the left: up the page, for a step to the right.</summary>
    public Xy Normal => new(Y, -X);

    public static Xy operator +(Xy one, Xy other) => new(one.X + other.X, one.Y + other.Y);

    public static Xy operator -(Xy one, Xy other) => new(one.X - other.X, one.Y - other.Y);

    public static Xy operator *(Xy step, double factor) => new(step.X * factor, step.Y * factor);

    public static Xy Of(Position position) => new(position.X, position.Y);

    public double Dot(Xy other) => (X * other.X) + (Y * other.Y);

    public Position ToPosition() => new(X, Y);

    /// <summary>The place on a segment that is nearest to this one.</summary>
    public Xy NearestOn(Xy from, Xy to)
    {
        var step = to - from;
        return step == default ? from : from + (step * Math.Clamp((this - from).Dot(step) / step.Dot(step), 0, 1));
    }
}
