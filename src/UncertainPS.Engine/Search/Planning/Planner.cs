using System.Runtime.CompilerServices;
using UncertainPS.Indexing;
using UncertainPS.Indexing.Bounds;
using UncertainPS.Indexing.Sorting;
using UncertainPS.Patterns;
using UncertainPS.Simd;

namespace UncertainPS.Search.Planning;

/// <summary>
/// Chooses how one segment answers one pattern. It reads only ranges and bounds, so it knows how many entries a route
/// would check before it checks any, and can give way to a scan. It reuses its plan, so it serves one thread.
/// </summary>
internal sealed class Planner(DenseSegment segment, Query query)
{
    // A scan is priced in entries: a fixed part, and one for each so many starts that it probes.
    private const int ScanSetupPrice = 256;
    private const int StartsPerEntryScalar = 16;
    private const int StartsPerEntryVector = 384;

    // A scan scores occurrences in the text's order, which is this many times faster than in the index's.
    private const int ScanScoringSpeedup = 3;

    // Never reached, and far enough from overflow to be added to.
    private const long NoEntryLimit = long.MaxValue / 2;
    private const uint WholeBlockMask = (1 << EntryBlocks.Size) - 1;

    // Of the pattern that is being planned.
    private int[] keys = [];

    // With more entries than this in the plan, a scan is cheaper.
    private long entryLimit;

    // A budget takes a logarithm, and one pattern after another has the same threshold.
    private Threshold cachedThreshold = new(-1);
    private long cachedBudget;

    public Plan Plan { get; } = new();

    private bool CannotFoldCase => segment.Settings.CaseSensitive && !query.CaseSensitive;

    private bool IsWithinLimit => Plan.EntryCount <= entryLimit;

    /// <summary>Fills in <see cref="Plan"/>, or names a scan.</summary>
    /// <param name="bound">What to find.</param>
    /// <param name="threshold">Of the matches.</param>
    /// <param name="bestPerDocument">Only each document's likeliest match is needed.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public Route Choose(BoundPattern bound, Threshold threshold, bool bestPerDocument)
    {
        if (CannotFoldCase)
        {
            return Route.ScanForCase;
        }

        Plan.Clear();
        keys = KeysOf(bound);
        ReadOnlySpan<Anchor> anchors = bound.IsLiteral ? [new Anchor(0, keys.Length)] : bound.Anchors();
        if (anchors.IsEmpty)
        {
            return Route.ScanWithoutAnchor;
        }

        if (bound.Scoring == Scoring.BestGuess)
        {
            return ChooseForBestGuess(anchors);
        }

        long budget = BudgetFor(threshold.Share(anchors.Length));
        long pieces = PiecesFor(budget);
        if (threshold.Value == 0 || HasShorterThan(anchors, pieces))
        {
            return Route.ScanBelowMinimum;
        }

        entryLimit = ScanPrice();
        Route route;
        if (bound.IsLiteral && pieces == 1)
        {
            bool leadersOnly = bestPerDocument && CanUseListingBounds();
            route = AddLookup(new Lookup(Offset: 0, keys.Length, budget), leadersOnly);
        }
        else
        {
            AddPieces(anchors, pieces, budget);
            route = bound.IsLiteral ? Route.Pieces : Route.Anchors;
        }

        return IsWithinLimit ? route : Route.ScanAsCheaper;
    }

    /// <summary>
    /// A threshold that about <paramref name="count"/> matches reach, read off the bounds, and never below the index's
    /// minimum. It is a guess: the caller asks again lower if it finds fewer.
    /// </summary>
    public Threshold GuessForBest(BoundPattern bound, int count)
    {
        var minimum = new Threshold(segment.Settings.MinimumThreshold);
        if (CannotFoldCase)
        {
            return minimum;
        }

        keys = KeysOf(bound);
        EntryRange range = segment.Entries.Find(keys);
        if (range.Count < EntryBlocks.LargeRange)
        {
            return minimum;
        }

        BlockRange blocks = WholeBlocksIn(range);
        if (keys.Length <= LengthBounds.Longest)
        {
            ushort score = segment.Lengths.ScoresAt(keys.Length).NthLargest(blocks, count);
            return Threshold.Higher(minimum, new Threshold(QuantizedScore.LeastProbability(score)));
        }

        // The highest step at which enough blocks reach the pattern's length.
        for (int step = 0; step < segment.Links.Steps.Length; step++)
        {
            BlockTest test = segment.Links.TestAt(step, keys.Length);
            bool hasTooFew = MaximaTree.TryListPassing([test], blocks, query.Width, blocks: [], most: count - 1);
            if (!hasTooFew)
            {
                return new Threshold(segment.Links.Steps[step]);
            }
        }

        return minimum;
    }

    private static BlockRange WholeBlocksIn(EntryRange range) =>
        new((range.First + EntryBlocks.Size - 1) >> EntryBlocks.Shift, range.End >> EntryBlocks.Shift);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool HasShorterThan(ReadOnlySpan<Anchor> anchors, long length)
    {
        foreach (Anchor anchor in anchors)
        {
            if (anchor.Length < length)
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>
    /// The heavy text's suffixes are sorted whole, however unlikely, but it lacks symbols that are not solid.
    /// </summary>
    private Route ChooseForBestGuess(ReadOnlySpan<Anchor> anchors)
    {
        bool isEveryGuessSolid = Cost.Of(segment.Text.Table.BestGuesses.LeastProbability) <= segment.Budget;
        if (!segment.Text.HeavyIsBestGuess || !isEveryGuessSolid)
        {
            return Route.ScanAsCheaper;
        }

        entryLimit = ScanPrice();
        foreach (Anchor anchor in anchors)
        {
            var lookup = new Lookup(anchor.Offset, anchor.Length, Budget: long.MaxValue);
            Plan.Add(lookup, Find(lookup));
        }

        return IsWithinLimit ? Route.WholeRange : Route.ScanAsCheaper;
    }

    private int[] KeysOf(BoundPattern bound) => segment.Settings.CaseSensitive ? bound.Keys : bound.FoldedKeys;

    private long BudgetFor(Threshold threshold)
    {
        if (threshold != cachedThreshold)
        {
            cachedThreshold = threshold;
            cachedBudget = Cost.Budget(threshold);
        }

        return cachedBudget;
    }

    /// <summary>
    /// If an anchor is within a budget, one of its pieces is within an equal share. This is the fewest pieces whose
    /// share the index covers.
    /// </summary>
    private long PiecesFor(long budget) =>
        budget <= segment.Budget ? 1 : (budget + segment.Budget - 1) / segment.Budget;

    /// <summary>The number of entries that take as long to check as the segment takes to scan.</summary>
    private long ScanPrice()
    {
        if (query.Routing != Routing.Cheapest)
        {
            return NoEntryLimit;
        }

        int startsPerEntry = query.Width == VectorWidth.Scalar ? StartsPerEntryScalar : StartsPerEntryVector;
        return ScanSetupPrice + (segment.Text.Length / startsPerEntry);
    }

    /// <summary>Leaders are ranked by the index's costs, which are not the search's if it alone minds case.</summary>
    private bool CanUseListingBounds() =>
        keys.Length <= ListingBounds.Longest && query.CaseSensitive == segment.Settings.CaseSensitive;

    private bool UsesBounds(EntryRange range) =>
        range.Count >= EntryBlocks.LargeRange && query.Routing != Routing.SimpleIndex;

    private EntryRange Find(Lookup lookup) => segment.Entries.Find(keys.AsSpan(lookup.Offset, lookup.Length));

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void AddPieces(ReadOnlySpan<Anchor> anchors, long pieces, long budget)
    {
        foreach (Anchor anchor in anchors)
        {
            for (long piece = 0; piece < pieces && IsWithinLimit; piece++)
            {
                int start = (int)(anchor.Length * piece / pieces);
                int end = (int)(anchor.Length * (piece + 1) / pieces);
                AddLookup(new Lookup(anchor.Offset + start, end - start, budget / pieces), leadersOnly: false);
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Route AddLookup(Lookup lookup, bool leadersOnly)
    {
        if (segment.WasCut && lookup.Length > segment.Horizon)
        {
            return AddPastHorizon(lookup, leadersOnly);
        }

        return AddRange(lookup, Find(lookup), leadersOnly);
    }

    /// <summary>Adds the entries of a range that its bounds do not rule out.</summary>
    private Route AddRange(Lookup lookup, EntryRange range, bool leadersOnly)
    {
        // A scan would have to score the whole pattern's occurrences too, so they raise its price.
        if (lookup.Length == keys.Length)
        {
            entryLimit += range.Count / ScanScoringSpeedup;
        }

        if (!UsesBounds(range))
        {
            Plan.Add(lookup, range);
            return Route.WholeRange;
        }

        // Bounds speak only of whole blocks, so the entries before and after those are all checked.
        BlockRange blocks = WholeBlocksIn(range);
        Plan.Add(lookup, range with { End = blocks.First << EntryBlocks.Shift });
        Plan.Add(lookup, range with { First = blocks.End << EntryBlocks.Shift });

        (BlockTest test, Route route) = ThresholdTestFor(lookup);
        if (leadersOnly)
        {
            BlockTest listingTest = segment.Listing.Test(lookup.Length);
            foreach (int block in ListPassing([test, listingTest], blocks, fewestEntriesEach: 1))
            {
                Plan.Add(lookup, block, segment.Listing.Masks[block]);
            }

            return Route.ListingBounds;
        }

        foreach (int block in ListPassing([test], blocks, fewestEntriesEach: EntryBlocks.Size))
        {
            Plan.Add(lookup, block, WholeBlockMask);
        }

        return route;
    }

    /// <summary>The bounds that rule out blocks by their probability, and the route that is named after them.</summary>
    private (BlockTest Test, Route Route) ThresholdTestFor(Lookup lookup)
    {
        if (lookup.SubstitutedOnly)
        {
            return (segment.Lengths.TestSubstituted(lookup.Budget), Route.ShortBounds);
        }

        if (query.Approximate)
        {
            return (segment.Links.Test(lookup.Length, lookup.Budget), Route.Links);
        }

        if (lookup.Length <= LengthBounds.Longest)
        {
            return (segment.Lengths.Test(lookup.Length, lookup.Budget), Route.ShortBounds);
        }

        return (segment.Links.Test(lookup.Length, lookup.Budget), Route.LongBounds);
    }

    /// <summary>The list is cut short only when it is past the entry limit, so such a plan is never run.</summary>
    private List<int> ListPassing(ReadOnlySpan<BlockTest> tests, BlockRange blocks, int fewestEntriesEach)
    {
        int most = (int)Math.Min(int.MaxValue, entryLimit / fewestEntriesEach);
        var passing = new List<int>();
        MaximaTree.TryListPassing(tests, blocks, query.Width, passing, most);
        return passing;
    }

    /// <summary>
    /// Any one window of the horizon's length proposes every match, so a rare one settles it. On repetitive text none
    /// is rare. A match is then either the heavy text, whose suffixes are sorted whole, or has a substitution in some
    /// window; bounds prune both.
    /// </summary>
    private Route AddPastHorizon(Lookup whole, bool leadersOnly)
    {
        List<Window> windows = WindowsUntilRare(whole);
        Window rarest = windows.MinBy(window => window.Range.Count);
        if (UsesBounds(rarest.Range))
        {
            Plan.Checkpoint before = Plan.Mark();
            AddRange(whole, Find(whole), leadersOnly);
            foreach (Window window in windows)
            {
                AddRange(window.Lookup with { SubstitutedOnly = true }, window.Range, leadersOnly: false);
            }

            long added = Plan.EntryCount - before.Entries;
            if (added < rarest.Range.Count && IsWithinLimit)
            {
                return Route.HeavyAndWindows;
            }

            Plan.Rewind(before);
        }

        AddRange(rarest.Lookup, rarest.Range, leadersOnly: false);
        return Route.RarestWindow;
    }

    /// <summary>Windows that cover a lookup from the left, the last flush with its end. A rare one ends them.</summary>
    private List<Window> WindowsUntilRare(Lookup whole)
    {
        var windows = new List<Window>();
        int lastStart = whole.Length - segment.Horizon;
        for (int start = 0; start < whole.Length; start += segment.Horizon)
        {
            Lookup lookup = whole with { Offset = whole.Offset + Math.Min(start, lastStart), Length = segment.Horizon };
            EntryRange range = Find(lookup);
            windows.Add(new Window(lookup, range));
            if (range.Count < EntryBlocks.LargeRange)
            {
                break;
            }
        }

        return windows;
    }

    private readonly record struct Window(Lookup Lookup, EntryRange Range);
}
