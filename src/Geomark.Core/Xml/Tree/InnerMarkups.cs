using System.Text;

namespace Geomark.Xml;

/// <summary>Elements that stand where text should.</summary>
internal static class InnerMarkups
{
    /// <summary>An element's content as HTML-like markup, for a text whose author did not escape its tags.</summary>
    public static string InnerMarkup(this Element element)
    {
        var markup = new StringBuilder();
        AppendContent(element, markup);
        return markup.ToString();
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

    /// <summary>Text as markup that shows just that text.</summary>
    public static string Escape(string text) =>
        text.Replace("&", "&amp;", StringComparison.Ordinal).Replace("<", "&lt;", StringComparison.Ordinal).Replace(">", "&gt;", StringComparison.Ordinal);
}
