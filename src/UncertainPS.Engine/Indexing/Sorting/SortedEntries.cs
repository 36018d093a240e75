using System.Numerics;
using System.Runtime.CompilerServices;
using UncertainPS.Indexing.Transform;
using UncertainPS.Storage;

namespace UncertainPS.Indexing.Sorting;

/// <summary>Consecutive ranks among the sorted entries.</summary>
internal readonly record struct EntryRange(int First, int End)
{
    public int Count => End - First;
}

/// <summary>The kept suffixes of the transformed text in order, with a table on their first symbols that replaces most of a binary search.</summary>
internal sealed class SortedEntries(TransformedText text, PackedNumbers offsets, PrefixTable prefixes)
{
    // So few entries are all compared, since their loads then overlap; a binary search waits for each.
    private const int FewEntries = 16;

    private readonly PackedText packed = text.Keys;

    // Into the transformed text, by rank.
    private readonly PackedNumbers offsets = offsets;

    public Entry this[int rank] => text.EntryAt(offsets[rank]);

    /// <summary>Also gives the offsets unpacked, for the rest of the build.</summary>
    public static SortedEntries Build(TransformedText text, bool[] isEntry, ParallelOptions cores, out int[] offsets)
    {
        var prefixes = PrefixTable.Build(text.Keys, isEntry, cores, out offsets);
        if (!BucketSort.TrySort(text.Keys, prefixes, offsets, cores))
        {
            KeepEntries(
                    text.Keys.Bits <= 8
                        ? SortSuffixes<byte>(text.Keys, cores.CancellationToken)
                        : SortSuffixes<int>(text.Keys, cores.CancellationToken),
                    isEntry
                )
                .CopyTo(offsets);
        }

        return new SortedEntries(text, PackedNumbers.Of(offsets, text.Keys.Length), prefixes);
    }

    public static SortedEntries Load(ExtentReader reader) =>
        new(TransformedText.Load(reader), PackedNumbers.Load(reader), PrefixTable.Load(reader));

    public void Save(ExtentWriter writer)
    {
        text.Save(writer);
        offsets.Save(writer);
        prefixes.Save(writer);
    }

    /// <summary>The entries that begin with these keys. Each word of them narrows the range that the one before left.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public EntryRange Find(ReadOnlySpan<int> keys)
    {
        EntryRange range = prefixes.Around(keys);

        // Callers size their work by a range before they read it, so a forged table must not make one up.
        ArgumentOutOfRangeException.ThrowIfGreaterThan(
            Math.Max((uint)range.First, (uint)range.End),
            (uint)offsets.Length,
            nameof(prefixes)
        );
        for (int depth = 0; depth < keys.Length && range.Count > 0; depth += packed.KeysInWord)
        {
            ReadOnlySpan<int> next = keys.Slice(depth, Math.Min(packed.KeysInWord, keys.Length - depth));
            (ulong wanted, ulong mask) = (packed.WordOf(next), packed.MaskOf(next.Length));
            range =
                range.Count <= FewEntries
                    ? NarrowFew(range, depth, wanted, mask)
                    : new EntryRange(
                        FirstAbove(range, depth, wanted - 1, mask),
                        FirstAbove(range, depth, wanted, mask)
                    );
        }

        return range;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static int[] SortSuffixes<T>(PackedText text, CancellationToken cancellation)
        where T : unmanaged, IBinaryInteger<T>
    {
        T[] keys = GC.AllocateUninitializedArray<T>(text.Length);
        for (int offset = 0; offset < keys.Length; offset++)
        {
            keys[offset] = T.CreateTruncating(text.Key(offset));
        }

        int[] order = new int[text.Length];
        SuffixSort.Sort<T>(keys, order, text.KeyCount, cancellation);
        return order;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static Span<int> KeepEntries(int[] order, bool[] isEntry)
    {
        int count = 0;
        foreach (int offset in order)
        {
            order[count] = offset;
            count += isEntry[offset] ? 1 : 0;
        }

        return order.AsSpan(0, count);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private EntryRange NarrowFew(EntryRange range, int depth, ulong wanted, ulong mask)
    {
        (int below, int above) = (0, 0);
        for (int rank = range.First; rank < range.End; rank++)
        {
            ulong word = packed.Word(offsets[rank] + depth) & mask;
            below += word < wanted ? 1 : 0;
            above += word > wanted ? 1 : 0;
        }

        return new EntryRange(range.First + below, range.End - above);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int FirstAbove(EntryRange range, int depth, ulong limit, ulong mask)
    {
        bool IsAbove(int rank) => (packed.Word(offsets[rank] + depth) & mask) > limit;

        // In a repeat most words leave the range as it is, so its ends are tried first.
        (int low, int high) =
            IsAbove(range.First) ? (range.First, range.First)
            : !IsAbove(range.End - 1) ? (range.End, range.End)
            : (range.First + 1, range.End - 1);
        while (low < high)
        {
            int middle = (low + high) >>> 1;
            (low, high) = IsAbove(middle) ? (low, middle) : (middle + 1, high);
        }

        return low;
    }
}
