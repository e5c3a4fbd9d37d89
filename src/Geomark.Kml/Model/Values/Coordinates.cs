using System.Collections;
using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;
using Geomark.Geometries;
using Geomark.Text;
using Geomark.Xml;

namespace Geomark.Kml;

/// <summary>A position in KML's one CRS (KML 2.3, 6.2).</summary>
/// <param name="Longitude">Degrees east, on WGS 84.</param>
/// <param name="Latitude">Degrees north.</param>
/// <param name="Altitude">Metres, measured as the geometry's altitude mode says.</param>
public readonly record struct Coordinate(double Longitude, double Latitude, double? Altitude = null)
{
    /// <summary>The tuple as KML spells it.</summary>
    public override string ToString() => $"{DecimalText.Spell(Longitude)},{DecimalText.Spell(Latitude)}{(Altitude is { } metres ? "," + DecimalText.Spell(metres) : "")}";
}

/// <summary>The positions of a geometry (KML 2.3, 16.10). A collection expression makes one: <c>[new(8.5, 47.4), new(8.6, 47.5)]</c>.</summary>
[Element("coordinates", Clause = "16.10")]
[CollectionBuilder(typeof(Coordinates), nameof(Of))]
[SuppressMessage("Naming", "CA1710", Justification = "It is the standard's name.")]
public sealed partial class Coordinates : ElementView, IEnumerable<Coordinate>
{
    /// <summary>The tuples as they are written.</summary>
    [Content] public partial string? Tuples { get; set; }

    /// <summary>A new element with these positions.</summary>
    public static Coordinates Of(params ReadOnlySpan<Coordinate> positions) => new() { Tuples = string.Join(' ', positions.ToArray()) };

    /// <summary>Reads the positions, as leniently as a conversion does.</summary>
    /// <exception cref="GeomarkException">The text is not tuples of degrees.</exception>
    public IEnumerator<Coordinate> GetEnumerator()
    {
        try
        {
            return new CoordinateTuples(new FindingLog()).Read(this).ToArray().Select(position => new Coordinate(position.X, position.Y, position.Z)).GetEnumerator();
        }
        catch (GeometryException fault)
        {
            throw KmlRules.Coordinates.Refuse(Element.Location, $"The coordinates cannot be read: {fault.Message}.", fault);
        }
    }

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();
}
