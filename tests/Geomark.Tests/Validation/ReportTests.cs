using System.Text.Json.Nodes;
using System.Xml.Linq;
using Geomark.Tests.Cli;
using Geomark.Validation;

namespace Geomark.Tests.Validation;

public sealed class ReportTests : IDisposable
{
    private const string Faulty = """
        <kml xmlns="http://www.opengis.net/kml/2.2">
          <Placemark><name>&lt;script>A&amp;B</name><Snippet/><styleUrl>https://example.org/s.kml#a</styleUrl>
            <Point><coordinates>8,47 9,48</coordinates></Point>
          </Placemark>
        </kml>
        """;

    private readonly Shell _shell = new();

    public ReportTests() => _shell.Files.Write("a #1.kml", Faulty);

    public void Dispose() => _shell.Dispose();

    [Fact]
    public void JSON_has_the_fields_of_the_contract()
    {
        var files = JsonNode.Parse(Report("json"))!["files"]!;

        Assert.Equal([("a #1.kml", false), ("samples/trails.kml", true)], files.AsArray().Select(file => ((string)file!["path"]!, (bool)file["valid"]!)));
        Assert.Equal(
            [("kml-2.2/ATC-76", "warning", 2, 45, null), ("kml-2.2/ATC-6", "info", 2, 55, false), ("kml-2.2/ATC-14", "error", 3, 12, null)],
            files[0]!["findings"]!.AsArray().Select(each => ((string)each!["rule"]!, (string)each["severity"]!, (int)each["line"]!, (int)each["column"]!, (bool?)each["ran"])));
    }

    [Fact]
    public void SARIF_has_a_result_for_each_finding_and_describes_its_rule()
    {
        var run = JsonNode.Parse(Report("sarif"))!["runs"]![0]!;

        Assert.Equal(["fail warning", "open none", "fail error"], run["results"]!.AsArray().Select(result => $"{result!["kind"]} {result["level"]}"));
        var place = run["results"]![2]!["locations"]![0]!["physicalLocation"]!;
        Assert.Equal(("a%20%231.kml", 3), ((string)place["artifactLocation"]!["uri"]!, (int)place["region"]!["startLine"]!));
        Assert.Contains(run["tool"]!["driver"]!["rules"]!.AsArray(), rule => (string)rule!["id"]! == "kml-2.2/ATC-14");
    }

    [Fact]
    public void JUnit_fails_only_the_cases_that_make_a_file_invalid()
    {
        var suite = XElement.Parse(Report("junit")).Element("testsuite")!;

        Assert.Equal((78, 1, 1), ((int)suite.Attribute("tests")!, (int)suite.Attribute("failures")!, (int)suite.Attribute("skipped")!));
        Assert.Equal("kml-2.2/ATC-14 Point", (string)suite.Descendants("failure").Single().Parent!.Attribute("name")!);
        Assert.Contains("ATC-76", suite.Descendants("system-out").Single().Value, StringComparison.Ordinal);
    }

    [Fact]
    public void HTML_has_a_row_for_each_rule_and_keeps_text_as_text()
    {
        var page = XDocument.Parse(Report("html"));

        var outcomes = page.Descendants("tbody").First().Elements("tr").CountBy(row => row.Element("td")!.Value).Select(count => (count.Key, count.Value));
        Assert.Equal([("fail", 2), ("not run", 1), ("pass", 75)], outcomes);
        Assert.Contains("<script>A&B", page.Root!.Value, StringComparison.Ordinal);
        Assert.DoesNotContain(page.Descendants(), element => element.Name == "script" || element.Attribute("src") is not null || element.Attribute("href") is not null);
    }

    [Fact]
    public void Text_points_into_a_long_line_and_counts_what_is_repeated()
    {
        var folders = string.Concat(Enumerable.Repeat("<Folder><name>Far from the start of the line</name></Folder>", 500).Concat(Enumerable.Repeat("<Folder id='a'/>", 12)));
        var text = new StringWriter();

        TextReport.WriteFindings(Validated.Validate("\r\n" + Validated.InKml($"<Document>{folders}</Document>"), new() { Rules = ["kml-2.2/ATC-60"] }), text);

        var lines = text.ToString().Split(text.NewLine, StringSplitOptions.RemoveEmptyEntries);
        Assert.StartsWith("<Folder id='a'/>", lines[1][(lines[2].Length - 1)..], StringComparison.Ordinal);
        Assert.EndsWith("</Folder>", lines[1][..(lines[2].Length - 1)], StringComparison.Ordinal);
        Assert.Equal((31, "test.kml: warning kml-2.2/ATC-60: 2 more times: <Folder> is empty. Fill it or remove it."), (lines.Length, lines[^1]));
    }

    [Theory]
    [InlineData("validate - <samples/trails.kml", 0, "stdin: valid")]
    [InlineData("validate none.kml", 1, "no such file")]
    [InlineData("validate samples/levels.csv", 1, "Only KML, GML, annotations and XML schemas can be validated")]
    [InlineData("validate", 2, "FILE is missing")]
    [InlineData("validate samples --level 4", 2, "'4'")]
    [InlineData("validate samples --levle", 2, "no option '--levle'")]
    [InlineData("validate samples --suite kml-2.2 --rule kml-2.3/ATC-103", 2, "no rule 'kml-2.3/ATC-103' in kml-2.2")]
    [InlineData("rules ATC-3", 2, "no rule 'ATC-3'")]
    public void The_exit_code_tells_a_bad_file_from_wrong_usage(string arguments, int exitCode, string said)
    {
        var result = _shell.Run($"geomark {arguments} 2>&1");

        Assert.Equal(exitCode, result.ExitCode);
        Assert.Contains(said, result.Output, StringComparison.Ordinal);
    }

    /// <summary>With <c>GEOMARK_UPDATE_API=1</c> this rewrites the table.</summary>
    [Fact]
    public void The_manual_s_table_is_that_of_the_rules()
    {
        const string Head = "| 2.2 | 2.3 | Case | Demands |\n|---|---|---|---|\n";
        static string Cell(ValidationRule? rule) => rule is null ? "" : $"{rule.Id.Split('-')[^1]} (level {rule.Level})";
        var (old, @new) = (Geomark.Kml.Validation.KmlSuite.Kml22.Cases, Geomark.Kml.Validation.KmlSuite.Kml23.Cases);
        var rows = old.Keys.Union(@new.Keys).Select(each => (Old: old.GetValueOrDefault(each), New: @new[each])).Select(pair =>
            $"| {Cell(pair.Old)} | {Cell(pair.New)} | {pair.New.Title} | {(pair.Old is null || pair.Old.Description == pair.New.Description ? "" : $"2.2: {pair.Old.Description} 2.3: ")}{pair.New.Description} |\n");
        var path = Path.Combine(Folders.Root, "docs", "validation.md");
        var page = File.ReadAllText(path);
        var start = page.IndexOf(Head, StringComparison.Ordinal) + Head.Length;
        var end = page.IndexOf("\n\n", start - 1, StringComparison.Ordinal) is >= 0 and var blank ? blank + 1 : page.Length;
        var expected = page[..start] + string.Concat(rows).Replace("$", "\\$", StringComparison.Ordinal) + page[end..];
        if (Environment.GetEnvironmentVariable("GEOMARK_UPDATE_API") == "1")
            File.WriteAllText(path, page = expected);

        Assert.True(expected == page, "The table in docs/validation.md is out of date. Run ./test --update-api.");
    }

    private string Report(string format)
    {
        var result = _shell.Run($"geomark validate 'a #1.kml' samples/trails.kml --format {format}");
        Assert.Equal((1, ""), (result.ExitCode, result.Errors));
        return result.Output;
    }
}
