using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using UncertainPS.Indexing.Transform;
using UncertainPS.Storage;

namespace UncertainPS.Indexing.Sorting;

/// <summary>
/// The rank at which the entries with each prefix start. A prefix is a number with a digit, one less than its key, for each
/// of the first symbols. From a key 0 on the digits are 0, so a bucket may begin with entries that are shorter than its prefix.
/// </summary>
internal sealed class PrefixTable(int radix, int length, PackedNumbers starts)
{
    private const int FewestEntriesPerBucket = 4;

    private readonly PackedNumbers starts = starts;

    public int Buckets => starts.Length - 1;

    /// <summary>Also gives the entries, in their buckets but in no order there.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static PrefixTable Build(PackedText text, bool[] isEntry, ParallelOptions cores, out int[] offsets)
    {
        int[] placed = offsets = GC.AllocateUninitializedArray<int>(CountEntries(isEntry));
        int radix = Math.Max(1, text.KeyCount - 1);
        (int length, long buckets) = (1, radix);
        for (; radix > 1 && buckets * radix <= offsets.Length / FewestEntriesPerBucket; length++)
        {
            buckets *= radix;
        }

        // Each stretch counts every bucket, so with more than this the counts would outnumber the entries.
        var stretches = new Stretch[Math.Min(cores.MaxDegreeOfParallelism, FewestEntriesPerBucket)];
        int FirstOffset(int stretch) => (int)((long)isEntry.Length * stretch / stretches.Length);
        Parallel.For(0, stretches.Length, cores, i =>
            stretches[i] = new Stretch(text, isEntry, FirstOffset(i), FirstOffset(i + 1), radix, length, (int)buckets)
        );

        // A bucket fills from its end in text order, so the result does not depend on the number of stretches.
        int[] starts = new int[buckets + 1];
        int rank = starts[^1] = placed.Length;
        for (int bucket = starts.Length - 2; bucket >= 0; bucket--)
        {
            foreach (Stretch stretch in stretches)
            {
                (stretch.Slots[bucket], rank) = (rank, rank - stretch.Slots[bucket]);
            }

            starts[bucket] = rank;
        }

        Parallel.ForEach(stretches, cores, stretch => stretch.Place(placed));
        return new PrefixTable(radix, length, PackedNumbers.Of(starts, offsets.Length));
    }

    public static PrefixTable Load(ExtentReader reader) =>
        new(reader.Int32(), reader.Int32(largest: 32), PackedNumbers.Load(reader));

    public void Save(ExtentWriter writer)
    {
        writer.Write(radix);
        writer.Write(length);
        starts.Save(writer);
    }

    public int StartOf(int bucket) => starts[bucket];

    /// <summary>A range that holds every entry that begins with these keys.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public EntryRange Around(ReadOnlySpan<int> keys)
    {
        (int prefix, int buckets) = (0, 1);
        for (int i = 0; i < length; i++)
        {
            prefix = (prefix * radix) + (i < keys.Length ? keys[i] - 1 : 0);
            buckets *= i < keys.Length ? 1 : radix;
        }

        return new EntryRange(starts[prefix], starts[prefix + buckets]);
    }

    private static int CountEntries(ReadOnlySpan<bool> isEntry) => MemoryMarshal.AsBytes(isEntry).Count((byte)1);

    /// <summary>One thread's part of the counting sort.</summary>
    private sealed class Stretch
    {
        private readonly ReadOnlyMemory<bool> isEntry;
        private readonly int first;

        // Of the entries in text order, from index 1.
        private readonly int[] prefixes;

        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        public Stretch(PackedText text, bool[] isEntry, int first, int end, int radix, int length, int buckets)
        {
            (this.isEntry, this.first) = (isEntry.AsMemory(first..end), first);
            int entries = CountEntries(this.isEntry.Span);
            int[] found = prefixes = GC.AllocateUninitializedArray<int>(entries + 1);

            // The high half of a product with this is a quotient by the radix, at a fraction of a division's cost.
            ulong reciprocal = unchecked((ulong.MaxValue / (uint)radix) + 1);
            (ulong prefix, uint leading) = (0, (uint)(buckets / radix));

            // The last prefixes reach into the next stretch.
            for (int offset = Math.Min(end + length, isEntry.Length) - 1; offset >= first; offset--)
            {
                int key = text.Key(offset);
                prefix =
                    (((ulong)(key - 1) * leading) + Math.BigMul(prefix, reciprocal, out _)) & (ulong)((long)-key >> 63);
                found[entries] = (int)prefix;
                entries -= (isEntry[offset] & (offset < end)) ? 1 : 0;
            }

            int[] counts = Slots = new int[buckets];
            foreach (int bucket in found.AsSpan(1))
            {
                counts[bucket]++;
            }
        }

        /// <summary>For each bucket: at first how many entries it gets from here, and then the rank at which they end.</summary>
        public int[] Slots { get; }

        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        public void Place(int[] offsets)
        {
            ReadOnlySpan<bool> own = isEntry.Span;
            for (int i = 0, entry = 1; i < own.Length; i++)
            {
                if (own[i])
                {
                    offsets[--Slots[prefixes[entry++]]] = first + i;
                }
            }
        }
    }
}
