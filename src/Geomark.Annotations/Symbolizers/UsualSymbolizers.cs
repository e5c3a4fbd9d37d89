using Geomark.Styles;

namespace Geomark.Annotations;

/// <summary>How the parts of an annotation look where their symbolizers leave it open. The colour stands out on maps and on imagery.</summary>
internal static class UsualSymbolizers
{
    public static readonly CssStyle Location = CssStyle.Parse("stroke: #e8390e; stroke-width: 2.5; fill: none");
    public static readonly CssStyle Connector = CssStyle.Parse("stroke: #e8390e; stroke-width: 1.5");
}
