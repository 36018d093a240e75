using System.Buffers.Binary;
using System.Numerics;
using System.Runtime.CompilerServices;
using UncertainPS.Patterns;
using UncertainPS.Text;

namespace UncertainPS.Scanning;

/// <summary>A short literal stretch of a pattern, by which a pass over the text finds it.</summary>
internal readonly record struct Seed(ulong Hash, BoundPattern Bound, int Offset);

/// <summary>The seeds of many patterns, all of one length, by a hash of their heavy bytes.</summary>
internal sealed class SeedTable
{
    public const int LongestSeed = 2 * sizeof(ulong);

    private const ulong LowFactor = 0x9E3779B97F4A7C15;
    private const ulong HighFactor = 0xC2B2AE3D27D4EB4F;
    private const int OffsetsTried = 8;
    private const int FewestBuckets = 1024;
    private const int FilterBitsLog2 = 6;

    // The bytes of a window's first and second word that belong to the seed.
    private readonly ulong lowMask;
    private readonly ulong highMask;

    // Nearly every window stops at this filter, which has 64 bits for each bucket.
    private readonly ulong[] filter;
    private readonly int bucketShift;
    private readonly int[] bucketStarts;
    private readonly Seed[] seeds;

    /// <param name="length">Of a seed. Every anchor of the patterns is at least as long.</param>
    /// <param name="patterns">Each gets one seed for each of its anchors.</param>
    public SeedTable(int length, List<BoundPattern> patterns)
    {
        Length = length;
        LongestPattern = patterns.Max(bound => bound.Length);
        MostAnchors = patterns.Max(bound => bound.Mismatches) + 1;
        lowMask = MaskOfBytes(length);
        highMask = MaskOfBytes(length - sizeof(ulong));
        seeds = ChooseSeeds(patterns);
        Array.Sort(Array.ConvertAll(seeds, seed => seed.Hash), seeds);

        int buckets = (int)BitOperations.RoundUpToPowerOf2((uint)Math.Max(FewestBuckets, seeds.Length));
        bucketShift = 64 - int.Log2(buckets);
        filter = new ulong[buckets];
        bucketStarts = new int[buckets + 1];
        foreach (Seed seed in seeds)
        {
            filter[BucketOf(seed.Hash)] |= FilterBitOf(seed.Hash);
            bucketStarts[BucketOf(seed.Hash) + 1]++;
        }

        for (int bucket = 0; bucket < buckets; bucket++)
        {
            bucketStarts[bucket + 1] += bucketStarts[bucket];
        }
    }

    /// <summary>Of a seed.</summary>
    public int Length { get; }

    public int LongestPattern { get; }

    /// <summary>Of one pattern. They share its threshold.</summary>
    public int MostAnchors { get; }

    public int Count => seeds.Length;

    /// <summary>The hash is linear: this is what it gains when a window's byte at this offset gains 1.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ulong Weight(int offset)
    {
        ulong factor = offset < sizeof(ulong) ? LowFactor : HighFactor;
        return factor << (8 * (offset & (sizeof(ulong) - 1)));
    }

    /// <param name="window">Goes on for at least <see cref="LongestSeed"/> bytes.</param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ulong Hash(ReadOnlySpan<byte> window)
    {
        ulong low = BinaryPrimitives.ReadUInt64LittleEndian(window) & lowMask;
        ulong high = BinaryPrimitives.ReadUInt64LittleEndian(window[sizeof(ulong)..]) & highMask;
        return (low * LowFactor) + (high * HighFactor);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool MayHold(ulong hash) => (filter[BucketOf(hash)] & FilterBitOf(hash)) != 0;

    /// <summary>The seeds with this hash, and a few others.</summary>
    public ReadOnlySpan<Seed> Bucket(ulong hash)
    {
        int bucket = BucketOf(hash);
        return seeds.AsSpan(bucketStarts[bucket]..bucketStarts[bucket + 1]);
    }

    private static ulong MaskOfBytes(int count) =>
        count >= sizeof(ulong) ? ulong.MaxValue : (1UL << (8 * Math.Max(0, count))) - 1;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int BucketOf(ulong hash) => (int)(hash >> bucketShift);

    /// <summary>The six bits below the bucket's choose it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ulong FilterBitOf(ulong hash) => 1UL << (int)(hash >> (bucketShift - FilterBitsLog2));

    private Seed[] ChooseSeeds(List<BoundPattern> patterns)
    {
        var uses = new Dictionary<ulong, int>();
        var chosen = new List<Seed>();
        foreach (BoundPattern bound in patterns)
        {
            foreach (Anchor anchor in bound.Anchors())
            {
                Seed seed = LeastUsed(bound, anchor, uses);
                uses[seed.Hash] = uses.GetValueOrDefault(seed.Hash) + 1;
                chosen.Add(seed);
            }
        }

        return [.. chosen];
    }

    /// <summary>Patterns often share a stretch, such as an adapter, that would propose them all at once.</summary>
    private Seed LeastUsed(BoundPattern bound, Anchor anchor, Dictionary<ulong, int> uses)
    {
        Seed best = default;
        int fewestUses = int.MaxValue;
        for (int tried = 0; tried < OffsetsTried && fewestUses > 0; tried++)
        {
            int offset = anchor.Offset + ((anchor.Length - Length) * tried / (OffsetsTried - 1));
            ulong hash = HashOf(bound.FoldedKeys.AsSpan(offset, Length));
            int used = uses.GetValueOrDefault(hash);
            if (used < fewestUses)
            {
                best = new Seed(hash, bound, offset);
                fewestUses = used;
            }
        }

        return best;
    }

    private static ulong HashOf(ReadOnlySpan<int> foldedKeys)
    {
        ulong hash = 0;
        for (int i = 0; i < foldedKeys.Length; i++)
        {
            hash += Sketch.ByteOf(foldedKeys[i]) * Weight(i);
        }

        return hash;
    }
}
