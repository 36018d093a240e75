namespace UncertainPS.Text;

/// <summary>
/// The IUPAC letters. Lower case (soft masking) stays lower case, so that a case-sensitive search can avoid it.
/// </summary>
internal static class SequenceCodes
{
    public const string Bases = "ACGT";

    /// <summary>The bases that an upper-case letter allows, or none.</summary>
    public static string BasesOf(char letter) =>
        letter switch
        {
            'A' or 'C' or 'G' or 'T' => Symbols.Of(letter),
            'U' => "T",
            'R' => "AG",
            'Y' => "CT",
            'S' => "CG",
            'W' => "AT",
            'K' => "GT",
            'M' => "AC",
            'B' => "CGT",
            'D' => "AGT",
            'H' => "ACT",
            'V' => "ACG",

            // X is no IUPAC code, but masking programs write it.
            'N' or 'X' => Bases,
            _ => "",
        };

    /// <summary>The amino acids that an upper-case letter allows, or none. A stop is a symbol of its own.</summary>
    public static string AminoAcidsOf(char letter) =>
        letter switch
        {
            'B' => "DN",
            'Z' => "EQ",
            'J' => "IL",
            'X' => "ACDEFGHIKLMNPQRSTVWY",
            (>= 'A' and <= 'Z') or '*' => Symbols.Of(letter),
            _ => "",
        };

    /// <summary>The number of an upper-case symbol, written in the case of <paramref name="letter"/>.</summary>
    public static int SymbolInCaseOf(this DistributionTableBuilder table, char symbol, char letter)
    {
        char written = char.IsAsciiLetterLower(letter) ? char.ToLowerInvariant(symbol) : symbol;
        return table.Symbol(Symbols.Of(written));
    }

    /// <summary>Equal shares for the members; the empty row if there are none.</summary>
    public static int UniformRow(this DistributionTableBuilder table, string members, char letter)
    {
        Span<Choice> choices = new Choice[members.Length];
        for (int i = 0; i < choices.Length; i++)
        {
            choices[i] = new Choice(table.SymbolInCaseOf(members[i], letter), 1.0 / members.Length);
        }

        return table.Row(choices);
    }
}
