namespace Geomark.Findings;

/// <summary>What happened to the data that a finding is about.</summary>
public enum Effect
{
    /// <summary>The data is as it was.</summary>
    None,

    /// <summary>The input left something open, and a documented choice was made.</summary>
    Assumed,

    /// <summary>The input was faulty and was put right.</summary>
    Repaired,

    /// <summary>Something in the input is missing from the result, or only approximated there.</summary>
    Lost,
}
