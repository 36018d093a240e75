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

    public int Strands => BothStrands ? 2 : 1;
}
