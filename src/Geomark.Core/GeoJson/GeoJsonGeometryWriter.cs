using System.Globalization;
using System.Text.Json;
using Geomark.Features;
using Geomark.Geometries;

namespace Geomark.GeoJson;

/// <summary>Makes a geometry into what GeoJSON can hold, reports what that costs, and writes it.</summary>
internal sealed class GeoJsonGeometryWriter(Utf8JsonWriter json, WriteSettings settings, FindingLog findings)
{
    private static readonly JsonEncodedText Type = JsonEncodedText.Encode("type");
    private static readonly JsonEncodedText Coordinates = JsonEncodedText.Encode("coordinates");

    private readonly Lineariser _lineariser = new(settings.MaxDeviation, settings.Limits);
    private readonly Reprojector _reprojector = new(settings.TargetCrs, settings.UseProj, findings);
    private readonly CoordinateWriter _coordinates = new();
    private readonly string _linearised = string.Create(
        CultureInfo.InvariantCulture, $"GeoJSON has no arcs or geodesics; they became straight lines within {settings.MaxDeviation} m of them (--max-deviation).");

    public void Write(Geometry geometry, Feature feature)
    {
        geometry = _lineariser.Apply(geometry, feature.Location);
        if (_lineariser.Added > 0)
            findings.Add(GeometryRules.Linearised.At(feature.Location, _linearised));
        if (geometry.Dimension == 3)
            findings.Add(GeometryRules.SolidAsFaces.At(feature.Location, "GeoJSON has no solids; each became the polygons of its faces."));
        geometry = _reprojector.Apply(geometry, feature.Location);
        if (settings.IsWgs84 && new Antimeridian(_reprojector.WasProjected ? 180 : feature.WidestEdge).Cut(geometry) is var cut && cut != geometry)
        {
            findings.Add(GeometryRules.Antimeridian.At(feature.Location, "The geometry crosses or lies beyond longitude 180; it was cut there and brought into range (RFC 7946, 3.1.9)."));
            geometry = cut;
        }
        WriteObject(geometry);
    }

    public void Complete() => _reprojector.ReportTransformations();

    /// <summary>The GeoJSON type that a geometry has once it is straight-edged.</summary>
    public static string TypeOf(Geometry geometry) => geometry switch
    {
        PointGeometry => "Point",
        CurveGeometry => "LineString",
        PolygonGeometry => "Polygon",
        AggregateGeometry { Kind: AggregateKind.MultiPoint } => "MultiPoint",
        AggregateGeometry { Kind: AggregateKind.MultiCurve } => "MultiLineString",
        AggregateGeometry { Kind: AggregateKind.Mixed } => "GeometryCollection",
        _ => "MultiPolygon",
    };

    private void WriteObject(Geometry geometry)
    {
        json.WriteStartObject();
        json.WriteString(Type, TypeOf(geometry));
        if (geometry is AggregateGeometry { Kind: AggregateKind.Mixed } collection)
        {
            json.WriteStartArray("geometries");
            foreach (var member in collection.Members)
                WriteObject(member);
            json.WriteEndArray();
        }
        else
        {
            json.WritePropertyName(Coordinates);
            json.WriteRawValue(_coordinates.Spell(geometry), skipInputValidation: true);
        }
        json.WriteEndObject();
    }
}
