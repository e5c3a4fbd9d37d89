using System.Text.RegularExpressions;
using Geomark.Crs.Operations;
using Geomark.Geodesy;
using Geomark.Units;
using Geomark.Xml;

namespace Geomark.Gml;

/// <summary>Reads definitions of CRSs in their 3.1 and 3.2 forms (GML 3.1, clause 12). A link that leads to nothing at hand may name an entry of the EPSG table.</summary>
internal sealed partial class CrsReader(FollowLink follow, UnitReader units)
{
    private const int Deepest = 32;

    // Operations that each link twice to the next would make billions of steps from a few lines.
    private const int MostParts = 1000;

    private readonly Dictionary<object, DefinedCrs> _known = [];
    private readonly List<object> _open = [];
    private int _parts;

    public DefinedCrs Read(Element source) => _known.TryGetValue(TimeReader.KeyOf(source), out var known) ? known : _known[TimeReader.KeyOf(source)] = Inside(source, () => ReadKind(source));

    /// <summary>The axes of a coordinate system, which must be as many as its kind demands.</summary>
    public CrsAxis[] AxesOf(Element system)
    {
        CrsAxis[] axes = [.. new CartesianCs(system).Axes.Select(property => AxisOf(Required(property.Element, system)))];
        var (fewest, most) = system.Name.LocalName switch
        {
            "VerticalCS" or "TimeCS" or "TemporalCS" or "LinearCS" => (1, 1),
            "PolarCS" => (2, 2),
            "SphericalCS" or "CylindricalCS" => (3, 3),
            "CartesianCS" => (1, 3),
            _ => (2, 3),
        };
        if (axes.Length < fewest || axes.Length > most)
            throw Fault(system, $"has {axes.Length} axes, but its kind has {(fewest == most ? $"{most}" : $"{fewest} to {most}")}");
        bool Has(string direction) => Array.Exists(axes, axis => axis.Direction.Equals(direction, StringComparison.OrdinalIgnoreCase));
        return (Has("north") && Has("south")) || (Has("east") && Has("west")) || (Has("up") && Has("down")) ? throw Fault(system, "has two axes in opposite directions") : axes;
    }

    public DatumDefinition DatumOf(Element source)
    {
        var name = NameOf(source);
        if (!source.Is(GmlVocabulary.GeodeticDatum))
            return new(name, CodeOf(source), Anchor: (source.Child("origin") ?? source.Child("pixelInCell"))?.Text.Trim());
        var datum = new GeodeticDatum(source);
        var code = CodeOf(source) ?? (OperationMethods.Letters(name) is "WGS84" or "WGS1984" or "WORLDGEODETICSYSTEM1984" ? Georeference.Wgs84Datum : null);
        if (ValueOf(datum.Ellipsoid?.Element) is not { } figure)
            return (code is null ? null : EpsgDefinitions.Datum(code.Value)) ?? throw Missing(datum.Ellipsoid?.Element, source, "ellipsoid");
        var meridian = ValueOf(datum.PrimeMeridian?.Element) is { } own ? LongitudeOf(own)
            : CodeIn(datum.PrimeMeridian?.Href) == 8901 ? 0 : (code is null ? null : EpsgDefinitions.Datum(code.Value)?.PrimeMeridian) ?? throw Missing(datum.PrimeMeridian?.Element, source, "prime meridian");
        return new(name, code, EllipsoidOf(figure), NameOf(figure), meridian);
    }

    public double LongitudeOf(Element meridian)
    {
        var angle = meridian.Child("greenwichLongitude") ?? throw Fault(meridian, "has no greenwichLongitude");
        var degrees = units.ValueOf(angle.FirstElement ?? angle, Unit.Degree);
        return degrees != 0 && NameOf(meridian) == "Greenwich" ? throw Fault(meridian, "is called Greenwich, but its longitude is not 0") : degrees;
    }

    public Ellipsoid EllipsoidOf(Element source)
    {
        var major = units.ValueOf(source.Child("semiMajorAxis") ?? throw Fault(source, "has no semiMajorAxis"), Unit.Metre);
        var second = source.Child("secondDefiningParameter")?.Descendants().LastOrDefault() ?? throw Fault(source, "has no second defining parameter");
        var flattening = second.Name.LocalName switch
        {
            "semiMinorAxis" => 1 - (units.ValueOf(second, Unit.Metre) / major),
            "inverseFlattening" => new Measure(second).Value is { } inverse ? inverse == 0 ? 0 : 1 / inverse : double.NaN,
            _ => 0,
        };
        return major > 0 && flattening is >= 0 and < 0.5 ? new(major, flattening) : throw Fault(source, "needs a semi-major axis above zero, and a flattening from 0 to a half");
    }

    private static string NameOf(Element source) =>
        source.Elements.FirstOrDefault(child => child.Name.LocalName == "name" || child.Name.LocalName.EndsWith("Name", StringComparison.Ordinal))?.Text.Trim() ?? source.Id() ?? source.Name.LocalName;

    /// <summary>The EPSG code in an identifier, whose register GML 3.1 names in its code space.</summary>
    private static int? CodeOf(Element source) => source.Elements.Where(child => child.Name.LocalName == "identifier" || child.Name.LocalName.EndsWith("ID", StringComparison.Ordinal))
        .Select(child => child.FirstElement ?? child).Select(code => CodeIn($"{code.Attribute("codeSpace")}:{code.Text.Trim()}")).FirstOrDefault(code => code is not null);

    private static int? CodeIn(string? text) => EpsgCode().Match(text ?? "") is { Success: true } match ? int.Parse(match.Groups[1].ValueSpan, System.Globalization.CultureInfo.InvariantCulture) : null;

    [GeneratedRegex(@"EPSG(?:[:/][^\s]*[:/]|[:/]|-[a-z]+-)?([0-9]{4,6})$", RegexOptions.IgnoreCase)]
    private static partial Regex EpsgCode();

    private static GeomarkException Fault(Element at, string problem) => CrsDefinitionRules.Faulty.Refuse(at.Location, $"{at} {Quote.Of(NameOf(at))} {problem}. Correct it.");

    private static GeomarkException Missing(Element? property, Element owner, string what) => property?.Href() is { } href
        ? CrsDefinitionRules.Unsupported.Refuse(property.Location, $"The {what} {Quote.Of(href)} of {Quote.Of(NameOf(owner))} is neither at hand nor in the embedded EPSG table. Put its definition in the file.")
        : Fault(owner, $"has no {what}");

    private Element? ValueOf(Element? property) => property?.FirstElement ?? (property?.Href() is { } href ? follow(property, href, out _) : null);

    private Element Required(Element property, Element owner) => ValueOf(property) ?? throw Missing(property, owner, property.Name.LocalName);

    private T Inside<T>(Element source, Func<T> read)
    {
        if (_open.Contains(TimeReader.KeyOf(source)) || _open.Count >= Deepest)
            throw Fault(source, $"is defined through itself, or through over {Deepest} others");
        _parts = _open.Count == 0 ? 0 : _parts + 1;
        if (_parts > MostParts)
            throw Fault(source, $"is one of over {MostParts} steps or parts of one definition");
        _open.Add(TimeReader.KeyOf(source));
        try
        {
            return read();
        }
        finally
        {
            _open.RemoveAt(_open.Count - 1);
        }
    }

    private DefinedCrs CrsIn(Element? property, Element owner) => ValueOf(property) is { } source ? Read(source)
        : (property?.Href() is { } href ? EpsgDefinitions.Find(href) : null) ?? throw Missing(property, owner, "CRS");

    private Element[] ExtentsOf(Element crs) => [.. crs.Elements.Select(child => child.Name.LocalName switch
    {
        "validArea" => child,
        "domainOfValidity" => ValueOf(child),
        _ => null,
    }).OfType<Element>()];

    private CrsAxis AxisOf(Element source)
    {
        var axis = new CoordinateSystemAxis(source);
        var uom = axis.Uom ?? throw Fault(source, "has no uom");
        // Images count in units of their own.
        var unit = uom.Contains("GridSpacing", StringComparison.OrdinalIgnoreCase) || uom.Contains("pixel", StringComparison.OrdinalIgnoreCase) ? Unit.Unity : units.Require(uom, source, null);
        return new(NameOf(source), axis.Abbreviation?.Element.Text.Trim() ?? "", string.Concat((axis.Direction?.Element.Text ?? "").Where(char.IsLetter)) is [_, ..] word ? word : throw Fault(source, "has no axisDirection"), unit);
    }

    private DefinedCrs ReadKind(Element source)
    {
        var (name, kind) = (NameOf(source), source.Name.LocalName);
        if (!source.Is(GmlVocabulary.AbstractCrs))
            throw Fault(source, "is not a CRS");
        if (kind == "CompoundCRS")
        {
            DefinedCrs[] parts = [.. new CompoundCrsDefinition(source).Components.Select(part => CrsIn(part.Element, source))];
            return parts.Length < 2 || parts.DistinctBy(part => part.Kind).Count() < parts.Length || parts.Any(part => part.Kind == DefinedCrsKind.Compound) ? throw Fault(source, "needs two or more parts of different kinds, none of them compound")
                : new(name, DefinedCrsKind.Compound, [.. parts.SelectMany(part => part.Axes)]) { Components = parts, EpsgCode = CodeOf(source), Extents = ExtentsOf(source), Location = source.Location };
        }
        Element? Property(string end) => source.Elements.FirstOrDefault(child => child.Name.LocalName.EndsWith(end, StringComparison.OrdinalIgnoreCase));
        var (systemProperty, datumProperty, conversion) = (Property("CS") ?? Property("coordinateSystem"), Property("Datum"), Property("Conversion"));
        var system = ValueOf(systemProperty);
        var axes = system is not null ? AxesOf(system) : EpsgDefinitions.System(CodeIn(systemProperty?.Href()) ?? 0) ?? throw Missing(systemProperty, source, "coordinate system");
        var systemKind = system?.Name.LocalName[..^2] ?? (axes.Length == 1 ? "Vertical" : axes[0].Unit == Unit.Degree ? "Ellipsoidal" : "Cartesian");
        var (own, allowed) = kind switch
        {
            "GeographicCRS" => (DefinedCrsKind.Geographic, "Ellipsoidal"),
            "GeodeticCRS" when systemKind == "Ellipsoidal" => (DefinedCrsKind.Geographic, "Ellipsoidal"),
            "GeocentricCRS" or "GeodeticCRS" => (DefinedCrsKind.Geocentric, "Cartesian Spherical"),
            "ProjectedCRS" => (DefinedCrsKind.Projected, "Cartesian"),
            "VerticalCRS" => (DefinedCrsKind.Vertical, "Vertical"),
            "TemporalCRS" => (DefinedCrsKind.Temporal, "Time Temporal"),
            "ImageCRS" => (DefinedCrsKind.Image, "Cartesian Affine ObliqueCartesian"),
            _ => (kind == "DerivedCRS" ? DefinedCrsKind.Derived : DefinedCrsKind.Engineering, systemKind),
        };
        if (!allowed.Split(' ').Contains(systemKind))
            throw Fault(source, $"cannot have a coordinate system that is {systemKind} (GML 3.1, Table 3)");
        var isDerived = own is DefinedCrsKind.Projected or DefinedCrsKind.Derived;
        var crs = new DefinedCrs(name, own, axes)
        {
            EpsgCode = CodeOf(source),
            Extents = ExtentsOf(source),
            Location = source.Location,
            SystemKind = systemKind switch { "Cartesian" => systemKind, "ObliqueCartesian" or "UserDefined" => "affine", _ => systemKind.ToLowerInvariant() },
            Base = isDerived ? CrsIn(source.Elements.FirstOrDefault(GmlVocabulary.AbstractGeneralDerivedCrs_BaseCrs.Matches), source) : null,
            Conversion = !isDerived ? null : ValueOf(conversion) is { } inline ? UseOf(inline) : EpsgDefinitions.Conversion(CodeIn(conversion?.Href()) ?? 0, name) ?? throw Missing(conversion, source, "conversion"),
            Datum = isDerived ? null : ValueOf(datumProperty) is { } datum ? DatumOf(datum)
                : own is DefinedCrsKind.Geographic or DefinedCrsKind.Geocentric || datumProperty?.Href() is null ? EpsgDefinitions.Datum(CodeIn(datumProperty?.Href()) ?? 0) ?? throw Missing(datumProperty, source, "datum")
                : new(datumProperty.Href()!, CodeIn(datumProperty.Href())),
        };
        return own == DefinedCrsKind.Projected && (crs.Base!.Kind != DefinedCrsKind.Geographic || !crs.Conversion!.Method.IsProjection) ? throw Fault(source, "needs a geographic base and a map projection") : crs;
    }
}
