using System.Runtime.CompilerServices;
using UncertainPS.Indexing.Transform;

namespace UncertainPS.Indexing.Bounds;

/// <summary>
/// The sorted entries in blocks, for building bounds. A query consults a block's bounds only when its range covers the whole block,
/// so only for lengths up to the block's <em>depth</em>: the symbols that all its entries share.
/// </summary>
internal sealed class EntryBlocks
{
    public const int Shift = 4;
    public const int Size = 1 << Shift;

    private const int BlocksInLargeRun = 4;

    /// <summary>A range below this is simply walked. One of this size or more holds a run of whole blocks, so bounds exist for it.</summary>
    public const int LargeRange = (BlocksInLargeRun + 1) * Size;

    private const int BlocksInStretch = 1 << 12;

    public EntryBlocks(
        Transformation transformation,
        int[] offsets,
        HeavyText heavy,
        int deepest,
        ParallelOptions cores
    )
    {
        (Text, _, Extras) = transformation;
        Offsets = offsets;
        Heavy = heavy;
        Deepest = deepest;
        Cores = cores;
        Depths = new int[offsets.Length >> Shift];
        int[] largeDepths = new int[(Count / BlocksInStretch) + 1];
        ForEachStretch((first, end) => largeDepths[first / BlocksInStretch] = FindDepths(first, end));
        LargeDepth = largeDepths.Max();
    }

    public TransformedText Text { get; }

    /// <summary>Into <see cref="Text"/>, by rank.</summary>
    public int[] Offsets { get; }

    public HeavyText Heavy { get; }

    /// <summary>By factor.</summary>
    public long[] Extras { get; }

    public ParallelOptions Cores { get; }

    /// <summary>Depths are counted this far.</summary>
    public int Deepest { get; }

    /// <summary>Of each whole block.</summary>
    public int[] Depths { get; }

    /// <summary>No pattern longer than this has a large range, unless this is <see cref="Deepest"/>.</summary>
    public int LargeDepth { get; }

    public int Count => Depths.Length;

    /// <summary>Shares the blocks out over the cores. The work gets a first block and an end.</summary>
    public void ForEachStretch(Action<int, int> work) =>
        Parallel.For(0, (Count / BlocksInStretch) + 1, Cores, stretch =>
            work(stretch * BlocksInStretch, Math.Min(Count, (stretch + 1) * BlocksInStretch))
        );

    /// <summary>The entries of a block, in a span of <see cref="Size"/>. Decoding them together lets their cache misses overlap.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Decode(int block, Span<Entry> entries)
    {
        Cores.CancellationToken.ThrowIfCancellationRequested();
        ReadOnlySpan<int> offsets = Offsets.AsSpan(block << Shift, Size);
        for (int i = 0; i < offsets.Length; i++)
        {
            entries[i] = Text.EntryAt(offsets[i]);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public long CostOf(in Entry entry, int length) =>
        Heavy.CostOf(entry.Start, entry.Start + length) + Extras[entry.Factor];

    /// <summary>Returns the most that a large run from one of these blocks shares.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int FindDepths(int first, int end)
    {
        int Shared(int block, int blocks) =>
            Text.Keys.Shared(Offsets[block << Shift], Offsets[((block + blocks) << Shift) - 1], Deepest);

        int large = 0;
        for (int block = first; block < end; block++)
        {
            Depths[block] = Shared(block, 1);
        }

        // A run shares no more than any of its blocks, which spares most runs the comparison.
        for (int block = first; block < end && block + BlocksInLargeRun <= Count; block++)
        {
            if (!Depths.AsSpan(block, Math.Min(BlocksInLargeRun, end - block)).ContainsAnyInRange(0, large))
            {
                large = Math.Max(large, Shared(block, BlocksInLargeRun));
            }
        }

        return large;
    }
}
