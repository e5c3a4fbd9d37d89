using Geomark.Crs;
using Geomark.Geometries;
using Geomark.Xml;

namespace Geomark.Kml;

/// <summary>Reads the geometry of one feature (KML 2.3, clause 10), and sets aside what else its elements say.</summary>
internal sealed class KmlGeometryReader(FindingLog findings)
{
    private static readonly MemberSet InPoint = new(KmlVocabulary.Point, nameof(Point.Coordinates));
    private static readonly MemberSet InLine = new(KmlVocabulary.AbstractLine, nameof(AbstractLine.Coordinates));
    private static readonly MemberSet InPolygon = new(KmlVocabulary.Polygon, nameof(Polygon.OuterBoundaryIs), nameof(Polygon.InnerBoundaryIs));
    private static readonly MemberSet InMultiGeometry = new(KmlVocabulary.MultiGeometry, nameof(MultiGeometry.Geometries));
    private static readonly MemberSet InMultiTrack = new(KmlVocabulary.MultiTrack, nameof(MultiTrack.Tracks));
    private static readonly MemberSet InModel = new(KmlVocabulary.Model, nameof(Model.Location));
    private static readonly MemberSet InTrack = new(KmlVocabulary.Track, nameof(Track.When), nameof(Track.Coord), nameof(Track.Angles), nameof(Track.ExtendedData));

    private readonly CoordinateTuples _tuples = new(findings);
    private readonly List<AbstractLine> _rings = [];

    /// <summary>If there is one, shapes are placed as they are drawn.</summary>
    public GeometryPlacer? Placer { get; init; }

    /// <summary>If there is one, tracks become points.</summary>
    public TrackSnapshot? Snapshot { get; init; }

    /// <summary>If there is one, models get the shapes of their meshes.</summary>
    public ModelReader? Models { get; init; }

    /// <summary>Why the first of <see cref="Unreadable"/> is that.</summary>
    public GeometryException? Fault { get; private set; }

    /// <summary>Children that are not shape, such as <c>altitudeMode</c>, with the element that declares them.</summary>
    public List<(ElementView Owner, List<Element> Children)> Details { get; } = [];

    public List<Element> Unreadable { get; } = [];

    public List<Track> Tracks { get; } = [];

    /// <summary>Forgets the last feature.</summary>
    public void Start()
    {
        Details.Clear();
        Unreadable.Clear();
        Tracks.Clear();
        Fault = null;
        Placer?.Start();
        Snapshot?.Start();
        Models?.Start();
    }

    /// <summary>Null if it is empty or cannot be read.</summary>
    public Geometry? Read(ElementView? view)
    {
        try
        {
            if (Snapshot is not null && view is Track or MultiTrack && Snapshot.TryTake((AbstractGeometry)view, out var sample))
                return ReadSample(view, sample);
            var shape = view switch
            {
                Point point => ReadPoint(Note(point, InPoint)),
                LineString line => ReadLine(_tuples.Read(Note(line, InLine).Coordinates), line),
                LinearRing ring => ReadLoneRing(Note(ring, InLine)),
                Polygon polygon => ReadPolygon(Note(polygon, InPolygon)),
                MultiGeometry multi => ReadMulti(Note(multi, InMultiGeometry)),
                MultiTrack multi => Combine(Note(multi, InMultiTrack).Tracks),
                Track track => ReadTrack(Note(track, InTrack)),
                Model model => ReadLocation(Note(model, InModel).Location),
                LatLonBox box => Footprint.Of(WellFormed(box), findings),
                LatLonQuad quad => ReadQuad(quad),
                _ => null,
            };
            shape = Placer is null || shape is null || view is MultiGeometry or MultiTrack ? shape : Place(shape, view!);
            return Models is not null && shape is not null && view is Model placed ? WithMesh(placed, placed.Place(Models.Terrain), shape) : shape;
        }
        catch (GeometryException fault)
        {
            findings.Add(fault.Finding);
            Fault ??= fault;
            Unreadable.Add(view!.Element);
            return null;
        }
    }

    public Geometry? Combine(IEnumerable<ElementView> members) =>
        members.Select(Read).OfType<Geometry>().ToList() is { Count: > 0 } read ? AggregateGeometry.Of(read) : null;

    /// <summary>Whether an element that is not read as shape was meant as one.</summary>
    public static bool HoldsCoordinates(Element element) =>
        element.Descendants().Prepend(element).Any(inner => inner.Name.LocalName.ToUpperInvariant() is "COORDINATES" or "COORD");

    private static T WellFormed<T>(T view)
        where T : ElementView => view.Faults().FirstOrDefault() is ({ } element, var message) ? throw new GeometryException(element, message) : view;

    private static PointGeometry? ReadLocation(ModelLocation? location)
    {
        if (location is null)
            return null;
        var position = new Position(WellFormed(location).LongitudeOrDefault, location.LatitudeOrDefault, location.Altitude);
        return new PointGeometry(CoordinateTuples.Checked(PositionList.Of([position], CoordinateReferenceSystem.Wgs84), location.Element));
    }

    private T Note<T>(T view, MemberSet used)
        where T : ElementView
    {
        if (view.ChildrenBesides(used) is not { } others)
            return view;
        Details.Add((view, Placer?.Unapplied(others) ?? others));
        foreach (var other in others)
        {
            if (other.FirstElement is null ? other.Name.LocalName.Equals("coordinates", StringComparison.OrdinalIgnoreCase) : HoldsCoordinates(other))
                findings.Add(GeometryRules.Unsupported.At(other.Location, $"{other} is repeated, misspelt or out of place in {view.Element}, so it is kept among the feature's properties and not as shape."));
        }
        return view;
    }

    private Geometry Place(Geometry shape, ElementView source)
    {
        var placed = Placer!.Place(shape, source, _rings);
        if (source is Track && placed.PositionCount != shape.PositionCount)
            findings.Add(KmlRules.Track.At(source.Element.Location, "A track gained positions from being draped or extruded, so its times and arrays no longer pair up with them."));
        return placed;
    }

    private Geometry? ReadSample(ElementView source, TrackSample? sample)
    {
        if (sample is null)
            return null;
        if (source is MultiTrack)
            Note(source, InMultiTrack);
        Note(sample.Track, InTrack);
        var point = new PointGeometry(PositionList.Of([sample.Position], CoordinateReferenceSystem.Wgs84));
        var placed = Placer?.Place(point, sample.Track, []) ?? point;
        return Models is not null && sample.PlaceModel(Models.Terrain) is { } placement ? WithMesh(sample.Track, placement, placed) : placed;
    }

    private Geometry WithMesh(ElementView owner, ModelPlacement placement, Geometry point)
    {
        if (Details is not [.., var last] || last.Owner.Element != owner.Element)
            Details.Add((owner, []));
        return Models!.ShapeOf(placement, point, Details[^1].Children);
    }

    private Geometry? ReadMulti(MultiGeometry multi)
    {
        if (multi.Element.Name.LocalName is not ("MultiGeometry" or "GeometryCollection"))
            findings.Add(KmlRules.Structure.At(multi.Element.Location, $"{multi.Element} is not a KML element, and was read as a <MultiGeometry>. Call it that."));
        return Combine(multi.Geometries);
    }

    private Geometry? ReadPoint(Point point)
    {
        var positions = _tuples.Read(point.Coordinates);
        if (positions.Count <= 1)
            return positions.Count == 0 ? null : new PointGeometry(positions);
        findings.Add(KmlRules.Coordinates.At(point.Element.Location, "A <Point> has several positions, and became that many points. Give it one."));
        return AggregateGeometry.Of([.. positions.ToArray().Select(position => new PointGeometry(PositionList.Of([position], positions.Crs)))]);
    }

    private Geometry? ReadLine(PositionList positions, ElementView source)
    {
        if (positions.Count != 1)
            return positions.Count == 0 ? null : new LineGeometry(positions);
        if (source is LineString)
            findings.Add(KmlRules.Coordinates.At(source.Element.Location, "A <LineString> has one position, and became a point. Give it at least two."));
        return new PointGeometry(positions);
    }

    // Outside a polygon a ring is drawn as a line, which needs no area.
    private Geometry? ReadLoneRing(LinearRing ring)
    {
        var positions = _tuples.Read(ring.Coordinates);
        if (positions.Count == 0 || positions.Count >= (positions.IsClosed ? 4 : 3))
            return ReadRing(positions, ring, isHole: false);
        findings.Add(KmlRules.Coordinates.At(ring.Element.Location, "A <LinearRing> has fewer than three corners, and was read as a line or point. Make it a <LineString>."));
        return ReadLine(positions, ring);
    }

    private LineGeometry? ReadRing(PositionList positions, AbstractLine ring, bool isHole)
    {
        if (positions.Count == 0)
            return null;
        if (GeometryRules.Ring(positions, message => findings.Add(GeometryRules.RingClosed.At(ring.Element.Location, message))) is { } closed)
            return closed;
        if (!isHole)
            throw new GeometryException(ring.Element, "a ring needs at least three corners");
        findings.Add(GeometryRules.Invalid.At(ring.Element.Location, "A hole with fewer than three corners encloses nothing, and is left out. Remove it."));
        return null;
    }

    private PolygonGeometry? ReadPolygon(Polygon polygon)
    {
        var rings = new List<CurveGeometry>();
        _rings.Clear();
        AddRings(polygon.OuterBoundaryIs, rings);
        var outer = rings.Count;
        foreach (var boundary in polygon.InnerBoundaryIs)
            AddRings(boundary, rings);
        if (rings.Count > 0 && outer != 1)
            throw new GeometryException(polygon.Element, $"a <Polygon> needs one ring in its <outerBoundaryIs>, but has {outer}");
        return rings.Count == 0 ? null : new PolygonGeometry([.. rings]);
    }

    private void AddRings(Boundary? boundary, List<CurveGeometry> rings)
    {
        var first = rings.Count;
        foreach (var child in boundary?.Element.Elements ?? default)
        {
            if (KmlVocabulary.Instance.View(child) is not AbstractLine ring)
                throw new GeometryException(child, $"{child} stands where a <LinearRing> should");
            if (ReadRing(_tuples.Read(Note(ring, InLine).Coordinates), ring, isHole: first > 0) is not { } read)
                continue;
            rings.Add(read);
            _rings.Add(ring);
        }
        if (first > 0 && rings.Count > first + 1)
            findings.Add(KmlRules.Structure.At(boundary!.Element.Location, "An <innerBoundaryIs> holds several rings; each became a hole. Give each its own <innerBoundaryIs>."));
    }

    private PolygonGeometry? ReadQuad(LatLonQuad quad) => _tuples.Read(quad.Coordinates) switch
    {
        { Count: 0 } => null,
        { Count: 4 } corners => new PolygonGeometry(new LineGeometry(corners.Closed())),
        { Count: 5, IsClosed: true } ring => new PolygonGeometry(new LineGeometry(ring)),
        var other => throw new GeometryException(quad.Element, $"a <LatLonQuad> needs four corners, but has {other.Count}"),
    };

    private Geometry? ReadTrack(Track track)
    {
        var positions = TrackPath.Of(track, findings);
        // An empty track gives no line, so it must not give a list of times either.
        if (positions.Count > 0 || track.When.Texts.Any() || track.Angles.Any() || track.ExtendedData?.Element.FirstElement is not null)
            Tracks.Add(track);
        return ReadLine(positions, track);
    }
}
