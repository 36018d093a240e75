using UncertainPS.Indexing;
using UncertainPS.Patterns;
using UncertainPS.Search.Planning;
using UncertainPS.Sources;
using UncertainPS.Text;

namespace UncertainPS.Search.Finding;

/// <summary>
/// Finds the hits of plain patterns in blocks that have the same kinds of document. Safe to call from several threads.
/// </summary>
internal sealed class PlainFinder(Query query, SymbolKind kinds, MissingSymbols missing, RouteTally routes)
{
    // Planning a shared pass takes about as long as scanning this many starts for each of its patterns.
    private const int ShortestDocumentShared = 1 << 15;

    private readonly SharedAlphabet? shared = SharedAlphabet.For(query.Patterns.Count, query.CaseSensitive, () =>
        Vocabularies.OfPlainPatterns(query, kinds)
    );

    // One block after another has the same alphabet, so the last binding usually still holds.
    private Binding? lastBinding;

    /// <param name="found">Is empty, and receives the hits.</param>
    public void Find(Unit unit, Demand demand, HitReduction reduce, HitList found, CancellationToken cancellation)
    {
        Unit adopted = shared?.Adopt(unit) ?? unit;
        if (demand.Patterns is not null)
        {
            var scan = new UnitScan(new Scope(adopted, query), Bind(adopted.Text), demand, reduce, found, cancellation);
            scan.Run(scan.Group(demand.Patterns));
        }
        else if (demand.WithinPickedDocuments is null)
        {
            Search(adopted, demand, reduce, found, cancellation);
        }
        else if (unit.Slice.Documents.All(unit.Text.IsPiece))
        {
            Search(adopted, new Demand(demand.WithinPickedDocuments.Value), reduce, found, cancellation);
        }
        else
        {
            var picks = new HitList();
            Search(adopted, demand, (text, hits) => hits.KeepFirstOfEachDocument(text), picks, cancellation);
            ScanPicked(adopted, picks, new Demand(demand.WithinPickedDocuments.Value), reduce, found, cancellation);
        }

        if (unit.Segment is null || query.Routing == Routing.Scan)
        {
            missing.Revisit(unit.Text);
        }
    }

    /// <inheritdoc cref="SampledRoutes.Best"/>
    public Route BestRoute(SampledSegment segment, Demand demand) =>
        SampledRoutes.Best(segment, query, Bind(segment.Text), demand);

    private void Search(Unit unit, Demand demand, HitReduction reduce, HitList found, CancellationToken cancellation) =>
        new UnitSearch(new Scope(unit, query), query, Bind(unit.Text), demand, reduce, routes, cancellation).Run(found);

    /// <summary>
    /// Scans each picked document for the patterns that picked it. A piece is scanned for all, since the hit that picks
    /// it may lie in another piece. That counts as no further route.
    /// </summary>
    private void ScanPicked(
        Unit unit,
        HitList picks,
        Demand demand,
        HitReduction reduce,
        HitList found,
        CancellationToken cancellation
    )
    {
        TextBlock text = unit.Text;
        Binding binding = Bind(text);
        ILookup<int, int> pickers = picks.ToLookup(pick => text.Documents.Holding(pick.Start), pick => pick.Pattern);
        int[] outermost = [unit.Slice.FirstDocument, unit.Slice.EndDocument - 1];
        IEnumerable<int> pieces = outermost.Where(text.IsPiece).Where(unit.IsLive);
        foreach (int document in pickers.Select(group => group.Key).Union(pieces).Order())
        {
            var scope = new Scope(new Unit(new TextSlice(text, document, document + 1)), query);
            var scan = new UnitScan(scope, binding, demand, reduce, found, cancellation);
            List<int> patterns = [.. pickers[document]];
            if (text.IsPiece(document))
            {
                scan.Run(scan.GroupAll());
            }
            else if (scope.Starts.Count >= ShortestDocumentShared)
            {
                scan.Run(scan.Group(patterns));
            }
            else
            {
                patterns.ForEach(scan.ScanAlone);
            }
        }
    }

    private Binding Bind(TextBlock text)
    {
        Binding? last = lastBinding;
        if (last is not null && last.Fits(text))
        {
            return last;
        }

        // Threads that meet a new alphabet at once must agree on one binding, or each would plan for itself.
        lock (this)
        {
            if (lastBinding is null || !lastBinding.Fits(text))
            {
                lastBinding = new Binding(text, query.Patterns.Count, query.Width, BindPattern);
            }

            return lastBinding;
        }
    }

    private BoundPattern[] BindPattern(int pattern, TextBlock text, bool isIndexed)
    {
        BoundPattern[] bound = query.Patterns[pattern].Bind(text.Alphabet, kinds, query.Options, pattern);
        missing.Observe(pattern, bound, text, isIndexed);
        return bound;
    }
}
