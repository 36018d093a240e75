namespace UncertainPS.Patterns;

/// <summary>Cuts a pattern at white space. With wildcards, <c>?</c> is any token and <c>[N3 REM]</c> any of some.</summary>
internal sealed class TokenPatternParser(string text, bool hasWildcards)
{
    private int at;

    public List<Term> Parse()
    {
        var terms = new List<Term>();
        while (SkipSpace())
        {
            int place = at + 1;
            if (hasWildcards && text[at] == '?' && EndsToken(at + 1, inClass: false))
            {
                at++;
                terms.Add(new Term(null, place));
            }
            else
            {
                terms.Add(new Term(hasWildcards && text[at] == '[' ? Class() : [Token(inClass: false)], place));
            }
        }

        return terms;
    }

    private bool SkipSpace()
    {
        while (at < text.Length && char.IsWhiteSpace(text[at]))
        {
            at++;
        }

        return at < text.Length;
    }

    private string[] Class()
    {
        int opening = at++;
        var members = new List<string>();
        while (SkipSpace() && text[at] != ']')
        {
            members.Add(Token(inClass: true));
        }

        return at++ == text.Length
                ? throw PatternParser.Fault(
                    opening + 1,
                    "this [ is never closed. Put a token that holds one in quotes."
                )
            : members.Count == 0 ? throw PatternParser.Fault(opening + 1, "this class is empty.")
            : [.. members.Distinct()];
    }

    private string Token(bool inClass)
    {
        // A quote counts only around a whole token, so don't and 'tis need no care.
        int start = at;
        if (text[start] is '"' or '\'' && EndOfToken(start + 2, text[start], inClass) is >= 0 and int closing)
        {
            at = closing;
            return text[(start + 1)..(closing - 1)];
        }

        at = EndOfToken(start, null, inClass);
        string token = text[start..at];
        int special = hasWildcards ? token.AsSpan().IndexOfAny("?*[]") : -1;
        return token is ['"', _, ..] ? throw PatternParser.Fault(start + 1, "this quote is never closed.")
            : special >= 0
                ? throw PatternParser.Fault(
                    start + special + 1,
                    $"{token[special]} cannot stand here. On tokens, write ? alone for any one and [a b] for any of some; put a token that holds such a character in quotes."
                )
            : token;
    }

    /// <summary>The first place after <paramref name="from"/> where a token ends, with the quote as its last character if one is given; else -1.</summary>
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
