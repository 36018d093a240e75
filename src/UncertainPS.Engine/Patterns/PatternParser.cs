using System.Text;
using UncertainPS.Text;

namespace UncertainPS.Patterns;

/// <summary>Cuts the text of a pattern into terms. A fault states its cause and place; <see cref="Pattern"/> adds which pattern it is.</summary>
internal static class PatternParser
{
    private const int LargestRange = 1 << 16;

    public static List<Term> Parse(string text, PatternSyntax syntax, SymbolKind kind) =>
        (syntax, kind) switch
        {
            (PatternSyntax.Iupac, _) => Nucleotides.ParseCodes(text),
            (PatternSyntax.Literal, SymbolKind.Characters or SymbolKind.Nucleotides) => Characters(text),
            (PatternSyntax.Literal, SymbolKind.ShortTokens) when !text.Any(char.IsWhiteSpace) => Characters(text),
            (PatternSyntax.Wildcard, SymbolKind.Characters or SymbolKind.Nucleotides) => WildcardCharacters(
                Symbols.Characters(text),
                skipsSpace: false
            ),
            (PatternSyntax.Wildcard, SymbolKind.ShortTokens) when text.AsSpan().IndexOfAny('"', '\'') < 0 =>
                WildcardCharacters(Symbols.Characters(text), skipsSpace: true),
            _ => new TokenPatternParser(text, syntax == PatternSyntax.Wildcard).Parse(),
        };

    public static UncertainException Fault(int place, string cause) =>
        new(ErrorId.InvalidPattern, $"character {place}: {cause}");

    private static List<Term> Characters(string text) =>
        [.. Symbols.Characters(text).Select((symbol, at) => new Term([symbol], at + 1))];

    private static List<Term> WildcardCharacters(List<string> characters, bool skipsSpace)
    {
        var terms = new List<Term>();
        for (int at = 0; at < characters.Count; at++)
        {
            int place = at + 1;
            if (skipsSpace && string.IsNullOrWhiteSpace(characters[at]))
            {
                continue;
            }

            terms.Add(
                characters[at] switch
                {
                    "?" => new Term(null, place),
                    "[" => new Term(Class(characters, ref at), place),
                    "]" => throw Fault(place, @"this ] closes nothing. Write \] for the character itself."),
                    "*" => throw Fault(
                        place,
                        @"a pattern has a fixed length, so * has no meaning. Write ? for each position, or \* for the character itself."
                    ),
                    _ => new Term([Member(characters, ref at)], place),
                }
            );
        }

        return terms;
    }

    /// <summary>From its opening bracket to its closing one.</summary>
    private static string[] Class(List<string> characters, ref int at)
    {
        int opening = at++;
        var members = new List<string>();
        for (; at < characters.Count && characters[at] != "]"; at++)
        {
            if (at == opening + 1 && characters[at] == "^")
            {
                throw Fault(
                    at + 1,
                    @"a class cannot be negated. List its members, or write \^ for the character itself."
                );
            }

            int place = at + 1;
            string first = Member(characters, ref at);
            if (at + 2 < characters.Count && characters[at + 1] == "-" && characters[at + 2] != "]")
            {
                at += 2;
                members.AddRange(Range(first, Member(characters, ref at), place));
            }
            else
            {
                members.Add(first);
            }
        }

        return at == characters.Count
                ? throw Fault(opening + 1, @"this [ is never closed. Write \[ for the character itself.")
            : members.Count == 0 ? throw Fault(opening + 1, "this class is empty.")
            : [.. members.Distinct()];
    }

    // PowerShell's wildcards escape with a backtick, and our notation with a backslash; both work.
    private static string Member(List<string> characters, ref int at) =>
        characters[at] is not (@"\" or "`") ? characters[at]
        : ++at < characters.Count ? characters[at]
        : throw Fault(at, $"this {characters[at - 1]} escapes nothing. Write it twice for the character itself.");

    private static IEnumerable<string> Range(string first, string last, int place)
    {
        int CodeOf(string end) =>
            Rune.GetRuneAt(end, 0) is Rune rune && rune.Utf16SequenceLength == end.Length
                ? rune.Value
                : throw Fault(place, $"{Wording.Quote(end)} is several code points, so no range can end at it.");

        int count = CodeOf(last) - CodeOf(first) + 1;
        return count < 1 ? throw Fault(place, $"the range {Wording.Quote($"{first}-{last}")} runs backwards.")
            : count > LargestRange
                ? throw Fault(place, $"a range may hold at most {Wording.Count(LargestRange, "character")}.")
            : Enumerable
                .Range(CodeOf(first), count)
                .Where(code => Rune.IsValid(code) && code != 0xFFFE)
                .Select(code => Symbols.Normalize(char.ConvertFromUtf32(code)));
    }
}
