using Geomark.Features;
using Geomark.Geometries;
using Geomark.Resources;
using Geomark.Xml;

namespace Geomark.Kml;

/// <summary>Gives the models of one document their shapes, from the files that they link to (KML 2.3, 10.9).</summary>
/// <param name="context">The job.</param>
/// <param name="resolve">Follows a link of the document.</param>
internal sealed class ModelReader(ReadContext context, Func<string, LinkTarget> resolve)
{
    // Many placemarks share one file, such as that of a tree.
    private readonly Dictionary<string, (Mesh? Mesh, string Problem)> _files = [];
    private long _held, _loaded, _ofFeature;

    public Terrain Terrain => context.Placing?.Terrain ?? Terrain.Flat;

    /// <summary>Begins a feature, all of whose models count towards one limit.</summary>
    public void Start() => _ofFeature = 0;

    /// <summary>The faces of a model; for a picture, its point with its footprint. It stays that point, with a finding, if its file gives no mesh.</summary>
    /// <param name="placement">Where it stands.</param>
    /// <param name="point">Its origin, as it is given otherwise.</param>
    /// <param name="details">The children of the model or its track that become properties. They are made to suit the faces.</param>
    public Geometry ShapeOf(ModelPlacement placement, Geometry point, List<Element> details)
    {
        var model = placement.Model;
        if (MeshOf(placement, out var problem) is not { } mesh)
        {
            context.Findings.Add(ResourceRules.LinkNotFollowed.At(model.Element.Location, $"The model {Quote.Of(model.Link?.Href?.Trim())} stays a point: {problem}."));
            return point;
        }
        model.Orientation?.ReportFaults(context.Findings, "it counts as 0");
        model.Scale?.ReportFaults(context.Findings, "it counts as 1");
        if (context.IsDrawing)
            return placement.FootprintOf(mesh) is { } footprint ? AggregateGeometry.Of([point, footprint]) : point;
        details.RemoveAll(detail => detail.Name.LocalName is "Orientation" or "Scale");
        if (Terrain == Terrain.Flat)
            Unclamp(model, details);
        return placement.FacesOf(mesh);
    }

    /// <summary>Null if there is none, with the reason as words that complete a sentence.</summary>
    /// <exception cref="GeomarkException">It passes a limit.</exception>
    public Mesh? MeshOf(ModelPlacement placement, out string problem)
    {
        var (href, location, limits) = (LinkResolver.Split(placement.Model.Link?.Href ?? "").Document, placement.Model.Element.Location, context.Limits);
        if (!_files.TryGetValue(href, out var file))
        {
            if (++_loaded > limits.Links)
                throw Limits.Exceeded("links", location, $"The models link to over {limits.Links} files");
            file = Load(href);
            if ((_held += file.Mesh?.PositionCount ?? 0) > limits.Points)
            {
                _files.Clear();
                _held = file.Mesh!.PositionCount;
            }
            _files[href] = file;
        }
        (var mesh, problem) = file;
        if (mesh is null)
            return null;
        if ((_ofFeature += mesh.PositionCount) > limits.Points)
            throw Limits.Exceeded("points", location, $"The models of this feature have over {limits.Points} positions");
        problem = "it is larger than the earth, or its place is not a number; check its unit, <Scale> and <Location>";
        return Math.Max(mesh.Reach, placement.Reach(mesh)) < Silhouette.Furthest ? mesh : null;
    }

    // Only the origin of a model is clamped, and its faces would be flat on the ground if they took that mode over.
    private static void Unclamp(Model model, List<Element> details)
    {
        static bool IsMode(Element detail) => detail.Name.LocalName is "altitudeMode" or "seaFloorAltitudeMode";
        if (!Altitudes.Of(model.Parent as Track ?? (IHasAltitudeMode)model, Terrain.Flat).IsClamped)
            return;
        var onSeaFloor = details.Find(detail => IsMode(detail) && detail.Text.Trim() == "clampToSeaFloor");
        details.RemoveAll(IsMode);
        details.Add(new(onSeaFloor?.Name ?? model.Element.Name.WithLocalName("altitudeMode")) { Text = onSeaFloor is null ? "relativeToGround" : "relativeToSeaFloor" });
    }

    private (Mesh? Mesh, string Problem) Load(string href)
    {
        try
        {
            var target = href.Length == 0 ? LinkTarget.Broken("it names no file; give it a <Link> with an <href>") : resolve(href);
            return target.Resource is not { } file ? (null, target.Refusal) : (ColladaScene.Read(Gzip.Unwrap(file, context.Limits), context), "it is not COLLADA; export it as a .dae file");
        }
        catch (GeomarkException fault) when (fault.Limit is null)
        {
            return (null, $"it is faulty ({fault.Finding.Location}: {fault.Finding.Message.TrimEnd('.')}); correct it, or export it again");
        }
    }
}
