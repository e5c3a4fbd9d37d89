namespace Geomark.Xml;

// The source generator reads these attributes; nothing reads them at run time. A name is "local" or "prefix:local",
// and where several are given, all are read and the first is written.

/// <summary>Names a namespace on the one static partial class that is an assembly's vocabulary. The first is the default.</summary>
/// <param name="prefix">The prefix that declarations use.</param>
/// <param name="addresses">The namespace, then other namespaces that hold the same elements; a final <c>*</c> matches any ending.</param>
[AttributeUsage(AttributeTargets.Class, AllowMultiple = true)]
internal sealed class NamespaceAttribute(string prefix, params string[] addresses) : Attribute
{
    public string Prefix => prefix;

    public IReadOnlyList<string> Addresses => addresses;
}

/// <summary>Declares a global element, named after the class by default. An abstract class is a substitution group.</summary>
[AttributeUsage(AttributeTargets.Class, Inherited = false)]
internal sealed class ElementAttribute(params string[] names) : Attribute
{
    public IReadOnlyList<string> Names => names;

    /// <summary>Where the standard defines it.</summary>
    public string? Clause { get; set; }
}

/// <summary>Declares a type that takes its element's name from the <see cref="ChildAttribute"/> that uses it.</summary>
[AttributeUsage(AttributeTargets.Class, Inherited = false)]
internal sealed class ComplexTypeAttribute : Attribute
{
    /// <summary>Where the standard defines it.</summary>
    public string? Clause { get; set; }
}

/// <summary>What all members of an element can state. Members stand in schema order, after those of the base class.</summary>
[AttributeUsage(AttributeTargets.Property)]
internal abstract class MemberAttribute(string[] names) : Attribute
{
    public IReadOnlyList<string> Names => names;

    /// <summary>The value that applies when it is absent; it also gives the class a <c>…OrDefault</c> property.</summary>
    public object? Default { get; set; }

    public bool Required { get; set; }

    /// <summary>The version of the standard that added it.</summary>
    public string? Since { get; set; }

    /// <summary>The built-in XSD type that validation demands, where the property's type is wider or narrower.</summary>
    public string? Xsd { get; set; }

    /// <summary>A regular expression that validation demands of the whole value.</summary>
    public string? Pattern { get; set; }

    /// <summary>Members that name the same choice share one place, and exclude each other.</summary>
    public string? Choice { get; set; }

    /// <summary>Members that name the same extension point share one place, in any order and number.</summary>
    public string? Extends { get; set; }
}

/// <summary>
/// Declares a child element: a value, a view, or a <see cref="ValueList{T}"/> or <see cref="ViewList{T}"/> of them.
/// Without a name, a global element stands for itself and its substitutes, and anything else takes the property's name.
/// </summary>
[AttributeUsage(AttributeTargets.Property)]
internal sealed class ChildAttribute(params string[] names) : MemberAttribute(names);

/// <summary>Declares an XML attribute, named after the property by default.</summary>
[AttributeUsage(AttributeTargets.Property)]
internal sealed class AttrAttribute(params string[] names) : MemberAttribute(names);

/// <summary>Declares the element's own text.</summary>
[AttributeUsage(AttributeTargets.Property)]
internal sealed class ContentAttribute() : MemberAttribute([]);

/// <summary>Says that an enumeration is spelled as <c>MIN_AREA</c>, and not as <c>minArea</c>.</summary>
[AttributeUsage(AttributeTargets.Enum)]
internal sealed class CapitalsAttribute : Attribute;
