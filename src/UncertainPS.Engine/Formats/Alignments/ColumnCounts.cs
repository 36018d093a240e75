using System.Globalization;
using System.Runtime.CompilerServices;
using UncertainPS.Formats.Sequences;
using UncertainPS.Text;

namespace UncertainPS.Formats.Alignments;

/// <summary>
/// How often each letter comes in each column of an alignment. Memory grows with the columns, not the rows.
/// </summary>
internal sealed class ColumnCounts(SequenceAlphabet alphabet)
{
    private const int MostColumns = 1 << 30;
    private const int AsciiCount = 128;
    private const int LowerCaseBit = 0x20;
    private const int LeastGrowth = 64;

    // Null for a letter that never came; shorter than the alignment for one that did not come in its last columns.
    private readonly int[]?[] counts = new int[AsciiCount][];

    // The first row that has each letter, to name in a fault.
    private readonly Dictionary<char, string> firstRows = [];

    /// <summary>Counts part of a row, and gives the column after it. Blanks take no column.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public int Add(string row, int column, ReadOnlySpan<byte> letters)
    {
        if (letters.Length > MostColumns - column)
        {
            throw new UncertainException(
                ErrorId.LimitExceeded,
                $"an alignment may have at most {Wording.Count(MostColumns, "column")}."
            );
        }

        foreach (byte given in letters)
        {
            char letter = LetterOf(given);
            if (char.IsAsciiLetterUpper(letter) || letter == '*')
            {
                int[]? tally = counts[letter];
                if (tally is null || column >= tally.Length)
                {
                    tally = Grow(letter, column, row);
                }

                tally[column]++;
                column++;
            }
            else if (IsGap(given))
            {
                column++;
            }
            else if (given is not ((byte)' ' or (byte)'\t'))
            {
                throw AlignmentReader.Fault(
                    $"row {Wording.Quote(row)}: {Wording.Describe(given)} at column {column + 1} "
                        + "is neither a letter nor a gap."
                );
            }
        }

        return column;
    }

    /// <summary>
    /// Writes the columns that are at most half gaps, one at each step, so that full blocks can be handed on.
    /// </summary>
    public IEnumerable<bool> WriteTo(TextBlockBuilder text, string id, string path, int rows, int columns)
    {
        bool isProtein = IsProtein();
        (int[] Tally, string Members)[] letters =
        [
            .. firstRows.Keys.Order().Select(letter => (counts[letter]!, MembersOf(letter, isProtein))),
        ];
        char[] symbols = [.. letters.SelectMany(letter => letter.Members).Distinct().Order()];
        var origin = new Origin(path, isProtein ? SymbolKind.Characters : SymbolKind.Nucleotides);
        var document = new DenseDocument(text, id, origin, [.. symbols.Select(Symbols.Of)], normalize: true);
        double[] weights = new double[symbols.Length];
        for (int column = 0; column < columns; column++)
        {
            Array.Clear(weights);
            long filled = 0;
            foreach ((int[] tally, string members) in letters)
            {
                int count = column < tally.Length ? tally[column] : 0;
                filled += count;
                if (count == 0)
                {
                    continue;
                }

                // An ambiguous letter is shared equally among those that it stands for.
                foreach (char member in members)
                {
                    weights[Array.IndexOf(symbols, member)] += (double)count / members.Length;
                }
            }

            if (2 * filled >= rows)
            {
                document.CutIfFull();
                document.Add(weights);
                text.Locate(1, new Location { Label = (column + 1).ToString(CultureInfo.InvariantCulture) });
                yield return true;
            }
        }

        text.EndDocument();
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static char LetterOf(byte given)
    {
        if (char.IsAsciiLetter((char)given))
        {
            return (char)(given & ~LowerCaseBit);
        }

        // A question mark is missing data, not a gap.
        return given == '?' ? 'X' : (char)given;
    }

    private static bool IsGap(byte letter) => letter is (byte)'-' or (byte)'.' or (byte)'~' or (byte)'_';

    private bool IsProtein()
    {
        LetterCounts letters = default;
        foreach (char letter in firstRows.Keys)
        {
            letters.Add((byte)letter, counts[letter]!.Sum(count => (long)count));
        }

        return alphabet == SequenceAlphabet.Auto ? letters.IsClearlyProtein : alphabet == SequenceAlphabet.Protein;
    }

    /// <summary>The bases or amino acids that a letter stands for.</summary>
    private string MembersOf(char letter, bool isProtein)
    {
        if (isProtein)
        {
            return SequenceCodes.AminoAcidsOf(letter);
        }

        string bases = SequenceCodes.BasesOf(letter);
        if (bases.Length == 0)
        {
            throw AlignmentReader.Fault(
                $"row {Wording.Quote(firstRows[letter])} has '{letter}', which is not a base. "
                    + "If the alignment is of protein, use -Alphabet Protein."
            );
        }

        return bases;
    }

    private int[] Grow(char letter, int column, string row)
    {
        firstRows.TryAdd(letter, row);
        Array.Resize(ref counts[letter], column + (column / 2) + LeastGrowth);
        return counts[letter]!;
    }
}
