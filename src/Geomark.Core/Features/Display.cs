namespace Geomark.Features;

/// <summary>What a format says about drawing a feature that no other format could hold. Each format that has such things derives its own.</summary>
internal abstract record Display
{
    /// <summary>The text that its style writes beside the feature.</summary>
    public virtual string? Label => null;
}
