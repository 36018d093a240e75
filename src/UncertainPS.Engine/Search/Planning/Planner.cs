using System.Runtime.CompilerServices;
using UncertainPS.Indexing;
using UncertainPS.Indexing.Bounds;
using UncertainPS.Indexing.Sorting;
using UncertainPS.Patterns;
using UncertainPS.Simd;

namespace UncertainPS.Search.Planning;

/// <summary>Chooses how one segment answers one pattern. It reads ranges and bounds only, so it can price a route before any entry is checked.</summary>
internal sealed class Planner(DenseSegment segment, Query query)
{
    private int[] keys = [];
    private long mostEntries;

    // Costs take a logarithm, and one pattern after another has the same threshold.
    private (Threshold Threshold, long Budget) last = (new Threshold(-1), 0);

    public Plan Plan { get; } = new();

    private bool CannotFoldCase => segment.Settings.CaseSensitive && !query.CaseSensitive;

    /// <summary>Fills in <see cref="Plan"/>, or names a scan.</summary>
    /// <param name="reading">What to find.</param>
    /// <param name="threshold">Of the matches.</param>
    /// <param name="bestPerDocument">Only each document's likeliest match is needed.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public Route Choose(BoundPattern reading, Threshold threshold, bool bestPerDocument)
    {
        if (CannotFoldCase)
        {
            return Route.ScanForCase;
        }

        Plan.Rewind(default);
        keys = KeysOf(reading);
        ReadOnlySpan<Anchor> anchors = reading.IsLiteral ? [new Anchor(0, keys.Length)] : reading.Anchors();
        if (anchors.IsEmpty)
        {
            return Route.ScanWithoutAnchor;
        }

        // If an anchor costs at most the budget, one of its pieces costs at most an equal share.
        long budget = BudgetFor(threshold.Share(anchors.Length));
        long pieces = budget <= segment.Budget ? 1 : (budget + segment.Budget - 1) / segment.Budget;
        bool isWhole = reading.IsLiteral && pieces == 1;
        mostEntries = ScanPrice();

        // Leaders are ranked by the index's own costs, which are not this search's if it alone minds case.
        bool byLeaders =
            bestPerDocument
            && isWhole
            && keys.Length <= Leaders.Longest
            && query.CaseSensitive == segment.Settings.CaseSensitive;
        Route route = reading.IsLiteral ? Route.Pieces : Route.Anchors;
        foreach (Anchor anchor in anchors)
        {
            if (threshold.Value == 0 || pieces > anchor.Length)
            {
                return Route.ScanBelowMinimum;
            }

            for (long piece = 0; piece < pieces && Plan.EntryCount <= mostEntries; piece++)
            {
                Lookup lookup =
                    pieces == 1
                        ? new Lookup(anchor.Offset, anchor.Length, budget)
                        : PieceOf(anchor, piece, pieces, budget);
                Route taken =
                    segment.WasCut && lookup.Length > segment.Horizon
                        ? AddPastHorizon(lookup, byLeaders)
                        : Add(lookup, Find(lookup), byLeaders);
                route = isWhole ? taken : route;
            }
        }

        return Plan.EntryCount <= mostEntries ? route : Route.ScanAsCheaper;
    }

    /// <summary>
    /// A threshold that about <paramref name="count"/> matches reach, read off the bounds, and never below the index's minimum.
    /// It is a guess: the caller asks again lower if it finds fewer.
    /// </summary>
    public Threshold GuessForBest(BoundPattern reading, int count)
    {
        var minimum = new Threshold(segment.Settings.MinimumThreshold);
        keys = KeysOf(reading);
        EntryRange range = CannotFoldCase ? default : segment.Entries.Find(keys);
        if (range.Count < EntryBlocks.LargeRange)
        {
            return minimum;
        }

        (int first, int end) = WholeBlocks(range);
        if (keys.Length <= LengthBounds.Longest)
        {
            ushort merit = segment.Lengths.Test(keys.Length, 0).Tree.NthLargest(first, end, count);
            return Threshold.Higher(minimum, new Threshold(Cost.LeastProbability(merit)));
        }

        for (int step = 0; step < segment.Links.Steps.Length; step++)
        {
            if (!MaximaTree.Report([segment.Links.TestAt(step, keys.Length)], first, end, query.Width, [], count - 1))
            {
                return new Threshold(segment.Links.Steps[step]);
            }
        }

        return minimum;
    }

    private static (int First, int End) WholeBlocks(EntryRange range) =>
        ((range.First + EntryBlocks.Size - 1) >> EntryBlocks.Shift, range.End >> EntryBlocks.Shift);

    private static Lookup PieceOf(Anchor anchor, long piece, long pieces, long budget)
    {
        int offset = (int)(anchor.Length * piece / pieces);
        return new Lookup(
            anchor.Offset + offset,
            (int)(anchor.Length * (piece + 1) / pieces) - offset,
            budget / pieces
        );
    }

    private int[] KeysOf(BoundPattern reading) => segment.Settings.CaseSensitive ? reading.Keys : reading.FoldedKeys;

    private long BudgetFor(Threshold threshold) =>
        (last = last.Threshold == threshold ? last : (threshold, Cost.Budget(threshold))).Budget;

    // In entries: checking one takes as long as probing some hundreds of starts.
    private long ScanPrice() =>
        query.Routing != Routing.Cheapest
            ? long.MaxValue / 2
            : 256 + (segment.Text.Length / (query.Width == VectorWidth.Scalar ? 16 : 384));

    private EntryRange Find(Lookup lookup) => segment.Entries.Find(keys.AsSpan(lookup.Offset, lookup.Length));

    private Route Add(Lookup lookup, EntryRange range, bool byLeaders)
    {
        // A scan would have to score the whole pattern's occurrences too, though in order, which is some times faster.
        mostEntries += lookup.Length == keys.Length ? range.Count / 3 : 0;
        if (range.Count < EntryBlocks.LargeRange || query.Routing == Routing.SimpleIndex)
        {
            Plan.Add(lookup, range);
            return Route.WholeRange;
        }

        (BlockTest test, Route route) =
            lookup.SubstitutedOnly ? (segment.Lengths.TestSubstituted(lookup.Budget), Route.ShortBounds)
            : query.Approximate ? (segment.Links.Test(lookup.Length, lookup.Budget), Route.Links)
            : lookup.Length <= LengthBounds.Longest
                ? (segment.Lengths.Test(lookup.Length, lookup.Budget), Route.ShortBounds)
            : (segment.Links.Test(lookup.Length, lookup.Budget), Route.LongBounds);

        (int first, int end) = WholeBlocks(range);
        Plan.Add(lookup, range with { End = first << EntryBlocks.Shift });
        Plan.Add(lookup, range with { First = end << EntryBlocks.Shift });

        // The descent stops early only with more entries than a scan is worth, so a plan that is cut short is never run.
        var blocks = new List<int>();
        int most = (int)Math.Min(int.MaxValue, byLeaders ? mostEntries : mostEntries / EntryBlocks.Size);
        MaximaTree.Report(
            byLeaders ? [test, segment.Leaders.Test(lookup.Length)] : [test],
            first,
            end,
            query.Width,
            blocks,
            most
        );
        foreach (int block in blocks)
        {
            Plan.Add(lookup, block, byLeaders ? segment.Leaders.Masks[block] : ushort.MaxValue);
        }

        return byLeaders ? Route.Leaders : route;
    }

    /// <summary>
    /// Any one window proposes every match, so a rare one settles it. On repetitive text none is rare. A match is then either
    /// the heavy text, whose suffixes are sorted whole, or has a substitution in some window; bounds prune both.
    /// </summary>
    private Route AddPastHorizon(Lookup whole, bool byLeaders)
    {
        var windows = new List<(Lookup Lookup, EntryRange Range)>();
        for (
            int done = 0;
            done < whole.Length && (done == 0 || windows[^1].Range.Count >= EntryBlocks.LargeRange);
            done += segment.Horizon
        )
        {
            Lookup window = whole with
            {
                Offset = whole.Offset + Math.Min(done, whole.Length - segment.Horizon),
                Length = segment.Horizon,
            };
            windows.Add((window, Find(window)));
        }

        (Lookup rarest, EntryRange rarestRange) = windows.MinBy(window => window.Range.Count);
        if (rarestRange.Count >= EntryBlocks.LargeRange && query.Routing != Routing.SimpleIndex)
        {
            (int Visits, long Entries) before = Plan.Mark;
            Add(whole, Find(whole), byLeaders);
            windows.ForEach(window =>
                Add(window.Lookup with { SubstitutedOnly = true }, window.Range, byLeaders: false)
            );
            if (Plan.EntryCount - before.Entries < rarestRange.Count && Plan.EntryCount <= mostEntries)
            {
                return Route.HeavyAndWindows;
            }

            Plan.Rewind(before);
        }

        Add(rarest, rarestRange, byLeaders: false);
        return Route.RarestWindow;
    }
}
