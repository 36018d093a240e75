using UncertainPS.Formats.Sequences;
using UncertainPS.Text;

namespace UncertainPS.Patterns;

/// <summary>Patterns of bases. Letters keep their case, for searches that mind it.</summary>
internal static class Nucleotides
{
    private const string Letters = "ACGTURYSWKMBDHVN";
    private const string Complements = "TGCAAYRSWMKVHDBN";

    public static bool IsAmbiguityCode(string symbol) =>
        symbol is [char letter] && char.IsAscii(letter) && Letters.IndexOf(char.ToUpperInvariant(letter)) > 4;

    /// <summary>White space is layout, as in a primer written in triplets.</summary>
    public static List<Term> ParseCodes(string text)
    {
        var terms = new List<Term>(text.Length);
        List<string> characters = Symbols.Characters(text);
        for (int at = 0; at < characters.Count; at++)
        {
            if (!string.IsNullOrWhiteSpace(characters[at]))
            {
                char code = Letters[
                    IndexOf(characters[at], at + 1, $"is not an IUPAC nucleotide code. Those are {Letters}.")
                ];
                terms.Add(new Term(code == 'N' ? null : Spell(SequenceCodes.BasesOf(code), characters[at]), at + 1));
            }
        }

        return terms;
    }

    public static List<Term> ReverseComplement(List<Term> terms)
    {
        static string[] Complement(string symbol, int place) =>
            Spell(
                Symbols.Of(
                    Complements[
                        IndexOf(symbol, place, "is not a base, so it has no complement. Leave out -BothStrands.")
                    ]
                ),
                symbol
            );

        List<Term> complements = terms.ConvertAll(term =>
            term.IsAny
                ? term
                : term with
                {
                    Members = [.. term.Members!.SelectMany(symbol => Complement(symbol, term.Place)).Distinct()],
                }
        );
        complements.Reverse();
        return complements;
    }

    /// <summary>As a sequence file is read: U is T.</summary>
    public static Term WithoutUracil(Term term) =>
        term.IsAny
            ? term
            : term with
            {
                Members =
                [
                    .. term.Members!.Select(symbol =>
                            symbol switch
                            {
                                "U" => "T",
                                "u" => "t",
                                _ => symbol,
                            }
                        )
                        .Distinct(),
                ],
            };

    private static int IndexOf(string symbol, int place, string complaint) =>
        symbol is [char letter]
        && char.IsAscii(letter)
        && Letters.IndexOf(char.ToUpperInvariant(letter)) is >= 0 and int index
            ? index
            : throw PatternParser.Fault(place, $"{Wording.Quote(symbol)} {complaint}");

    // T brings U along: RNA that did not come from a sequence file keeps its own letter.
    private static string[] Spell(string bases, string like) =>
        [
            .. bases
                .Replace("T", "TU", StringComparison.Ordinal)
                .Select(letter =>
                    Symbols.Of(char.IsAsciiLetterLower(like[0]) ? char.ToLowerInvariant(letter) : letter)
                ),
        ];
}
