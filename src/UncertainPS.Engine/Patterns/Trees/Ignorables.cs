using UncertainPS.Text;

namespace UncertainPS.Patterns.Trees;

/// <summary>The symbols that -Ignore passes over.</summary>
internal static class Ignorables
{
    public const int MostInARow = 8;

    /// <summary>Sounds of hesitation, as recognisers spell them in English, German and French.</summary>
    public static string[] Fillers { get; } =
    ["um", "umm", "uh", "uhh", "uhm", "er", "erm", "ah", "eh", "hm", "hmm", "mm", "mhm", "äh", "ähm", "euh"];

    /// <summary>
    /// Unicode's punctuation, the soft hyphen, and the accents and letter that people type for an apostrophe.
    /// </summary>
    public static bool IsPunctuation(char character) =>
        char.IsPunctuation(character) || character is '\u00AD' or '`' or '´' or 'ʼ';

    /// <summary>The positions that a match may pass over. Null if there are none.</summary>
    public static SymbolSet? For(PatternOptions options, SymbolKind kind)
    {
        bool punctuation = options.Ignores(IgnoredText.Punctuation);
        bool space = options.Ignores(IgnoredText.Space);

        // Among characters a filler is several positions, and becomes part of the pattern instead.
        bool fillers = options.Ignores(IgnoredText.Filler) && (kind & SymbolKind.AnyTokens) != 0;
        if (!punctuation && !space && !fillers)
        {
            return null;
        }

        bool IsIgnored(char character) =>
            (punctuation && IsPunctuation(character)) || (space && char.IsWhiteSpace(character));
        return new PredicateSet(symbol => symbol.All(IsIgnored) || (fillers && IsFiller(symbol)));
    }

    // Watson writes %HESITATION for any of them.
    private static bool IsFiller(string token) =>
        Fillers.Contains(token, StringComparer.OrdinalIgnoreCase)
        || token.Equals("%HESITATION", StringComparison.OrdinalIgnoreCase);
}
