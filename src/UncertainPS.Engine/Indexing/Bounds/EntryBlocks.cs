using System.Runtime.CompilerServices;
using UncertainPS.Indexing.Transform;

namespace UncertainPS.Indexing.Bounds;

/// <summary>
/// The sorted entries in blocks of 16, with all that is needed to build their bounds. A query consults a block's bounds
/// only when its range covers the whole block. So bounds matter only for lengths up to the block's <em>depth</em>: the
/// number of keys that all its entries share.
/// </summary>
internal sealed class EntryBlocks
{
    public const int Shift = 4;
    public const int Size = 1 << Shift;

    private const int BlocksInLargeRun = 4;

    /// <summary>
    /// A smaller range is simply walked. One of this size or more holds a run of whole blocks wherever it starts, so
    /// bounds exist for it.
    /// </summary>
    public const int LargeRange = (BlocksInLargeRun + 1) * Size;

    // One task of a parallel loop.
    private const int BlocksInStretch = 1 << 12;

    public EntryBlocks(
        Transformation transformation,
        int[] offsets,
        HeavyText heavy,
        int deepest,
        ParallelOptions cores
    )
    {
        Text = transformation.Text;
        Extras = transformation.Extras;
        Offsets = offsets;
        Heavy = heavy;
        Deepest = deepest;
        Cores = cores;
        Depths = new int[offsets.Length >> Shift];

        int[] largeDepths = new int[StretchCount];
        ForEachStretch((first, end) => largeDepths[first / BlocksInStretch] = FindDepths(first, end));
        LargeDepth = largeDepths.Max();
    }

    public TransformedText Text { get; }

    /// <summary>Into <see cref="Text"/>, by rank.</summary>
    public int[] Offsets { get; }

    public HeavyText Heavy { get; }

    /// <summary>For each factor, what its substitutions cost beyond the heavy text.</summary>
    public long[] Extras { get; }

    public ParallelOptions Cores { get; }

    /// <summary>Depths are counted this far.</summary>
    public int Deepest { get; }

    /// <summary>Of each whole block.</summary>
    public int[] Depths { get; }

    /// <summary>No pattern longer than this has a large range, unless this is <see cref="Deepest"/>.</summary>
    public int LargeDepth { get; }

    public int Count => Depths.Length;

    private int StretchCount => (Count / BlocksInStretch) + 1;

    /// <summary>Shares the blocks out over the cores. The work gets a first block and the one after its last.</summary>
    public void ForEachStretch(Action<int, int> work)
    {
        Parallel.For(0, StretchCount, Cores, RunStretch);

        void RunStretch(int stretch)
        {
            int first = stretch * BlocksInStretch;
            work(first, Math.Min(Count, first + BlocksInStretch));
        }
    }

    /// <summary>Gives a block's entries. Decoding them together lets their cache misses overlap.</summary>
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

    /// <summary>The cost of an entry's first keys, which must cover all its substitutions.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public long CostOf(in Entry entry, int length) =>
        Heavy.CostOf(entry.Start, entry.Start + length) + Extras[entry.Factor];

    /// <summary>Sets these blocks' depths. Returns the greatest depth of a large run that begins among them.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int FindDepths(int first, int end)
    {
        for (int block = first; block < end; block++)
        {
            Depths[block] = DepthOfRun(block, blocks: 1);
        }

        int largeDepth = 0;
        for (int block = first; block < end && block + BlocksInLargeRun <= Count; block++)
        {
            // A run is no deeper than any of its blocks, which spares most runs the comparison.
            ReadOnlySpan<int> knownDepths = Depths.AsSpan(block, Math.Min(BlocksInLargeRun, end - block));
            if (!knownDepths.ContainsAnyInRange(0, largeDepth))
            {
                largeDepth = Math.Max(largeDepth, DepthOfRun(block, BlocksInLargeRun));
            }
        }

        return largeDepth;
    }

    /// <summary>The entries are sorted, so all share what the first and the last do.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int DepthOfRun(int firstBlock, int blocks)
    {
        int firstRank = firstBlock << Shift;
        int lastRank = ((firstBlock + blocks) << Shift) - 1;
        return Text.Keys.CommonPrefixLength(Offsets[firstRank], Offsets[lastRank], Deepest);
    }
}
