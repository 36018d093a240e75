using System.Buffers.Binary;
using System.Numerics;
using System.Runtime.CompilerServices;
using UncertainPS.Patterns;

namespace UncertainPS.Scanning.Edits;

/// <summary>
/// Looks each window of the text up among the seeds of any number of targets. All the seeds of a pass are hashed by
/// the same number of bytes. <see cref="SeedLayout"/> says why no match is missed.
/// </summary>
internal sealed class EditSeedPass : IEditPass
{
    private const int WordBytes = sizeof(ulong);
    private const int WordBits = 64;
    private const ulong GoldenRatio = 0x9E3779B97F4A7C15;

    // A bucket has 32 hashes, each with a bit that says whether any seed has it. So few windows pass by accident.
    private const int HashesPerBucket = 32;
    private const int FewestBuckets = 256;

    // The positions that are sifted before those that remain are looked up.
    private const int Stride = 1024;

    private readonly int seedLength;
    private readonly ulong multiplier;
    private readonly int hashShift;
    private readonly uint[] hashesOfBucket;
    private readonly int[] firstOfBucket;
    private readonly EditSeed[] seeds;

    // The least and greatest distance from a match's start to one of its seeds.
    private readonly int nearest = int.MaxValue;
    private readonly int farthest;

    /// <param name="numbers">Targets whose layouts have the same <see cref="SeedLayout.SeedLength"/>.</param>
    public EditSeedPass(IReadOnlyList<EditTarget> all, SeedLayout[] layouts, List<int> numbers)
    {
        EditSeed[] unsorted = Cut(all, layouts, numbers);
        int buckets = (int)BitOperations.RoundUpToPowerOf2((uint)Math.Max(FewestBuckets, 2 * unsorted.Length));
        seedLength = layouts[numbers[0]].SeedLength;

        // The shift makes the product drop the bytes past the seed.
        multiplier = GoldenRatio << (WordBits - (8 * seedLength));
        hashShift = WordBits - BitOperations.Log2((ulong)buckets * HashesPerBucket);
        hashesOfBucket = new uint[buckets];
        firstOfBucket = new int[buckets + 1];
        foreach (ref readonly EditSeed seed in unsorted.AsSpan())
        {
            ulong hash = HashOf(seed.Key);
            hashesOfBucket[hash / HashesPerBucket] |= 1U << (int)(hash % HashesPerBucket);
            firstOfBucket[hash / HashesPerBucket]++;
            nearest = Math.Min(nearest, Math.Max(0, seed.Offset - seed.MostEdits));
            farthest = Math.Max(farthest, seed.Offset + seed.MostEdits);
        }

        // A counting sort. Each count becomes its bucket's end, and filling the bucket brings it down to the first.
        for (int bucket = 1; bucket <= buckets; bucket++)
        {
            firstOfBucket[bucket] += firstOfBucket[bucket - 1];
        }

        seeds = new EditSeed[unsorted.Length];
        foreach (ref readonly EditSeed seed in unsorted.AsSpan())
        {
            int place = --firstOfBucket[HashOf(seed.Key) / HashesPerBucket];
            seeds[place] = seed;
        }
    }

    public void Run(
        ReadOnlySpan<byte> text,
        ReadOnlySpan<StartRange> starts,
        Suspects suspects,
        CancellationToken cancellation
    )
    {
        Span<int> places = stackalloc int[Stride];
        foreach (StartRange range in starts)
        {
            int end = Math.Min(range.End + farthest, text.Length - seedLength + 1);
            for (int first = range.First + nearest; first < end; first += Stride)
            {
                cancellation.ThrowIfCancellationRequested();
                int count = Sift(text, first, Math.Min(first + Stride, end), places);
                LookUp(text, places[..count], range, suspects);
            }
        }
    }

    private static EditSeed[] Cut(IReadOnlyList<EditTarget> all, SeedLayout[] layouts, List<int> numbers)
    {
        var seeds = new EditSeed[numbers.Sum(number => layouts[number].MostEdits + 1)];
        int count = 0;
        foreach (int number in numbers)
        {
            EditSeed.Cut(number, all[number], layouts[number], seeds.AsSpan(count));
            count += layouts[number].MostEdits + 1;
        }

        return seeds;
    }

    /// <summary>The eight bytes from a position on, with zeros for those outside the text.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ulong WordAt(ReadOnlySpan<byte> text, int position) =>
        (ulong)(uint)position + WordBytes <= (uint)text.Length
            ? BinaryPrimitives.ReadUInt64LittleEndian(text.Slice(position, WordBytes))
            : WordAtEdge(text, position);

    private static ulong WordAtEdge(ReadOnlySpan<byte> text, int position)
    {
        ulong word = 0;
        int end = Math.Min(position + WordBytes, text.Length);
        for (int inside = Math.Max(position, 0); inside < end; inside++)
        {
            word |= (ulong)text[inside] << (8 * (inside - position));
        }

        return word;
    }

    private ulong HashOf(ulong word) => (word * multiplier) >> hashShift;

    /// <summary>Writes the positions whose hash some seed has, and returns their number.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int Sift(ReadOnlySpan<byte> text, int first, int end, Span<int> places)
    {
        uint[] hashes = hashesOfBucket;
        int count = 0;
        for (int position = first; position < end; position++)
        {
            // Every position is written, and only the count depends on the hash: a branch would often be mispredicted.
            ulong hash = HashOf(WordAt(text, position));
            places[count] = position;
            count += (int)(hashes[hash / HashesPerBucket] >> (int)hash) & 1;
        }

        return count;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void LookUp(ReadOnlySpan<byte> text, ReadOnlySpan<int> places, StartRange allowed, Suspects suspects)
    {
        foreach (int position in places)
        {
            ulong here = WordAt(text, position);
            ulong after = WordAt(text, position + seedLength);
            ulong before = BinaryPrimitives.ReverseEndianness(WordAt(text, position - WordBytes));
            int bucket = (int)(HashOf(here) / HashesPerBucket);
            foreach (ref readonly EditSeed seed in seeds.AsSpan(firstOfBucket[bucket]..firstOfBucket[bucket + 1]))
            {
                if (seed.Fits(here, after, before))
                {
                    int start = position - seed.Offset;
                    suspects.Add(seed.Target, new StartRange(start - seed.MostEdits, start + seed.MostEdits + 1), allowed);
                }
            }
        }
    }
}
