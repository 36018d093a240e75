using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using UncertainPS.Indexing.Transform;
using UncertainPS.Storage;

namespace UncertainPS.Indexing.Bounds;

/// <summary>
/// Bounds for short patterns (paper, section 4.2). For each length, a tree holds the <see cref="QuantizedScore"/> of
/// each block's likeliest entry at that length. A query skips the blocks that score below its threshold.
/// </summary>
/// <param name="byLength">From length 1, for as long as some range is large.</param>
/// <param name="substitutedAtHorizon">At most one tree: at the horizon's length, of substituted entries alone.</param>
internal sealed class LengthBounds(MaximaTree[] byLength, MaximaTree[] substitutedAtHorizon)
{
    public const int Longest = 16;

    // The 16-bit lanes of a 128-bit vector.
    private const int LengthsAtOnce = 8;

    // No block is this deep.
    private const int NoWindow = int.MaxValue;

    public static LengthBounds Build(EntryBlocks blocks, HorizonChoice horizon)
    {
        int lengths = Math.Min(Longest, blocks.LargeDepth);
        if (lengths == 0)
        {
            return new LengthBounds(byLength: [], substitutedAtHorizon: []);
        }

        // A pattern that is longer than the horizon is looked up by windows of the horizon's length.
        bool boundsWindows = horizon.WasCut && horizon.Horizon <= blocks.LargeDepth;
        int window = boundsWindows ? horizon.Horizon : NoWindow;
        ushort[] windowScores = boundsWindows ? new ushort[blocks.Count] : [];

        ushort[][] scores = [.. Enumerable.Range(0, lengths).Select(_ => new ushort[blocks.Count])];
        ushort[] sums = CoarseSums(blocks.Heavy.Sums);
        blocks.ForEachStretch((first, end) => ScoreBlocks(blocks, first, end, sums, scores, window, windowScores));

        MaximaTree[] byLength = [.. scores.Select(MaximaTree.Of)];
        MaximaTree[] substitutedAtHorizon = boundsWindows ? [MaximaTree.Of(windowScores)] : [];
        return new LengthBounds(byLength, substitutedAtHorizon);
    }

    public static LengthBounds Load(ExtentReader reader) => new(MaximaTree.LoadAll(reader), MaximaTree.LoadAll(reader));

    public void Save(ExtentWriter writer)
    {
        MaximaTree.SaveAll(writer, byLength);
        MaximaTree.SaveAll(writer, substitutedAtHorizon);
    }

    /// <summary>The best score of each block at a length, which must have a large range.</summary>
    public MaximaTree ScoresAt(int length) => byLength[length - 1];

    /// <summary>Passes the blocks that may hold an entry within the budget at this length.</summary>
    public BlockTest Test(int length, long budget) => new(ScoresAt(length), QuantizedScore.Of(budget));

    /// <summary>The same at the horizon's length, for the entries with substitutions alone.</summary>
    public BlockTest TestSubstituted(long budget) => new(substitutedAtHorizon[0], QuantizedScore.Of(budget));

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void ScoreBlocks(
        EntryBlocks blocks,
        int first,
        int end,
        ushort[] sums,
        ushort[][] scores,
        int window,
        ushort[] windowScores
    )
    {
        Span<Entry> entries = new Entry[EntryBlocks.Size];

        // At index i, the least coarse cost in the block at length i + 1.
        Span<ushort> least = new ushort[Longest];
        for (int block = first; block < end; block++)
        {
            int depth = Math.Min(scores.Length, blocks.Depths[block]);
            bool hasWindows = window <= blocks.Depths[block];

            // A certain entry costs 0 at every length, so its block need not be decoded.
            least.Clear();
            if (hasWindows || !HasCertainEntry(blocks, block, sums, depth))
            {
                blocks.Decode(block, entries);
                for (int done = 0; done < depth; done += LengthsAtOnce)
                {
                    LeastCosts(entries, sums, blocks.Extras, done).CopyTo(least[done..]);
                }
            }

            // No query asks for a block's score past its depth. The best score is the commonest, so it thins well.
            for (int i = 0; i < scores.Length; i++)
            {
                scores[i][block] = i < depth ? QuantizedScore.OfCoarseCost(least[i]) : ushort.MaxValue;
            }

            if (hasWindows)
            {
                windowScores[block] = BestSubstitutedScore(blocks, entries, window);
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static ushort[] CoarseSums(long[] sums)
    {
        // The padding lets a vector be loaded from any position.
        ushort[] coarse = new ushort[sums.Length + Longest];
        for (int i = 0; i < sums.Length; i++)
        {
            coarse[i] = QuantizedScore.CoarseCost(sums[i]);
        }

        return coarse;
    }

    /// <summary>Whether an entry of the heavy text costs nothing up to a depth.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool HasCertainEntry(EntryBlocks blocks, int block, ushort[] sums, int depth)
    {
        foreach (int offset in blocks.Offsets.AsSpan(block << EntryBlocks.Shift, EntryBlocks.Size))
        {
            if (offset < blocks.Heavy.Length && sums[offset + depth] == sums[offset])
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>The least coarse cost at each of the next eight lengths, among the entries that count there.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector128<ushort> LeastCosts(
        ReadOnlySpan<Entry> entries,
        ushort[] sums,
        long[] extras,
        int lengthsDone
    )
    {
        Vector128<ushort> lengths =
            Vector128.Create((ushort)1, 2, 3, 4, 5, 6, 7, 8) + Vector128.Create((ushort)lengthsDone);
        Vector128<ushort> least = Vector128<ushort>.AllBitsSet;
        foreach (ref readonly Entry entry in entries)
        {
            Vector128<ushort> sumsAtEnds = Vector128.Create(sums, entry.Start + lengthsDone + 1);
            ushort extraLessStart = (ushort)(QuantizedScore.CoarseCost(extras[entry.Factor]) - sums[entry.Start]);
            Vector128<ushort> costs = sumsAtEnds + Vector128.Create(extraLessStart);

            // All ones, the highest cost, at the lengths for which the entry does not count.
            ushort shortest = (ushort)Math.Min(entry.Shortest, ushort.MaxValue);
            Vector128<ushort> tooShort = Vector128.LessThan(lengths, Vector128.Create(shortest));
            least = Vector128.Min(least, costs | tooShort);
        }

        return least;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static ushort BestSubstitutedScore(EntryBlocks blocks, ReadOnlySpan<Entry> entries, int length)
    {
        long least = long.MaxValue;
        foreach (Entry entry in entries)
        {
            if (entry.IsSubstituted && entry.Shortest <= length)
            {
                least = Math.Min(least, blocks.CostOf(entry, length));
            }
        }

        return QuantizedScore.Of(least);
    }
}
