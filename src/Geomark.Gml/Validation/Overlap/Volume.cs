using Geomark.Geometries;

namespace Geomark.Gml.Validation;

/// <summary>The space that closed shells enclose, or all the space around them. The way that their faces are turned does not count.</summary>
internal sealed class Volume(IReadOnlyList<FaceCell> faces, bool isAround, Effort effort)
{
    private readonly BoxTree<FaceCell> _faces = new(faces, face => face.Box.Widened(face.Margin), effort);

    public Box3D Box { get; } = isAround ? Box3D.Everything : faces.Select(face => face.Box).DefaultIfEmpty().Aggregate((all, box) => all.With(box));

    /// <summary>Whether a place is surely in it, and clear of its faces.</summary>
    public bool Encloses(Vector3D place) =>
        !_faces.Find(Box3D.At(place)).Exists(face => face.IsNear(place))
        && Box3D.Axes.Select(axis => IsInside(place, axis)).FirstOrDefault(answer => answer is not null) == !isAround;

    /// <summary>Counts the faces on a line through a place. Null if it passes near an edge, or if its two halves disagree since a shell has a gap.</summary>
    private bool? IsInside(Vector3D place, Vector3D axis)
    {
        var (ahead, behind) = (false, false);
        foreach (var face in _faces.Find(Box3D.At(place).DrawnOut(axis)))
        {
            var distance = -face.HeightOf(place) / face.Normal.Dot(axis);
            var hit = place + (axis * distance);
            if (!face.Box.Widened(face.Margin).Meets(Box3D.At(hit)))
                continue;
            if (face.IsNearBoundary(hit, face.Margin))
                return null;
            if (face.Surrounds(hit))
                (ahead, behind) = (ahead ^ (distance > 0), behind ^ (distance < 0));
        }
        return ahead == behind ? ahead : null;
    }
}
