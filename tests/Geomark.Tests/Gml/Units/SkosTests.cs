using Geomark.Findings;
using Geomark.Gml;

namespace Geomark.Tests.Gml;

/// <summary>Each text uses some productions of the grammar of RDF 1.1 Turtle, or of RDF/XML, to say one thing.</summary>
public class SkosTests
{
    internal const string WithAttributes = "<r:RDF xmlns:r='http://www.w3.org/1999/02/22-rdf-syntax-ns#' xmlns:s='http://www.w3.org/2004/02/skos/core#' xml:base='http://example.org/cl'>"
        + "<s:Concept r:ID='sea' s:prefLabel='Sea'><s:inScheme r:resource=''/></s:Concept></r:RDF>";

    internal const string Prefixes = "@prefix s: <http://www.w3.org/2004/02/skos/core#> . @prefix : <http://example.org/cl/> .\n";

    public static TheoryData<string, string> Labels => new()
    {
        { ":5 s:prefLabel 'sea'.", "sea" },
        { ":5 s:prefLabel \"\"\"sea,\n \"river\" # bay\"\"\" .", "sea, \"river\" # bay" },
        { ":5 s:prefLabel '''the sea's \"edge\"''' .", "the sea's \"edge\"" },
        { @":5 s:prefLabel 'K\u00FCste\t\U0001F30A\\' .", "Küste 🌊\\" },
        { ":5 s:prefLabel 'Meer'@de, 'sea'@en-GB ;; .", "sea" },
        { ":5 s:prefLabel 'sea'^^<http://www.w3.org/2001/XMLSchema#string>; :size 1.5e3, -2, .5; :wet true.", "sea" },
        { "prefix a: <http://example.org/cl/> a:5 a s:Concept; s:prefLabel 'sea' .", "sea" },
        { "base <http://example.org/other/list> <../cl/5> s:prefLabel 'sea' .", "sea" },
        { "@base <http://example.org/> . @prefix c: <cl/> . c:5 s:prefLabel 'sea' .", "sea" },
        { @"@prefix e: <http://example.org/> . e:cl\/5 s:related e:a.b.c; s:prefLabel 'sea'; s:broader :water.", "sea" },
        { ":5 s:note [ s:prefLabel 'no' ], (1 [] ('x')), _:n; s:prefLabel 'sea' . [ :x :y ] .", "sea" },
        { "@prefix xl: <http://www.w3.org/2008/05/skos-xl#> . :5 xl:prefLabel [ xl:literalForm 'Meer'@de ], :en . :en xl:literalForm 'sea'@en .", "sea" },
        { ":5 a s:Concept .", "5" },
    };

    [Theory, MemberData(nameof(Labels))]
    public void Turtle_gives_a_concept_its_label(string text, string label) => Assert.Equal(label, Load(Prefixes + text).LabelOf("http://example.org/cl/5"));

    [Fact]
    public void Turtle_that_is_not_in_UTF8_is_read_with_a_finding()
    {
        using var files = new Scratch();
        var findings = new Geomark.Findings.FindingLog();

        var list = CodeList.Load(files.Write("a.ttl", System.Text.Encoding.Latin1.GetBytes($"{Prefixes}:5 s:prefLabel 'Gewässer' .")), new() { Findings = findings });

        Assert.Equal("Gewässer", list.LabelOf("5"));
        Assert.Single(findings.Findings);
    }

    [Fact]
    public void A_blank_concept_is_known_by_its_notation_alone()
    {
        var list = Load($"#{new string('-', 5000)}\n{Prefixes}_:b7 a s:Concept; s:notation 5; s:prefLabel 'sea' .");

        Assert.Equal(("sea", null), (list.LabelOf("5"), list.LabelOf("b7")));
    }

    [Theory]
    [InlineData(":5 s:prefLabel 'sea' \n:6 s:prefLabel 'bay' .", 3, 1, "needs '.'")]
    [InlineData(":5 s:prefLabel 'sea\n' .", 2, 20, "a closing '")]
    [InlineData(":5 skos:prefLabel 'sea' .", 2, 4, "'skos:' is not declared")]
    [InlineData(@":5 s:prefLabel '\q' .", 2, 17, "an escape")]
    [InlineData(":5 s:member (:6", 2, 16, "the file ends")]
    public void Faulty_Turtle_is_refused_at_its_place(string text, int line, int column, string cause)
    {
        var refusal = Assert.Throws<GeomarkException>(() => Load(Prefixes + text)).Finding;

        Assert.Equal(("code-list/unreadable", line, column), (refusal.Rule, refusal.Location.Line, refusal.Location.Column));
        Assert.Contains(cause, refusal.Message, StringComparison.Ordinal);
    }

    [Fact]
    public void Brackets_are_held_to_the_limit_of_depth() =>
        Assert.Contains("depth", Assert.Throws<GeomarkException>(() => Load($"{Prefixes}:5 :has {new string('(', 100_000)}")).Message, StringComparison.Ordinal);

    [Fact]
    public void RDF_in_XML_may_have_a_base_ids_and_properties_as_attributes()
    {
        var list = Load(WithAttributes);

        Assert.Equal(("Sea", "http://example.org/cl"), (list.LabelOf("http://example.org/cl#sea"), Assert.Single(list.Addresses)));
    }

    private static CodeList Load(string text)
    {
        using var files = new Scratch();
        return CodeList.Load(files.Write("list", text));
    }
}
