namespace UncertainPS.Patterns;

/// <summary>One position of a pattern of fixed length.</summary>
/// <param name="Members">The symbols that it accepts; null for anything at all.</param>
/// <param name="Place">Where it was written, in characters from 1.</param>
internal readonly record struct Term(string[]? Members, int Place)
{
    /// <summary>The user wrote only the first member. The others are spellings of it that the data may have.</summary>
    public bool IsOneSymbol { get; init; } = Members?.Length == 1;

    public bool IsAny => Members is null;
}
