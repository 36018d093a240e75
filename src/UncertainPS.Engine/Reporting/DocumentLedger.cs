using System.Runtime.CompilerServices;
using UncertainPS.Search;
using UncertainPS.Sources;
using UncertainPS.Text;

namespace UncertainPS.Reporting;

/// <summary>Counts and numbers the documents that a search reads. Ids cannot tell them apart: they repeat, and a long document comes in pieces.</summary>
internal sealed class DocumentLedger
{
    // Weak, so that a block goes as soon as the search is done with it.
    private readonly ConditionalWeakTable<TextBlock, StrongBox<long>> shifts = [];
    private long numbered;

    public long Documents { get; private set; }

    /// <summary>From 1, across all sources.</summary>
    public long NumberOf(TextBlock text, int document) =>
        shifts.TryGetValue(text, out StrongBox<long>? shift)
            ? shift.Value + document + 1
            : throw new InvalidOperationException("The block's unit was never entered.");

    public void Enter(Unit unit)
    {
        TextSlice slice = unit.Slice;
        int resumed = slice.Text.IsResumed(slice.FirstDocument) ? 1 : 0;
        long shift = numbered - resumed - slice.FirstDocument;
        shifts.AddOrUpdate(slice.Text, new StrongBox<long>(shift));
        numbered = shift + slice.EndDocument;
        Documents += slice.Documents.Skip(resumed).Count(unit.IsLive);
    }
}
