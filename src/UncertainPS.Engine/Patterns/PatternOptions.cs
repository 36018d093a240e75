namespace UncertainPS.Patterns;

/// <summary>What all patterns of a query mean.</summary>
/// <param name="Syntax">How their text is read.</param>
/// <param name="Mismatches">How many positions may differ.</param>
/// <param name="BothStrands">Their reverse complements count too.</param>
/// <param name="CaseSensitive">Symbols that differ only in case stay apart.</param>
internal readonly record struct PatternOptions(
    PatternSyntax Syntax,
    int Mismatches,
    bool BothStrands,
    bool CaseSensitive
)
{
    public const int MostMismatches = 1000;
    public const int MostEdits = 100;

    /// <summary>How far the best guess may be from the pattern. Null for a search by probability alone.</summary>
    public int? Edits { get; init; }

    public bool WholeWord { get; init; }

    public IgnoredText Ignore { get; init; }

    /// <summary>
    /// The pattern may hang off a document's ends if this many of its symbols lie inside. 0 for not at all.
    /// </summary>
    public int MinimumOverlap { get; init; }

    /// <summary>A document is a ring, and has no ends.</summary>
    public bool Circular { get; init; }

    public int Strands => BothStrands ? 2 : 1;

    /// <summary>No option asks for more than a row of terms, each scored on one position.</summary>
    public bool ArePlain =>
        Syntax != PatternSyntax.Regex
        && Edits is null
        && Ignore == IgnoredText.None
        && MinimumOverlap == 0
        && !WholeWord
        && !Circular;

    /// <summary>Whether these options let any pattern's matches vary in length.</summary>
    public bool LetLengthVary =>
        Syntax == PatternSyntax.Regex || Edits is not null || MinimumOverlap > 0 || (Ignore & ~IgnoredText.Accent) != 0;

    public bool Ignores(IgnoredText what) => (Ignore & what) != 0;
}
