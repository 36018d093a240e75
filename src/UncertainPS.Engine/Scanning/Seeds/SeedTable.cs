using System.Numerics;
using System.Runtime.CompilerServices;
using UncertainPS.Patterns;

namespace UncertainPS.Scanning.Seeds;

/// <summary>One spelling of a short stretch of a pattern, by which a pass over the text finds it.</summary>
/// <param name="Strand">Its pattern's place in <see cref="SeedTable.Strands"/>.</param>
/// <param name="Offset">Where it starts in the pattern.</param>
internal readonly record struct Seed(ulong Hash, int Strand, int Offset);

/// <summary>A bound pattern of a table.</summary>
/// <param name="Member">The place of its pattern among those of the table.</param>
internal readonly record struct SeededStrand(BoundPattern Bound, int Member);

/// <summary>The seeds of many patterns, all cut by one scheme, by their hash.</summary>
internal sealed class SeedTable
{
    private const int FewestBuckets = 1024;
    private const int FilterBitsLog2 = 6;

    // Where seeds are rare, nearly every window stops at this filter, which has 64 bits for each bucket.
    private readonly ulong[] filter;
    private readonly int bucketShift;
    private readonly int[] bucketStarts;

    /// <param name="scheme">Every pattern has room for it.</param>
    /// <param name="members">The strands of each pattern.</param>
    public SeedTable(SeedScheme scheme, List<SeedPattern[]> members)
    {
        Scheme = scheme;
        MemberCount = members.Count;
        var strands = new List<SeededStrand>();
        var spelled = new SeedList();
        for (int member = 0; member < members.Count; member++)
        {
            foreach (SeedPattern pattern in members[member])
            {
                spelled.Add(pattern, strands.Count, scheme);
                strands.Add(new SeededStrand(pattern.Bound, member));
                LongestPattern = Math.Max(LongestPattern, pattern.Bound.Length);
                LargestClass = Math.Max(LargestClass, pattern.LargestClass);
                SpellsAny |= pattern.SpellsAny;
            }
        }

        Strands = [.. strands];
        Offsets = spelled.Offsets;
        int buckets = (int)BitOperations.RoundUpToPowerOf2((uint)Math.Max(FewestBuckets, spelled.Seeds.Count));
        bucketShift = 64 - int.Log2(buckets);
        filter = new ulong[buckets];
        bucketStarts = new int[buckets + 1];
        Seeds = new Seed[spelled.Seeds.Count];
        SeedFlanks = new Flanks[spelled.Seeds.Count];
        SortIntoBuckets(spelled);
    }

    public SeedScheme Scheme { get; }

    public int MemberCount { get; }

    public SeededStrand[] Strands { get; }

    /// <summary>By bucket.</summary>
    public Seed[] Seeds { get; }

    /// <summary>Of each seed. They lie apart from it, since most candidates need nothing else.</summary>
    public Flanks[] SeedFlanks { get; }

    /// <summary>Every seed starts within these in its pattern.</summary>
    public StartRange Offsets { get; }

    public int LongestPattern { get; }

    /// <inheritdoc cref="SeedPattern.LargestClass"/>
    public int LargestClass { get; } = 1;

    /// <inheritdoc cref="SeedPattern.SpellsAny"/>
    public bool SpellsAny { get; }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool MayHold(ulong hash) => (filter[BucketOf(hash)] & FilterBitOf(hash)) != 0;

    /// <summary>The places of the seeds with this hash, and of a few others.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public (int First, int End) Bucket(ulong hash)
    {
        int bucket = BucketOf(hash);
        return (bucketStarts[bucket], bucketStarts[bucket + 1]);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int BucketOf(ulong hash) => (int)(hash >> bucketShift);

    /// <summary>The six bits below the bucket's choose it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ulong FilterBitOf(ulong hash) => 1UL << (int)(hash >> (bucketShift - FilterBitsLog2));

    /// <summary>A counting sort. Each bucket is filled from its end, which leaves its start in the table.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void SortIntoBuckets(SeedList spelled)
    {
        foreach (Seed seed in spelled.Seeds)
        {
            filter[BucketOf(seed.Hash)] |= FilterBitOf(seed.Hash);
            bucketStarts[BucketOf(seed.Hash)]++;
        }

        for (int bucket = 1; bucket < bucketStarts.Length; bucket++)
        {
            bucketStarts[bucket] += bucketStarts[bucket - 1];
        }

        for (int i = spelled.Seeds.Count - 1; i >= 0; i--)
        {
            ref int place = ref bucketStarts[BucketOf(spelled.Seeds[i].Hash)];
            place--;
            Seeds[place] = spelled.Seeds[i];
            SeedFlanks[place] = spelled.SeedFlanks[i];
        }
    }
}
