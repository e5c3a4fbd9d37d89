using System.Text.RegularExpressions;

namespace Geomark.Units;

/// <summary>The case-sensitive codes of the Unified Code for Units of Measure.</summary>
internal static partial class Ucum
{
    private static readonly string[] Prefixes = Split("Y Z E P T G M k h da d c m u n p f a z y Ki Mi Gi Ti");

    /// <summary>The atoms that take a prefix.</summary>
    private static readonly HashSet<string> Metric = [.. Split("""
        m s g rad K C cd mol sr Hz N Pa J W A V F Ohm S Wb Cel T H lm lx Bq Gy Sv l L ar t bar u eV pc
        [c] [h] [k] [eps_0] [mu_0] [e] [m_e] [m_p] [G] [g] [ly] gf Ky Gal dyn erg P Bi St Mx G Oe Gb sb Lmb ph Ci R RAD REM
        cal_[15] cal_[20] cal_m cal_IT cal_th cal tex m[H2O] m[Hg] eq osm g% kat U [iU] [IU]
        Np B B[SPL] B[V] B[mV] B[uV] B[10.nV] B[W] B[kW] st mho bit By Bd
        """)];

    private static readonly HashSet<string> Others = [.. Split("""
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
        """)];

    /// <summary>Whether a text is a unit, or a term of units with <c>.</c>, <c>/</c>, exponents, brackets and annotations.</summary>
    public static bool IsCode(string text)
    {
        var (at, depth) = (text.StartsWith('/') ? 1 : 0, 0);
        while (true)
        {
            for (; at < text.Length && text[at] == '('; at++)
                depth++;
            var component = Component().Match(text, at);
            if (component.Length == 0 || (component.Groups["unit"].Value is { Length: > 0 } unit && !IsPowerOfUnit(unit)))
                return false;
            for (at += component.Length; at < text.Length && text[at] == ')' && depth > 0; at++)
                depth--;
            if (at == text.Length)
                return depth == 0;
            if (text[at++] is not ('.' or '/'))
                return false;
        }
    }

    private static bool IsPowerOfUnit(string text)
    {
        var unit = text.TrimEnd(['0', '1', '2', '3', '4', '5', '6', '7', '8', '9']);
        if (unit.Length == 0)
            return true;
        if (unit.Length < text.Length && unit[^1] is '+' or '-')
            unit = unit[..^1];
        return Metric.Contains(unit) || Others.Contains(unit)
            || Array.Exists(Prefixes, prefix => unit.StartsWith(prefix, StringComparison.Ordinal) && Metric.Contains(unit[prefix.Length..]));
    }

    private static string[] Split(string codes) => codes.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries);

    [GeneratedRegex(@"\G(?<unit>(\[[^\[\]]*\]|[^\[\]./(){}])*)(\{[!-z|~]*\})?", RegexOptions.ExplicitCapture)]
    private static partial Regex Component();
}
