using UncertainPS.Text;

namespace UncertainPS.Patterns;

/// <summary>Patterns of bases. Letters keep their case, for searches that mind it.</summary>
internal static class Nucleotides
{
    // The five bases come first. Each letter's complement stands under it.
    private const string Letters = "ACGTURYSWKMBDHVN";
    private const string Complements = "TGCAAYRSWMKVHDBN";
    private const int BaseCount = 5;

    public static bool IsAmbiguityCode(string symbol) => IndexOf(symbol) >= BaseCount;

    /// <summary>The term that an IUPAC code stands for.</summary>
    public static Term ParseCode(string symbol, int place)
    {
        // Inosine pairs with any base.
        if (symbol is "N" or "n" or "I" or "i")
        {
            return new Term(Members: null, place);
        }

        int index = IndexOf(symbol);
        if (index < 0)
        {
            throw PatternFault.At(
                place,
                $"{Wording.Quote(symbol)} is not an IUPAC nucleotide code. Those are {Letters}."
            );
        }

        return new Term(Spell(SequenceCodes.BasesOf(Letters[index]), like: symbol), place);
    }

    public static List<Term> ReverseComplement(List<Term> terms)
    {
        List<Term> complements = terms.ConvertAll(Complement);
        complements.Reverse();
        return complements;
    }

    public static Term Complement(Term term)
    {
        if (term.Members is null)
        {
            return term;
        }

        var members = new List<string>();
        foreach (string symbol in term.Members)
        {
            string? complement = ComplementOf(symbol);
            if (complement is null)
            {
                throw PatternFault.At(
                    term.Place,
                    $"{Wording.Quote(symbol)} is not a base, so it has no complement. Leave out -BothStrands."
                );
            }

            members.AddRange(Spell(complement.ToUpperInvariant(), like: symbol));
        }

        return new Term([.. members.Distinct()], term.Place);
    }

    /// <summary>Null for what is neither a base nor an ambiguity code.</summary>
    public static string? ComplementOf(string symbol)
    {
        int index = IndexOf(symbol);
        return index < 0 ? null : InCaseOf(symbol, Complements[index]);
    }

    /// <summary>As a sequence file is read: U is T.</summary>
    public static Term WithoutUracil(Term term) =>
        term.Members is null ? term : new Term([.. term.Members.Select(WithoutUracil).Distinct()], term.Place);

    public static string WithoutUracil(string symbol) =>
        symbol switch
        {
            "U" => "T",
            "u" => "t",
            _ => symbol,
        };

    private static int IndexOf(string symbol) =>
        symbol.Length == 1 && char.IsAscii(symbol[0]) ? Letters.IndexOf(char.ToUpperInvariant(symbol[0])) : -1;

    /// <summary>T brings U along, since RNA that did not come from a sequence file keeps its own letter.</summary>
    private static string[] Spell(string bases, string like) =>
        [.. bases.Replace("T", "TU", StringComparison.Ordinal).Select(letter => InCaseOf(like, letter))];

    private static string InCaseOf(string model, char letter) =>
        Symbols.Of(char.IsAsciiLetterLower(model[0]) ? char.ToLowerInvariant(letter) : letter);
}
