using UncertainPS.Patterns.Trees;
using UncertainPS.Text;

namespace UncertainPS.Patterns.Parsing;

/// <summary>Chooses the parser for a syntax and a kind of document.</summary>
internal static class PatternParser
{
    /// <summary>Whether an IUPAC pattern has repeats or protected symbols, which no row of terms can hold.</summary>
    public static bool HasIupacExtensions(string text) => text.AsSpan().IndexOfAny("{}<>") >= 0;

    /// <summary>For a pattern of fixed length.</summary>
    public static List<Term> ParseTerms(string text, PatternSyntax syntax, SymbolKind kind)
    {
        if (syntax == PatternSyntax.Iupac)
        {
            return IupacParser.ParseTerms(text);
        }

        if (IsCutIntoTokens(text, syntax, kind))
        {
            return new TokenPatternParser(text, hasWildcards: syntax == PatternSyntax.Wildcard).Parse();
        }

        if (syntax == PatternSyntax.Wildcard)
        {
            return new WildcardParser(text, skipsSpace: kind == SymbolKind.ShortTokens).Parse();
        }

        return [.. Symbols.Characters(text).Select((symbol, index) => new Term([symbol], index + 1))];
    }

    /// <summary>For any pattern.</summary>
    public static PatternNode ParseTree(string text, PatternSyntax syntax, SymbolKind kind, SymbolFolding folding)
    {
        switch (syntax)
        {
            case PatternSyntax.Iupac:
                return new IupacParser(text, folding).ParseTree();
            case PatternSyntax.Regex when IsCutIntoTokens(text, syntax, kind):
                return new TokenRegexParser(text, folding).Parse();
            case PatternSyntax.Regex:
                return new CharacterRegexParser(text, folding, areTokens: kind == SymbolKind.ShortTokens).Parse();
            default:
                return new SequenceNode([
                    .. ParseTerms(text, syntax, kind).Select(term => SymbolNode.Of(term, folding)),
                ]);
        }
    }

    /// <summary>
    /// Tokens of one character each need no spaces between them, so they are mostly parsed as characters.
    /// </summary>
    private static bool IsCutIntoTokens(string text, PatternSyntax syntax, SymbolKind kind)
    {
        if (kind != SymbolKind.ShortTokens)
        {
            return kind == SymbolKind.Tokens;
        }

        bool hasQuotes = text.AsSpan().ContainsAny('"', '\'');
        return syntax switch
        {
            PatternSyntax.Literal => text.Any(char.IsWhiteSpace),
            PatternSyntax.Regex => hasQuotes || text.AsSpan().Count('/') > 1,
            _ => hasQuotes,
        };
    }
}
