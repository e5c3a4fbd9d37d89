namespace Geomark.Kml.Validation;

/// <summary>The test cases on 3D models.</summary>
internal static class ModelCases
{
    public static readonly TestCase[] All =
    [
        new TestCase(new(29, "10.14.3.1.1"), new(129, "10.14"), "Alias", "Its targetHref leads to an image, and its sourceHref is a file that the model names.").On<Alias>(CheckAlias),
        new TestCase(new(32, "10.11.2"), new(131, "10.11"), "Orientation", "Outside an Update, it has heading, tilt or roll.")
            .OutsideUpdate<Orientation>((orientation, at) => at.RequireAny(orientation, "heading", "tilt", "roll")),
        new TestCase(new(34, "10.9.3"), new(133, "10.9"), "Model", "It has Link and Location, and outside an Update an Alias for each texture.",
                "Outside an Update, it has Link, Location and an Alias for each texture.")
            .On<Model>(RequireParts).OutsideUpdate<Model>(CheckTextures),
        new TestCase(new(44, "10.12.2"), new(203, "10.12"), "Scale", "Outside an Update, it has x, y or z.").OutsideUpdate<Scale>((scale, at) => at.RequireAny(scale, "x", "y", "z")),
        new TestCase(new(50, "10.13.2"), new(209, "10.13"), "ResourceMap", "It has one Alias or more, each with another sourceHref.").On<ResourceMap>(CheckResourceMap),
        new TestCase(new(55, "10.10.2"), new(150, "10.10"), "Location", "It has longitude and latitude, and altitude if the model is not clamped to the ground.")
            .On<ModelLocation>((location, at) => at.RequireAll(location, "longitude", "latitude")).On<ModelLocation>(RequireAltitude),
        new TestCase(new(73, "10.12.2"), new(305, "10.12"), "Scale in full", "It has x, y and z.").On<Scale>((scale, at) => at.RequireAll(scale, "x", "y", "z")),
        new TestCase(new(75, "10.11.2"), new(307, "10.11"), "Orientation in full", "It has heading, tilt and roll.")
            .On<Orientation>((orientation, at) => at.RequireAll(orientation, "heading", "tilt", "roll")),
    ];

    public static void RequireAltitude(ModelLocation location, Inspection at)
    {
        if (location.Parent is Model model && !model.IsClamped() && location.Child("altitude") is null)
            at.Fail(location, $"The model is not clamped to the ground, but {location.Element} has no <altitude>. Add it.");
    }

    private static void CheckAlias(Alias alias, Inspection at)
    {
        if (!at.IsInUpdate)
            at.RequireAll(alias, "targetHref", "sourceHref");
        if (alias.Child("targetHref") is { } target)
            at.RequireTarget(target, MediaKind.Image);
        if (alias.Child("sourceHref") is not { } source)
            return;
        if (Textures(alias.Parent?.Parent as Model, source, at) is { } textures && !textures.Any(texture => Names(source.Text, texture)))
            at.Fail(source, $"The model has no texture {Quote.Of(source.Text.Trim())}. Write the path as the model does.");
    }

    private static void RequireParts(Model model, Inspection at)
    {
        if (!at.Is23 || !at.IsInUpdate)
            at.RequireAll(model, "Location", "Link");
    }

    private static void CheckTextures(Model model, Inspection at)
    {
        List<string> sources = [.. model.ResourceMap?.Aliases.Select(alias => alias.SourceHref).OfType<string>() ?? []];
        foreach (var texture in Textures(model, model.Element, at)?.Where(texture => !sources.Exists(source => Names(source, texture))) ?? [])
        {
            var message = $"The model's texture {Quote.Of(texture)} has no <Alias>. Add one to a <ResourceMap>.";
            if (at.Is23)
                at.Warn(model.Element, message);
            else
                at.Fail(model, message);
        }
    }

    private static void CheckResourceMap(ResourceMap map, Inspection at)
    {
        at.RequireAll(map, "Alias");
        var sources = new HashSet<string>();
        foreach (var alias in map.Aliases.Where(alias => alias.SourceHref is { } source && !sources.Add(source.Trim())))
            at.Fail(alias, $"{Quote.Of(alias.SourceHref!.Trim())} has an <Alias> already. Remove one of them.");
    }

    private static IReadOnlyList<string>? Textures(Model? model, Xml.Element subject, Inspection at)
    {
        var probe = model?.Link?.Href?.Trim() is { } address ? at.Links.Probe(address) : new Probe(null, Problem: "it has no link");
        var textures = at.Links.TexturesOf(probe);
        if (textures is null)
            at.NotRun(subject, $"the model's textures are not known, as {(probe.Kind is null ? probe.Problem : "it is no model, or is faulty or incomplete")}");
        return textures;
    }

    // The case asks only that the source appear in the model, and real files leave out leading folders.
    private static bool Names(string source, string texture)
    {
        static string Plain(string path) => "/" + Uri.UnescapeDataString(path.Trim()).Replace('\\', '/').TrimStart('.', '/');
        return Plain(texture).EndsWith(Plain(source), StringComparison.Ordinal);
    }
}
