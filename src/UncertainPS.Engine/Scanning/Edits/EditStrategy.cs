namespace UncertainPS.Scanning.Edits;

/// <summary>
/// How the starts that are worth confirming are found for a target. The planner tries the last first.
/// </summary>
internal enum EditStrategy
{
    /// <summary>Every start is confirmed. This suits any target.</summary>
    EveryStart,

    /// <summary>See <see cref="DiagonalPass"/>.</summary>
    Diagonals,

    /// <summary>See <see cref="LanePass{T}"/>, with lanes of 32 bits.</summary>
    WideLanes,

    /// <summary>The same with lanes of 16 bits.</summary>
    NarrowLanes,

    /// <summary>See <see cref="EditSeedPass"/>.</summary>
    Seeds,
}
