namespace Geomark.Geometries;

/// <summary>The shells of one solid. A shell is its faces: polygons and gridded surfaces, each turned as the source gave it.</summary>
public sealed class SolidBoundary
{
    /// <summary>The solid inside a shell, less any cavities. A face that is an aggregate gives its members.</summary>
    public SolidBoundary(IEnumerable<Geometry> exterior, params IEnumerable<IEnumerable<Geometry>> interiors) =>
        (Exterior, Interiors) = (FacesOf(exterior), [.. interiors.Select(FacesOf)]);

    /// <summary>The outer shell; empty if the source gives none.</summary>
    public IReadOnlyList<Geometry> Exterior { get; }

    /// <summary>The shell of each cavity.</summary>
    public IReadOnlyList<IReadOnlyList<Geometry>> Interiors { get; }

    internal IEnumerable<Geometry> Faces => Exterior.Concat(Interiors.SelectMany(shell => shell));

    private static Geometry[] FacesOf(IEnumerable<Geometry> shell)
    {
        Geometry[] faces = [.. shell.SelectMany(AggregateGeometry.Leaves)];
        return Array.TrueForAll(faces, face => face.Dimension == 2) ? faces : throw new ArgumentException("The faces of a solid are surfaces.");
    }
}
