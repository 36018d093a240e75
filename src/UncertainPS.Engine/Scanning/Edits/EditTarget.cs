namespace UncertainPS.Scanning.Edits;

/// <summary>A run of pattern symbols. Each position accepts a set of bytes.</summary>
internal sealed record EditTarget(ByteSet[] Positions, int MostEdits);
