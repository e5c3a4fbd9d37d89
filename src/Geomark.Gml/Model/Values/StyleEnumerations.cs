using Geomark.Xml;

namespace Geomark.Gml;

/// <summary>The language of a feature constraint (GML 3.1, 20.3.5).</summary>
public enum QueryGrammar
{
    /// <summary>Spelled <c>xpath</c>.</summary>
    Xpath,

    /// <summary>Spelled <c>xquery</c>.</summary>
    Xquery,

    /// <summary>Spelled <c>other</c>.</summary>
    Other,
}

/// <summary>How a symbol is written (GML 3.1, 20.7.2).</summary>
public enum SymbolType
{
    /// <summary>Spelled <c>svg</c>.</summary>
    Svg,

    /// <summary>Spelled <c>xpath</c>.</summary>
    Xpath,

    /// <summary>Spelled <c>other</c>.</summary>
    Other,
}

/// <summary>The kind of a graph (GML 3.1, 20.8).</summary>
[Capitals]
public enum GraphType
{
    /// <summary>Spelled <c>TREE</c>.</summary>
    Tree,

    /// <summary>Spelled <c>BICONNECTED</c>.</summary>
    Biconnected,
}

/// <summary>Whether the edges of a graph run only across and down (GML 3.1, 20.8).</summary>
[Capitals]
public enum DrawingType
{
    /// <summary>Spelled <c>POLYLINE</c>.</summary>
    Polyline,

    /// <summary>Spelled <c>ORTHOGONAL</c>.</summary>
    Orthogonal,
}

/// <summary>Whether the edges of a graph may bend (GML 3.1, 20.8).</summary>
[Capitals]
public enum LineType
{
    /// <summary>Spelled <c>STRAIGHT</c>.</summary>
    Straight,

    /// <summary>Spelled <c>BENT</c>.</summary>
    Bent,
}

/// <summary>What the layout of a graph should aim at (GML 3.1, 20.8).</summary>
[Capitals]
public enum AestheticCriterion
{
    /// <summary>Spelled <c>MIN_CROSSINGS</c>.</summary>
    MinCrossings,

    /// <summary>Spelled <c>MIN_AREA</c>.</summary>
    MinArea,

    /// <summary>Spelled <c>MIN_BENDS</c>.</summary>
    MinBends,

    /// <summary>Spelled <c>MAX_BENDS</c>.</summary>
    MaxBends,

    /// <summary>Spelled <c>UNIFORM_BENDS</c>.</summary>
    UniformBends,

    /// <summary>Spelled <c>MIN_SLOPES</c>.</summary>
    MinSlopes,

    /// <summary>Spelled <c>MIN_EDGE_LENGTH</c>.</summary>
    MinEdgeLength,

    /// <summary>Spelled <c>MAX_EDGE_LENGTH</c>.</summary>
    MaxEdgeLength,

    /// <summary>Spelled <c>UNIFORM_EDGE_LENGTH</c>.</summary>
    UniformEdgeLength,

    /// <summary>Spelled <c>MAX_ANGULAR_RESOLUTION</c>.</summary>
    MaxAngularResolution,

    /// <summary>Spelled <c>MIN_ASPECT_RATIO</c>.</summary>
    MinAspectRatio,

    /// <summary>Spelled <c>MAX_SYMMETRIES</c>.</summary>
    MaxSymmetries,
}
