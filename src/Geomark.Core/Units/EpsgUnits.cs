using System.Globalization;

namespace Geomark.Units;

/// <summary>The units of the EPSG Geodetic Parameter Dataset that CRSs and their operations use.</summary>
internal static class EpsgUnits
{
    /// <summary>Each has a size as a UCUM term, which a factor may precede.</summary>
    private static readonly (int Code, string Name, string Size)[] Rows =
    [
        (9001, "metre", "m"), (9002, "foot", "[ft_i]"), (9003, "US survey foot", "[ft_us]"), (9036, "kilometre", "km"),
        (1025, "millimetre", "mm"), (1033, "centimetre", "cm"), (9014, "fathom", "[fth_i]"), (9030, "nautical mile", "[nmi_i]"),
        (9093, "Statute mile", "[mi_i]"), (9096, "yard", "[yd_i]"), (9097, "chain", "66 [ft_i]"), (9098, "link", "66 [ft_i]/100"),
        (9031, "German legal metre", "1.0000135965 m"), (9033, "US survey chain", "[ch_us]"), (9034, "US survey link", "[lk_us]"), (9035, "US survey mile", "[mi_us]"),
        (9005, "Clarke's foot", "0.3047972654 m"), (9037, "Clarke's yard", "0.9143917962 m"), (9038, "Clarke's chain", "20.1166195164 m"), (9039, "Clarke's link", "0.201166195164 m"),
        (9040, "British yard (Sears 1922)", "36e6 m/39370147"), (9041, "British foot (Sears 1922)", "12e6 m/39370147"),
        (9042, "British chain (Sears 1922)", "792e6 m/39370147"), (9043, "British link (Sears 1922)", "7.92e6 m/39370147"),
        (9099, "British yard (Sears 1922 truncated)", "0.914398 m"), (9300, "British foot (Sears 1922 truncated)", "0.914398 m/3"),
        (9301, "British chain (Sears 1922 truncated)", "20.116756 m"), (9302, "British link (Sears 1922 truncated)", "0.20116756 m"),
        (9050, "British yard (Benoit 1895 A)", "0.9143992 m"), (9051, "British foot (Benoit 1895 A)", "0.9143992 m/3"),
        (9052, "British chain (Benoit 1895 A)", "20.1167824 m"), (9053, "British link (Benoit 1895 A)", "0.201167824 m"),
        (9060, "British yard (Benoit 1895 B)", "36e6 m/39370113"), (9061, "British foot (Benoit 1895 B)", "12e6 m/39370113"),
        (9062, "British chain (Benoit 1895 B)", "792e6 m/39370113"), (9063, "British link (Benoit 1895 B)", "7.92e6 m/39370113"),
        (9070, "British foot (1865)", "0.9144025 m/3"), (9095, "British foot (1936)", "0.3048007491 m"), (9094, "Gold Coast foot", "6378300 m/20926201"),
        (9080, "Indian foot", "12e6 m/39370142"), (9081, "Indian foot (1937)", "0.30479841 m"), (9082, "Indian foot (1962)", "0.3047996 m"), (9083, "Indian foot (1975)", "0.3047995 m"),
        (9084, "Indian yard", "36e6 m/39370142"), (9085, "Indian yard (1937)", "0.91439523 m"), (9086, "Indian yard (1962)", "0.9143988 m"), (9087, "Indian yard (1975)", "0.9143985 m"),
        (9122, "degree", "deg"), (9102, "degree", "deg"), (9101, "radian", "rad"), (9103, "arc-minute", "'"), (9104, "arc-second", "''"), (9105, "grad", "gon"), (9106, "gon", "gon"),
        (9109, "microradian", "urad"), (9112, "centesimal minute", "gon/100"), (9113, "centesimal second", "gon/10000"), (9114, "mil_6400", "circ/6400"), (1031, "milliarc-second", "''/1000"),
        (9201, "unity", "1"), (9203, "coefficient", "1"), (1024, "bin", "1"), (9202, "parts per million", "[ppm]"), (1028, "parts per billion", "[ppb]"),
        (1040, "second", "s"), (1029, "year", "31556925.445 s"), (1026, "metre per second", "m/s"), (1035, "radian per second", "rad/s"), (1036, "unity per second", "/s"),
        (1042, "metres per year", "1000 m/s/31556925445"), (1034, "centimetres per year", "1000 cm/s/31556925445"), (1027, "millimetres per year", "1000 mm/s/31556925445"),
        (1043, "arc-seconds per year", "1000 ''/s/31556925445"), (1032, "milliarc-seconds per year", "''/s/31556925445"),
        (1041, "parts per million per year", "1000 [ppm]/s/31556925445"), (1030, "parts per billion per year", "1000 [ppb]/s/31556925445"),
    ];

    public static IEnumerable<int> Codes => Rows.Select(row => row.Code);

    public static Unit? Find(int code) => code switch
    {
        9110 => Unit.Packed("sexagesimal DMS", Packing.Dms),
        9111 => Unit.Packed("sexagesimal DM", Packing.Dm),
        9121 => Unit.Packed("sexagesimal DMS.s", Packing.WholeDms),

        // These say how to show an angle to people. As a number it is in degrees.
        9107 or 9108 or (>= 9115 and <= 9120) => Find(9122),
        _ => Make(Array.Find(Rows, row => row.Code == code)),
    };

    public static Unit? Find(string name) => Make(Array.Find(Rows, row => row.Name.Equals(name, StringComparison.OrdinalIgnoreCase)));

    /// <summary>The unit that is so many of another, to the digits that WKT gives.</summary>
    public static (int Code, string Name)? Identify(double size, Unit of)
    {
        foreach (var row in Rows)
        {
            if (Math.Abs((Make(row)!.FactorTo(of) ?? 0) - size) <= 1e-10 * size)
                return (row.Code, row.Name);
        }

        return null;
    }

    private static Unit? Make((int Code, string Name, string Size) row) => row.Size?.Split(' ') switch
    {
        [var term] => Ucum.Find(term)!.Named(row.Name),
        [var factor, var term] => Ucum.Find(term)!.Through(row.Name, Formula.Factor(double.Parse(factor, CultureInfo.InvariantCulture))),
        _ => null,
    };
}
