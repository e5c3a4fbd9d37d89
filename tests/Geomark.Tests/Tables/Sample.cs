namespace Geomark.Tests.Tables;

/// <summary>Small inputs for the formats of tables.</summary>
internal static class Sample
{
    public static string Parcels => Path.Combine(Folders.Root, "samples", "parcels.gml");

    public static string Trails => Path.Combine(Folders.Root, "samples", "trails.kml");

    /// <summary>One value of each type, a row without any, and a row without a geometry.</summary>
    public static string Typed => Collection(
        Feature("'name':'Łódź \\'Ost\\'','code':'007','count':12,'big':9007199254740993,'area':353.4,'open':true,'day':'2024-02-29','at':'2024-03-31T14:30:00Z','tags':['a',{'b':1}]", Point(19.5, 51.75)),
        Feature("", Point(-70.25, -33.5)),
        Feature("'name':'nowhere','count':-3,'open':false", "null"));

    /// <summary>GeoJSON, from texts that may use single quotes.</summary>
    public static string Collection(params IEnumerable<string> features) => $"{{'type':'FeatureCollection','features':[\n{string.Join(",\n", features)}]}}".Replace('\'', '"');

    public static string Feature(string properties, string? geometry = null) => $"{{'type':'Feature','properties':{{{properties}}},'geometry':{geometry ?? Point(1, 2)}}}";

    public static string Point(double x, double y) => FormattableString.Invariant($"{{'type':'Point','coordinates':[{x},{y}]}}");

    public static string GmlSite(string geometry, string fields = "") =>
        $"<a:Set xmlns:a='urn:a' xmlns:gml='http://www.opengis.net/gml/3.2'><a:member><a:Site gml:id='s'><a:shape>{geometry}</a:shape>{fields}</a:Site></a:member></a:Set>";

    public static string GmlPoint(string crs, string position, string fields = "") => GmlSite($"<gml:Point{(crs == "" ? "" : $" srsName='{crs}'")}><gml:pos>{position}</gml:pos></gml:Point>", fields);

    /// <summary>Converts a text to a file, and gives the rules that were reported.</summary>
    public static string[] Convert(this Scratch files, string input, string output, ConvertOptions? options = null) =>
        GeoFile.Convert(files.Write($"in/{Path.GetFileNameWithoutExtension(output)}.txt", input), files[output], options).Rules();

    public static string[] Rules(this ConversionResult result) => [.. result.Findings.Findings.Select(finding => finding.Rule).Distinct().Order(StringComparer.Ordinal)];
}
