using UncertainPS.Patterns;
using UncertainPS.Sources;

namespace UncertainPS.Search.Collectors;

/// <summary>Every document, or the first few, for a listing without a pattern.</summary>
internal sealed class AllDocumentsCollector(int? top) : Collector<UncertainDocument>
{
    private long wanted = top ?? long.MaxValue;

    public override bool IsSettled => wanted == 0;

    public override Demand DemandFor(Unit unit, Threshold threshold) => new(threshold, Need.None);

    public override void Add(in PlacedHit hit, IResultSink<UncertainDocument> results) { }

    public override void EndSlice(Unit unit, IResultSink<UncertainDocument> results, CancellationToken cancellation)
    {
        foreach (int document in unit.Slice.Documents)
        {
            if (IsSettled)
            {
                return;
            }

            // A cut document is listed with its last piece, which knows its length.
            if (unit.IsLive(document) && !unit.Text.IsContinued(document))
            {
                wanted--;
                var listed = new UncertainDocument(pattern: null, unit.Text, document, relevance: null)
                {
                    Provenance = Provenance,
                };
                results.Add(listed);
            }
        }
    }
}
