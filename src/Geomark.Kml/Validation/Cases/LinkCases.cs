using Geomark.Resources;
using Geomark.Xml;

namespace Geomark.Kml.Validation;

/// <summary>The test cases on links and updates.</summary>
internal static class LinkCases
{
    private static readonly string[] QueryParameters = ["clientVersion", "kmlVersion", "clientName", "language"];

    private static readonly string[] ViewParameters =
    [
        "bboxWest", "bboxSouth", "bboxEast", "bboxNorth", "lookatLon", "lookatLat", "lookatRange", "lookatTilt", "lookatHeading", "lookatTerrainLon", "lookatTerrainLat",
        "lookatTerrainAlt", "cameraLon", "cameraLat", "cameraAlt", "horizFov", "vertFov", "horizPixels", "vertPixels", "terrainEnabled",
    ];

    public static readonly TestCase[] All =
    [
        new TestCase(new(9, "13.1.3"), new(109, "13.1"), "Link numbers", "refreshInterval, viewRefreshTime and viewBoundScale are greater than 0.").On<Link>(CheckNumbers),
        new TestCase(new(10, "9.12.3.3, 10.9.3.5.1 and 11.1.3.3"), new(110, "13.1"), "Link target", "A NetworkLink leads to KML or KMZ, a Model to a 3D model, and an overlay to an image.")
            .On<Link>(CheckReferent),
        new TestCase(new(18, "13.1.2"), new(118, "13.1"), "Icon", "Its href leads to an image.").On<Link>(CheckIcon),
        new TestCase(new(20, "13.2.3.1.1"), new(120, "13.4"), "minRefreshPeriod", "It is not negative.")
            .On<NetworkLinkControl>((control, at) => at.RequirePositive(control, "minRefreshPeriod", allowsZero: true)),
        new TestCase(new(22, "13.4.2"), new(122, "13.5"), "Update target", "Its targetHref is the absolute URL of KML or KMZ that a NetworkLink has loaded.", "Its targetHref is the absolute URI of KML or KMZ.")
            .On<Update>(CheckUpdate),
        new TestCase(new(23, "13.3.2"), new(123, "13.5"), "Update contents", "Each object directly in Create, Change or Delete has a targetId and no id.").On<AbstractUpdateOption>(CheckOperation),
        new TestCase(new(40, "13.1.2"), new(139, "13.1"), "Link href", "Outside an Update, a Link or Icon has an href.").OutsideUpdate<Link>((link, at) => at.RequireAll(link, "href")),
        new TestCase(new(46, "13.1.2"), new(205, "13.1"), "viewFormat", "It holds a parameter of the view, such as [bboxWest].").On<Link>((link, at) => RequireParameter(link.Child("viewFormat"), ViewParameters, at)),
        new TestCase(new(47, "13.1.2"), new(206, "13.1"), "httpQuery", "It holds a parameter of the client, such as [clientVersion].").On<Link>((link, at) => RequireParameter(link.Child("httpQuery"), QueryParameters, at)),
        new TestCase(new(51, "13.1.3.2.1"), new(210, "13.1"), "Refresh modes", "refreshInterval goes with the refreshMode onInterval, and viewRefreshTime with the viewRefreshMode onStop.").On<Link>(CheckRefresh),
        new TestCase(new(77, "Annex A"), new(309, "9.15"), "Url", "The deprecated Url is not used.").On<NetworkLink>((link, at) => DocumentCases.Deprecated(link.Child("Url"), "Link", at)),
    ];

    /// <summary>Demands that the <c>targetHref</c> of an update be an absolute address of KML.</summary>
    public static void RequireAbsoluteKml(Element target, Inspection at)
    {
        var address = target.Text.Trim();
        var message = $"{target} is {(address is "" ? "empty" : $"the relative address {Quote.Of(address)}")}. Write the full URL of the file to update.";
        if (LinkResolver.IsAbsolute(address))
            at.RequireTarget(target, MediaKind.Kml);
        else if (at.Is23 && address is not "")
            at.Fail(target, message);
        else
            at.Warn(target, message);
    }

    private static void CheckNumbers(Link link, Inspection at)
    {
        at.RequirePositive(link, "refreshInterval");
        at.RequirePositive(link, "viewRefreshTime");
        at.RequirePositive(link, "viewBoundScale");
    }

    private static void CheckReferent(Link link, Inspection at)
    {
        if (link.Parent is not IconStyle)
            RequireTarget(link, link.Parent switch { NetworkLink => MediaKind.Kml, Model => MediaKind.Model, AbstractOverlay => MediaKind.Image, _ => null }, at);
    }

    private static void CheckIcon(Link link, Inspection at)
    {
        if (link.Element.Name.LocalName == "Icon")
            RequireTarget(link, MediaKind.Image, at);
    }

    // Of an image pyramid, the one tile of the top level is tried.
    private static void RequireTarget(Link link, MediaKind? kind, Inspection at)
    {
        if (link.Child("href") is { } href)
            at.RequireTarget(href, kind, new PhotoTile(0, 0, 0).Href(href.Text));
    }

    private static void CheckUpdate(Update update, Inspection at)
    {
        if (update.Parent is AnimatedUpdate || update.Child("targetHref") is not { } target)
            return;
        RequireAbsoluteKml(target, at);
        if (!at.Is23 && !at.Links.IsLoaded(target.Text))
            at.NotRun(target, "no NetworkLink at hand has the target's address; validate this file together with the one that loads the target");
    }

    private static void CheckOperation(AbstractUpdateOption operation, Inspection at)
    {
        foreach (var target in operation.Element.Elements.Select(KmlVocabulary.Instance.View).OfType<AbstractObject>())
        {
            if (target.TargetId is null || target.Id is not null)
                at.Fail(target, $"{target.Element} in {operation.Element} has {(target.Id is null ? "no targetId" : "an id")}. Name the object to update with targetId alone.");
        }
    }

    private static void RequireParameter(Element? template, string[] parameters, Inspection at)
    {
        if (template is not null && !Array.Exists(parameters, name => template.Text.Contains($"[{name}]", StringComparison.Ordinal)))
            at.Fail(template, $"{template} has no parameter that a viewer fills in. Add one, such as [{parameters[0]}], or remove it.");
    }

    // The text ties onStop to refreshMode, which has no such value.
    private static void CheckRefresh(Link link, Inspection at)
    {
        if (link.Child("refreshInterval") is { } interval && link.RefreshMode != RefreshMode.OnInterval)
            at.Fail(interval, $"{interval} has no effect here. Set <refreshMode> to onInterval, or remove it.");
        if (link.Child("viewRefreshTime") is { } time && link.ViewRefreshMode != ViewRefreshMode.OnStop)
            at.Fail(time, $"{time} has no effect here. Set <viewRefreshMode> to onStop, or remove it.");
    }
}
