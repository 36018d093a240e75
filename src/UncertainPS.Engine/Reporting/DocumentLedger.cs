using System.Runtime.CompilerServices;
using UncertainPS.Sources;
using UncertainPS.Text;

namespace UncertainPS.Reporting;

/// <summary>
/// Counts and numbers the documents that a search reads. Ids cannot tell them apart: they repeat, and a long document
/// comes in pieces.
/// </summary>
internal sealed class DocumentLedger
{
    // What to add to a place in each block to number a document. The table is weak, so that a block goes as soon as the
    // search is done with it.
    private readonly ConditionalWeakTable<TextBlock, StrongBox<long>> shifts = [];
    private long numbered;

    /// <summary>The documents searched so far, without those removed from an index.</summary>
    public long Documents { get; private set; }

    /// <summary>From 1, across all sources.</summary>
    public long NumberOf(TextBlock text, int document)
    {
        if (!shifts.TryGetValue(text, out StrongBox<long>? shift))
        {
            throw new InvalidOperationException("The block's unit was never entered.");
        }

        return shift.Value + document + 1;
    }

    /// <summary>Takes each unit in order, before any of its matches.</summary>
    public void Enter(Unit unit)
    {
        TextSlice slice = unit.Slice;

        // A document that goes on from the block before keeps its number, and is not counted again.
        int resumed = slice.Text.IsResumed(slice.FirstDocument) ? 1 : 0;
        long shift = numbered - resumed - slice.FirstDocument;
        shifts.AddOrUpdate(slice.Text, new StrongBox<long>(shift));
        numbered = shift + slice.EndDocument;
        for (int document = slice.FirstDocument + resumed; document < slice.EndDocument; document++)
        {
            if (unit.IsLive(document))
            {
                Documents++;
            }
        }
    }
}
