using Geomark.Features;
using Geomark.Resources;
using Geomark.Xml;

namespace Geomark.Validation;

/// <summary>The rules of one standard, and the code that runs them.</summary>
public abstract class ValidationSuite
{
    private protected ValidationSuite()
    {
    }

    /// <summary>What <see cref="ValidationOptions.Suite"/> calls it.</summary>
    public abstract string Name { get; }

    /// <summary>Its rules, in the standard's order.</summary>
    public abstract IReadOnlyList<ValidationRule> Rules { get; }

    /// <summary>The endings of the files that are taken from a folder, with their dots.</summary>
    internal abstract IReadOnlyList<string> Extensions { get; }

    /// <summary>False if its files are taken from a folder only when the suite is named.</summary>
    internal virtual bool IsForData => true;

    /// <summary>The rule that XML breaks if it is not well formed.</summary>
    internal abstract ValidationRule WellFormed { get; }

    /// <summary>The documents to check in the input, the main one first. By default that is the input itself.</summary>
    internal virtual IEnumerable<Resource> Documents(ReadContext context) => [context.Input];

    /// <summary>The part of the suite that applies to the input. By default that is all of it.</summary>
    internal virtual ValidationSuite For(ReadContext context) => this;

    /// <summary>Whether this is the suite for a main document, of whose root only the start tag has been read.</summary>
    internal abstract bool Recognises(Resource document, Element root, ReadContext context);

    /// <summary>Runs the selected rules on one document, which is to be read with <see cref="ValidationRun.Read"/>.</summary>
    /// <exception cref="GeomarkException">The document cannot be read to its end.</exception>
    internal abstract void Validate(Resource document, ValidationRun run);
}
