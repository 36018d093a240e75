using System.Runtime.CompilerServices;
using UncertainPS.Storage;

namespace UncertainPS.Indexing.Sampling;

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

    /// <summary>Adds the entries whose seeds differ in at most so many of the wanted digits.</summary>
    public void FindNear(WantedSeed wanted, int differences, List<int> entries) =>
        Visit(wanted, (int)(wanted.Digits >> SeedShape.TagBits), firstDigit: 0, differences, entries);

    /// <summary>Searches the buckets that agree with this one before a digit, each of them once.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Visit(WantedSeed wanted, int bucket, int firstDigit, int differences, List<int> entries)
    {
        ReadOnlySpan<int> bounds = bucketStarts.Slice(bucket, 2);
        wanted.FindNear(tags.Slice(bounds[0], bounds[1] - bounds[0]), bounds[0], shape, differences, entries);

        // Any other bucket has a first digit at which it departs from this one. A digit that is not wanted is free.
        for (int digit = firstDigit; digit < shape.BucketLength; digit++)
        {
            int shift = shape.ShiftOf(digit);
            bool isWanted = ((wanted.Mask >> shift) & 1) != 0;
            int left = isWanted ? differences - 1 : differences;
            if (left < 0)
            {
                continue;
            }

            for (int change = 1; change < shape.DigitValues; change++)
            {
                Visit(wanted, bucket ^ (change << (shift - SeedShape.TagBits)), digit + 1, left, entries);
            }
        }
    }
}
