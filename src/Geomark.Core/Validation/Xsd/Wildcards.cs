namespace Geomark.Validation;

/// <summary>The namespaces that an <c>xs:any</c> admits (XML Schema Part 1, 3.10.2).</summary>
internal static class Wildcards
{
    public static bool Admits(string listed, string targetNamespace, string other) => ExactType.Words(listed).Any(word => word switch
    {
        "##any" => true,
        "##other" => other.Length > 0 && other != targetNamespace,
        "##local" => other.Length == 0,
        "##targetNamespace" => other == targetNamespace,
        _ => other == word,
    });
}
