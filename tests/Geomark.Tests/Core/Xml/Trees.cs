using System.Text;
using Geomark.Findings;
using Geomark.Resources;
using Geomark.Xml;

namespace Geomark.Tests.Core.Xml;

/// <summary>Lossless trees from text and back.</summary>
internal static class Trees
{
    public static DocumentNode Load(string xml, FindingLog? findings = null) => Load(Encoding.UTF8.GetBytes(xml), findings);

    public static DocumentNode Load(byte[] xml, FindingLog? findings = null) =>
        DocumentNode.Load(new Resource("input", null, () => new MemoryStream(xml)), new Limits(), findings ?? new FindingLog());

    public static string ToXml(this DocumentNode document)
    {
        var saved = new MemoryStream();
        document.Save(saved);
        return Encoding.UTF8.GetString(saved.ToArray()).TrimEnd('\n');
    }
}
