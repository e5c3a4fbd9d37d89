using System.Text;
using Geomark.Findings;
using Geomark.Tests.Core.Xml;

namespace Geomark.Tests.Core.Text;

public sealed class EncodingTests
{
    [Theory]
    [InlineData("utf-8", true, "Zürich 😀")]
    [InlineData("utf-16", true, "Zürich 😀")]
    [InlineData("utf-16", false, "Zürich")]
    [InlineData("utf-16BE", true, "Zürich")]
    [InlineData("utf-16BE", false, "Zürich")]
    [InlineData("utf-32", true, "Zürich")]
    [InlineData("iso-8859-1", false, "Zürich")]
    [InlineData("windows-1251", false, "Москва")]
    [InlineData("shift_jis", false, "東京")]
    public void A_true_label_is_followed(string name, bool hasMark, string text)
    {
        var log = new FindingLog();
        Assert.Equal(text, Trees.Load([.. hasMark ? Named(name).GetPreamble() : [], .. Bytes(name, name, text)], log).Root.Text);
        Assert.Empty(log.Findings);
    }

    [Theory]
    [InlineData("UTF-8", "windows-1252", 2, 5)]
    [InlineData("ISO-8859-1", "utf-8", 2, 5)]
    [InlineData("UTF-16", "utf-8", 1, 1)]
    [InlineData("unheard-of", "utf-8", 1, 1)]
    public void The_bytes_are_believed_over_a_false_label(string label, string actual, int line, int column)
    {
        var log = new FindingLog();
        Assert.Equal("Zürich €", Trees.Load(Bytes(label, actual, "Zürich €"), log).Root.Text);
        var finding = Assert.Single(log.Findings);
        Assert.Equal(("file/encoding", line, column), (finding.Rule, finding.Location.Line, finding.Location.Column));
    }

    private static Encoding Named(string name) => CodePagesEncodingProvider.Instance.GetEncoding(name) ?? Encoding.GetEncoding(name);

    private static byte[] Bytes(string label, string actual, string text) => Named(actual).GetBytes($"<?xml version='1.0' encoding='{label}'?>\n<a>{text}</a>");
}
