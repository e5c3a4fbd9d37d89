using System.Collections.Concurrent;
using System.Xml;
using System.Xml.Schema;
using Geomark.Gml;

namespace Geomark.Tests.Gml;

/// <summary>The OGC's schemas of each GML version, compiled from the reference material.</summary>
internal static class OfficialSchemas
{
    private static readonly ConcurrentDictionary<GmlVersion, Lazy<XmlSchemaSet>> Compiled = [];

    public static XmlSchemaSet Of(GmlVersion version)
    {
        var folder = Folders.Shared("schemas");
        return Compiled.GetOrAdd(version, _ => new(() => Compile(version, new LocalCopies(folder)))).Value;
    }

    public static void AssertValid(string xml, GmlVersion version)
    {
        var document = new XmlDocument { Schemas = Of(version) };
        document.LoadXml(xml);
        // The validator needs a prefix for the default of xlink:type.
        document.DocumentElement!.SetAttribute("xmlns:xlink", "http://www.w3.org/1999/xlink");
        document.Validate(null);
        Assert.Equal(XmlSchemaValidity.Valid, document.DocumentElement.SchemaInfo.Validity);
    }

    private static XmlSchemaSet Compile(GmlVersion version, XmlResolver resolver)
    {
        string[] files = version switch
        {
            GmlVersion.Gml2 => ["2.1.2/feature.xsd"],
            GmlVersion.Gml31 => ["3.1.1/base/gml.xsd"],
            GmlVersion.Gml32 => ["3.2.1/gml.xsd", "3.2.1/defaultStyle.xsd"],
            _ => ["3.2.1/defaultStyle.xsd", .. Directory.GetFiles(Folders.Shared("schemas/schemas.opengis.net/gml/3.3"), "*.xsd").Select(file => $"3.3/{Path.GetFileName(file)}")],
        };
        var set = new XmlSchemaSet { XmlResolver = resolver };
        foreach (var file in files)
        {
            using var reader = XmlReader.Create($"http://schemas.opengis.net/gml/{file}", new XmlReaderSettings { XmlResolver = resolver });
            set.Add(null, reader);
        }
        set.Compile();
        return set;
    }

    private sealed class LocalCopies(string folder) : XmlResolver
    {
        public override object GetEntity(Uri absoluteUri, string? role, Type? ofObjectToReturn) => File.OpenRead(Path.Join(folder, absoluteUri.Host, absoluteUri.AbsolutePath));
    }
}
