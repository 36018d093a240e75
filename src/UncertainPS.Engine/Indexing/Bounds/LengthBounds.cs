using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using UncertainPS.Indexing.Transform;
using UncertainPS.Storage;

namespace UncertainPS.Indexing.Bounds;

/// <summary>For each short pattern length, the best probability of each block at that length (paper, section 4.2, short substrings).</summary>
internal sealed class LengthBounds(MaximaTree[] byLength, MaximaTree[] substitutedAtHorizon)
{
    public const int Longest = 16;

    private const int LengthsAtOnce = 8;

    public static LengthBounds Build(EntryBlocks blocks, HorizonChoice horizon)
    {
        int lengths = Math.Min(Longest, blocks.LargeDepth);
        bool keepsWindows = horizon.WasCut && horizon.Horizon <= blocks.LargeDepth;
        ushort[][] merits = [.. Enumerable.Range(0, lengths).Select(_ => new ushort[blocks.Count])];
        ushort[] windowMerits = new ushort[keepsWindows ? blocks.Count : 0];
        ushort[] sums = lengths == 0 ? [] : RoughSums(blocks.Heavy.Sums);
        blocks.ForEachStretch(
            (first, end) =>
                Fill(blocks, first, end, sums, merits, keepsWindows ? horizon.Horizon : int.MaxValue, windowMerits)
        );
        return new LengthBounds([.. merits.Select(MaximaTree.Of)], keepsWindows ? [MaximaTree.Of(windowMerits)] : []);
    }

    public static LengthBounds Load(ExtentReader reader) => new(MaximaTree.LoadAll(reader), MaximaTree.LoadAll(reader));

    public void Save(ExtentWriter writer)
    {
        MaximaTree.SaveAll(writer, byLength);
        MaximaTree.SaveAll(writer, substitutedAtHorizon);
    }

    /// <summary>Only for a length that has a large range.</summary>
    public BlockTest Test(int length, long budget) => new(byLength[length - 1], Cost.Merit(budget));

    /// <summary>The same at the horizon's length, for the entries with substitutions alone.</summary>
    public BlockTest TestSubstituted(long budget) => new(substitutedAtHorizon[0], Cost.Merit(budget));

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void Fill(
        EntryBlocks blocks,
        int first,
        int end,
        ushort[] sums,
        ushort[][] merits,
        int window,
        ushort[] windowMerits
    )
    {
        Span<Entry> entries = new Entry[EntryBlocks.Size];
        Span<ushort> least = new ushort[Longest];
        for (int block = first; block < end && merits.Length > 0; block++)
        {
            int depth = Math.Min(merits.Length, blocks.Depths[block]);
            bool hasWindows = window <= blocks.Depths[block];
            least.Clear();
            if (hasWindows || !HasCertainEntry(blocks, block, sums, depth))
            {
                blocks.Decode(block, entries);
                for (int done = 0; done < depth; done += LengthsAtOnce)
                {
                    LeastCosts(entries, sums, blocks.Extras, done).CopyTo(least[done..]);
                }
            }

            for (int i = 0; i < depth; i++)
            {
                merits[i][block] = Cost.MeritOfRough(least[i]);
            }

            if (hasWindows)
            {
                windowMerits[block] = BestSubstituted(blocks, entries, window);
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static ushort[] RoughSums(long[] sums)
    {
        ushort[] rough = new ushort[sums.Length + Longest];
        for (int i = 0; i < sums.Length; i++)
        {
            rough[i] = Cost.Rough(sums[i]);
        }

        return rough;
    }

    /// <summary>One such entry of the heavy text settles the block at every length, and the others need not be read.</summary>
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

    /// <summary>At the next lengths, among the entries that count there.</summary>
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
            Vector128<ushort> costs =
                Vector128.Create(sums, entry.Start + lengthsDone + 1)
                + Vector128.Create((ushort)(Cost.Rough(extras[entry.Factor]) - sums[entry.Start]));
            least = Vector128.Min(
                least,
                costs | Vector128.LessThan(lengths, Vector128.Create((ushort)Math.Min(entry.Shortest, ushort.MaxValue)))
            );
        }

        return least;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static ushort BestSubstituted(EntryBlocks blocks, ReadOnlySpan<Entry> entries, int length)
    {
        long least = long.MaxValue;
        foreach (Entry entry in entries)
        {
            if (entry.IsSubstituted && entry.Shortest <= length)
            {
                least = Math.Min(least, blocks.CostOf(entry, length));
            }
        }

        return Cost.Merit(least);
    }
}
