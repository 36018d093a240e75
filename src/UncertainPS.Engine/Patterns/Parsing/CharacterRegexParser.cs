using System.Text;
using System.Text.RegularExpressions;
using UncertainPS.Patterns.Trees;
using UncertainPS.Text;

namespace UncertainPS.Patterns.Parsing;

/// <summary>
/// A regular expression whose atoms are characters. .NET itself gives classes and escapes their meaning.
/// </summary>
internal sealed class CharacterRegexParser(string text, SymbolFolding folding, bool areTokens)
    : RegexParser(text, areTokens)
{
    private static readonly string[] PosixClasses =
        "alnum alpha blank cntrl digit graph lower print punct space upper word xdigit".Split(' ');

    // A class that is written many times is made once.
    private readonly Dictionary<string, ClassSet> classes = [];

    protected override SymbolNode ReadSymbol()
    {
        int place = Cursor.Place;
        try
        {
            return Cursor.Peek() switch
            {
                "[" => new SymbolNode(ReadClass(place), place),
                @"\" => ReadEscaped(place),
                _ => Literal(Cursor.Take(), place),
            };
        }
        catch (RegexParseException thrown)
        {
            throw PatternFault.At(place, $"{RegexFaults.Cause(thrown)}.");
        }
    }

    private SymbolNode Literal(string character, int place) => SymbolNode.Of(new Term([character], place), folding);

    private SymbolNode ReadEscaped(int place)
    {
        string escape = TakeEscape();
        if ("dDwWsSpP".Contains(escape[1]))
        {
            return new SymbolNode(ClassOf([escape], isNegated: false), place);
        }

        string character = Regex.Unescape(escape);
        if (!Rune.TryGetRuneAt(character, 0, out _) || character[0] == '\uFFFE')
        {
            throw PatternFault.At(place, "this code is no character of its own. Write the character itself.");
        }

        return Literal(Symbols.Normalize(character), place);
    }

    /// <summary>A backslash with all that belongs to it.</summary>
    private string TakeEscape()
    {
        int place = Cursor.Place;
        var escape = new StringBuilder(Cursor.Take());
        if (Cursor.IsAtEnd)
        {
            throw PatternFault.At(place, @"this \ escapes nothing. Write it twice for the character itself.");
        }

        string letter = Cursor.Take();
        escape.Append(letter);
        if (letter is "p" or "P")
        {
            string name = Cursor.TakeUntil("}") ?? throw PatternFault.At(place, @"a category is written as in \p{Lu}.");
            return escape.Append(name).Append('}').ToString();
        }

        for (int left = ArgumentLength(letter); left > 0 && !Cursor.IsAtEnd; left--)
        {
            if (letter == "0" && Cursor.Peek() is not [>= '0' and <= '7'])
            {
                break;
            }

            escape.Append(Cursor.Take());
        }

        return escape.ToString();
    }

    private static int ArgumentLength(string escapeLetter) =>
        escapeLetter switch
        {
            "u" => 4,
            "x" or "0" => 2,
            "c" => 1,
            _ => 0,
        };

    private ClassSet ReadClass(int place)
    {
        Cursor.Take();
        bool isNegated = Cursor.TryTake("^");
        var items = new List<string>();

        // A class may end by taking another away, as in [a-z-[aeiou]]. A ] that comes first in either is a member.
        int open = 1;
        bool isFirst = true;
        while (!Cursor.IsAtEnd)
        {
            string item = Cursor.Peek() == @"\" ? TakeEscape() : Cursor.Take();
            bool opensInner = item == "[" && items is [_, .., "-"];
            if (opensInner)
            {
                open++;
            }
            else if (item == "]" && !isFirst)
            {
                open--;
            }

            if (open == 0)
            {
                RefuseRangeOfLongCharacters(items, place);
                RefusePosixClass(string.Concat(items), place);
                return ClassOf([.. items], isNegated);
            }

            items.Add(item);
            isFirst = opensInner;
        }

        throw PatternFault.At(place, @"this [ is never closed. Write \[ for the character itself.");
    }

    /// <summary>.NET would take grep's <c>[[:digit:]]</c> for other characters, and find nothing in silence.</summary>
    private static void RefusePosixClass(string members, int place)
    {
        if (Array.Exists(PosixClasses, name => members.EndsWith($"[:{name}:", StringComparison.Ordinal)))
        {
            throw PatternFault.At(place, @"a POSIX class is not .NET's spelling. Write \d, \s, \w, \p{L} or a range.");
        }
    }

    private static void RefuseRangeOfLongCharacters(List<string> items, int place)
    {
        for (int i = 1; i < items.Count - 1; i++)
        {
            if (items[i] == "-" && (ClassSet.IsLongCharacter(items[i - 1]) || ClassSet.IsLongCharacter(items[i + 1])))
            {
                throw PatternFault.At(
                    place,
                    "a range can end only at a single code point below U+10000. List its members."
                );
            }
        }
    }

    private ClassSet ClassOf(string[] items, bool isNegated)
    {
        string spelling = (isNegated ? "^" : "") + string.Concat(items);
        if (!classes.TryGetValue(spelling, out ClassSet? set))
        {
            set = new ClassSet(items, isNegated, folding);
            classes[spelling] = set;
        }

        return set;
    }
}
