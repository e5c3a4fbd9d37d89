using Geomark.Xml;

namespace Geomark.Kml;

internal enum LinkKind
{
    /// <summary>An icon, an overlay's picture, a sound, or a picture in HTML.</summary>
    Media,

    /// <summary>What a <c>NetworkLink</c> loads.</summary>
    Document,

    /// <summary>A COLLADA file.</summary>
    Model,

    /// <summary>The <c>targetHref</c> of an <c>Alias</c>.</summary>
    Texture,

    /// <summary>The <c>targetHref</c> of an <c>Update</c>.</summary>
    UpdateTarget,

    Style,

    Schema,

    /// <summary>A link in HTML that a reader may follow.</summary>
    Anchor,
}

/// <summary>One link, and the element that states it.</summary>
internal readonly record struct LinkSite(Element Element, string Href, LinkKind Kind);

/// <summary>Every place where a KML document links to something.</summary>
internal static class LinkSites
{
    private static readonly XmlName SchemaUrl = new("schemaUrl");

    /// <summary>Visits the links in and below an element; each takes the text that <paramref name="rewrite"/> gives, unless that is null.</summary>
    /// <returns>Whether any changed.</returns>
    public static bool Rewrite(Element root, Func<LinkSite, string?> rewrite)
    {
        var hasChanged = false;
        string? Changed(Element element, string? text, LinkKind kind)
        {
            if (text?.Trim() is not { Length: > 0 } href || rewrite(new(element, href, kind)) is not { } changed || changed == href)
                return null;
            hasChanged = true;
            return changed;
        }

        // The visitor may add elements, which are not visited.
        foreach (var element in root.Descendants().Prepend(root).Where(element => IsHtml(element) || KindOf(element) is not null).ToList())
        {
            if (KindOf(element) is not { } kind)
                RewriteHtml(element, (href, inner) => Changed(element, href, inner));
            else if (kind == LinkKind.Schema && Changed(element, element.Attribute(SchemaUrl.LocalName), kind) is { } url)
                element.SetAttribute(SchemaUrl, url);
            else if (kind != LinkKind.Schema && Changed(element, element.Text, kind) is { } href)
                element.Text = href;
        }
        return hasChanged;
    }

    private static bool IsKml(Element element) => element.Name.In(KmlVocabulary.Instance).Family?.Prefix is "kml" or "gx";

    private static bool IsHtml(Element element) => element.Name.LocalName is "description" or "text" or "linkDescription" or "snippet" or "Snippet" or "linkSnippet" && IsKml(element);

    private static LinkKind? KindOf(Element element) => element.Name.LocalName switch
    {
        _ when !IsKml(element) => null,
        "styleUrl" => LinkKind.Style,
        "SchemaData" => LinkKind.Schema,
        "targetHref" => element.Parent is Element { Name.LocalName: "Alias" } ? LinkKind.Texture : LinkKind.UpdateTarget,
        "href" => (element.Parent?.Parent as Element)?.Name.LocalName switch
        {
            "NetworkLink" => LinkKind.Document,
            "Model" => LinkKind.Model,
            _ => LinkKind.Media,
        },
        _ => null,
    };

    private static void RewriteHtml(Element holder, Func<string, LinkKind, string?> rewrite)
    {
        if (holder.FirstElement is null)
        {
            if (holder.Text is var text && HtmlLinks.Rewrite(text, rewrite) is var changed && changed != text)
                holder.Text = changed;
            return;
        }
        // The author did not escape the tags, so they are elements.
        foreach (var element in holder.Descendants())
        {
            foreach (var (name, value) in element.Attributes)
            {
                if (HtmlLinks.KindOf(element.Name.LocalName, name.LocalName) is { } kind && rewrite(value, kind) is { } href)
                    element.SetAttribute(name, href);
            }
        }
    }
}
