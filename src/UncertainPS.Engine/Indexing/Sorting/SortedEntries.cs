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

/// <summary>
/// The entries in sorted order: a suffix array of the kept suffixes of the transformed text. An entry's <em>rank</em>
/// is its place in that order. A table of their first keys replaces most of a binary search.
/// </summary>
internal sealed class SortedEntries(TransformedText text, PackedNumbers offsets, PrefixTable prefixes)
{
    // So few entries are all compared, since their loads then overlap; a binary search waits for each.
    private const int FewEntries = 16;

    private const int BitsInByte = 8;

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
            // The text is repetitive. Sort every suffix in linear time, and drop those that are no entries.
            int[] suffixes =
                text.Keys.Bits <= BitsInByte
                    ? SortSuffixes<byte>(text.Keys, cores.CancellationToken)
                    : SortSuffixes<int>(text.Keys, cores.CancellationToken);
            KeepEntries(suffixes, isEntry).CopyTo(offsets);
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

    /// <summary>The entries that begin with these keys. Each word of them narrows the range further.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public EntryRange Find(ReadOnlySpan<int> keys)
    {
        EntryRange range = prefixes.Around(keys);

        // Callers size their work by a range before they read it, so a forged table must not make one up.
        uint highestRank = Math.Max((uint)range.First, (uint)range.End);
        ArgumentOutOfRangeException.ThrowIfGreaterThan(highestRank, (uint)offsets.Length, nameof(prefixes));

        for (int depth = 0; depth < keys.Length && range.Count > 0; depth += packed.KeysInWord)
        {
            ReadOnlySpan<int> next = keys.Slice(depth, Math.Min(packed.KeysInWord, keys.Length - depth));
            ulong wanted = packed.WordOf(next);
            ulong mask = packed.MaskOf(next.Length);
            if (range.Count <= FewEntries)
            {
                range = NarrowFew(range, depth, wanted, mask);
            }
            else
            {
                int first = FirstAbove(range, depth, wanted - 1, mask);
                int end = FirstAbove(range, depth, wanted, mask);
                range = new EntryRange(first, end);
            }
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
            count += Branchless.OneIf(isEntry[offset]);
        }

        return order.AsSpan(0, count);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private EntryRange NarrowFew(EntryRange range, int depth, ulong wanted, ulong mask)
    {
        int below = 0;
        int above = 0;
        for (int rank = range.First; rank < range.End; rank++)
        {
            ulong word = packed.Word(offsets[rank] + depth) & mask;
            below += Branchless.OneIf(word < wanted);
            above += Branchless.OneIf(word > wanted);
        }

        return new EntryRange(range.First + below, range.End - above);
    }

    /// <summary>The first rank of a range whose masked word at a depth is above a limit, or the range's end.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int FirstAbove(EntryRange range, int depth, ulong limit, ulong mask)
    {
        // In a repeat most words leave the range as it is, so its ends are tried first.
        if (IsAbove(range.First))
        {
            return range.First;
        }

        if (!IsAbove(range.End - 1))
        {
            return range.End;
        }

        int low = range.First + 1;
        int high = range.End - 1;
        while (low < high)
        {
            int middle = (low + high) >>> 1;
            if (IsAbove(middle))
            {
                high = middle;
            }
            else
            {
                low = middle + 1;
            }
        }

        return low;

        bool IsAbove(int rank) => (packed.Word(offsets[rank] + depth) & mask) > limit;
    }
}
