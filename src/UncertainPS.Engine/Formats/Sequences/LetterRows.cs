using System.Buffers;
using UncertainPS.Text;

namespace UncertainPS.Formats.Sequences;

/// <summary>The row of each sequence letter in some table; the empty row for what is no letter.</summary>
internal sealed class LetterRows
{
    private const int ByteValues = 256;

    private static readonly SearchValues<byte> BasesAndBreaks = LettersAndBreaks(SequenceCodes.BasesOf);
    private static readonly SearchValues<byte> AminoAcidsAndBreaks = LettersAndBreaks(SequenceCodes.AminoAcidsOf);

    public LetterRows(DistributionTableBuilder table)
    {
        Table = table;

        // Bases get the lowest rows, which are the quickest to look up.
        Fill(Dna, SequenceCodes.BasesOf);
        Fill(Protein, SequenceCodes.AminoAcidsOf);
    }

    /// <summary>For sequences that have no other distributions than those of their letters.</summary>
    public static LetterRows Shared { get; } = new(new DistributionTableBuilder());

    public static DistributionTable SharedTable { get; } = Shared.Table.Build();

    public DistributionTableBuilder Table { get; }

    public int[] Dna { get; } = new int[ByteValues];

    public int[] Protein { get; } = new int[ByteValues];

    /// <summary>The first whole lines that hold nothing but letters. None if the very first is empty.</summary>
    public static ReadOnlySpan<byte> PlainLines(ReadOnlySpan<byte> text, bool isProtein)
    {
        if (text is [(byte)'\n' or (byte)'\r', ..])
        {
            return [];
        }

        int other = text.IndexOfAnyExcept(isProtein ? AminoAcidsAndBreaks : BasesAndBreaks);
        ReadOnlySpan<byte> plain = other < 0 ? text : text[..other];
        return plain[..(plain.LastIndexOf((byte)'\n') + 1)];
    }

    private void Fill(int[] rowOf, Func<char, string> membersOf)
    {
        for (char letter = '!'; letter <= '~'; letter++)
        {
            rowOf[letter] = Table.UniformRow(membersOf(char.ToUpperInvariant(letter)), letter);
        }
    }

    private static SearchValues<byte> LettersAndBreaks(Func<char, string> membersOf)
    {
        List<byte> allowed = [(byte)'\n', (byte)'\r'];
        for (char letter = '!'; letter <= '~'; letter++)
        {
            if (membersOf(char.ToUpperInvariant(letter)).Length > 0)
            {
                allowed.Add((byte)letter);
            }
        }

        return SearchValues.Create([.. allowed]);
    }
}
