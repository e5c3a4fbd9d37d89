namespace Geomark.Gml;

/// <summary>How a curve runs between its positions (GML 3.1, clause 10).</summary>
public enum CurveInterpolation
{
    /// <summary>Spelled <c>linear</c>.</summary>
    Linear,

    /// <summary>Spelled <c>geodesic</c>.</summary>
    Geodesic,

    /// <summary>Spelled <c>circularArc3Points</c>.</summary>
    CircularArc3Points,

    /// <summary>Spelled <c>circularArc2PointWithBulge</c>.</summary>
    CircularArc2PointWithBulge,

    /// <summary>Spelled <c>circularArcCenterPointWithRadius</c>.</summary>
    CircularArcCenterPointWithRadius,

    /// <summary>Spelled <c>elliptical</c>.</summary>
    Elliptical,

    /// <summary>Spelled <c>clothoid</c>.</summary>
    Clothoid,

    /// <summary>Spelled <c>conic</c>.</summary>
    Conic,

    /// <summary>Spelled <c>polynomialSpline</c>.</summary>
    PolynomialSpline,

    /// <summary>Spelled <c>cubicSpline</c>.</summary>
    CubicSpline,

    /// <summary>Spelled <c>rationalSpline</c>.</summary>
    RationalSpline,
}

/// <summary>How a patch fills its boundary (GML 3.1, clause 10).</summary>
public enum SurfaceInterpolation
{
    /// <summary>Spelled <c>none</c>.</summary>
    None,

    /// <summary>Spelled <c>planar</c>.</summary>
    Planar,

    /// <summary>Spelled <c>spherical</c>.</summary>
    Spherical,

    /// <summary>Spelled <c>elliptical</c>.</summary>
    Elliptical,

    /// <summary>Spelled <c>conic</c>.</summary>
    Conic,

    /// <summary>Spelled <c>tin</c>.</summary>
    Tin,

    /// <summary>Spelled <c>parametricCurve</c>.</summary>
    ParametricCurve,

    /// <summary>Spelled <c>polynomialSpline</c>.</summary>
    PolynomialSpline,

    /// <summary>Spelled <c>rationalSpline</c>.</summary>
    RationalSpline,

    /// <summary>Spelled <c>triangulatedSpline</c>.</summary>
    TriangulatedSpline,
}

/// <summary>How the knots of a spline are spaced (GML 3.1, clause 10).</summary>
public enum KnotType
{
    /// <summary>Spelled <c>uniform</c>.</summary>
    Uniform,

    /// <summary>Spelled <c>quasiUniform</c>.</summary>
    QuasiUniform,

    /// <summary>Spelled <c>piecewiseBezier</c>.</summary>
    PiecewiseBezier,
}

/// <summary>What the order and the repetition of members mean, from GML 3.2 on.</summary>
public enum AggregationType
{
    /// <summary>Spelled <c>set</c>.</summary>
    Set,

    /// <summary>Spelled <c>bag</c>.</summary>
    Bag,

    /// <summary>Spelled <c>sequence</c>.</summary>
    Sequence,

    /// <summary>Spelled <c>array</c>.</summary>
    Array,

    /// <summary>Spelled <c>record</c>.</summary>
    Record,

    /// <summary>Spelled <c>table</c>.</summary>
    Table,
}

/// <summary>How a position in time that is not exact relates to the value given (GML 3.1, clause 14).</summary>
public enum IndeterminatePosition
{
    /// <summary>Spelled <c>after</c>.</summary>
    After,

    /// <summary>Spelled <c>before</c>.</summary>
    Before,

    /// <summary>Spelled <c>now</c>.</summary>
    Now,

    /// <summary>Spelled <c>unknown</c>.</summary>
    Unknown,
}
