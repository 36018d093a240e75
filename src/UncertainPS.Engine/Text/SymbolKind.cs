namespace UncertainPS.Text;

/// <summary>
/// How a pattern is cut into symbols for a document. It belongs to the document, never to its block,
/// so that an answer cannot depend on how documents were grouped. Saved in indexes; flags, to describe a set of
/// documents.
/// </summary>
[Flags]
internal enum SymbolKind
{
    None = 0,
    Characters = 1,

    /// <summary>Characters, where a pattern's U means T.</summary>
    Nucleotides = 2,

    /// <summary>Tokens, at least one of them longer than a character.</summary>
    Tokens = 4,

    /// <summary>Tokens of one character each, so a pattern needs no spaces.</summary>
    ShortTokens = 8,

    AnyTokens = Tokens | ShortTokens,
}

internal static class SymbolKinds
{
    private static readonly SymbolKind[] All =
    [
        SymbolKind.Characters,
        SymbolKind.Nucleotides,
        SymbolKind.Tokens,
        SymbolKind.ShortTokens,
    ];

    public static IEnumerable<SymbolKind> Each(this SymbolKind kinds) => All.Where(kind => (kinds & kind) != 0);
}
