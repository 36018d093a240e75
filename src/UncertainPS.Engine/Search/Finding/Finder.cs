using System.Runtime.InteropServices;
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

/// <summary>
/// Finds the hits of a query's patterns in one unit after another. Safe to call from several threads.
/// </summary>
internal sealed class Finder(Query query)
{
    private const int MostSpareLists = 8;
    private const int SmallestSpareList = 256;
    private const int LargestSpareList = 1 << 18;

    private readonly bool isPlain = query.IsPlain;
    private readonly UnparsedPatterns unparsed = new(query);

    // Each is its own lock. A concurrent collection takes longer to make than an index takes to answer.
    private readonly Dictionary<SymbolKind, PlainFinder> plainFinders = [];
    private readonly Stack<HitList> spareLists = new();
    private AutomatonFinder? automata;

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

        HitList found = TakeSpareList();
        PlainFinderFor(unit.Text).Find(unit, demand, reduce, found, cancellation);
        return found;
    }

    /// <summary>
    /// Takes back hits that are done with. Growing a new list for each unit costs as much as finding dense hits.
    /// </summary>
    public void Recycle(HitList hits)
    {
        lock (spareLists)
        {
            if (hits.Capacity is >= SmallestSpareList and <= LargestSpareList && spareLists.Count < MostSpareLists)
            {
                hits.Clear();
                spareLists.Push(hits);
            }
        }
    }

    /// <summary>
    /// Whether a unit is a sampled segment whose index is no help with the patterns, so that it is better scanned
    /// window by window. If so, the reason is counted as its route.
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

    /// <summary>
    /// Tells what the whole search has shown about its patterns. Throws for one that no document could parse.
    /// </summary>
    public void ReportOnPatterns(Notices notices)
    {
        unparsed.Report(notices);
        Missing.Warn(notices);
        if (unparsed.KindsMet.HasFlag(SymbolKind.Tokens))
        {
            QueryCheck.WarnOfTooFewTokens(query, notices);
        }

        if (automata?.HasMetCorrelations == true)
        {
            notices.Warn(
                "Some documents have correlated positions. This kind of pattern takes them one at a time, each with "
                    + "its marginal probabilities. Only a simple pattern of fixed length, without -WholeWord or -Ignore, "
                    + "applies their correlations."
            );
        }
    }

    private Route BestRoute(SampledSegment segment, Demand demand) =>
        isPlain
            ? PlainFinderFor(segment.Text).BestRoute(segment, demand)
            : Automata.BestRoute(segment, demand.Threshold);

    private HitList TakeSpareList()
    {
        lock (spareLists)
        {
            return spareLists.TryPop(out HitList? spare) ? spare : [];
        }
    }

    private PlainFinder PlainFinderFor(TextBlock text)
    {
        SymbolKind kinds = text.Documents.Kinds;
        lock (plainFinders)
        {
            ref PlainFinder? finder = ref CollectionsMarshal.GetValueRefOrAddDefault(plainFinders, kinds, out _);
            return finder ??= new PlainFinder(query, kinds, Missing, Routes);
        }
    }
}
