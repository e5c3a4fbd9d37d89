namespace Geomark.Geodesy;

/// <summary>The shortest path between two positions on an ellipsoid.</summary>
/// <param name="Distance">In metres.</param>
/// <param name="StartAzimuth">The direction of travel at the start, in degrees clockwise from north, within ±180.</param>
/// <param name="EndAzimuth">The direction of travel at the end; the way back is 180° from it.</param>
internal readonly record struct GeodesicSolution(double Distance, double StartAzimuth, double EndAzimuth);
