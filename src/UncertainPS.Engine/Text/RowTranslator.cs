using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace UncertainPS.Text;

/// <summary>
/// Renumbers rows from one table into another, remembering its work while the two tables stay the same.
/// </summary>
internal sealed class RowTranslator
{
    private readonly List<Choice> scratch = [];
    private DistributionTable? source;
    private DistributionTableBuilder? target;

    // An entry holds only while its stamp is current, so a change of table costs nothing.
    private (int Stamp, int Row)[] known = [];
    private int stamp;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Translate(DistributionTable from, RowSpan rows, DistributionTableBuilder into, Span<int> translated)
    {
        if (from != source || into != target)
        {
            source = from;
            target = into;
            stamp++;
            if (known.Length < from.Count)
            {
                known = new (int, int)[from.Count];
            }
        }

        for (int i = 0; i < translated.Length; i++)
        {
            ref (int Stamp, int Row) entry = ref known[rows[i]];
            if (entry.Stamp != stamp)
            {
                entry.Row = TranslateRow(from, rows[i], into);
                entry.Stamp = stamp;
            }

            translated[i] = entry.Row;
        }
    }

    private int TranslateRow(DistributionTable from, int row, DistributionTableBuilder into)
    {
        scratch.Clear();
        foreach (Choice choice in from[row])
        {
            scratch.Add(choice with { Symbol = into.Symbol(from.Alphabet[choice.Symbol]) });
        }

        return into.Row(CollectionsMarshal.AsSpan(scratch));
    }
}
