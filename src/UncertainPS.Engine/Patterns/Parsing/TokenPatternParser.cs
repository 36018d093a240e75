namespace UncertainPS.Patterns.Parsing;

/// <summary>
/// Cuts a pattern at white space. With wildcards, <c>?</c> is any token and <c>[N3 REM]</c> any of some.
/// </summary>
internal sealed class TokenPatternParser(string text, bool hasWildcards)
{
    private int at;

    /// <summary>
    /// A token also stands for itself without the punctuation around it, which transcripts drop. So a sentence can be
    /// pasted as it was written.
    /// </summary>
    public static Term TermOf(string token, int place)
    {
        ReadOnlySpan<char> bare = token;
        while (bare.Length > 0 && IsSentencePunctuation(bare[^1]))
        {
            bare = bare[..^1];
        }

        // A decimal point stays, as in .5.
        while (bare.Length > 0 && IsSentencePunctuation(bare[0]) && bare is not ['.', >= '0' and <= '9', ..])
        {
            bare = bare[1..];
        }

        bool hasOtherSpelling = bare.Length > 0 && bare.Length < token.Length;
        return new Term(hasOtherSpelling ? [token, bare.ToString()] : [token], place) { IsOneSymbol = true };
    }

    public List<Term> Parse()
    {
        var terms = new List<Term>();
        while (SkipSpace())
        {
            terms.Add(ReadTerm());
        }

        return terms;
    }

    // The exceptions are spoken, or tell the names of classes and events apart.
    private static bool IsSentencePunctuation(char character) =>
        char.IsPunctuation(character) && !@"%#&@*_-/\".Contains(character);

    /// <summary>False at the end of the text.</summary>
    private bool SkipSpace()
    {
        while (at < text.Length && char.IsWhiteSpace(text[at]))
        {
            at++;
        }

        return at < text.Length;
    }

    private Term ReadTerm()
    {
        int place = at + 1;
        if (hasWildcards && text[at] == '?' && EndsToken(at + 1, inClass: false))
        {
            at++;
            return new Term(Members: null, place);
        }

        return hasWildcards && text[at] == '['
            ? new Term(ReadClass(), place)
            : TermOf(ReadToken(inClass: false), place);
    }

    private string[] ReadClass()
    {
        int place = at + 1;
        at++;
        var members = new List<string>();
        while (SkipSpace() && text[at] != ']')
        {
            members.Add(ReadToken(inClass: true));
        }

        if (at == text.Length)
        {
            throw PatternFault.At(place, "this [ is never closed. Put a token that holds one in quotes.");
        }

        if (members.Count == 0)
        {
            throw PatternFault.At(place, "this class is empty.");
        }

        at++;
        return [.. members.Distinct()];
    }

    private string ReadToken(bool inClass)
    {
        // A quote counts only around a whole token, so don't and 'tis need no care.
        int start = at;
        bool opensQuote = text[start] is '"' or '\'';

        // At least one character stands between the quotes.
        int afterQuote = opensQuote ? EndOfToken(start + 2, text[start], inClass) : -1;
        if (afterQuote >= 0)
        {
            at = afterQuote;
            return text[(start + 1)..(afterQuote - 1)];
        }

        at = EndOfToken(start, quote: null, inClass);
        string token = text[start..at];
        if (token is ['"', _, ..])
        {
            throw PatternFault.At(start + 1, "this quote is never closed.");
        }

        int special = hasWildcards ? token.AsSpan().IndexOfAny("?*[]") : -1;
        if (special >= 0)
        {
            throw PatternFault.At(
                start + special + 1,
                $"{token[special]} cannot stand here. On tokens, write ? alone for any one and [a b] for any of some; "
                    + "put a token that holds such a character in quotes."
            );
        }

        return token;
    }

    /// <summary>
    /// The first place after <paramref name="from"/> where a token ends, with the quote as its last character if one
    /// is given. -1 if there is none.
    /// </summary>
    private int EndOfToken(int from, char? quote, bool inClass)
    {
        for (int end = from + 1; end <= text.Length; end++)
        {
            if (EndsToken(end, inClass) && (quote is null || text[end - 1] == quote))
            {
                return end;
            }
        }

        return -1;
    }

    private bool EndsToken(int end, bool inClass) =>
        end == text.Length || char.IsWhiteSpace(text[end]) || (inClass && text[end] == ']');
}
