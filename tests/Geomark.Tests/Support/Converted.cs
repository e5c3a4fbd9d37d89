using System.Text;
using System.Text.Json.Nodes;
using Geomark.Features;
using Geomark.Findings;

namespace Geomark.Tests.Support;

/// <summary>The GeoJSON that an input converts to, and the findings on the way.</summary>
internal sealed record Converted(string Text, IReadOnlyList<Finding> Findings)
{
    public JsonNode Json => field ??= JsonNode.Parse(Text, documentOptions: new() { MaxDepth = 2000 })!;

    public JsonNode[] Features => [.. Json["features"]!.AsArray().Select(feature => feature!)];

    /// <summary>The only feature.</summary>
    public JsonNode Feature => Assert.Single(Features);

    public JsonNode Properties => Feature["properties"]!;

    public JsonNode? Geometry => Feature["geometry"];

    /// <summary>The distinct rules that were reported, sorted.</summary>
    public string[] Rules => [.. Findings.Select(finding => finding.Rule).Distinct().Order(StringComparer.Ordinal)];

    public static Converted FromText(string input, ConvertOptions? options = null) => FromBytes(Encoding.UTF8.GetBytes(input), options);

    public static Converted FromBytes(byte[] input, ConvertOptions? options = null) => From(GeoFile.Open(new MemoryStream(input), "input", options), options);

    public static Converted FromFile(string path, ConvertOptions? options = null) => From(GeoFile.Open(path, options), options);

    /// <summary>The error that stops a conversion.</summary>
    public static Finding Refusal(Func<Converted> convert) => Assert.Throws<GeomarkException>(convert).Finding;

    /// <summary>Every position in a GeoJSON geometry or coordinates array.</summary>
    public static double[][] Positions(JsonNode? node) => node switch
    {
        JsonObject geometry => Positions(geometry["coordinates"] ?? geometry["geometries"]),
        JsonArray and [JsonValue, ..] position => [[.. position.Select(ordinate => (double)ordinate!)]],
        JsonArray parts => [.. parts.SelectMany(Positions)],
        _ => [],
    };

    /// <summary>Compares JSON by content; the expected text may use single quotes.</summary>
    public static void AssertJson(string expected, JsonNode? actual)
    {
        var wanted = JsonNode.Parse(expected.Replace('\'', '"'));
        Assert.True(JsonNode.DeepEquals(wanted, actual), $"Expected {wanted?.ToJsonString()}\nbut got  {actual?.ToJsonString()}");
    }

    public Finding Finding(string rule) => Assert.Single(Findings, finding => finding.Rule == rule);

    private static Converted From(FeatureReader reader, ConvertOptions? options)
    {
        using (reader)
        {
            var output = new MemoryStream();
            var result = reader.ConvertTo(output, options);
            return new(Encoding.UTF8.GetString(output.ToArray()), result.Findings.Findings);
        }
    }
}
