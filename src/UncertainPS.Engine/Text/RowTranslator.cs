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
    private (int Stamp, int Symbol)[] knownSymbols = [];
    private int stamp;

    /// <summary>Renumbers the rows in place.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Translate(DistributionTable from, Span<int> rows, DistributionTableBuilder into)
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

            int symbolCount = from.Alphabet.Keys(caseSensitive: true).Length;
            if (knownSymbols.Length < symbolCount)
            {
                knownSymbols = new (int, int)[symbolCount];
            }
        }

        (int Stamp, int Row)[] entries = known;
        int current = stamp;
        foreach (ref int row in rows)
        {
            ref (int Stamp, int Row) entry = ref entries[row];
            if (entry.Stamp != current)
            {
                entry.Row = TranslateRow(from, row, into);
                entry.Stamp = current;
            }

            row = entry.Row;
        }
    }

    private int TranslateRow(DistributionTable from, int row, DistributionTableBuilder into)
    {
        scratch.Clear();
        foreach (Choice choice in from[row])
        {
            ref (int Stamp, int Symbol) entry = ref knownSymbols[choice.Symbol];
            if (entry.Stamp != stamp)
            {
                entry = (stamp, into.Symbol(from.Alphabet[choice.Symbol]));
            }

            scratch.Add(choice with { Symbol = entry.Symbol });
        }

        return into.Row(CollectionsMarshal.AsSpan(scratch));
    }
}
