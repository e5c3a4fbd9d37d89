using System.Text.RegularExpressions;

namespace Geomark.Annotations;

/// <summary>The grammar that SVG selectors and SVG symbols share.</summary>
internal static partial class SvgSyntax
{
    [GeneratedRegex(@"[+-]?(?:[0-9]+\.?[0-9]*|\.[0-9]+)(?:[eE][+-]?[0-9]+)?")]
    public static partial Regex Number();
}
