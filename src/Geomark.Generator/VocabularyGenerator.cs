using System.Collections.Immutable;
using Microsoft.CodeAnalysis;

namespace Geomark.Generator;

/// <summary>Turns element declarations into accessors and descriptors.</summary>
[Generator(LanguageNames.CSharp)]
public sealed class VocabularyGenerator : IIncrementalGenerator
{
    private static readonly DiagnosticDescriptor BadDeclaration = new(
        "GEOMARK001", "Faulty element declaration", "{0}", "Geomark", DiagnosticSeverity.Error, isEnabledByDefault: true);

    /// <inheritdoc/>
    public void Initialize(IncrementalGeneratorInitializationContext context)
    {
        var declared = Marked(context, "Element").Combine(Marked(context, "ComplexType"));
        context.RegisterSourceOutput(
            Marked(context, "Namespace").Combine(declared),
            (output, input) => Generate(output, input.Left, input.Right.Left.AddRange(input.Right.Right)));
    }

    private static IncrementalValueProvider<ImmutableArray<INamedTypeSymbol>> Marked(IncrementalGeneratorInitializationContext context, string attribute) =>
        context.SyntaxProvider
            .ForAttributeWithMetadataName($"Geomark.Xml.{attribute}Attribute", (_, _) => true, (found, _) => (INamedTypeSymbol)found.TargetSymbol)
            .Collect();

    private static void Generate(SourceProductionContext output, ImmutableArray<INamedTypeSymbol> vocabularies, ImmutableArray<INamedTypeSymbol> types)
    {
        if (types.IsEmpty)
            return;
        try
        {
            if (vocabularies.Length != 1)
                throw new DeclarationException(types[0], "An assembly that declares elements needs exactly one static partial class with [Namespace].");
            var vocabulary = new VocabularyDeclaration(vocabularies[0], types);
            output.AddSource($"{vocabulary.Symbol.Name}.g.cs", VocabularyWriter.Write(vocabulary));
            foreach (var element in vocabulary.Elements)
                output.AddSource($"{element.Symbol.Name}.g.cs", ViewWriter.Write(vocabulary, element));
        }
        catch (DeclarationException fault)
        {
            output.ReportDiagnostic(Diagnostic.Create(BadDeclaration, fault.Symbol.Locations.FirstOrDefault(), fault.Message));
        }
    }
}

internal sealed class DeclarationException(ISymbol symbol, string message) : Exception(message)
{
    public ISymbol Symbol => symbol;
}
