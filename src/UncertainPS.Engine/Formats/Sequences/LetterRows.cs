using UncertainPS.Text;

namespace UncertainPS.Formats.Sequences;

/// <summary>The row of each sequence letter in some table; the empty row for what is no letter.</summary>
internal sealed class LetterRows
{
    private const int ByteValues = 256;

    public LetterRows(DistributionTableBuilder table)
    {
        Table = table;
        for (char letter = '!'; letter <= '~'; letter++)
        {
            char upper = char.ToUpperInvariant(letter);
            Dna[letter] = table.UniformRow(SequenceCodes.BasesOf(upper), letter);
            Protein[letter] = table.UniformRow(SequenceCodes.AminoAcidsOf(upper), letter);
        }
    }

    /// <summary>For sequences that have no other distributions than those of their letters.</summary>
    public static LetterRows Shared { get; } = new(new DistributionTableBuilder());

    public static DistributionTable SharedTable { get; } = Shared.Table.Build();

    public DistributionTableBuilder Table { get; }

    public int[] Dna { get; } = new int[ByteValues];

    public int[] Protein { get; } = new int[ByteValues];
}
