using System.Buffers.Binary;
using System.Numerics;
using System.Runtime.CompilerServices;
using UncertainPS.Patterns;
using UncertainPS.Text;

namespace UncertainPS.Scanning;

/// <summary>A short literal stretch of a reading, by which a pass over the text finds it.</summary>
internal readonly record struct Seed(ulong Hash, int Pattern, BoundPattern Reading, int Offset);

/// <summary>The seeds of many patterns, all of one length, by a hash of their heavy bytes.</summary>
internal sealed class SeedTable
{
    public const int LongestSeed = 2 * sizeof(ulong);

    private const ulong LowFactor = 0x9E3779B97F4A7C15;
    private const ulong HighFactor = 0xC2B2AE3D27D4EB4F;
    private const int OffsetsTried = 8;

    private readonly ulong lowMask;
    private readonly ulong highMask;

    // Nearly every window stops at this filter, which has 64 bits for each bucket.
    private readonly ulong[] filter;
    private readonly int bucketShift;
    private readonly int[] bucketStarts;
    private readonly Seed[] seeds;

    /// <param name="length">Of a seed. Every anchor of the readings is at least as long.</param>
    /// <param name="readings">With the numbers of their patterns.</param>
    public SeedTable(int length, IEnumerable<(int Pattern, BoundPattern Reading)> readings)
    {
        Length = length;
        lowMask = length >= sizeof(ulong) ? ulong.MaxValue : (1UL << (8 * length)) - 1;
        highMask = length <= sizeof(ulong) ? 0 : ulong.MaxValue >> (8 * (LongestSeed - length));
        var uses = new Dictionary<ulong, int>();
        seeds =
        [
            .. readings.SelectMany(pair =>
                pair.Reading.Anchors().Select(anchor => LeastUsed(pair.Pattern, pair.Reading, anchor, uses))
            ),
        ];
        Array.Sort(Array.ConvertAll(seeds, seed => seed.Hash), seeds);

        int buckets = (int)BitOperations.RoundUpToPowerOf2((uint)Math.Max(1024, seeds.Length));
        bucketShift = 64 - int.Log2(buckets);
        filter = new ulong[buckets];
        bucketStarts = new int[buckets + 1];
        foreach (Seed seed in seeds)
        {
            filter[seed.Hash >> bucketShift] |= 1UL << (int)(seed.Hash >> (bucketShift - 6));
            bucketStarts[(seed.Hash >> bucketShift) + 1]++;
        }

        for (int bucket = 0; bucket < buckets; bucket++)
        {
            bucketStarts[bucket + 1] += bucketStarts[bucket];
        }
    }

    public int Length { get; }

    public int Count => seeds.Length;

    /// <summary>The hash is linear: this is what it gains for each unit that a window's byte at this offset gains.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ulong Weight(int offset) => (offset < sizeof(ulong) ? LowFactor : HighFactor) << (8 * offset);

    /// <param name="window">Goes on for at least <see cref="LongestSeed"/> bytes.</param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ulong Hash(ReadOnlySpan<byte> window) =>
        ((BinaryPrimitives.ReadUInt64LittleEndian(window) & lowMask) * LowFactor)
        + ((BinaryPrimitives.ReadUInt64LittleEndian(window[sizeof(ulong)..]) & highMask) * HighFactor);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool MayHold(ulong hash) => ((filter[hash >> bucketShift] >> (int)(hash >> (bucketShift - 6))) & 1) != 0;

    /// <summary>The seeds with this hash, and a few others.</summary>
    public ReadOnlySpan<Seed> Bucket(ulong hash) =>
        seeds.AsSpan(bucketStarts[hash >> bucketShift]..bucketStarts[(hash >> bucketShift) + 1]);

    // Patterns often share a stretch, such as an adapter, that would propose them all at once.
    private Seed LeastUsed(int pattern, BoundPattern reading, Anchor anchor, Dictionary<ulong, int> uses)
    {
        Seed best = default;
        int fewest = int.MaxValue;
        for (int tried = 0; tried < OffsetsTried && fewest > 0; tried++)
        {
            int offset = anchor.Offset + ((anchor.Length - Length) * tried / (OffsetsTried - 1));
            ulong hash = 0;
            for (int i = 0; i < Length; i++)
            {
                hash += Sketch.ByteOf(reading.FoldedKeys[offset + i]) * Weight(i);
            }

            if (uses.GetValueOrDefault(hash) is int used && used < fewest)
            {
                (best, fewest) = (new Seed(hash, pattern, reading, offset), used);
            }
        }

        uses[best.Hash] = fewest + 1;
        return best;
    }
}
