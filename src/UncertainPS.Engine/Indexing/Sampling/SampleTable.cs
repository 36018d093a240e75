using System.Runtime.CompilerServices;
using UncertainPS.Storage;

namespace UncertainPS.Indexing.Sampling;

/// <summary>The entries of a bucket, and in how many digits their tags may differ from a wanted seed's.</summary>
internal readonly record struct BucketVisit(int First, int Count, int Differences);

/// <summary>
/// An entry for each sample, by the bucket of its seed and then in text order. Tags lie apart from the samples'
/// numbers, so that most entries are ruled out without touching either those or the text.
/// </summary>
/// <param name="shape">Of the seeds.</param>
/// <param name="bucketStarts">By bucket, with one more for the end of the last.</param>
/// <param name="tags">By entry.</param>
/// <param name="samples">By entry.</param>
internal sealed class SampleTable(SeedShape shape, Column<int> bucketStarts, Column<ushort> tags, ByteNumbers samples)
{
    // The processor follows a longer run by itself.
    private const int MostTagsPrefetched = 128;
    private const uint BucketPart = uint.MaxValue << SeedShape.TagBits;

    private readonly Column<int> bucketStarts = bucketStarts;
    private readonly Column<ushort> tags = tags;
    private readonly ByteNumbers samples = samples;

    public int Count => tags.Length;

    public static SampleTable Load(ExtentReader reader, SeedShape shape) =>
        new(shape, reader.Column<int>(), reader.Column<ushort>(), ByteNumbers.Load(reader));

    public void Save(ExtentWriter writer)
    {
        writer.Write(bucketStarts);
        writer.Write(tags);
        samples.Save(writer);
    }

    public int SampleAt(int entry) => samples[entry];

    /// <summary>The number of entries in a seed's own bucket.</summary>
    public int BucketSize(WantedSeed wanted)
    {
        ReadOnlySpan<int> bounds = bucketStarts.Slice((int)(wanted.Digits >> SeedShape.TagBits), 2);
        return bounds[1] - bounds[0];
    }

    /// <summary>Adds the buckets that may hold a seed which differs in at most so many of the wanted digits.</summary>
    public void ListBuckets(WantedSeed wanted, int differences, List<BucketVisit> visits) =>
        ListFrom(wanted, (int)(wanted.Digits >> SeedShape.TagBits), firstDigit: 0, differences, visits);

    /// <summary>
    /// Asks the memory for the tags of many buckets at once. Searching one after another would wait for each in turn.
    /// </summary>
    public void Prefetch(ReadOnlySpan<BucketVisit> visits)
    {
        foreach (BucketVisit visit in visits)
        {
            tags.Prefetch(visit.First, Math.Min(visit.Count, MostTagsPrefetched));
        }
    }

    /// <summary>Adds the entries of a bucket whose tags are near enough to the wanted seed's.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void FindNear(WantedSeed wanted, BucketVisit visit, List<int> entries) =>
        wanted.FindNear(tags.Slice(visit.First, visit.Count), visit.First, shape, visit.Differences, entries);

    /// <summary>Lists the buckets that agree with this one before a digit, each of them once.</summary>
    private void ListFrom(WantedSeed wanted, int bucket, int firstDigit, int differences, List<BucketVisit> visits)
    {
        visits.Add(VisitOf(bucket, differences));

        // Any other bucket has a first digit at which it departs from this one. A digit that is not wanted is free.
        int bucketLength = shape.BucketLength;
        for (int digit = firstDigit; digit < bucketLength; digit++)
        {
            int shift = shape.ShiftOf(digit);
            bool isWanted = ((wanted.Mask >> shift) & 1) != 0;
            int left = isWanted ? differences - 1 : differences;
            if (left < 0)
            {
                continue;
            }

            uint laterBits = ((1u << shift) - 1) & BucketPart;
            bool isLastChange = left == 0 && (wanted.Mask & laterBits) == laterBits;
            for (int change = 1; change < shape.DigitValues; change++)
            {
                int other = bucket ^ (change << (shift - SeedShape.TagBits));
                if (isLastChange)
                {
                    visits.Add(VisitOf(other, differences: 0));
                }
                else
                {
                    ListFrom(wanted, other, digit + 1, left, visits);
                }
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private BucketVisit VisitOf(int bucket, int differences)
    {
        ReadOnlySpan<int> bounds = bucketStarts.Slice(bucket, 2);
        return new BucketVisit(bounds[0], bounds[1] - bounds[0], differences);
    }
}
