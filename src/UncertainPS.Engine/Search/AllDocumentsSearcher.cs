using UncertainPS.Patterns;
using UncertainPS.Sources;
using UncertainPS.Text;

namespace UncertainPS.Search;

/// <summary>Every document, for a listing without a pattern.</summary>
internal sealed class AllDocumentsSearcher(Query query, int? top, Notices notices) : Searcher(query, notices)
{
    private long left = top ?? long.MaxValue;

    public override bool IsSettled => left == 0;

    protected override IEnumerable<object> Examine(Unit unit, Threshold threshold, CancellationToken cancellation)
    {
        // A cut document is listed with its last piece, which knows its length.
        TextBlock text = unit.Slice.Text;
        foreach (
            int document in unit
                .Slice.Documents.Where(document => unit.IsLive(document) && !text.IsContinued(document))
                .TakeWhile(_ => left > 0)
        )
        {
            left--;
            yield return new UncertainDocument(null, text, document, null);
        }
    }
}
