using Geomark.Features;
using Geomark.Geometries;
using Geomark.Styles;
using Geomark.Time;

namespace Geomark.Annotations;

/// <summary>A marking on a map or an image: a label, what it is about, and the connector between them (OGC 14-002, clause 6).</summary>
/// <param name="Id">What tells it from the others of its file.</param>
/// <param name="Anchor">What it is about.</param>
public sealed record Annotation(string Id, Anchor Anchor)
{
    /// <summary>The motivations that the report lists, with its <c>indentifying</c> spelled as the W3C does.</summary>
    public static IReadOnlyList<string> Motivations { get; } =
        ["bookmarking", "classifying", "commenting", "describing", "editing", "highlighting", "identifying", "linking", "moderating", "questioning", "replying", "tagging"];

    /// <summary>The line from the label to the location.</summary>
    public Connector Connector { get; init; } = new();

    /// <summary>What it says.</summary>
    public AnnotationLabel Label { get; init; } = new();

    /// <summary>Who made it.</summary>
    public string? Author { get; init; }

    /// <summary>When it was made.</summary>
    public TimePosition? Time { get; init; }

    /// <summary>The addresses of further metadata.</summary>
    public IReadOnlyList<string> Metadata { get; init; } = [];

    /// <summary>Why it was made: usually one of <see cref="Motivations"/>.</summary>
    public string? Motivation { get; init; }

    /// <summary>Any further values.</summary>
    public PropertyMap Attributes { get; init; } = new();

    /// <summary>Where it starts in the file that it was read from.</summary>
    public Location Source { get; internal init; } = new("");

    /// <summary>Whether two say the same, wherever they were read.</summary>
    public bool Equals(Annotation? other) => other is not null && AnnotationFields.Of(this).SequenceEqual(AnnotationFields.Of(other));

    /// <inheritdoc/>
    public override int GetHashCode() => Id.GetHashCode(StringComparison.Ordinal);
}

/// <summary>How a connector ends at the location.</summary>
public enum ConnectorType
{
    /// <summary>Plainly.</summary>
    Line,

    /// <summary>In an arrowhead.</summary>
    Arrow,
}

/// <summary>The line from a label's edge to its location. It has no geometry of its own (OGC 14-002, requirement 2).</summary>
public sealed record Connector
{
    /// <summary>How it ends; by default plainly.</summary>
    public ConnectorType? Type { get; init; }

    /// <summary>How it is drawn.</summary>
    public CssStyle? Symbolizer { get; init; }
}

/// <summary>A text, an image or both.</summary>
public sealed record AnnotationLabel
{
    /// <summary>Plain text, which may have several lines.</summary>
    public string? Text { get; init; }

    /// <summary>The address of an image, which may be a <c>data:</c> one.</summary>
    public string? Image { get; init; }

    /// <summary>Where its middle should be.</summary>
    public PointGeometry? Position { get; init; }

    /// <summary>Whether <see cref="Position"/> was found by a program, and so may be moved by one. Otherwise it is fixed.</summary>
    public bool IsAutomatic { get; init; }

    /// <summary>How the text is drawn.</summary>
    public CssStyle? TextSymbolizer { get; init; }

    /// <summary>How the image is drawn.</summary>
    public CssStyle? ImageSymbolizer { get; init; }
}
