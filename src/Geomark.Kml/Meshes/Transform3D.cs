using Geomark.Geometries;

namespace Geomark.Kml;

/// <summary>An affine map of space, given by where it takes the three axes and the origin.</summary>
internal readonly record struct Transform3D(Vector3D X, Vector3D Y, Vector3D Z, Vector3D Origin = default)
{
    public static Transform3D Identity { get; } = Scaling(1, 1, 1);

    /// <summary>Whether it mirrors, and so turns faces inside out.</summary>
    public bool Mirrors => X.Cross(Y).Dot(Z) < 0;

    public static Transform3D Scaling(double x, double y, double z) => new(new(x, 0, 0), new(0, y, 0), new(0, 0, z));

    /// <summary>A turn that is anticlockwise as seen from the tip of its axis.</summary>
    public static Transform3D Rotation(Vector3D axis, double degrees)
    {
        var ((sin, cos), unit) = (double.SinCosPi(degrees / 180), axis.Unit);
        Vector3D Turned(Vector3D step) => (step * cos) + (unit.Cross(step) * sin) + (unit * (unit.Dot(step) * (1 - cos)));
        return unit == default ? Identity : new(Turned(Identity.X), Turned(Identity.Y), Turned(Identity.Z));
    }

    /// <summary>Puts the origin at an eye, with the negative z axis towards a point of interest and the y axis as near to a direction as that allows.</summary>
    public static Transform3D LookAt(Vector3D eye, Vector3D interest, Vector3D up)
    {
        var back = (eye - interest).Unit;
        var right = up.Cross(back).Unit;
        return new(right, back.Cross(right), back, eye);
    }

    public Vector3D Apply(Vector3D point) => Origin + Along(point);

    /// <summary>The map that applies another first, and then this one.</summary>
    public Transform3D After(Transform3D first) => new(Along(first.X), Along(first.Y), Along(first.Z), Apply(first.Origin));

    private Vector3D Along(Vector3D step) => (X * step.X) + (Y * step.Y) + (Z * step.Z);
}
