using System.Buffers.Binary;
using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using UncertainPS.Patterns;
using UncertainPS.Simd;

namespace UncertainPS.Scanning.Edits;

/// <summary>
/// Looks each window of the text up among the seeds of any number of targets. All the seeds of a pass are hashed by
/// the same number of bytes. <see cref="SeedLayout"/> says why no match is missed.
/// </summary>
internal sealed class EditSeedPass : IEditPass
{
    private const int WordBytes = sizeof(ulong);
    private const int Margins = 3 * WordBytes;
    private const int ByteBits = 8;
    private const int WordBits = 64;
    private const ulong GoldenRatio = 0x9E3779B97F4A7C15;

    // A bucket has 32 hashes, each with a bit that says whether any seed has it. So few windows pass by accident.
    private const int HashesPerBucket = 32;
    private const int FewestBuckets = 2048;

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
        multiplier = GoldenRatio << (WordBits - (ByteBits * seedLength));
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
            ref int place = ref firstOfBucket[HashOf(seed.Key) / HashesPerBucket];
            place--;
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
        Span<byte> buffer = stackalloc byte[Stride + Margins];
        foreach (StartRange range in starts)
        {
            int end = Math.Min(range.End + farthest, text.Length - seedLength + 1);
            for (int first = range.First + nearest; first < end; first += Stride)
            {
                cancellation.ThrowIfCancellationRequested();
                ReadOnlySpan<byte> surroundings = Surroundings(text, first, Math.Min(Stride, end - first), buffer);
                int count = Sift(surroundings, places);
                LookUp(surroundings, places[..count], first, range, suspects);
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

    /// <summary>
    /// The text from a word before the first position to two words past the last, with zeros outside it.
    /// </summary>
    private static ReadOnlySpan<byte> Surroundings(ReadOnlySpan<byte> text, int first, int count, Span<byte> buffer) =>
        PaddedText.Slice(text, first - WordBytes, buffer[..(count + Margins)]);

    /// <summary>Unchecked: the surroundings hold every word that is read for one of their positions.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ulong WordAt(ref byte bytes, nint offset)
    {
        ulong word = Unsafe.ReadUnaligned<ulong>(ref Unsafe.Add(ref bytes, offset));
        return BitConverter.IsLittleEndian ? word : BinaryPrimitives.ReverseEndianness(word);
    }

    private ulong HashOf(ulong word) => (word * multiplier) >> hashShift;

    /// <summary>
    /// Writes the places whose hash some seed has, counted from the first position, and returns their number.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int Sift(ReadOnlySpan<byte> surroundings, Span<int> places)
    {
        // There is room for every place, and the shift leaves a hash no more bits than the table has.
        nint end = surroundings.Length - Margins;
        ref int found = ref MemoryMarshal.GetReference(places[..(int)end]);
        ref uint hashes = ref MemoryMarshal.GetArrayDataReference(hashesOfBucket);
        ref byte bytes = ref Unsafe.Add(ref MemoryMarshal.GetReference(surroundings), WordBytes);
        ulong factor = multiplier;
        int shift = hashShift;
        nuint count = 0;
        for (nint place = 0; place < end; place++)
        {
            // Every place is written, and only the count depends on the hash: a branch would often be mispredicted.
            ulong hash = (WordAt(ref bytes, place) * factor) >> shift;
            Unsafe.Add(ref found, count) = (int)place;
            count += (Unsafe.Add(ref hashes, (nuint)(hash / HashesPerBucket)) >> (int)hash) & 1;
        }

        return (int)count;
    }

    /// <param name="first">The position of place 0.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void LookUp(
        ReadOnlySpan<byte> surroundings,
        ReadOnlySpan<int> places,
        int first,
        StartRange allowed,
        Suspects suspects
    )
    {
        foreach (int place in places)
        {
            ref byte bytes = ref Unsafe.Add(ref MemoryMarshal.GetReference(surroundings), place + WordBytes);
            ulong here = WordAt(ref bytes, 0);
            ulong after = WordAt(ref bytes, seedLength);
            ulong before = BinaryPrimitives.ReverseEndianness(WordAt(ref bytes, -WordBytes));
            int bucket = (int)(HashOf(here) / HashesPerBucket);
            int end = firstOfBucket[bucket + 1];
            for (int seed = firstOfBucket[bucket]; seed < end; seed++)
            {
                if (seeds[seed].Fits(here, after, before))
                {
                    suspects.Add(seeds[seed].Target, seeds[seed].StartsIfAt(first + place), allowed);
                }
            }
        }
    }
}
