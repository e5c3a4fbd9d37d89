using System.Text;
using System.Xml;
using Geomark.Findings;
using Geomark.Xml;

namespace Geomark.Tests.Core.Xml;

public sealed class TreeTests
{
    [Theory]
    [InlineData("<a>\n  <!-- note --><?go now?><b/><b></b><![CDATA[<&>]]> &lt;&amp;\n</a>")]
    [InlineData("<p:a z=\"1\" xmlns:p=\"urn:p\" xmlns:q=\"urn:p\" q:y=\"&#10;&#9;\"><q:b xmlns=\"urn:d\"><c xmlns=\"\">&#13;</c></q:b></p:a>")]
    [InlineData("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<!-- before -->\n<a xml:space=\"preserve\"> </a>\n<!-- after -->")]
    public void Saving_gives_the_same_text(string xml) => Assert.Equal(xml, Trees.Load(xml).ToXml());

    [Theory]
    [InlineData("corpus/kml", ".kml")]
    [InlineData("corpus/gml", ".gml .xml")]
    public void Saving_changes_nothing_that_a_parser_sees(string folder, string extensions)
    {
        Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
        var compared = 0;
        var files = Directory.GetFiles(Folders.Shared(folder), "*", SearchOption.AllDirectories).Where(path => extensions.Split(' ').Contains(Path.GetExtension(path)));
        Assert.All(files, path =>
        {
            var (bytes, repairs) = (File.ReadAllBytes(path), new FindingLog());
            if (Events(bytes) is not { } before)
                return;
            var saved = Encoding.UTF8.GetBytes(Trees.Load(bytes, repairs).ToXml());
            if (repairs.Count("file/encoding") > 0)
                return;
            Assert.Equal(before, Events(saved));
            compared++;
        });
        Assert.True(compared > 100, $"Only {compared} files were compared.");
    }

    [Fact]
    public void Elements_know_where_they_start() => Assert.Equal(
        [new Location("input", 2, 1), new Location("input", 3, 3), new Location("input", 3, 7)],
        Trees.Load("<?xml version='1.0'?>\r\n<a>\r\n  <b>é<c/></b></a>").Descendants().Select(element => element.Location));

    [Fact]
    public void Edits_leave_the_other_nodes_in_place()
    {
        var document = Trees.Load("<a x=\"1\" y=\"2\"><b/><!--c--><d/></a>");
        var (root, first) = (document.Root, document.Root.FirstElement!);
        root.Insert(new Element(new XmlName("n")), before: first);
        root.Remove(root.Elements.Last());
        root.Add(new Element(new XmlName("e", "urn:e", "p")));
        root.SetAttribute(new XmlName("x"), "3");
        root.SetAttribute(new XmlName("y"), null);
        Assert.Equal("<a x=\"3\"><n/><b/><!--c--><p:e xmlns:p=\"urn:e\"/></a>", document.ToXml());
    }

    [Fact]
    public void A_text_that_would_end_its_CDATA_section_survives()
    {
        var document = Trees.Load("<a><![CDATA[old]]></a>");
        document.Root.Text = "x]]>y";
        Assert.Equal("x]]>y", Trees.Load(document.ToXml()).Root.Text);
    }

    /// <summary>What the base library's parser reads, or null if it refuses the file.</summary>
    private static List<string>? Events(byte[] xml)
    {
        var events = new List<string>();
        try
        {
            using var reader = XmlReader.Create(new MemoryStream(xml), new XmlReaderSettings { DtdProcessing = DtdProcessing.Parse, XmlResolver = null, MaxCharactersFromEntities = 1_000_000 });
            while (reader.Read())
            {
                if (reader.NodeType == XmlNodeType.XmlDeclaration || (reader.Depth == 0 && reader.NodeType == XmlNodeType.Whitespace))
                    continue;
                do
                    events.Add($"{reader.NodeType} {reader.Name} {reader.NamespaceURI} {reader.Value}");
                while (reader.MoveToNextAttribute());
            }
            return events;
        }
        catch (XmlException)
        {
            return null;
        }
    }
}
