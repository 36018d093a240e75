using UncertainPS.Indexing;
using UncertainPS.Patterns;
using UncertainPS.Search.Planning;
using UncertainPS.Sources;
using UncertainPS.Text;

namespace UncertainPS.Search.Finding;

/// <summary>
/// Shrinks one pattern's hits in place, so that a unit's hits take little memory. There is at least one, and they come
/// sorted. It may be called on several threads at once.
/// </summary>
internal delegate void HitReduction(TextBlock text, HitList hits);

/// <summary>Finds the hits of a query's patterns in one unit after another. Safe to call from several threads.</summary>
internal sealed class Finder(Query query)
{
    private readonly bool isPlain = query.IsPlain;
    private readonly UnparsedPatterns unparsed = new(query);
    private AutomatonFinder? automata;

    // Blocks that were read together share an alphabet, so the last binding usually still holds.
    private Binding? lastBinding;

    public RouteTally Routes { get; } = new();

    public MissingSymbols Missing { get; } = new(query);

    private AutomatonFinder Automata =>
        LazyInitializer.EnsureInitialized(ref automata, () => new AutomatonFinder(query, Routes));

    /// <summary>The hits of all patterns. Those of one pattern are in order.</summary>
    public HitList Find(Unit unit, Demand demand, HitReduction reduce, CancellationToken cancellation)
    {
        if (demand.Need == Need.None)
        {
            return [];
        }

        unparsed.Observe(unit);
        if (!isPlain)
        {
            Missing.ObserveUnbound(unit.Text);
            return Automata.Find(unit, demand, reduce, cancellation);
        }

        if (demand.WithinPickedDocuments is null)
        {
            return Search(unit, demand, reduce, cancellation);
        }

        HitList picks = Search(unit, demand, (text, hits) => hits.KeepFirstOfEachDocument(text), cancellation);
        return ScanPicked(unit, picks, demand.WithinPickedDocuments.Value, reduce, cancellation);
    }

    /// <summary>
    /// Whether a unit is a sampled segment whose index is no help with the patterns, so that it is better scanned window
    /// by window. If so, the reason is counted as its route.
    /// </summary>
    public bool ChoosesWindows(Unit unit, Demand demand)
    {
        if (unit.Segment is not SampledSegment segment || demand.Need == Need.None)
        {
            return false;
        }

        Route route = query.Routing == Routing.Scan ? Route.Scan : BestRoute(segment, demand);
        if (route.IsScan())
        {
            Routes.Add(route);
        }

        return route.IsScan();
    }

    /// <summary>Tells what the whole search has shown about its patterns. Throws for one that no document could parse.</summary>
    public void ReportOnPatterns(Notices notices)
    {
        unparsed.Report(notices);
        Missing.Warn(notices);
        if (automata?.HasMetCorrelations == true)
        {
            notices.Warn(
                "Some documents have correlated positions. This kind of pattern takes them one at a time, each with its "
                    + "marginal probabilities. Only a plain pattern of fixed length applies their correlations."
            );
        }
    }

    private Route BestRoute(SampledSegment segment, Demand demand) =>
        isPlain
            ? SampledRoutes.Best(segment, query, Bind(segment.Text), demand)
            : Automata.BestRoute(segment, demand.Threshold);

    private HitList Search(Unit unit, Demand demand, HitReduction reduce, CancellationToken cancellation)
    {
        var scope = new Scope(unit, query);
        HitList hits = new UnitSearch(scope, query, Bind(unit.Text), demand, reduce, Routes, cancellation).Run();
        if (unit.Segment is null || query.Routing == Routing.Scan)
        {
            Missing.Revisit(unit.Text);
        }

        return hits;
    }

    /// <summary>Scans each picked document for the pattern that picked it. That counts as no further route.</summary>
    private HitList ScanPicked(
        Unit unit,
        HitList picks,
        Threshold threshold,
        HitReduction reduce,
        CancellationToken cancellation
    )
    {
        TextBlock text = unit.Text;
        var found = new HitList();
        foreach ((int document, int pattern) in PickedPairs(unit, picks))
        {
            var scope = new Scope(new Unit(new TextSlice(text, document, document + 1)), query);
            new UnitScan(scope, Bind(text), new Demand(threshold), reduce, found, cancellation).ScanAlone(pattern);
        }

        return found;
    }

    /// <summary>A piece is picked for every pattern, since the hit that picks it may lie in another piece.</summary>
    private IEnumerable<(int Document, int Pattern)> PickedPairs(Unit unit, HitList picks)
    {
        TextBlock text = unit.Text;
        foreach (Hit pick in picks)
        {
            int document = text.Documents.Holding(pick.Start);
            if (!text.IsPiece(document))
            {
                yield return (document, pick.Pattern);
            }
        }

        int[] outermost = [unit.Slice.FirstDocument, unit.Slice.EndDocument - 1];
        foreach (int piece in outermost.Distinct().Where(text.IsPiece).Where(unit.IsLive))
        {
            for (int pattern = 0; pattern < query.Patterns.Count; pattern++)
            {
                yield return (piece, pattern);
            }
        }
    }

    private Binding Bind(TextBlock text)
    {
        Binding? binding = lastBinding;
        if (binding is null || !binding.Fits(text))
        {
            binding = new Binding(text, query.Patterns.Count, query.Width, BindPattern);
            lastBinding = binding;
        }

        return binding;
    }

    private BoundPattern[] BindPattern(int pattern, TextBlock text, bool isIndexed)
    {
        BoundPattern[] bound = query
            .Patterns[pattern]
            .Bind(text.Alphabet, text.Documents.Kinds, query.Options, pattern);
        Missing.Observe(pattern, bound, text, isIndexed);
        return bound;
    }
}
