using System.Buffers;
using System.Runtime.CompilerServices;

namespace UncertainPS.Formats.Sequences;

/// <summary>
/// Counts sequence letters to tell DNA from protein. Most ambiguity codes are amino acids too, so shares matter.
/// </summary>
internal struct LetterCounts
{
    private const double UsualShareOfBases = 0.9;
    private const double DoubtfulShareOfBases = 0.5;
    private const int FewestLettersForDna = 30;

    private static readonly SearchValues<byte> PlainBaseLetters = SearchValues.Create("ACGTUNacgtun"u8);
    private static readonly Tally[] TallyOfByte = TallyEveryByte();

    private long letters;
    private long plainBases;
    private long aminoAcidsOnly;

    public readonly bool IsMostlyBases => letters > 0 && plainBases >= UsualShareOfBases * letters;

    // A stray letter among plain bases is a fault in DNA, not a sign of protein.
    public readonly bool IsClearlyProtein => aminoAcidsOnly > 0 && !IsMostlyBases;

    public readonly bool IsClearlyDna => letters >= FewestLettersForDna && aminoAcidsOnly == 0 && IsMostlyBases;

    /// <summary>Valid as DNA, but mostly ambiguity codes, as a short peptide would be.</summary>
    public readonly bool IsDoubtful => aminoAcidsOnly == 0 && plainBases < DoubtfulShareOfBases * letters;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Add(ReadOnlySpan<byte> sequence)
    {
        if (!sequence.ContainsAnyExcept(PlainBaseLetters))
        {
            Add((byte)'A', sequence.Length);
            return;
        }

        // Counting in a copy keeps the counts in registers.
        LetterCounts counts = this;
        foreach (byte value in sequence)
        {
            counts.Add(value, count: 1);
        }

        this = counts;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(byte value, long count)
    {
        Tally tally = TallyOfByte[value];
        letters += count * tally.Letters;
        plainBases += count * tally.PlainBases;
        aminoAcidsOnly += count * tally.AminoAcidsOnly;
    }

    private static Tally[] TallyEveryByte()
    {
        var tallies = new Tally[byte.MaxValue + 1];
        for (char letter = 'A'; letter <= 'Z'; letter++)
        {
            Tally tally = letter switch
            {
                // X masks both DNA and protein, so it says nothing.
                'X' => default,
                'A' or 'C' or 'G' or 'T' or 'U' or 'N' => new Tally(Letters: 1, PlainBases: 1, AminoAcidsOnly: 0),
                'E' or 'F' or 'I' or 'J' or 'L' or 'O' or 'P' or 'Q' or 'Z' => new Tally(1, 0, AminoAcidsOnly: 1),
                _ => new Tally(Letters: 1, PlainBases: 0, AminoAcidsOnly: 0),
            };
            tallies[letter] = tally;
            tallies[char.ToLowerInvariant(letter)] = tally;
        }

        return tallies;
    }

    /// <summary>What one byte adds to each count. Looking it up avoids branches that cannot be predicted.</summary>
    private readonly record struct Tally(byte Letters, byte PlainBases, byte AminoAcidsOnly);
}
