using System.Globalization;
using System.Text.RegularExpressions;
using Geomark.Text;
using Geomark.Units;

namespace Geomark.Gml;

/// <summary>Where a method measures from (GML 3.3, 9.3.18).</summary>
public enum LinearMethodType
{
    /// <summary>From the start of the route.</summary>
    Absolute,

    /// <summary>From a referent, or from the start if there is none.</summary>
    Relative,

    /// <summary>As a share of the route's measure.</summary>
    Interpolative,

    /// <summary>Between the two vertices whose M values bracket the distance.</summary>
    LocalInterpolative,
}

/// <summary>A way of measuring along a route (GML 3.3, 9.3.8 and 9.5.3).</summary>
/// <param name="Name">One that starts with <c>reverse</c> measures from the far end.</param>
/// <param name="Type">Where it measures from.</param>
/// <param name="Units">The unit of its distances, such as <c>km</c>, <c>[mi_i]</c> or <c>%</c>.</param>
public sealed partial record LinearMethod(string Name, LinearMethodType Type, string Units)
{
    private const string Mile = "[mi_i]", Foot = "[ft_i]";

    /// <summary>The 24 methods of GML 3.3, Annex A.</summary>
    public static IReadOnlyList<LinearMethod> All { get; } =
    [
        .. Of(LinearMethodType.Absolute, Mile, "milepoint", "trueMileage", "reverseMilepoint"),
        .. Of(LinearMethodType.Absolute, "km", "kilometre-point", "kilopoint", "reverseKilometre-point"),
        .. Of(LinearMethodType.Absolute, "m", "chainage", "metricStationing"),
        new("hectometre-point", LinearMethodType.Absolute, "hm"),
        new("stationing", LinearMethodType.Absolute, Foot),
        new("milepointWithLateralOffsetInFeet", LinearMethodType.Absolute, Mile) { OffsetUnits = Foot },
        .. Of(LinearMethodType.Relative, Mile, "milepost", "referencePost", "countyMilepoint", "crossStreet", "controlSection"),
        .. Of(LinearMethodType.Relative, "km", "kilopost", "kilometre-post"),
        new("stationingWithStationEquations", LinearMethodType.Relative, Foot),
        new("percentage", LinearMethodType.Interpolative, "%"),
        new("normalized", LinearMethodType.Interpolative, "1"),
        new("address", LinearMethodType.Interpolative, "{addressNumber}"),
        new("mileMeasure", LinearMethodType.LocalInterpolative, Mile),
        new("kilometreMeasure", LinearMethodType.LocalInterpolative, "km"),
    ];

    private static Dictionary<string, LinearMethod> ByLetters { get; } = All.ToDictionary(method => Letters(method.Name));

    /// <summary>Metres from the start.</summary>
    public static LinearMethod Chainage { get; } = Named("chainage")!;

    /// <summary>The unit of lateral and vertical offsets.</summary>
    public string OffsetUnits { get; init; } = "m";

    /// <summary>The side on which lateral offsets are positive, as seen in the direction of measuring.</summary>
    public LateralDirection PositiveLateral { get; init; }

    /// <summary>The direction in which vertical offsets are positive.</summary>
    public VerticalDirection PositiveVertical { get; init; }

    /// <summary>The metres in one of its units; null if that is no known length. A file may define the unit.</summary>
    internal double? Metres { get => field ?? UnitSymbols.MetresPer(Units); init; }

    /// <summary>The same for the unit of offsets.</summary>
    internal double? OffsetMetres { get => field ?? UnitSymbols.MetresPer(OffsetUnits); init; }

    internal bool IsReverse => Name.StartsWith("reverse", StringComparison.OrdinalIgnoreCase);

    /// <summary>Whether its referents stand one unit apart, so that a number names each (9.3.17).</summary>
    internal bool HasPosts => Named(Name)?.Name is "milepost" or "kilopost" or "kilometre-post";

    /// <summary>The method of Annex A with this name, in any letter case and with or without hyphens; null if there is none.</summary>
    public static LinearMethod? Named(string name) => ByLetters.GetValueOrDefault(Letters(name));

    /// <summary>A distance in its units, from a number or from stationing such as <c>12+34.5</c> or <c>1+234.5</c>; null if it is neither.</summary>
    public double? Parse(string text)
    {
        ArgumentNullException.ThrowIfNull(text);
        if (DecimalText.TryParse(text, out var number))
            return double.IsFinite(number) ? number : null;
        if (Station().Match(text) is not { Success: true, Groups: var parts } || Metres is not { } metres)
            return null;
        // A station counts feet where the method is in feet or miles, and else metres.
        var inUnits = metres is > 0.3 and < 0.31 ? 1 : (metres is > 1609 and < 1610 ? 0.3048 : 1) / metres;
        return double.Parse(parts[1].Value + parts[2].Value.Replace(',', '.'), CultureInfo.InvariantCulture) * inUnits;
    }

    /// <summary>A distance as people write it: as a station if the method is one of stationing, and else as a number.</summary>
    public string Spell(double distance)
    {
        if (!Name.Contains("stationing", StringComparison.OrdinalIgnoreCase))
            return DecimalText.Spell(Math.Round(distance, 9));
        return distance.ToString(Metres < 1 ? "0'+'00.###" : "0'+'000.###", CultureInfo.InvariantCulture);
    }

    private static IEnumerable<LinearMethod> Of(LinearMethodType type, string units, params string[] names) => names.Select(name => new LinearMethod(name, type, units));

    private static string Letters(string name) => string.Concat(name.Where(char.IsLetter)).ToUpperInvariant()
        .Replace("METER", "METRE", StringComparison.Ordinal).Replace("OFFSETS", "OFFSET", StringComparison.Ordinal);

    [GeneratedRegex(@"^\s*(-?[0-9]{1,12})\s*\+\s*([0-9]{2,3}(?:[.,][0-9]+)?)\s*$")]
    private static partial Regex Station();
}
