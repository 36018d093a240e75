using UncertainPS.Indexing;
using UncertainPS.Indexing.Sampling;
using UncertainPS.Simd;

namespace UncertainPS.Search.Planning;

/// <summary>
/// What the steps of a search in a sampled segment take, in rough nanoseconds. Only their ratios matter.
/// </summary>
internal static class SampledPrices
{
    public const double Candidate = 150;

    private const double Bucket = 50;
    private const double Tag = 0.15;
    private const double ListedSeed = 0.3;
    private const double ScanSetup = 2000;
    private const double VectorScanStart = 0.4;
    private const double ScalarScanStart = 6;

    // Many patterns share a pass that costs this much for each start, however many they are.
    private const double SharedPassStart = 8;

    public static double OfScan(double starts, Query query)
    {
        double alone = query.Width == VectorWidth.Scalar ? ScalarScanStart : VectorScanStart;

        // Mismatches make seeds short and common, and then the pass gains less.
        double shared = SharedPassStart * Math.Pow(SharedPassStart, query.Mismatches) / query.Patterns.Count;
        return ScanSetup + (starts * Math.Min(alone, shared));
    }

    public static double OfListed(int seeds) => seeds * ListedSeed;

    /// <summary>Of one lookup, if the seeds of the text are spread evenly.</summary>
    public static double OfLookup(SampledSegment segment, WantedSeed seed, int differences)
    {
        SeedShape shape = segment.Shape;
        int wanted = seed.CountWanted(shape);
        int wantedInBucket = seed.CountWantedInBucket(shape);
        double buckets = shape.Buckets * ShareWithin(shape, wantedInBucket, differences);
        double entriesInBucket = (double)segment.Samples.Count / shape.Buckets;
        double candidates = segment.Samples.Count * ShareWithin(shape, wanted, differences);
        return (buckets * (Bucket + (entriesInBucket * Tag))) + (candidates * Candidate);
    }

    /// <summary>The share of all strings of so many digits that differ from one in at most so many.</summary>
    private static double ShareWithin(SeedShape shape, int digits, int differences)
    {
        double exactly = 1;
        double within = 1;
        for (int changed = 1; changed <= Math.Min(differences, digits); changed++)
        {
            exactly *= (double)(digits - changed + 1) / changed * (shape.DigitValues - 1);
            within += exactly;
        }

        return within / (1L << (digits * shape.DigitBits));
    }
}
