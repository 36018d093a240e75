using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using UncertainPS.Indexing.Transform;
using UncertainPS.Storage;

namespace UncertainPS.Indexing.Sorting;

/// <summary>
/// The rank at which each bucket starts. A bucket holds the entries that begin with the same few keys, and its number
/// is those keys as digits, each one less than its key. With A, C, G, T as keys 1 to 4, CG is bucket 1 × 4 + 2 = 6.
/// From a key 0 on the digits are 0, so a bucket may begin with shorter entries: a lone C lies in the bucket of CA.
/// </summary>
/// <param name="radix">The number of keys other than 0.</param>
/// <param name="length">The number of keys in a prefix.</param>
/// <param name="starts">By bucket, with one more for the end of the last.</param>
internal sealed class PrefixTable(int radix, int length, PackedNumbers starts)
{
    private const int FewestEntriesPerBucket = 4;

    private readonly PackedNumbers starts = starts;

    public int Buckets => starts.Length - 1;

    /// <summary>A counting sort. It also gives the entries, in their buckets but in no order there.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static PrefixTable Build(PackedText text, bool[] isEntry, ParallelOptions cores, out int[] offsets)
    {
        int entries = CountEntries(isEntry);
        int[] placed = GC.AllocateUninitializedArray<int>(entries);
        Shape shape = ShapeFor(text, entries);

        // Each stretch counts every bucket, so with more than this the counts would outnumber the entries.
        var stretches = new Stretch[Math.Min(cores.MaxDegreeOfParallelism, FewestEntriesPerBucket)];
        Parallel.For(0, stretches.Length, cores, CountStretch);

        // A bucket fills from its end in text order, so the result does not depend on the number of stretches.
        int[] starts = new int[shape.Buckets + 1];
        starts[^1] = entries;
        int rank = entries;
        for (int bucket = shape.Buckets - 1; bucket >= 0; bucket--)
        {
            foreach (Stretch stretch in stretches)
            {
                int count = stretch.Slots[bucket];
                stretch.Slots[bucket] = rank;
                rank -= count;
            }

            starts[bucket] = rank;
        }

        Parallel.ForEach(stretches, cores, stretch => stretch.Place(placed));
        offsets = placed;
        return new PrefixTable(shape.Radix, shape.Length, PackedNumbers.Of(starts, entries));

        int FirstOffsetOf(int stretch) => (int)((long)isEntry.Length * stretch / stretches.Length);

        void CountStretch(int i) =>
            stretches[i] = new Stretch(text, isEntry, FirstOffsetOf(i), FirstOffsetOf(i + 1), shape);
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
        int firstBucket = 0;
        int buckets = 1;
        for (int i = 0; i < length; i++)
        {
            firstBucket *= radix;
            if (i < keys.Length)
            {
                firstBucket += keys[i] - 1;
            }
            else
            {
                // The keys have run out, so any digit may follow.
                buckets *= radix;
            }
        }

        return new EntryRange(starts[firstBucket], starts[firstBucket + buckets]);
    }

    private static int CountEntries(ReadOnlySpan<bool> isEntry) => MemoryMarshal.AsBytes(isEntry).Count((byte)1);

    /// <summary>The longest prefix that leaves a few entries for each bucket.</summary>
    private static Shape ShapeFor(PackedText text, int entries)
    {
        int radix = Math.Max(1, text.KeyCount - 1);
        int length = 1;
        long buckets = radix;
        while (radix > 1 && buckets * radix <= entries / FewestEntriesPerBucket)
        {
            buckets *= radix;
            length++;
        }

        return new Shape(radix, length, (int)buckets);
    }

    private readonly record struct Shape(int Radix, int Length, int Buckets);

    /// <summary>One thread's part of the counting sort: the entries in a run of offsets.</summary>
    private sealed class Stretch
    {
        private readonly ReadOnlyMemory<bool> isEntry;
        private readonly int first;

        // In text order, from index 1. Index 0 takes the writes for the offsets before the first entry.
        private readonly int[] bucketOfEntry;

        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        public Stretch(PackedText text, bool[] isEntry, int first, int end, Shape shape)
        {
            this.isEntry = isEntry.AsMemory(first..end);
            this.first = first;
            bucketOfEntry = FindBuckets(text, isEntry, first, end, shape);

            int[] counts = new int[shape.Buckets];
            foreach (int bucket in bucketOfEntry.AsSpan(1))
            {
                counts[bucket]++;
            }

            Slots = counts;
        }

        /// <summary>For each bucket: first how many entries it gets from here, then the rank where they end.</summary>
        public int[] Slots { get; }

        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        public void Place(int[] offsets)
        {
            ReadOnlySpan<bool> own = isEntry.Span;
            int entry = 1;
            for (int i = 0; i < own.Length; i++)
            {
                if (own[i])
                {
                    int rank = --Slots[bucketOfEntry[entry]];
                    offsets[rank] = first + i;
                    entry++;
                }
            }
        }

        /// <summary>Right to left, an offset's bucket is its own digit before the next one's, less the last.</summary>
        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        private static int[] FindBuckets(PackedText text, bool[] isEntry, int first, int end, Shape shape)
        {
            int entry = CountEntries(isEntry.AsSpan(first..end));
            int[] buckets = GC.AllocateUninitializedArray<int>(entry + 1);

            // The high half of a product with this is a quotient by the radix, at a fraction of a division's cost.
            ulong reciprocal = unchecked((ulong.MaxValue / (uint)shape.Radix) + 1);
            uint firstDigitWeight = (uint)(shape.Buckets / shape.Radix);

            // The last prefixes reach into the next stretch.
            int lastOffset = Math.Min(end + shape.Length, isEntry.Length) - 1;
            ulong bucket = 0;
            for (int offset = lastOffset; offset >= first; offset--)
            {
                int key = text.Key(offset);
                ulong firstDigit = (ulong)(key - 1) * firstDigitWeight;
                ulong laterDigits = Math.BigMul(bucket, reciprocal, out _);
                ulong onesUnlessKeyZero = (ulong)((long)-key >> 63);
                bucket = (firstDigit + laterDigits) & onesUnlessKeyZero;

                // Every offset writes, and only an entry moves on, so the others' writes are overwritten.
                buckets[entry] = (int)bucket;
                entry -= Branchless.OneIf(isEntry[offset] & (offset < end));
            }

            return buckets;
        }
    }
}
