namespace Geomark.Findings;

/// <summary>A place in an input.</summary>
/// <param name="File">The path as it was given; an archive's entry is written <c>archive!/entry</c>.</param>
/// <param name="Line">Counted from 1; 0 when the whole file is meant.</param>
/// <param name="Column">Counted from 1; 0 when the whole file is meant.</param>
public readonly record struct Location(string File, int Line = 0, int Column = 0)
{
    /// <summary>The place as <c>file:line:column</c>, or the file alone.</summary>
    public override string ToString() => Line > 0 ? $"{File}:{Line}:{Column}" : File;
}
