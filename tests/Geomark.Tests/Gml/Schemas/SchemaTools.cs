using Geomark.Validation;

namespace Geomark.Tests.Gml.Schemas;

/// <summary>What the tests of the schema tools share.</summary>
internal static class SchemaTools
{
    public static ValidationOptions Reading => new() { Access = new() { SchemaFolder = Folders.Shared("schemas") } };

    public static ValidationResult Check(string schema, string suite = "gml-schema") => Validator.Validate(schema, Reading with { Suite = suite });

    /// <summary>Asserts that xmllint compiles a schema, and that it breaks none of our rules.</summary>
    public static void AssertSound(string schema, string suite = "gml-schema")
    {
        // A schema is no instance of itself: xmllint ends with 3 for that, and with 5 if the schema does not compile.
        var compiled = Judges.Xmllint(schema, schema);
        Assert.True(compiled.ExitCode == 3, compiled.Errors);
        var result = Check(schema, suite);
        Assert.True(result.IsValid, string.Join('\n', result.Findings));
    }
}
