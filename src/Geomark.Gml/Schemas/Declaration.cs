using Geomark.Xml;

namespace Geomark.Gml;

/// <summary>What an application schema makes of a global element, by derivation and substitution (GML 3.1, Annex B).</summary>
internal enum Role
{
    /// <summary>No schema at hand tells, so names and content decide.</summary>
    Unknown,

    Feature,

    /// <summary>A geometry, envelope, curve segment or surface patch.</summary>
    Shape,

    /// <summary>A property that substitutes for <c>gml:featureMember</c> or <c>gml:featureMembers</c>.</summary>
    Member,
}

/// <summary>What the schema says about one name of a document. Each answer is worked out when it is first asked for.</summary>
internal sealed class Declaration(XmlName name, Derivations derivations)
{
    private volatile Ancestry? _ancestry;
    private volatile Membership? _membership;

    public Role Role => Ancestry.Role;

    /// <summary>The nearest of GML's own shapes that it derives from; null if that is abstract, or if it is no shape.</summary>
    public ElementDescriptor? Shape => Ancestry.Shape;

    /// <summary>Which of a feature's properties hold members; null if the schemas at hand do not tell.</summary>
    public Membership? Membership => Role == Role.Feature && (_membership ??= derivations.MembershipOf(name)) is { IsKnown: true } known ? known : null;

    private Ancestry Ancestry => _ancestry ??= derivations.AncestryOf(name);
}

internal sealed record Ancestry(Role Role, ElementDescriptor? Shape = null);

/// <param name="IsKnown">False if a schema is missing that could have told of a member.</param>
/// <param name="Properties">The local names of the member properties.</param>
/// <param name="IsOnlyCollection">Whether the feature type has members, and no other property of its own.</param>
internal sealed record Membership(bool IsKnown, IReadOnlySet<string> Properties, bool IsOnlyCollection);

internal static class Declarations
{
    /// <summary>Null for GML's own names, for those made in code, and in a document that names no schema.</summary>
    public static Declaration? Declared(this XmlName name) => (Declaration?)name.Declaration;

    public static Role Role(this XmlName name) => name.Declared()?.Role ?? Gml.Role.Unknown;
}
