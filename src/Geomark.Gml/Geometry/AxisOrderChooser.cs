using Geomark.Crs;
using Geomark.Features;
using Geomark.Xml;

namespace Geomark.Gml;

/// <summary>
/// Settles the axis order of positions. A name such as bare <c>EPSG:4326</c> leaves the order open; then it is
/// east first unless the file's values rule that out, and it is the same throughout the file.
/// </summary>
/// <param name="options">The user's overrides.</param>
/// <param name="findings">Where choices are reported.</param>
/// <param name="lookAhead">Reads the file with another chooser, a step for each feature; null in such a reading itself.</param>
internal sealed class AxisOrderChooser(ReadOptions options, FindingLog findings, Func<AxisOrderChooser, IEnumerable<object>>? lookAhead)
{
    private readonly Dictionary<CoordinateReferenceSystem, bool> _northFirst = [];

    /// <summary>Whether latitude or northing comes first in these positions.</summary>
    public bool IsNorthFirst(SrsName? name, ReadOnlySpan<double> ordinates, int stride, Element at)
    {
        if (options.AxisOrder != AxisOrder.Auto)
            return options.AxisOrder == AxisOrder.NorthEast;
        if (name is not ({ IsNorthFirst: true } crs, not AxisConvention.EastFirst and var convention))
            return false;
        if (convention == AxisConvention.Authority)
            return true;
        if (_northFirst.TryGetValue(crs, out var known))
            return known;
        var evident = Evidence(crs, ordinates, stride);
        if (evident is null && lookAhead is null)
            return false;
        var northFirst = _northFirst[crs] = evident ?? LookAhead(crs) ?? false;
        var (east, north) = crs.IsGeographic ? ("longitude", "latitude") : ("easting", "northing");
        findings.Add(GmlRules.AxisOrder.At(at.Location, northFirst
            ? $"The name {crs.Name} leaves the axis order open; the values rule out {east} first, so {north} was read first. If that is wrong, pass --axis-order east-north."
            : $"The name {crs.Name} leaves the axis order open; {east} was read first. If that is wrong, pass --axis-order north-east."));
        return northFirst;
    }

    private static bool? Evidence(CoordinateReferenceSystem crs, ReadOnlySpan<double> ordinates, int stride)
    {
        for (var i = 0; i + 1 < ordinates.Length; i += stride)
        {
            if (crs.Covers(ordinates[i + 1], ordinates[i]) is var fitsSwapped && fitsSwapped != crs.Covers(ordinates[i], ordinates[i + 1]))
                return fitsSwapped;
        }
        return null;
    }

    private bool? LookAhead(CoordinateReferenceSystem crs)
    {
        var scout = new AxisOrderChooser(options, new FindingLog(), lookAhead: null);
        foreach (var _ in lookAhead!(scout))
        {
            if (scout._northFirst.TryGetValue(crs, out var northFirst))
                return northFirst;
        }
        return null;
    }
}
