using System.Numerics;
using System.Runtime.CompilerServices;
using UncertainPS.Indexing.Transform;
using UncertainPS.Text;

namespace UncertainPS.Indexing.Bounds;

/// <summary>
/// Finds the first length at which each entry may lead its document; see <see cref="ListingBounds"/>.
/// </summary>
/// <remarks>
/// It sweeps a document's entries in sorted order, and keeps the least cost so far at each length. Two entries are
/// rivals at the lengths that they share, so the least costs past that are forgotten from one entry to the next.
/// A leader is cheaper than every rival before it and no dearer than any after it. So it survives a sweep forwards,
/// in which ties lose, and a sweep backwards, in which ties win.
/// </remarks>
/// <param name="blocks">The entries.</param>
/// <param name="firstLengths">Receives the result, by rank.</param>
internal sealed class ListingBoundsBuilder(EntryBlocks blocks, ushort[] firstLengths)
{
    /// <summary>The first length of an entry that leads at no length within its block's depth.</summary>
    public const ushort Never = ushort.MaxValue;

    // Tasks know nothing of each other's entries. A range that spans two merely has a leader in each.
    private const int RanksPerTask = 1 << 18;
    private const int FewestReadAhead = 2;
    private const int MostReadAhead = 32;
    private const int NoWin = -1;

    // No longer pattern has a range that is large enough for bounds.
    private readonly int longest = Math.Min(ListingBounds.Longest, blocks.LargeDepth);

    // At index i, the least cost of a rival so far at length i + 1.
    private readonly long[] leastCosts = new long[ListingBounds.Longest];
    private readonly DecodedEntry[] decoded = new DecodedEntry[MostReadAhead];

    /// <summary>By rank, for the entries of whole blocks.</summary>
    public static ushort[] FirstLengths(EntryBlocks blocks, TextBlock text)
    {
        ushort[] firstLengths = new ushort[blocks.Count << EntryBlocks.Shift];
        int[] documentAt = text.Documents.Count == 1 ? [] : DocumentAtEachPosition(text);

        // A task does some work for every document, so it gets at least as many ranks.
        int taskSize = Math.Max(RanksPerTask, text.Documents.Count);
        int tasks = ((firstLengths.Length - 1) / taskSize) + 1;
        Parallel.For(0, tasks, blocks.Cores, RunTask);
        return firstLengths;

        void RunTask(int task)
        {
            int firstRank = task * taskSize;
            int count = Math.Min(taskSize, firstLengths.Length - firstRank);
            new ListingBoundsBuilder(blocks, firstLengths).Run(text, documentAt, firstRank, count);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static int[] DocumentAtEachPosition(TextBlock text)
    {
        int[] documentAt = GC.AllocateUninitializedArray<int>(text.Length);
        for (int document = 0; document < text.Documents.Count; document++)
        {
            documentAt.AsSpan(text.Documents.Start(document)..text.Documents.End(document)).Fill(document);
        }

        return documentAt;
    }

    /// <summary>Lowers the least costs at a run of lengths to one entry's, wherever that is cheaper.</summary>
    /// <param name="sums">The heavy text's sums at the entry's end, for each length.</param>
    /// <param name="origin">What to take from a sum to get the entry's cost.</param>
    /// <param name="least">The least cost so far at each length.</param>
    /// <param name="tieBonus">1 if an equal cost wins, else 0.</param>
    /// <param name="ceiling">No least cost is above this.</param>
    /// <returns>The first index at which the entry wins, or <see cref="NoWin"/>; and these lengths' ceiling.</returns>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static (int FirstWin, long Ceiling) LowerLeastCosts(
        ReadOnlySpan<long> sums,
        long origin,
        Span<long> least,
        long tieBonus,
        long ceiling
    )
    {
        int firstWin = NoWin;
        int i = 0;
        Vector<long> ceilings = Vector<long>.Zero;
        for (; i + Vector<long>.Count <= sums.Length; i += Vector<long>.Count)
        {
            // Costs only rise with the length, so from here on none can win.
            if (sums[i] - origin > ceiling)
            {
                return (firstWin, ceiling);
            }

            Vector<long> costs = new Vector<long>(sums[i..]) - new Vector<long>(origin);
            var rivals = new Vector<long>(least[i..]);
            if (firstWin < 0 && Vector.LessThanAny(costs, rivals + new Vector<long>(tieBonus)))
            {
                firstWin = i;
                while (sums[firstWin] - origin >= least[firstWin] + tieBonus)
                {
                    firstWin++;
                }
            }

            Vector<long> lowered = Vector.Min(costs, rivals);
            lowered.CopyTo(least[i..]);
            ceilings = Vector.Max(ceilings, lowered);
        }

        long newCeiling = 0;
        for (int lane = 0; lane < Vector<long>.Count; lane++)
        {
            newCeiling = Math.Max(newCeiling, ceilings[lane]);
        }

        for (; i < sums.Length; i++)
        {
            long cost = sums[i] - origin;
            if (firstWin < 0 && cost < least[i] + tieBonus)
            {
                firstWin = i;
            }

            long lowered = Math.Min(least[i], cost);
            least[i] = lowered;
            newCeiling = Math.Max(newCeiling, lowered);
        }

        return (firstWin, newCeiling);
    }

    private void Run(TextBlock text, int[] documentAt, int firstRank, int count)
    {
        (int[] ranks, int[] starts) = GroupByDocument(text.Documents.Count, documentAt, firstRank, count);
        for (int document = 0; document < text.Documents.Count; document++)
        {
            // A lone entry has no rival. A correlated document's costs are only bounds, so they rule out no entry.
            // These keep a first length of 0, and are always visited.
            Span<int> own = ranks.AsSpan(starts[document]..starts[document + 1]);
            if (own.Length <= 1 || text.IsCorrelated(document))
            {
                continue;
            }

            Span<int> survivors = Sweep(own, winsTies: false);
            survivors.Reverse();
            Sweep(survivors, winsTies: true);
        }
    }

    /// <summary>The ranks, by document and then in order; and where each document's begin.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private (int[] Ranks, int[] Starts) GroupByDocument(int documents, int[] documentAt, int firstRank, int count)
    {
        if (documents == 1)
        {
            return (Enumerable.Range(firstRank, count).ToArray(), [0, count]);
        }

        int[] documentOfRank = GC.AllocateUninitializedArray<int>(count);
        for (int i = 0; i < count; i++)
        {
            Entry entry = blocks.Text.EntryAt(blocks.Offsets[firstRank + i]);
            documentOfRank[i] = documentAt[entry.Start];
        }

        // A counting sort. Document d fills from starts[d + 1], which thus ends up as the start of document d + 1.
        int[] starts = new int[documents + 2];
        foreach (int document in documentOfRank)
        {
            starts[document + 2]++;
        }

        for (int i = 2; i < starts.Length; i++)
        {
            starts[i] += starts[i - 1];
        }

        int[] ranks = GC.AllocateUninitializedArray<int>(count);
        for (int i = 0; i < count; i++)
        {
            int slot = starts[documentOfRank[i] + 1]++;
            ranks[slot] = firstRank + i;
        }

        return (ranks, starts);
    }

    /// <summary>Raises the first lengths of one document's entries, and returns the ones that may still lead.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private Span<int> Sweep(Span<int> ranks, bool winsTies)
    {
        long[] sums = blocks.Heavy.Sums;
        int tieBonus = winsTies ? 1 : 0;
        int kept = 0;
        int sharedBefore = 0;
        int decodedStart = 0;
        int decodedEnd = 0;

        // No least cost is above this. Many entries lose to it by their substitutions alone.
        long ceiling = 0;
        for (int i = 0; i < ranks.Length; i++)
        {
            int rank = ranks[i];
            int depth = DepthOf(rank);
            int sharedAfter = i + 1 < ranks.Length ? SharedLength(rank, depth, ranks[i + 1]) : 0;

            // Past what it shares with the entry before, it has no rival yet, only the budget to meet.
            int rivalLengths = Math.Max(sharedBefore, sharedAfter);
            if (sharedBefore < rivalLengths)
            {
                ceiling = blocks.Heavy.Budget + 1;
                leastCosts.AsSpan(sharedBefore..rivalLengths).Fill(ceiling);
            }

            sharedBefore = sharedAfter;

            // Nothing beats a certainty, so the entry need not even be decoded.
            if (ceiling + tieBonus == 0 && rivalLengths == depth)
            {
                firstLengths[rank] = Never;
                continue;
            }

            if (i >= decodedEnd)
            {
                // While one entry after another is needed, more and more are decoded at once.
                int doubled = Math.Clamp(2 * (decodedEnd - decodedStart), FewestReadAhead, MostReadAhead);
                int wanted = i == decodedEnd ? doubled : FewestReadAhead;
                decodedStart = i;
                decodedEnd = Math.Min(ranks.Length, i + wanted);
                Decode(ranks[decodedStart..decodedEnd]);
            }

            // Unless it beats its rivals at some length, it leads only past them.
            (Entry entry, long extra, long sumAtStart) = decoded[i - decodedStart];
            int firstLength = Math.Max(rivalLengths + 1, entry.Shortest);
            int lengths = rivalLengths - entry.Shortest + 1;
            if (extra < ceiling + tieBonus && lengths > 0)
            {
                (int firstWin, long newCeiling) = LowerLeastCosts(
                    sums.AsSpan(entry.Start + entry.Shortest, lengths),
                    origin: sumAtStart - extra,
                    leastCosts.AsSpan(entry.Shortest - 1, lengths),
                    tieBonus,
                    ceiling
                );
                firstLength = firstWin == NoWin ? firstLength : entry.Shortest + firstWin;

                // The new ceiling holds for all lengths only if the entry counts at all of them.
                ceiling = entry.Shortest == 1 ? newCeiling : ceiling;
            }

            if (firstLength > depth)
            {
                firstLengths[rank] = Never;
                continue;
            }

            firstLengths[rank] = Math.Max(firstLengths[rank], (ushort)firstLength);
            ranks[kept] = rank;
            kept++;
        }

        return ranks[..kept];
    }

    /// <summary>Decoding entries together lets their cache misses overlap.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Decode(ReadOnlySpan<int> ranks)
    {
        blocks.Cores.CancellationToken.ThrowIfCancellationRequested();
        for (int i = 0; i < ranks.Length; i++)
        {
            Entry entry = blocks.Text.EntryAt(blocks.Offsets[ranks[i]]);
            decoded[i] = new DecodedEntry(entry, blocks.Extras[entry.Factor], blocks.Heavy.Sums[entry.Start]);
        }
    }

    /// <summary>How many keys two entries share, up to the lesser depth of their blocks.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int SharedLength(int rank, int depth, int otherRank)
    {
        bool areInOneBlock = (rank ^ otherRank) < EntryBlocks.Size;
        if (areInOneBlock)
        {
            return depth;
        }

        int limit = Math.Min(depth, DepthOf(otherRank));
        return blocks.Text.Keys.CommonPrefixLength(blocks.Offsets[rank], blocks.Offsets[otherRank], limit);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int DepthOf(int rank) => Math.Min(longest, blocks.Depths[rank >> EntryBlocks.Shift]);

    private readonly record struct DecodedEntry(Entry Entry, long Extra, long SumAtStart);
}
