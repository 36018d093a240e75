using System.Text;
using System.Text.RegularExpressions;
using UncertainPS.Patterns.Trees;

namespace UncertainPS.Patterns.Parsing;

/// <summary>
/// A regular expression whose atoms are tokens: a bare or quoted token, <c>[a b]</c> or <c>[^a b]</c> for a class, and
/// <c>/cancel.*/</c> for a token whose text fits.
/// </summary>
internal sealed class TokenRegexParser(string text, SymbolFolding folding) : RegexParser(text, areTokens: true)
{
    private const string Operators = "()[]{}|?*+.^$";

    protected override SymbolNode ReadSymbol()
    {
        int place = Cursor.Place;
        return Cursor.Peek() switch
        {
            "[" => new SymbolNode(ReadClass(place), place),
            "/" => new SymbolNode(ReadTokenText(place), place),
            "]" or "{" or "}" => throw PatternFault.At(place, "a token that holds this character must be in quotes."),
            _ => SymbolNode.Of(TokenPatternParser.TermOf(ReadToken(endings: Operators), place), folding),
        };
    }

    private SymbolSet ReadClass(int place)
    {
        Cursor.Take();
        bool isNegated = Cursor.TryTake("^");
        var members = new List<string>();
        Cursor.SkipSpace();
        while (Cursor.Peek() is not (null or "]"))
        {
            members.Add(ReadToken(endings: "]"));
            Cursor.SkipSpace();
        }

        if (!Cursor.TryTake("]"))
        {
            throw PatternFault.At(place, "this [ is never closed. Put a token that holds one in quotes.");
        }

        if (members.Count == 0)
        {
            throw PatternFault.At(place, "this class is empty.");
        }

        var listed = new ListedSet([.. members], folding);
        return isNegated ? new PredicateSet(token => !listed.Contains(token)) : listed;
    }

    private PredicateSet ReadTokenText(int place)
    {
        Cursor.Take();
        var source = new StringBuilder();
        while (Cursor.Peek() is not (null or "/"))
        {
            string character = Cursor.Take();
            source.Append(character);
            if (character == @"\" && !Cursor.IsAtEnd)
            {
                source.Append(Cursor.Take());
            }
        }

        if (!Cursor.TryTake("/"))
        {
            throw PatternFault.At(place, "this / is never closed. Put a token that starts with one in quotes.");
        }

        return new PredicateSet(WholeTokenRegex(folding.WithoutAccents(source.ToString()), place).IsMatch);
    }

    /// <summary>It does not backtrack, so its time is linear in the token.</summary>
    private Regex WholeTokenRegex(string source, int place)
    {
        try
        {
            // Parsed alone first, so that a stray ) cannot close the group around it.
            _ = new Regex(source);
            return new Regex($@"\A(?:{source})\z", folding.RegexOptions | RegexOptions.NonBacktracking);
        }
        catch (RegexParseException thrown)
        {
            throw PatternFault.At(place, $"between the slashes, {RegexFaults.Cause(thrown)}.");
        }
        catch (NotSupportedException)
        {
            throw PatternFault.At(
                place,
                "what is between the slashes is too large, or has look-around or a back-reference."
            );
        }
    }

    /// <param name="endings">The characters that end a bare token, beside white space.</param>
    private string ReadToken(string endings)
    {
        int place = Cursor.Place;
        if (Cursor.Peek() is "\"" or "'")
        {
            return ReadQuoted(place, endings);
        }

        return ReadBare(endings);
    }

    private string ReadQuoted(int place, string endings)
    {
        string quote = Cursor.Take();
        int length = QuotedLength(quote);
        if (length < 0 && quote == "'")
        {
            // An apostrophe may begin a word, as in 'tis.
            return quote + ReadBare(endings);
        }

        if (length <= 0)
        {
            throw PatternFault.At(place, length < 0 ? "this quote is never closed." : "a token cannot be empty.");
        }

        var token = new StringBuilder();
        for (int i = 0; i < length; i++)
        {
            token.Append(Cursor.Take());
        }

        Cursor.Take();
        return token.ToString();
    }

    /// <summary>The characters before the closing quote; -1 if there is none.</summary>
    private int QuotedLength(string quote)
    {
        for (int ahead = 0; Cursor.Peek(ahead) is not null; ahead++)
        {
            // An apostrophe that a word goes on after, as in don't, closes nothing.
            string after = Cursor.Peek(ahead + 1) ?? " ";
            bool isApostrophe = quote == "'" && char.IsLetterOrDigit(after, 0);
            if (Cursor.Peek(ahead) == quote && !isApostrophe)
            {
                return ahead;
            }
        }

        return -1;
    }

    private string ReadBare(string endings)
    {
        var token = new StringBuilder();
        while (!string.IsNullOrWhiteSpace(Cursor.Peek()) && !endings.Contains(Cursor.Peek()!, StringComparison.Ordinal))
        {
            bool isBeforeBoundary = Cursor.Peek() == @"\" && Cursor.Peek(1) is "b" or "z" or "Z";
            if (isBeforeBoundary && token.Length > 0)
            {
                break;
            }

            token.Append(Cursor.Peek() == @"\" ? ReadEscaped() : Cursor.Take());
        }

        return token.ToString();
    }

    private string ReadEscaped()
    {
        int place = Cursor.Place;
        Cursor.Take();
        if (Cursor.IsAtEnd || char.IsAsciiLetterOrDigit(Cursor.Peek()![0]))
        {
            throw PatternFault.At(
                place,
                @"on tokens an atom is a whole token, so this \ has no meaning. To look inside a token, put that part "
                    + @"between slashes, as in /INV-\d+/."
            );
        }

        return Cursor.Take();
    }
}
