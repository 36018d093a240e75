using UncertainPS.Patterns.Trees;

namespace UncertainPS.Patterns.Parsing;

/// <summary>
/// The grammar that regular expressions over characters and over tokens share: alternatives, groups and repeats.
/// </summary>
/// <param name="areTokens">White space is layout, and every position is a word of its own.</param>
internal abstract class RegexParser(string text, bool areTokens)
{
    // Every pass over the tree recurses, so its depth is bounded.
    private const int DeepestNesting = 100;

    private int depth;

    protected CharacterCursor Cursor { get; } = new(text);

    public PatternNode Parse()
    {
        PatternNode pattern = ReadAlternatives();
        if (!Cursor.IsAtEnd)
        {
            throw PatternFault.At(Cursor.Place, @"this ) closes nothing. Write \) for the character itself.");
        }

        return pattern;
    }

    /// <summary>Reads what stands for one position: a symbol or a class.</summary>
    protected abstract SymbolNode ReadSymbol();

    private static UncertainException Unsupported(int place, string what, string advice) =>
        PatternFault.At(place, $"{what} cannot be used on uncertain text. {advice}");

    private static UncertainException NeverClosed(int place) =>
        PatternFault.At(place, @"this ( is never closed. Write \( for the character itself.");

    private PatternNode ReadAlternatives()
    {
        List<PatternNode> options = [ReadSequence()];
        while (Cursor.TryTake("|"))
        {
            options.Add(ReadSequence());
        }

        return options.Count == 1 ? options[0] : new AlternativesNode([.. options]);
    }

    private SequenceNode ReadSequence()
    {
        var parts = new List<PatternNode>();
        SkipLayout();
        while (Cursor.Peek() is not (null or "|" or ")"))
        {
            parts.Add(ReadRepeated());
            SkipLayout();
        }

        return new SequenceNode([.. parts]);
    }

    private PatternNode ReadRepeated()
    {
        RefuseRepeat(@"this repeat follows nothing. Put \ before it for the character itself.");
        PatternNode atom = ReadAtom();
        SkipLayout();
        (int Least, int Most)? count = TakeRepeat();
        if (count is null)
        {
            return atom;
        }

        if (Cursor.Peek() == "?")
        {
            throw Unsupported(
                Cursor.Place,
                "a lazy repeat",
                "Leave out this ?, and repeat a narrower class, as in [^,]+."
            );
        }

        SkipLayout();
        RefuseRepeat("this repeat follows another. Put the first in parentheses.");
        return new RepeatNode(atom, count.Value.Least, count.Value.Most);
    }

    private void RefuseRepeat(string cause)
    {
        int place = Cursor.Place;
        if (TakeRepeat() is not null)
        {
            throw PatternFault.At(place, cause);
        }
    }

    private (int Least, int Most)? TakeRepeat()
    {
        if (Cursor.TryTake("?"))
        {
            return (0, 1);
        }

        if (Cursor.TryTake("*"))
        {
            return (0, RepeatNode.Unbounded);
        }

        return Cursor.TryTake("+") ? (1, RepeatNode.Unbounded) : Cursor.TakeCount();
    }

    private PatternNode ReadAtom()
    {
        int place = Cursor.Place;
        if (Cursor.TryTake("("))
        {
            return ReadGroup(place);
        }

        if (Cursor.TryTake("."))
        {
            return new SymbolNode(SymbolSet.AnyButLineBreak, place);
        }

        if (Cursor.Peek() == @"\" && Cursor.Peek(1) is [(>= '1' and <= '9') or 'k'])
        {
            throw Unsupported(place, "a back-reference", "Write the group out again.");
        }

        if (areTokens && Cursor.TryTake(@"\b"))
        {
            return SequenceNode.Empty;
        }

        if (areTokens && Cursor.TryTake(@"\B"))
        {
            throw PatternFault.At(place, @"\B never holds between tokens, since each is a word.");
        }

        Assertion? assertion = TakeAssertion();
        return assertion is null ? ReadSymbol() : new AssertionNode(assertion.Value);
    }

    private Assertion? TakeAssertion()
    {
        ReadOnlySpan<(string Spelling, Assertion Meaning)> spellings =
        [
            ("^", Assertion.LineStart),
            ("$", Assertion.LineEnd),
            (@"\b", Assertion.WordBoundary),
            (@"\B", Assertion.NotWordBoundary),
            (@"\A", Assertion.DocumentStart),
            (@"\z", Assertion.DocumentEnd),
            (@"\Z", Assertion.DocumentEnd),
        ];
        foreach ((string spelling, Assertion meaning) in spellings)
        {
            if (Cursor.TryTake(spelling))
            {
                return meaning;
            }
        }

        return null;
    }

    private PatternNode ReadGroup(int place)
    {
        if (Cursor.TryTake("?"))
        {
            SkipGroupHeading(place);
        }

        depth++;
        if (depth > DeepestNesting)
        {
            throw PatternFault.TooComplex($"its groups nest more than {DeepestNesting} deep at character {place}.");
        }

        PatternNode body = ReadAlternatives();
        depth--;
        if (!Cursor.TryTake(")"))
        {
            throw NeverClosed(place);
        }

        return body;
    }

    /// <summary>Reads what follows <c>(?</c>. A group captures nothing, so its name is passed over.</summary>
    private void SkipGroupHeading(int place)
    {
        if (Cursor.TryTake("=") || Cursor.TryTake("!") || Cursor.TryTake("<=") || Cursor.TryTake("<!"))
        {
            throw Unsupported(place, "look-around", @"Make it part of the match, or use \b.");
        }

        if (Cursor.TryTake(":"))
        {
            return;
        }

        if (Cursor.Peek() is "<" or "'")
        {
            string opening = Cursor.Take();
            string? name = Cursor.TakeUntil(opening == "<" ? ">" : "'");
            if (!string.IsNullOrEmpty(name) && name.All(letter => char.IsLetterOrDigit(letter) || letter == '_'))
            {
                return;
            }
        }

        throw Unsupported(
            place,
            "this kind of group",
            "Only ( ), (?: ) and (?<name> ) can. Case is ignored unless you give -CaseSensitive."
        );
    }

    /// <summary>A comment is layout too, so a repeat after one belongs to the atom before it, as in .NET.</summary>
    private void SkipLayout()
    {
        do
        {
            if (areTokens)
            {
                Cursor.SkipSpace();
            }
        } while (TrySkipComment());
    }

    private bool TrySkipComment()
    {
        int place = Cursor.Place;
        if (!Cursor.TryTake("(?#"))
        {
            return false;
        }

        if (Cursor.TakeUntil(")") is null)
        {
            throw NeverClosed(place);
        }

        return true;
    }
}
