namespace Geomark.Gml;

/// <summary>What a stereotype makes of a class (GML 3.1, E.2.4.3).</summary>
internal enum ClassKind
{
    FeatureType,
    Type,
    DataType,
    Union,
    Enumeration,
    CodeList,

    /// <summary>Text or a number under another name.</summary>
    BasicType,
}

/// <summary>Anything in a model that has a name and tagged values.</summary>
internal abstract class UmlElement(string name, Location location)
{
    public const string Documentation = "documentation";

    public string Name => name;

    public Location Location => location;

    public Dictionary<string, string> Tags { get; init; } = new(StringComparer.OrdinalIgnoreCase);

    public string? Tag(string tag) => Tags.GetValueOrDefault(tag);

    public bool Says(string tag, string value) => value.Equals(Tag(tag), StringComparison.OrdinalIgnoreCase);

    public void Note(string tag, string? value)
    {
        if (!string.IsNullOrWhiteSpace(value))
            Tags[tag] = value.Trim();
    }
}

internal sealed class UmlPackage(string name, Location location, UmlPackage? parent) : UmlElement(name, location)
{
    public UmlPackage? Parent => parent;

    /// <summary>GML 3.1 and ISO 19136 name the tags differently.</summary>
    public string? OwnNamespace => Tag("targetNamespace") ?? Tag("xmlNamespace");

    public string? Prefix => Tag("xmlns") ?? Tag("xmlNamespaceAbbreviation");

    /// <summary>The application schema that it is a part of; null outside all.</summary>
    public UmlPackage? Schema => parent?.Schema is var around && OwnNamespace is { } own && own != around?.OwnNamespace ? this : around;

    // A name from the model must not lead out of the folder.
    public static string SafeFileName(string name) => string.Concat(name.Select(letter => char.IsLetterOrDigit(letter) || letter is '.' or '-' ? letter : '_')).TrimStart('.');
}

internal sealed class UmlClass(string name, Location location, UmlPackage package, ClassKind kind) : UmlElement(name, location)
{
    public const string TypeNameTag = "xsdTypeName";

    // Each class's lineage is walked, so an endless chain would take quadratic time.
    private const int MostSupertypes = 200;

    public UmlPackage Package => package;

    public ClassKind Kind { get; set; } = kind;

    public bool IsAbstract { get; init; }

    public List<TypeUse> Supertypes { get; } = [];

    /// <summary>Its attributes and navigable roles, or its literals.</summary>
    public List<UmlProperty> Properties { get; } = [];

    /// <summary>The name of its type in a schema (E.2.4.3). A class that was named for its simple type (F.2.3.7) has that name in a tag.</summary>
    public string TypeName => (HasLiterals ? Tag(TypeNameTag) : null) ?? $"{Name}Type";

    /// <summary>What the names of the components that are made for it start with.</summary>
    public string Stem => WithoutSuffix(TypeName);

    public bool HasIdentity => Kind is ClassKind.FeatureType or ClassKind.Type;

    public bool HasLiterals => Kind is ClassKind.Enumeration or ClassKind.CodeList;

    public string Stereotype => char.ToLowerInvariant(Kind.ToString()[0]) + Kind.ToString()[1..];

    /// <summary>Null if Annex E has no such stereotype, or if it says nothing of the kind.</summary>
    public static ClassKind? KindFor(string stereotype) => stereotype.ToUpperInvariant() switch
    {
        "OBJECTTYPE" => ClassKind.Type,
        [>= 'A' and <= 'Z', ..] when Enum.TryParse<ClassKind>(stereotype, ignoreCase: true, out var known) => known,
        _ => null,
    };

    public static string WithoutSuffix(string typeName) => typeName.Length > 4 && typeName.EndsWith("Type", StringComparison.Ordinal) ? typeName[..^4] : typeName;

    /// <summary>It and the classes of the model that it derives from, the nearest first. A cycle ends before its first repeat.</summary>
    public List<UmlClass> Lineage()
    {
        var (lineage, seen) = (new List<UmlClass>(), new HashSet<UmlClass>());
        for (var next = this; next is not null && seen.Add(next); next = next.Supertypes.FirstOrDefault()?.Class)
        {
            if (lineage.Count > MostSupertypes)
                throw GeomarkException.OverLimit("supertypes", Location, $"The class {Quote.Of(Name)} derives from a chain of over {MostSupertypes} others. Shorten the chain.");
            lineage.Add(next);
        }
        return lineage;
    }
}

/// <summary>A type by its name, with its class if the model has that.</summary>
internal sealed record TypeUse(string Name, UmlClass? Class = null);

internal sealed class UmlProperty(string name, Location location, TypeUse type) : UmlElement(name, location)
{
    public const string Form = "inlineOrByReference";

    public TypeUse Type => type;

    public int Min { get; set; } = 1;

    public int Max { get; set; } = 1;

    /// <summary>Whether it is the end of an association, and no attribute.</summary>
    public bool IsRole { get; init; }

    public bool IsComposition { get; init; }

    /// <summary>The name of the other end, if that is navigable.</summary>
    public string? Reverse { get; init; }

    /// <summary>The default of an attribute, or the code of a literal.</summary>
    public string? InitialValue { get; init; }

    public string Multiplicity => Min == Max ? $"{Min}" : $"{Min}..{(Max == Particle.Unbounded ? "*" : $"{Max}")}";
}
