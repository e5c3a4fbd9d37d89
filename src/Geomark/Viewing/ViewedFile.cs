using Geomark.Annotations;
using Geomark.Crs;
using Geomark.Features;
using Geomark.Geometries;
using Geomark.Images;
using Geomark.Rendering;

namespace Geomark.Viewing;

/// <summary>A file in memory as a viewer needs it: its features on a live map, its image and its annotations. It is for one thread at a time.</summary>
internal sealed class ViewedFile : IDisposable
{
    private readonly List<Annotation> _annotations = [];
    private HashSet<Location> _partsOfAnnotations = [];
    private Flattener? _flattener;

    private ViewedFile(ViewSource source, ReadContext context) => (Source, Context, Map) = (source, context, new LiveMap(context));

    public ViewSource Source { get; }

    public ReadContext Context { get; }

    public LiveMap Map { get; }

    public string Format { get; private set; } = "Image";

    public bool IsKml => Format.StartsWith("KM", StringComparison.Ordinal);

    /// <summary>Why the reading ended early; null if it did not.</summary>
    public Finding? Breakdown { get; private set; }

    /// <summary>Where the image lies; null if there is none, or nothing says.</summary>
    public ImagePlacement? Placement { get; private set; }

    /// <summary>The annotations that it came with.</summary>
    public IReadOnlyList<Annotation> Annotations => _annotations;

    /// <summary>Whether the file itself is in an encoding of annotations, so that they can be saved into it.</summary>
    public bool HoldsAnnotations { get; private set; }

    /// <summary>The CRSs of its image, features and annotations, in the order they are met. Null stands for a missing one.</summary>
    public IReadOnlyList<CoordinateReferenceSystem?> Systems { get; private set; } = [];

    public ViewedLayers Layers => field ??= new(Map);

    public Timeline Timeline => field ??= new(this);

    public Tours Tours => field ??= new(this);

    public Balloons Balloons => field ??= new(Context);

    public FeatureTable Table => field ??= new(Map.Items, Layers);

    /// <summary>Reads a file through. One that breaks off keeps the features before that place.</summary>
    /// <exception cref="GeomarkException">Nothing of it can be read.</exception>
    public static ViewedFile Open(ViewSource source, IProgress<double>? progress, CancellationToken cancellation)
    {
        var context = ReadContext.Open(source.Path, null, source.Options with { Findings = new(), Progress = progress, Cancellation = cancellation });
        try
        {
            var file = new ViewedFile(source, context);
            file.Load();
            return file;
        }
        catch
        {
            context.Dispose();
            throw;
        }
    }

    /// <summary>Reads the features once more, as they are in the file, for a job with its own options.</summary>
    public IEnumerable<Feature> ReadAgain(ReadContext job, RenderOptions options, bool reports = false) =>
        Source.IsOnlyImage ? [] : GeoPicture.Read(job, options, reports).Where(IsFeature);

    /// <summary>A job on the same file, with its own log.</summary>
    public ReadContext NewJob(IProgress<double>? progress = null, CancellationToken cancellation = default) =>
        ReadContext.Open(Source.Path, null, Source.Options with { Findings = new(), Progress = progress, Cancellation = cancellation });

    /// <summary>Whether a feature is more than a part of one of the file's annotations.</summary>
    public bool IsFeature(Feature feature) => !MapRenderer.IsAnnotation(feature) && !_partsOfAnnotations.Contains(feature.Location);

    /// <summary>The annotation as it is drawn; null if it has no place on this map.</summary>
    public Annotation? OnMap(Annotation annotation)
    {
        try
        {
            var placed = annotation.OnMap(Placement);
            return placed.Anchor.Location is null ? null
                : Map.Space != MapSpace.Earth ? placed
                : placed.IsOnEarth(null) && placed.Geometries().Append(placed.Anchor.Outline!).All(shape => Flattened(shape) is not null) ? placed : null;
        }
        catch (GeomarkException)
        {
            // Its positions do not fit its CRS, which validation reports.
            return null;
        }
    }

    /// <summary>The location of an annotation in the map's coordinates; null if it has none there.</summary>
    public Geometry? ShapeOf(Annotation annotation) => OnMap(annotation) is { } placed ? Flattened(placed.Anchor.Outline!) : null;

    public void Dispose() => Context.Dispose();

    private Geometry? Flattened(Geometry shape) => (_flattener ??= Map.NewFlattener()).Leaves(shape, null, 180, default).FirstOrDefault();

    private void Load()
    {
        var placement = Source.IsOnlyImage ? null : ReadFeatures();
        foreach (var path in Source.AnnotationFiles)
            _annotations.AddRange(GeoPicture.AnnotationsOver(path, Source.Options with { Findings = Context.Findings }));
        var image = Source.Image is null ? null : Source.IsOnlyImage || Source.Image != Source.Path ? Backdrop.Load(Source.Image, Context) : Backdrop.TryOf(Context);
        Placement = image?.Placement ?? placement;
        Settle(image);
    }

    private ImagePlacement? ReadFeatures()
    {
        Context.IsDrawing = true;
        var reader = FormatDetector.Open(Context);
        var own = (reader as AnnotationReader)?.File ?? AnnotationsBeside(reader);
        _annotations.AddRange(own?.Annotations ?? []);
        HoldsAnnotations = own is not null;
        // A feature of GML may be much more than the annotation that is mixed into it.
        _partsOfAnnotations = own?.Store is KmlStore kml ? [.. kml.Nodes.SelectMany(folder => folder.Features).Select(part => part.Element.Location)]
            : own?.Store is OwcJsonStore || own?.Store.OtherContent is null ? [.. _annotations.Select(annotation => annotation.Source)] : [];
        try
        {
            foreach (var feature in reader is AnnotationReader ? [] : reader.ReadAhead(feature => feature.Weight))
            {
                if (IsFeature(feature))
                    Map.Add(GeoPicture.WithSimpleStyle(feature));
                else if (own is null)
                    _annotations.Add(PlainAnnotations.Read(feature, Context.Findings));
            }
        }
        catch (GeomarkException refusal) when (Map.Items.Count > 0)
        {
            Context.Findings.Add(Breakdown = refusal.Finding);
        }
        Map.Complete();
        Format = $"{reader.Format} {reader.Version}".TrimEnd();
        return own?.Image;
    }

    // Annotations are read from the whole document at once, so a fault in it is left for the features to run into.
    private static AnnotationFile? AnnotationsBeside(FeatureReader reader)
    {
        try
        {
            return AnnotationConverter.AnnotationsIn(reader);
        }
        catch (GeomarkException)
        {
            return null;
        }
    }

    /// <summary>Decides whether the map is on the earth, and lays the image on it.</summary>
    private void Settle(Backdrop? image)
    {
        var located = _annotations.Select(annotation => annotation.OnMap(Placement).Anchor.Location).OfType<Geometry>().ToList();
        var shapes = Map.Items.Where(item => item.Box is not null).ToList();
        // As in a picture, an image with a world file is taken to be in the CRS of the data.
        if (Placement is { Crs: null } && (shapes.Find(item => item.IsPlaced)?.Crs ?? located.Find(shape => shape.Crs is { IsKnown: true })?.Crs) is { } assumed)
            Placement = Placement with { Crs = assumed };
        List<CoordinateReferenceSystem?> systems = [.. shapes.Select(item => item.Crs).Concat(located.Select(shape => shape.Crs).Where(crs => crs != Anchor.Pixels)).Distinct()];
        Systems = [.. (Placement is null ? systems : systems.Prepend(Placement.Crs)).DistinctBy(crs => crs?.Name)];
        var isOnEarth = Placement?.Crs is { IsKnown: true } || shapes.Exists(item => item.IsPlaced) || located.Exists(shape => shape.Crs is { IsKnown: true });
        Map.Space = image is { Placement: null } ? MapSpace.Pixels
            : isOnEarth ? MapSpace.Earth
            : Systems.Count > 0 ? MapSpace.Plain
            : located.Count > 0 ? MapSpace.Pixels : MapSpace.Earth;
        if (image is null || (Map.Space == MapSpace.Earth && Placement?.Crs is not { IsKnown: true }))
            return;
        Map.Backdrop = new(image, Map.Space == MapSpace.Earth ? Placement!.Crs : null, Map.NewFlattener());
    }
}
