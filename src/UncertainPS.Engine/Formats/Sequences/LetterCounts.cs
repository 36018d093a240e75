namespace UncertainPS.Formats.Sequences;

/// <summary>
/// Counts sequence letters to tell DNA from protein. Most ambiguity codes are amino acids too, so shares matter.
/// </summary>
internal struct LetterCounts
{
    private const double UsualShareOfBases = 0.9;
    private const double DoubtfulShareOfBases = 0.5;
    private const int FewestLettersForDna = 30;
    private const int LowerCaseBit = 0x20;

    private long letters;
    private long plainBases;
    private long aminoAcidsOnly;

    public readonly bool IsMostlyBases => letters > 0 && plainBases >= UsualShareOfBases * letters;

    // A stray letter among plain bases is a fault in DNA, not a sign of protein.
    public readonly bool IsClearlyProtein => aminoAcidsOnly > 0 && !IsMostlyBases;

    public readonly bool IsClearlyDna => letters >= FewestLettersForDna && aminoAcidsOnly == 0 && IsMostlyBases;

    /// <summary>Valid as DNA, but mostly ambiguity codes, as a short peptide would be.</summary>
    public readonly bool IsDoubtful => aminoAcidsOnly == 0 && plainBases < DoubtfulShareOfBases * letters;

    public void Add(ReadOnlySpan<byte> sequence)
    {
        foreach (byte value in sequence)
        {
            Add(value, count: 1);
        }
    }

    public void Add(byte value, long count)
    {
        // X masks both DNA and protein, so it says nothing.
        char letter = (char)(value & ~LowerCaseBit);
        if (!char.IsAsciiLetterUpper(letter) || letter == 'X')
        {
            return;
        }

        letters += count;
        if (letter is 'A' or 'C' or 'G' or 'T' or 'U' or 'N')
        {
            plainBases += count;
        }
        else if (letter is 'E' or 'F' or 'I' or 'J' or 'L' or 'O' or 'P' or 'Q' or 'Z')
        {
            aminoAcidsOnly += count;
        }
    }
}
