using System.Text.Json.Nodes;

namespace Geomark.Tests.Support;

/// <summary>What independent tools make of a file that we wrote.</summary>
internal static class Judges
{
    /// <summary>Has xmllint check files against a schema, whose imports come from the reference material.</summary>
    public static ToolResult Xmllint(string schema, params string[] paths) =>
        Tool.Run("env", [$"XML_CATALOG_FILES={Folders.Shared("schemas/catalog.xml")}", "xmllint", "--nonet", "--noout", "--schema", schema, .. paths]);

    public static void AssertValid(string path, string schema)
    {
        var result = Xmllint(schema, path);
        Assert.True(result.ExitCode == 0, result.Errors);
    }

    public static void AssertValidKml22(string path) => AssertValid(path, Folders.Shared("schemas/developers.google.com/kml/schema/kml22gx.xsd"));

    /// <summary>The features of all layers, as GDAL reads them.</summary>
    public static JsonNode[] GdalFeatures(string path, params string[] options)
    {
        var output = Tool.Output("ogr2ogr", ["-f", "GeoJSONSeq", "-lco", "RS=NO", "-lco", "COORDINATE_PRECISION=15", "/vsistdout/", path, .. options]);
        return [.. output.Split('\n', StringSplitOptions.RemoveEmptyEntries).Select(line => JsonNode.Parse(line)!)];
    }
}
