namespace Geomark.Tests.Gml;

/// <summary>The XML of linear referencing around a road that runs 1,000 m east and then 1,000 m north.</summary>
internal static class LinearText
{
    public const string Road = "500000 5700000 501000 5700000 501000 5701000";

    private const string Prefixes = " xmlns:lr='http://www.opengis.net/gml/3.3/lr' xmlns:lro='http://www.opengis.net/gml/3.3/lro' xmlns:lrov='http://www.opengis.net/gml/3.3/lrov' xmlns:lrtr='http://www.opengis.net/gml/3.3/lrtr'";

    public static string Method(string name = "chainage", string type = "absolute", string units = "m", string offsets = "") =>
        $"<lro:LRMWithOffset gml:id='{name}'><lr:name>{name}</lr:name><lr:type>{type}</lr:type><lr:units>{units}</lr:units>{(offsets.Length > 0 ? offsets : "<lro:offsetUnits>m</lro:offsetUnits>")}</lro:LRMWithOffset>";

    public static string Element(string? line = null, string measure = "<lr:measure uom='m'>2000</lr:measure>", string? method = null) =>
        $"<lr:LinearElement gml:id='road'>{line ?? $"<lr:curve>{GmlText.Line(Road, GmlText.Utm)}</lr:curve>"}<lr:defaultLRM>{method ?? Method()}</lr:defaultLRM>{measure}</lr:LinearElement>";

    public static string Expression(string distance, string method = "#chainage", string more = "", string kind = "lr:DistanceExpression") =>
        $"<lr:PositionExpression><lr:linearElement xlink:href='#road'/><lr:lrm xlink:href='{method}'/><lr:distanceExpression><{kind}><lr:distanceAlong>{distance}</lr:distanceAlong>{more}</{kind}></lr:distanceExpression></lr:PositionExpression>";

    public static string From(string referent, string? towards = null) => towards is null
        ? $"<lr:referent><lr:AlongReferent><lr:fromReferent xlink:href='#{referent}'/></lr:AlongReferent></lr:referent>"
        : $"<lr:referent><lrtr:DualAlongReferent><lr:fromReferent xlink:href='#{referent}'/><lrtr:towardsReferent xlink:href='#{towards}'/></lrtr:DualAlongReferent></lr:referent>";

    public static string Referent(string id, string? location = null, string position = "", string? name = null) =>
        $"<lr:Referent gml:id='{id}'><lr:name>{name ?? id}</lr:name><lr:type>landmark</lr:type>{position}{(location is null ? "" : $"<lr:location>{location}</lr:location>")}<lr:ownedBy nilReason='unknown'/></lr:Referent>";

    public static string Srs(string kind = "lro:LateralOffsetLinearSRS", string prefix = "lro", string more = "", string method = "#chainage") =>
        $"<{kind} gml:id='srs'><gml:identifier codeSpace='urn:app'>srs</gml:identifier><{prefix}:linearElement xlink:href='#road'/><{prefix}:lrm xlink:href='{method}'/>{more}</{kind}>";

    /// <summary>A feature with a geometry on the second line, and one with the definitions on the third.</summary>
    public static string File(string geometry, params string[] definitions) =>
        GmlText.Collection(GmlText.Located(geometry), GmlText.Site(string.Concat(definitions.Select(each => $"<app:has>{each}</app:has>")), "definitions")).Replace(" xmlns:app=", $"{Prefixes} xmlns:app=", StringComparison.Ordinal);
}
