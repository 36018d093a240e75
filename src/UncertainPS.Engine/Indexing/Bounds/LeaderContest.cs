using System.Numerics;
using System.Runtime.CompilerServices;
using UncertainPS.Indexing.Transform;
using UncertainPS.Text;

namespace UncertainPS.Indexing.Bounds;

/// <summary>
/// Finds the first length at which each entry may lead its document. A document's entries are swept in sorted order with the least cost
/// so far at each length, which holds for as long as neighbours share their text. The first of the likeliest entries of a range beats
/// all before it and is beaten by none after it, so it survives a sweep each way.
/// </summary>
/// <param name="blocks">The entries.</param>
/// <param name="firstLengths">Receives the result, by rank.</param>
internal sealed class LeaderContest(EntryBlocks blocks, ushort[] firstLengths)
{
    public const ushort Never = ushort.MaxValue;

    // Each stretch of ranks has a contest of its own, so that they can run at once. A range that spans two merely has a leader in each.
    private const int RanksPerContest = 1 << 18;
    private const int MostReadAhead = 32;

    // No longer pattern has a range that is large enough for bounds.
    private readonly int longest = Math.Min(Leaders.Longest, blocks.LargeDepth);
    private readonly long[] least = new long[Leaders.Longest];
    private readonly (Entry Entry, long Extra, long Sum)[] ahead = new (Entry, long, long)[MostReadAhead];

    /// <summary>By rank, for the entries of whole blocks.</summary>
    public static ushort[] FirstLengths(EntryBlocks blocks, TextBlock text)
    {
        ushort[] firstLengths = new ushort[blocks.Count << EntryBlocks.Shift];
        int[] documentAt = text.Documents.Count == 1 ? [] : DocumentAtEachPosition(text);
        int size = Math.Max(RanksPerContest, text.Documents.Count);
        Parallel.For(0, ((firstLengths.Length - 1) / size) + 1, blocks.Cores, contest =>
            new LeaderContest(blocks, firstLengths).Run(
                text,
                documentAt,
                contest * size,
                Math.Min(size, firstLengths.Length - (contest * size))
            )
        );
        return firstLengths;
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

    /// <summary>Lowers each of <paramref name="least"/> to its sum less the origin.</summary>
    /// <returns>The first index where that wins, or -1; and the highest cost that then stands.</returns>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static (int First, long Highest) Compete(
        ReadOnlySpan<long> sums,
        long origin,
        Span<long> least,
        long tieBonus,
        long highest
    )
    {
        int first = -1;
        int i = 0;
        Vector<long> highests = Vector<long>.Zero;
        for (; i + Vector<long>.Count <= sums.Length; i += Vector<long>.Count)
        {
            // Costs only rise with the length, so from here on none can win.
            if (sums[i] - origin > highest)
            {
                return (first, highest);
            }

            Vector<long> costs = new Vector<long>(sums[i..]) - new Vector<long>(origin);
            var standing = new Vector<long>(least[i..]);
            if (first < 0 && Vector.LessThanAny(costs, standing + new Vector<long>(tieBonus)))
            {
                for (first = i; sums[first] - origin >= least[first] + tieBonus; first++) { }
            }

            (standing = Vector.Min(costs, standing)).CopyTo(least[i..]);
            highests = Vector.Max(highests, standing);
        }

        highest = 0;
        for (int lane = 0; lane < Vector<long>.Count; lane++)
        {
            highest = Math.Max(highest, highests[lane]);
        }

        for (; i < sums.Length; i++)
        {
            first = first < 0 && sums[i] - origin < least[i] + tieBonus ? i : first;
            highest = Math.Max(highest, least[i] = Math.Min(least[i], sums[i] - origin));
        }

        return (first, highest);
    }

    private void Run(TextBlock text, int[] documentAt, int firstRank, int count)
    {
        (int[] ranks, int[] starts) =
            text.Documents.Count == 1
                ? (Enumerable.Range(firstRank, count).ToArray(), [0, count])
                : GroupByDocument(text.Documents.Count, documentAt, firstRank, count);
        for (int document = 0; document < text.Documents.Count; document++)
        {
            // A lone entry has no rival. The costs of a correlated document are only bounds, so none of its entries can rule out another.
            if (starts[document + 1] - starts[document] > 1 && !text.IsCorrelated(document))
            {
                Span<int> survivors = Sweep(ranks.AsSpan(starts[document]..starts[document + 1]), winsTies: false);
                survivors.Reverse();
                Sweep(survivors, winsTies: true);
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private (int[] Ranks, int[] Starts) GroupByDocument(int documents, int[] documentAt, int firstRank, int count)
    {
        int[] documentOfRank = GC.AllocateUninitializedArray<int>(count);
        for (int i = 0; i < count; i++)
        {
            documentOfRank[i] = documentAt[blocks.Text.EntryAt(blocks.Offsets[firstRank + i]).Start];
        }

        // A counting sort. Each start is first the end of the document before, and moves up as ranks are placed.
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
            ranks[starts[documentOfRank[i] + 1]++] = firstRank + i;
        }

        return (ranks, starts);
    }

    /// <summary>Reading entries together lets their cache misses overlap.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void ReadAhead(ReadOnlySpan<int> ranks)
    {
        blocks.Cores.CancellationToken.ThrowIfCancellationRequested();
        for (int i = 0; i < ranks.Length; i++)
        {
            Entry entry = blocks.Text.EntryAt(blocks.Offsets[ranks[i]]);
            ahead[i] = (entry, blocks.Extras[entry.Factor], blocks.Heavy.Sums[entry.Start]);
        }
    }

    /// <summary>Raises the first lengths of these entries, and returns the ones that may still lead.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private Span<int> Sweep(Span<int> ranks, bool winsTies)
    {
        TransformedText text = blocks.Text;
        ReadOnlySpan<int> offsets = blocks.Offsets;
        long[] sums = blocks.Heavy.Sums;
        int kept = 0;
        int sharedBefore = 0;
        (int readStart, int readEnd) = (0, 0);
        int tieBonus = winsTies ? 1 : 0;

        // No standing cost is above this. Many entries lose to it by their substitutions alone.
        long highest = 0;
        for (int i = 0; i < ranks.Length; i++)
        {
            int rank = ranks[i];
            int depth = DepthOf(rank);
            int sharedAfter =
                i + 1 == ranks.Length ? 0
                : (rank ^ ranks[i + 1]) < EntryBlocks.Size ? depth
                : text.Keys.Shared(offsets[rank], offsets[ranks[i + 1]], Math.Min(depth, DepthOf(ranks[i + 1])));

            // Past what it shares with the entry before, it has no rival yet, only the budget to meet.
            int contested = Math.Max(sharedBefore, sharedAfter);
            if (sharedBefore < contested)
            {
                least.AsSpan(sharedBefore..contested).Fill(highest = blocks.Heavy.Budget + 1);
            }

            // Nothing beats a certainty, so the entry need not even be read.
            sharedBefore = sharedAfter;
            if (highest + tieBonus == 0 && contested == depth)
            {
                firstLengths[rank] = Never;
                continue;
            }

            // While one entry after another is needed, more and more are read at once.
            if (i >= readEnd)
            {
                (readStart, readEnd) = (
                    i,
                    Math.Min(
                        ranks.Length,
                        i + (i > readEnd ? 2 : Math.Clamp(2 * (readEnd - readStart), 2, MostReadAhead))
                    )
                );
                ReadAhead(ranks[readStart..readEnd]);
            }

            (Entry entry, long extra, long sum) = ahead[i - readStart];
            int count = contested - entry.Shortest + 1;
            int firstLength = Math.Max(contested + 1, entry.Shortest);
            if (extra < highest + tieBonus && count > 0)
            {
                (int won, long standing) = Compete(
                    sums.AsSpan(entry.Start + entry.Shortest, count),
                    sum - extra,
                    least.AsSpan(entry.Shortest - 1, count),
                    tieBonus,
                    highest
                );
                (firstLength, highest) = (
                    won >= 0 ? entry.Shortest + won : firstLength,
                    entry.Shortest == 1 ? standing : highest
                );
            }

            firstLengths[rank] = firstLength > depth ? Never : Math.Max(firstLengths[rank], (ushort)firstLength);
            ranks[kept] = rank;
            kept += firstLength > depth ? 0 : 1;
        }

        return ranks[..kept];
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int DepthOf(int rank) => Math.Min(longest, blocks.Depths[rank >> EntryBlocks.Shift]);
}
