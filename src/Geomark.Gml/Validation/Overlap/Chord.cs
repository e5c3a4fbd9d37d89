using Geomark.Geometries;

namespace Geomark.Gml.Validation;

/// <summary>The straight line between two places, which may be the same.</summary>
internal readonly record struct Chord(Vector3D From, Vector3D To)
{
    public Vector3D Step => To - From;

    public Box3D Box => Box3D.At(From).With(Box3D.At(To));

    public static IEnumerable<Chord> Along(IReadOnlyList<Vector3D> places) => Enumerable.Range(1, Math.Max(0, places.Count - 1)).Select(i => new Chord(places[i - 1], places[i]));

    public Vector3D At(double share) => From + (Step * share);

    /// <summary>The share of it, from 0 to 1, at which it is nearest to a place.</summary>
    public double ShareOf(Vector3D place) => Step.Dot(Step) is > 0 and var square ? Math.Clamp((place - From).Dot(Step) / square, 0, 1) : 0;

    public bool IsWithin(double distance, Vector3D place)
    {
        var away = place - At(ShareOf(place));
        return away.Dot(away) <= distance * distance;
    }

    /// <summary>The shares of it between which another runs beside it; null if that is further off than a distance at either of them.</summary>
    public (double Low, double High)? Beside(Chord other, double distance)
    {
        var (one, two) = (ShareOf(other.From), ShareOf(other.To));
        return other.IsWithin(distance, At(one)) && other.IsWithin(distance, At(two)) ? (Math.Min(one, two), Math.Max(one, two)) : null;
    }

    /// <summary>The share of it at which it comes nearest to the line through another; null if that is not between its ends.</summary>
    public double? ShareNearest(Chord other)
    {
        var normal = Step.Cross(other.Step);
        return (other.From - From).Cross(other.Step).Dot(normal) / normal.Dot(normal) is > 0 and < 1 and var share ? share : null;
    }
}
