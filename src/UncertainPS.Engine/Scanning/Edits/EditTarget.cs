namespace UncertainPS.Scanning.Edits;

/// <summary>A run of pattern symbols. Each position accepts a set of bytes.</summary>
internal sealed record EditTarget(ByteSet[] Positions, int MostEdits)
{
    /// <summary>Whether the edits suffice to delete every position.</summary>
    public bool MatchesEverywhere => MostEdits >= Positions.Length;
}
