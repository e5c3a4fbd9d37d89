using System.Text;
using System.Xml;

namespace Geomark.Xml;

/// <summary>Writes a tree back as text.</summary>
internal static class TreeWriter
{
    /// <summary>Saves as UTF-8. Prefixes that elements made in code need are declared on the way.</summary>
    public static void Save(this DocumentNode document, Stream target)
    {
        using var writer = XmlWriter.Create(target, new XmlWriterSettings
        {
            Encoding = new UTF8Encoding(encoderShouldEmitUTF8Identifier: false),
            OmitXmlDeclaration = !document.HasDeclaration,
            NewLineHandling = NewLineHandling.Entitize,
        });
        if (document.HasDeclaration)
        {
            writer.WriteProcessingInstruction("xml", "version=\"1.0\" encoding=\"UTF-8\"");
            writer.WriteWhitespace("\n");
        }
        foreach (var node in document.Nodes())
        {
            Write(node, writer);
            writer.WriteWhitespace("\n");
        }
    }

    /// <summary>An element's content as HTML-like markup, for a text whose author did not escape its tags.</summary>
    public static string InnerMarkup(this Element element)
    {
        var markup = new StringBuilder();
        AppendContent(element, markup);
        return markup.ToString();
    }

    private static void Write(Node node, XmlWriter writer)
    {
        switch (node)
        {
            case Element element:
                writer.WriteStartElement(element.Name.Prefix, element.Name.LocalName, element.Name.Namespace);
                foreach (var (name, value) in element.Attributes)
                    writer.WriteAttributeString(name.Prefix, name.LocalName, name.Namespace, value);
                foreach (var child in element.Nodes())
                    Write(child, writer);
                if (element.IsEmpty)
                    writer.WriteEndElement();
                else
                    writer.WriteFullEndElement();
                break;
            case TextNode { IsCData: true } section:
                writer.WriteCData(section.Text);
                break;
            case TextNode text:
                writer.WriteString(text.Text);
                break;
            case Comment comment:
                writer.WriteComment(comment.Text);
                break;
            case ProcessingInstruction instruction:
                writer.WriteProcessingInstruction(instruction.Target, instruction.Data);
                break;
            case DocumentType type:
                writer.WriteDocType(type.Name, type.PublicId, type.SystemId, type.Subset.Length == 0 ? null : type.Subset);
                break;
        }
    }

    private static void AppendContent(Element parent, StringBuilder markup)
    {
        foreach (var node in parent.Nodes())
        {
            if (node is TextNode text)
                markup.Append(text.IsCData ? text.Text : Escape(text.Text));
            if (node is not Element element)
                continue;
            markup.Append('<').Append(element.Name);
            foreach (var (name, value) in element.Attributes)
                markup.Append(' ').Append(name).Append("=\"").Append(Escape(value).Replace("\"", "&quot;", StringComparison.Ordinal)).Append('"');
            markup.Append(element.IsEmpty ? "/>" : ">");
            AppendContent(element, markup);
            if (!element.IsEmpty)
                markup.Append("</").Append(element.Name).Append('>');
        }
    }

    private static string Escape(string text) =>
        text.Replace("&", "&amp;", StringComparison.Ordinal).Replace("<", "&lt;", StringComparison.Ordinal).Replace(">", "&gt;", StringComparison.Ordinal);
}
