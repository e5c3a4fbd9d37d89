using System.Globalization;
using System.Text.RegularExpressions;
using Geomark.Xml;

namespace Geomark.Units;

/// <summary>The case-sensitive codes of the Unified Code for Units of Measure.</summary>
internal static partial class Ucum
{
    private static readonly string[] Prefixes = "Y Z E P T G M k h da d c m u n p f a z y Ki Mi Gi Ti".Words();

    private static readonly int[] PowersOfTen = [24, 21, 18, 15, 12, 9, 6, 3, 2, 1, -1, -2, -3, -6, -9, -12, -15, -18, -21, -24];

    /// <summary>The atoms that take a prefix.</summary>
    private static readonly HashSet<string> Metric = [.. """
        m s g rad K C cd mol sr Hz N Pa J W A V F Ohm S Wb Cel T H lm lx Bq Gy Sv l L ar t bar u eV pc
        [c] [h] [k] [eps_0] [mu_0] [e] [m_e] [m_p] [G] [g] [ly] gf Ky Gal dyn erg P Bi St Mx G Oe Gb sb Lmb ph Ci R RAD REM
        cal_[15] cal_[20] cal_m cal_IT cal_th cal tex m[H2O] m[Hg] eq osm g% kat U [iU] [IU]
        Np B B[SPL] B[V] B[mV] B[uV] B[10.nV] B[W] B[kW] st mho bit By Bd
        """.Words()];

    private static readonly HashSet<string> Others = [.. """
        10* 10^ [pi] % [ppth] [ppm] [ppb] [pptr] gon deg ' '' min h d a_t a_j a_g a wk mo_s mo_j mo_g mo AU atm [lbf_av]
        [in_i] [ft_i] [yd_i] [mi_i] [fth_i] [nmi_i] [kn_i] [sin_i] [sft_i] [syd_i] [cin_i] [cft_i] [cyd_i] [bf_i] [cr_i] [mil_i] [cml_i] [hd_i]
        [ft_us] [yd_us] [in_us] [rd_us] [ch_us] [lk_us] [rch_us] [rlk_us] [fth_us] [fur_us] [mi_us] [acr_us] [srd_us] [smi_us] [sct] [twp] [mil_us]
        [in_br] [ft_br] [rd_br] [ch_br] [lk_br] [fth_br] [pc_br] [yd_br] [mi_br] [nmi_br] [kn_br] [acr_br]
        [gal_us] [bbl_us] [qt_us] [pt_us] [gil_us] [foz_us] [fdr_us] [min_us] [crd_us] [bu_us] [gal_wi] [pk_us] [dqt_us] [dpt_us] [tbs_us] [tsp_us] [cup_us]
        [foz_m] [cup_m] [tsp_m] [tbs_m] [gal_br] [pk_br] [bu_br] [qt_br] [pt_br] [gil_br] [foz_br] [fdr_br] [min_br]
        [gr] [lb_av] [oz_av] [dr_av] [scwt_av] [lcwt_av] [ston_av] [lton_av] [stone_av] [pwt_tr] [oz_tr] [lb_tr] [sc_ap] [dr_ap] [oz_ap] [lb_ap] [oz_m]
        [lne] [pnt] [pca] [pnt_pr] [pca_pr] [pied] [pouce] [ligne] [didot] [cicero]
        [degF] [degR] [degRe] [Cal] [Btu_39] [Btu_59] [Btu_60] [Btu_m] [Btu_IT] [Btu_th] [Btu] [HP] [den]
        [in_i'H2O] [in_i'Hg] [PRU] [wood'U] [diop] [p'diop] %[slope] [mesh_i] [Ch] [drp] [hnsf'U] [MET] [pH] [S] [HPF] [LPF] [arb'U] [CFU] [PFU] [NTU] [FNU]
        Ao b att [psi] circ sph [car_m] [car_Au] [smoot] [m/s2/Hz^(1/2)] bit_s
        [hp'_X] [hp'_C] [hp'_M] [hp'_Q] [hp_X] [hp_C] [hp_M] [hp_Q] [kp_X] [kp_C] [kp_M] [kp_Q]
        [USP'U] [GPL'U] [MPL'U] [APL'U] [beth'U] [anti'Xa'U] [todd'U] [dye'U] [smgy'U] [bdsk'U] [ka'U] [knk'U] [mclg'U] [tb'U]
        [CCID_50] [TCID_50] [EID_50] [FFU] [IR] [BAU] [AU] [Amb'a'1'U] [PNU] [Lf] [D'ag'U] [FEU] [ELU] [EU]
        """.Words()];

    /// <summary>Whether a text is a unit, or a term of units with <c>.</c>, <c>/</c>, exponents, brackets and annotations.</summary>
    public static bool IsCode(string text) => Powers(text) is not null;

    /// <summary>Null if the text is no code, or has an atom whose size is not known.</summary>
    public static Unit? Find(string text)
    {
        if (Powers(text) is not { } powers)
            return null;
        if (powers is [{ Exponent: 1 } only])
            return Size(only)?.Named(text);
        Unit? product = Unit.Unity;
        foreach (var power in powers)
            product = Size(power) is { } unit ? product?.Times(unit, power.Exponent) : null;
        return product?.Named(text);
    }

    private static Unit? Size(Power power)
    {
        if (power.Atom is "")
            return Unit.Unity;
        if (power.Atom.All(char.IsAsciiDigit))
            return Formula.Factor(double.Parse(power.Atom, CultureInfo.InvariantCulture)) is { IsReversible: true } number ? Unit.Unity.Through("", number) : null;
        var unit = UcumAtoms.Find(power.Atom);
        if (power.Prefix < 0)
            return unit;
        if (power.Prefix >= PowersOfTen.Length)
            return unit?.Through("", Formula.Factor(Math.Pow(1024, power.Prefix - PowersOfTen.Length + 1)));

        // Dividing by 1000 is exact where multiplying by 0.001 is not.
        var size = Math.Pow(10, Math.Abs(PowersOfTen[power.Prefix]));
        return unit?.Through("", PowersOfTen[power.Prefix] < 0 ? new(0, 1, size, 0) : Formula.Factor(size));
    }

    private static List<Power>? Powers(string text)
    {
        List<Power> powers = [];
        Stack<int> signs = new([1]);
        var (at, sign) = text.StartsWith('/') ? (1, -1) : (0, 1);
        while (true)
        {
            for (; at < text.Length && text[at] == '('; at++)
                signs.Push(sign);
            var component = Component().Match(text, at);
            if (component.Length == 0 || PowerOf(component.Groups["unit"].Value) is not { } power)
                return null;
            powers.Add(power with { Exponent = power.Exponent * sign });
            for (at += component.Length; at < text.Length && text[at] == ')' && signs.Count > 1; at++)
                signs.Pop();
            if (at == text.Length)
                return signs.Count == 1 ? powers : null;
            if (text[at] is not ('.' or '/'))
                return null;
            sign = text[at++] == '/' ? -signs.Peek() : signs.Peek();
        }
    }

    private static Power? PowerOf(string text)
    {
        var unit = text.TrimEnd(['0', '1', '2', '3', '4', '5', '6', '7', '8', '9']);
        if (unit.Length == 0)
            return new(-1, text, 1);
        if (unit.Length < text.Length && unit[^1] is '+' or '-')
            unit = unit[..^1];
        var exponent = unit.Length == text.Length ? 1
            : int.TryParse(text.AsSpan(unit.Length), NumberStyles.AllowLeadingSign, CultureInfo.InvariantCulture, out var number) ? number : int.MaxValue;
        if (Metric.Contains(unit) || Others.Contains(unit))
            return new(-1, unit, exponent);
        var prefix = Array.FindIndex(Prefixes, prefix => unit.StartsWith(prefix, StringComparison.Ordinal) && Metric.Contains(unit[prefix.Length..]));
        return prefix < 0 ? null : new(prefix, unit[Prefixes[prefix].Length..], exponent);
    }

    [GeneratedRegex(@"\G(?<unit>(\[[^\[\]]*\]|[^\[\]./(){}])*)(\{[!-z|~]*\})?", RegexOptions.ExplicitCapture)]
    private static partial Regex Component();

    /// <summary>An atom or a whole number, with the index of its prefix or -1.</summary>
    private readonly record struct Power(int Prefix, string Atom, int Exponent);
}
