using System.Text;
using UncertainPS.Text;

namespace UncertainPS.Patterns.Parsing;

/// <summary>Parses characters with <c>?</c> for any one, and <c>[abc]</c> or <c>[a-z]</c> for any of some.</summary>
/// <param name="skipsSpace">White space outside a class is layout.</param>
internal sealed class WildcardParser(string text, bool skipsSpace)
{
    private const int LargestRange = 1 << 16;

    private readonly CharacterCursor cursor = new(text);

    public List<Term> Parse()
    {
        var terms = new List<Term>();
        while (!cursor.IsAtEnd)
        {
            if (skipsSpace && string.IsNullOrWhiteSpace(cursor.Peek()))
            {
                cursor.SkipSpace();
            }
            else
            {
                terms.Add(ReadTerm());
            }
        }

        return terms;
    }

    private static IEnumerable<string> Range(string first, string last, int place)
    {
        int firstCode = CodeOf(first, place);
        int count = CodeOf(last, place) - firstCode + 1;
        if (count < 1)
        {
            throw PatternFault.At(place, $"the range {Wording.Quote($"{first}-{last}")} runs backwards.");
        }

        if (count > LargestRange)
        {
            throw PatternFault.At(place, $"a range may hold at most {Wording.Count(LargestRange, "character")}.");
        }

        // U+FFFE is no character, and cannot be normalised.
        return Enumerable
            .Range(firstCode, count)
            .Where(code => Rune.IsValid(code) && code != 0xFFFE)
            .Select(code => Symbols.Normalize(char.ConvertFromUtf32(code)));
    }

    private static int CodeOf(string character, int place)
    {
        Rune rune = Rune.GetRuneAt(character, 0);
        if (rune.Utf16SequenceLength != character.Length)
        {
            throw PatternFault.At(
                place,
                $"{Wording.Quote(character)} is several code points, so no range can end at it."
            );
        }

        return rune.Value;
    }

    private Term ReadTerm()
    {
        int place = cursor.Place;
        switch (cursor.Peek())
        {
            case "?":
                cursor.Take();
                return new Term(Members: null, place);
            case "[":
                return new Term(ReadClass(), place);
            case "]":
                throw PatternFault.At(place, @"this ] closes nothing. Write \] for the character itself.");
            case "*":
                throw PatternFault.At(
                    place,
                    @"a pattern has a fixed length, so * has no meaning. Write ? for each position, or \* for the "
                        + "character itself. With -Syntax Regex, .* is any stretch."
                );
            default:
                return new Term([ReadMember()], place);
        }
    }

    private string[] ReadClass()
    {
        int place = cursor.Place;
        cursor.Take();
        if (cursor.Peek() == "^")
        {
            throw PatternFault.At(
                cursor.Place,
                @"a class cannot be negated. List its members, write \^ for the character itself, or use -Syntax Regex."
            );
        }

        var members = new List<string>();
        while (cursor.Peek() is not (null or "]"))
        {
            members.AddRange(ReadMemberOrRange());
        }

        if (!cursor.TryTake("]"))
        {
            throw PatternFault.At(place, @"this [ is never closed. Write \[ for the character itself.");
        }

        if (members.Count == 0)
        {
            throw PatternFault.At(place, "this class is empty.");
        }

        return [.. members.Distinct()];
    }

    private IEnumerable<string> ReadMemberOrRange()
    {
        int place = cursor.Place;
        string first = ReadMember();
        if (cursor.Peek() != "-" || cursor.Peek(1) is null or "]")
        {
            return [first];
        }

        cursor.Take();
        return Range(first, ReadMember(), place);
    }

    /// <summary>PowerShell's wildcards escape with a backtick, and our notation with a backslash. Both work.</summary>
    private string ReadMember()
    {
        int place = cursor.Place;
        string character = cursor.Take();
        if (character is not (@"\" or "`"))
        {
            return character;
        }

        if (cursor.IsAtEnd)
        {
            throw PatternFault.At(place, $"this {character} escapes nothing. Write it twice for the character itself.");
        }

        return cursor.Take();
    }
}
