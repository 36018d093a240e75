using System.Text;
using UncertainPS.Text;

namespace UncertainPS.Patterns.Parsing;

/// <summary>Parses characters with <c>?</c> for any one, and <c>[abc]</c> or <c>[a-z]</c> for any of some.</summary>
/// <param name="skipsSpace">White space outside a class is layout.</param>
internal sealed class WildcardParser(List<string> characters, bool skipsSpace)
{
    private const int LargestRange = 1 << 16;

    // The next character to read.
    private int at;

    public List<Term> Parse()
    {
        var terms = new List<Term>();
        while (at < characters.Count)
        {
            if (skipsSpace && string.IsNullOrWhiteSpace(characters[at]))
            {
                at++;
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
        int place = at + 1;
        switch (characters[at])
        {
            case "?":
                at++;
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
        int place = at + 1;
        at++;
        if (Peek(0) == "^")
        {
            throw PatternFault.At(
                at + 1,
                @"a class cannot be negated. List its members, write \^ for the character itself, or use -Syntax Regex."
            );
        }

        var members = new List<string>();
        while (Peek(0) is not (null or "]"))
        {
            members.AddRange(ReadMemberOrRange());
        }

        if (at == characters.Count)
        {
            throw PatternFault.At(place, @"this [ is never closed. Write \[ for the character itself.");
        }

        if (members.Count == 0)
        {
            throw PatternFault.At(place, "this class is empty.");
        }

        at++;
        return [.. members.Distinct()];
    }

    private IEnumerable<string> ReadMemberOrRange()
    {
        int place = at + 1;
        string first = ReadMember();
        if (Peek(0) != "-" || Peek(1) is null or "]")
        {
            return [first];
        }

        at++;
        return Range(first, ReadMember(), place);
    }

    /// <summary>PowerShell's wildcards escape with a backtick, and our notation with a backslash. Both work.</summary>
    private string ReadMember()
    {
        string character = characters[at++];
        if (character is not (@"\" or "`"))
        {
            return character;
        }

        if (at == characters.Count)
        {
            throw PatternFault.At(at, $"this {character} escapes nothing. Write it twice for the character itself.");
        }

        return characters[at++];
    }

    private string? Peek(int ahead) => at + ahead < characters.Count ? characters[at + ahead] : null;
}
