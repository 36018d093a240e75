using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;
using UncertainPS.Text;

namespace UncertainPS.Patterns.Trees;

/// <summary>Gives one spelling to all the symbols that a search takes for equal.</summary>
/// <param name="DropsPunctuation">For tokens, which may have punctuation inside.</param>
/// <param name="DropsSpace">The same for white space.</param>
internal readonly record struct SymbolFolding(
    bool CaseSensitive,
    bool DropsAccents,
    bool DropsPunctuation,
    bool DropsSpace
)
{
    // Letters whose mark is a stroke, which Unicode does not take apart. Each bare letter stands under its own.
    private const string Stroked = "øØłŁđĐħĦŧŦı";
    private const string Unstroked = "oOlLdDhHtTi";

    public RegexOptions RegexOptions =>
        CaseSensitive ? RegexOptions.CultureInvariant : RegexOptions.CultureInvariant | RegexOptions.IgnoreCase;

    /// <summary>Whether an alphabet's keys already tell which symbols are equal.</summary>
    public bool FoldsOnlyCase => !DropsAccents && !DropsPunctuation && !DropsSpace;

    public static SymbolFolding For(PatternOptions options, SymbolKind kind)
    {
        bool areTokens = (kind & SymbolKind.AnyTokens) != 0;
        return new SymbolFolding(
            options.CaseSensitive,
            DropsAccents: options.Ignores(IgnoredText.Accent),
            DropsPunctuation: areTokens && options.Ignores(IgnoredText.Punctuation),
            DropsSpace: areTokens && options.Ignores(IgnoredText.Space)
        );
    }

    /// <summary>Never empty: a symbol that is nothing but marks or punctuation stays as it is.</summary>
    public string Fold(string symbol)
    {
        string folded = WithoutAccents(symbol);
        if (DropsPunctuation || DropsSpace)
        {
            folded = string.Concat(folded.Where(IsKept));
        }

        if (folded.Length == 0)
        {
            folded = symbol;
        }

        return CaseSensitive ? folded : Symbols.Fold(folded);
    }

    /// <summary>The text itself unless accents are ignored.</summary>
    public string WithoutAccents(string text)
    {
        if (!DropsAccents || Ascii.IsValid(text))
        {
            return text;
        }

        var bare = new StringBuilder(text.Length);
        foreach (char character in text.Normalize(NormalizationForm.FormD))
        {
            int stroked = Stroked.IndexOf(character);
            if (character is 'ß' or 'ẞ')
            {
                bare.Append(character == 'ß' ? "ss" : "SS");
            }
            else if (!IsAccent(character))
            {
                bare.Append(stroked < 0 ? character : Unstroked[stroked]);
            }
        }

        return bare.ToString().Normalize();
    }

    /// <summary>
    /// The marks of Latin, Greek and Cyrillic, and the optional points of Hebrew and Arabic. Those of other scripts,
    /// such as Indic vowel signs, are letters in their own right.
    /// </summary>
    private static bool IsAccent(char character) =>
        char.GetUnicodeCategory(character) == UnicodeCategory.NonSpacingMark
        && character is <= '\u06FF' or (>= '\u1AB0' and <= '\u1AFF') or (>= '\u1DC0' and <= '\u1DFF');

    private bool IsKept(char character) =>
        !(DropsPunctuation && Ignorables.IsPunctuation(character)) && !(DropsSpace && char.IsWhiteSpace(character));
}
