namespace Geomark.Validation;

/// <summary>The children that a type allows beside those of its content model (XML Schema 1.1 Part 1, 3.4.1).</summary>
/// <param name="Admits">Whether it admits a namespace.</param>
/// <param name="IsSuffix">Whether they may stand only at the end.</param>
/// <param name="Processing">Its <c>processContents</c>.</param>
internal sealed record OpenContent(Func<string, bool> Admits, bool IsSuffix, string Processing);

/// <summary>What a type of XSD 1.1 says beyond its form in XSD 1.0.</summary>
/// <param name="IsUnordered">Whether its sequence stands for an <c>xs:all</c>.</param>
/// <param name="Open">Null if it has no open content of its own.</param>
/// <param name="HasAssertions">Whether it had any.</param>
internal sealed record Xsd11Type(bool IsUnordered, OpenContent? Open, bool HasAssertions);
