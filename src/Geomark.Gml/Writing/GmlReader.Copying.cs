using Geomark.Resources;

namespace Geomark.Gml;

// The ways to write the document itself again. Each gives how many features it has.
public sealed partial class GmlReader
{
    // A document may declare GML's namespace and use nothing of it.
    internal GmlVersion SourceVersion => _outline.Version is null && _outline.Root.Attributes.ToArray().Any(each => each is { Name.IsNamespaceDeclaration: true, Value: GmlVersions.Namespace31 })
        ? GmlVersion.Gml2
        : GmlVersions.Parse(_outline.Version);

    internal long CopyTo(Stream target) => new GmlCopier(Context, _resource, _outline).CopyTo(target);

    internal long Upgrade(Stream target, CompanionFiles? companions) =>
        new GmlCopier(Context, _resource, _outline).CopyTo(target, new GmlUpgrader(Context, _resource, _outline, SourceVersion, companions).Upgrade);

    internal long Resolve(Stream target, ResolveOptions options)
    {
        using var inliner = new LinkInliner(Context, _resource, options);
        return new GmlCopier(Context, _resource, _outline).CopyTo(target, inliner.Inline);
    }
}
