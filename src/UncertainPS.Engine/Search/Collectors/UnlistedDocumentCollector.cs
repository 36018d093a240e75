using UncertainPS.Indexing.Parts;
using UncertainPS.Patterns;
using UncertainPS.Sources;
using UncertainPS.Text;

namespace UncertainPS.Search.Collectors;

/// <summary>The documents that another listing leaves out, or the first few of them.</summary>
/// <param name="listing">It must give its documents as it meets them.</param>
/// <param name="refusesCorrelated">The listing has no answer for a document with correlations.</param>
internal sealed class UnlistedDocumentCollector(Collector<UncertainDocument> listing, int? top, bool refusesCorrelated)
    : Collector<UncertainDocument>
{
    private readonly AllDocumentsCollector all = new(top);

    public override bool IsSettled => all.IsSettled;

    public override Demand DemandFor(Unit unit, Threshold threshold) => listing.DemandFor(unit, threshold);

    public override void Condense(TextBlock text, HitList hits) => listing.Condense(text, hits);

    public override void BeginSource(Source source, Threshold threshold, IResultSink<UncertainDocument> results)
    {
        all.Provenance = Provenance;
        listing.BeginSource(source, threshold, results);
    }

    public override void Add(in PlacedHit hit, IResultSink<UncertainDocument> results) => listing.Add(hit, results);

    public override void EndSlice(Unit unit, IResultSink<UncertainDocument> results, CancellationToken cancellation)
    {
        var listed = new Listed(results);
        listing.EndSlice(unit, listed, cancellation);
        bool IsLeftOut(int document) =>
            !unit.IsLive(document)
            || listed.Documents.Contains(document)
            || (refusesCorrelated && unit.Text.IsCorrelated(document));

        var leftOut = DocumentSet.Of(unit.Slice.Documents.Where(IsLeftOut), unit.Text.Documents.Count);
        all.EndSlice(unit with { Removed = leftOut }, results, cancellation);
    }

    /// <summary>Notes which documents of a block are listed, and passes faults on.</summary>
    private sealed class Listed(IResultSink<UncertainDocument> faults) : IResultSink<UncertainDocument>
    {
        public HashSet<int> Documents { get; } = [];

        public void Add(UncertainDocument result) => Documents.Add(result.NumberInBlock);

        public void Fail(UncertainException fault) => faults.Fail(fault);
    }
}
