using System.Globalization;
using Geomark.Crs;
using Geomark.Geometries;
using Geomark.Resources;
using Geomark.Validation;
using Geomark.Xml;

namespace Geomark.Gml.Validation;

/// <summary>What the rules on geometry share: the reader that conversion uses, the tolerance, and a count of the faults so far.</summary>
internal sealed class Workbench : IDisposable
{
    private readonly Inspection _inspection;
    private readonly TargetIndex _index;
    private readonly GeometryLinks _links;
    private readonly PositionReader _positions;
    private readonly GmlGeometryReader _reader;
    private readonly Lineariser _lineariser;
    private readonly List<Finding> _told = [];

    public Workbench(Inspection inspection)
    {
        var (context, findings) = (inspection.Context, new FindingLog { Listener = _told.Add });
        (_inspection, _index, Tolerance) = (inspection, new TargetIndex(context), inspection.Run.Options.Tolerance);
        _links = new GeometryLinks(context, inspection.Document, _index);
        _positions = new PositionReader(new CrsChooser(context, inspection.Document, _links, findings), new AxisOrderChooser(context.Options, findings, _ => []), findings);
        _reader = new GmlGeometryReader(_positions, _links, context.Limits, findings);
        (Findings, Coverages) = (findings, new(_reader, _links, context, findings));
        _lineariser = new Lineariser(Lineariser.DefaultMaxDeviation, context.Limits);
    }

    /// <summary>Positions coincide within this many metres, or units of a CRS that is not known.</summary>
    public double Tolerance { get; }

    /// <summary>The tolerance for positions that are computed: even with none, doubles are rounded.</summary>
    public double Slack => Math.Max(Tolerance, 1e-6);

    /// <summary>How many faults have left a geometry without a clear shape, whether or not their rules are selected.</summary>
    public long Faults { get; private set; }

    public Inspection Inspection => _inspection;

    public GmlGeometryReader Reader => _reader;

    public GeometryLinks Links => _links;

    public CoverageReader Coverages { get; }

    /// <summary>Where the readers report what they repair or assume.</summary>
    public FindingLog Findings { get; }

    /// <summary>A list that gets what the readers report from now on.</summary>
    public List<Finding> Listen()
    {
        _told.Clear();
        _reader.Details.Clear();
        return _told;
    }

    /// <summary>A distance for a message.</summary>
    public static string Spell(double distance, CoordinateReferenceSystem? crs) =>
        string.Create(CultureInfo.InvariantCulture, $"{distance:0.####}{(crs is { IsKnown: true } ? " m" : " units")}");

    public void Start(Element feature, SrsContext srs)
    {
        _links.Start(feature, srs);
        _links.Objects.Start(feature);
    }

    /// <summary>Reports a fault after which the geometries around it cannot be judged.</summary>
    public void Fail(ValidationRule rule, Element at, string message)
    {
        Faults++;
        _inspection.Report(rule, at, message);
    }

    /// <summary>The positions in one element; null if they cannot be read. What conversion would repair is a fault here.</summary>
    public PositionList? Read(AbstractPositions source, SrsContext srs, bool isRing, bool reports = true)
    {
        _told.Clear();
        try
        {
            var positions = _positions.Read(source, srs, isRing);
            foreach (var finding in _told)
            {
                if (reports && (finding.Rule == GmlRules.Coordinates.Id || finding.Rule == GmlRules.Dimension.Id))
                    _inspection.Report(finding.Rule == GmlRules.Dimension.Id ? GmlSuite.Dimension : GmlSuite.Coordinates, source.Element, finding.Message);
            }
            return positions;
        }
        catch (GeometryException fault)
        {
            if (reports)
                Refused(fault, source.Element, GmlSuite.Coordinates);
            return null;
        }
    }

    /// <summary>A whole geometry; null if it is empty, or if it or a part of it cannot be read.</summary>
    public Geometry? Read(ElementView shape, SrsContext srs) => Read(shape, shape.Element, srs);

    /// <summary>The geometries in or behind a property; false if one cannot be read.</summary>
    public bool AddValues(Element property, SrsContext srs, List<(Element At, Geometry Value)> values)
    {
        var faults = Faults;
        if (property.FirstElement is null && property.Href() is not null && Read(null, property, srs) is { } linked)
            values.Add((property, linked));
        foreach (var child in property.Elements)
        {
            if (Shapes.ViewOf(child) is not { } shape)
                Skip(child, $"{child} is not a known kind of geometry");
            else if (Read(shape, child, srs) is { } value)
                values.Add((child, value));
        }
        return Faults == faults;
    }

    /// <summary>The geometries that a shape is made of; null if one cannot be read.</summary>
    public List<(Element At, Geometry Value)>? PartsOf(ElementView shape, SrsContext srs)
    {
        var parts = new List<(Element At, Geometry Value)>();
        foreach (var property in shape.Element.Elements)
        {
            if (ShapeParts.Describes(shape, property) && !AddValues(property, srs, parts))
                return null;
        }
        return parts;
    }

    /// <summary>Null past the limit on positions, since a coarser outline could show faults that the geometry does not have.</summary>
    public Geometry? Linearise(Geometry geometry, Element at)
    {
        try
        {
            return _lineariser.Apply(geometry, at.Location);
        }
        catch (GeomarkException refusal) when (refusal.Limit == "points")
        {
            Skip(at, "a curve takes more positions than --limit points=N allows");
            return null;
        }
    }

    public void Dispose() => _index.Dispose();

    private Geometry? Read(ElementView? shape, Element at, SrsContext srs)
    {
        _told.Clear();
        _reader.Details.Clear();
        try
        {
            var geometry = shape is null ? _reader.Read(_links.Require(at), at) : _reader.Read(shape, srs);
            if (!_told.Exists(finding => finding.Effect == Effect.Lost && finding.Rule != GeometryRules.Ordinates.Id))
                return geometry;
            Skip(at, "a part of a geometry cannot be read");
        }
        catch (GeometryException fault)
        {
            Refused(fault, at, GmlSuite.Defined);
        }
        catch (GeomarkException refusal) when (refusal.Finding.Rule == ResourceRules.LinkCycle.Id)
        {
            Fail(GmlSuite.Defined, at, refusal.Finding.Message);
        }
        return null;
    }

    private void Refused(GeometryException fault, Element at, ValidationRule rule)
    {
        if (fault.Finding.Rule == GeometryRules.Invalid.Id)
            Fail(rule, at, $"The geometry has no shape: {fault.Message}. Correct it.");
        else
            Skip(at, fault.Finding.Rule == ResourceRules.LinkNotFollowed.Id ? "a link in a geometry leads to no geometry that is at hand" : fault.Message);
    }

    private void Skip(Element at, string reason)
    {
        Faults++;
        _inspection.NotRun(GmlSuite.Defined, at, $"{reason}, so the geometries around it were not judged");
    }
}
