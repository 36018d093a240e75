using UncertainPS.Patterns;
using UncertainPS.Simd;
using UncertainPS.Text;

namespace UncertainPS.Scanning.Seeds;

/// <summary>A search that stands for those that one plan will serve.</summary>
/// <param name="Ranges">Its starts.</param>
internal sealed record Workload(TextBlock Text, List<StartRange> Ranges, Threshold Threshold, VectorWidth Width)
{
    public StartRange Span => Ranges.Count == 0 ? default : new StartRange(Ranges[0].First, Ranges[^1].End);

    public double MeanRangeLength => Ranges.Count == 0 ? 1 : Ranges.Average(range => range.Count);
}

/// <summary>Prices the ways to find the patterns of one family, for each range of starts of a workload.</summary>
internal sealed class SchemePrices
{
    private const int MostSpare = 4;
    private const int ShortestSeed = 2;

    // A shorter seed gains more from another symbol than from a step.
    private const int ShortestSeedWithSteps = 8;
    private const int LongestStep = 8;

    // Two codes differ in three cases of four.
    private const double ChanceOfOtherCode = 0.75;
    private readonly double chanceOfAgreeing;
    private readonly double starts;
    private readonly double filteredStarts;
    private readonly int longestPattern;
    private readonly ScanPrices prices;

    // By the number of spare parts less one, and then by the length of the seed.
    private readonly double[][] readings;

    // The share of false candidates that some number of tested positions lets through.
    private readonly double[] passRates;

    public SchemePrices(
        SeedFamily family,
        List<SeedPattern> patterns,
        Workload work,
        TextSample sample,
        FilterLimits limits
    )
    {
        chanceOfAgreeing = sample.ChanceOfAgreeing;
        starts = work.MeanRangeLength;
        double spacing = (double)work.Span.Count / Math.Max(1, work.Ranges.Count);
        filteredStarts = Math.Min(starts + Scanner.LongestGapFiltered, spacing);
        longestPattern = patterns.Max(pattern => pattern.Bound.Length);
        ProbeLimits counting = limits.Counting(work.Threshold, family.Mismatches);
        int allowed = family.ByBestGuess ? family.Mismatches : counting.Budget;
        double sureShare = family.ByBestGuess ? 1 : sample.ShareAbove(counting.Discount);
        prices = new ScanPrices(work.Width, allowed);
        passRates = PassRates(allowed, sureShare * ChanceOfOtherCode);
        readings = family.ByBestGuess ? [OneReadingEach()] : Forecast(family, patterns, work);

        Schemes.Add(new SeedScheme(family, Length: 0, Spare: 1));
        for (int spare = 1; spare <= readings.Length; spare++)
        {
            for (int length = SeedHash.LongestSeed; length >= ShortestSeed; length--)
            {
                int longestStep = length < ShortestSeedWithSteps ? 1 : LongestStep;
                for (int step = 1; step <= longestStep; step *= 2)
                {
                    Schemes.Add(new SeedScheme(family, length, spare, step));
                }
            }
        }

        Schemes.RemoveAll(scheme => scheme.Parts * scheme.PartLength > longestPattern);
    }

    /// <summary>Those that some pattern may have room for.</summary>
    public List<SeedScheme> Schemes { get; } = [];

    public double OfScan(SeedPattern pattern)
    {
        if (pattern.Bound.IsLiteral && starts * Scanner.StartsFilteredPerScore <= filteredStarts)
        {
            return starts * ScanPrices.ScoreInRow;
        }

        return (filteredStarts * prices.Start) + (starts * PassRate(pattern.TellingPositions) * ScanPrices.Score);
    }

    /// <summary>What a pass costs before it has any pattern.</summary>
    public double OfPass(SeedScheme scheme) =>
        Windows(scheme) * (ScanPrices.Window + ((ReadingsOf(scheme) - 1) * ScanPrices.OtherReading));

    /// <summary>What a pattern adds to that; infinite if it has no room for the scheme.</summary>
    public double OfMember(SeedPattern pattern, SeedScheme scheme)
    {
        int? spellings = pattern.CountSpellings(scheme);
        if (spellings is null)
        {
            return double.PositiveInfinity;
        }

        double scoring = PassRate(pattern.TellingPositions - scheme.Length) * ScanPrices.Score;
        if (scheme.Length == 0)
        {
            return starts * (ScanPrices.FlankTest + scoring);
        }

        double chance = Math.Pow(chanceOfAgreeing, scheme.Length);
        double ofLookups = Windows(scheme) * ((chance * ScanPrices.Candidate) + ScanPrices.Spelling);
        double ofScores = starts / scheme.Step * chance * scoring;
        return spellings.Value * ReadingsOf(scheme) * (ofLookups + ofScores);
    }

    private static double[] OneReadingEach() => [.. Enumerable.Repeat(1.0, SeedHash.LongestSeed + 1)];

    private static double[][] Forecast(SeedFamily family, List<SeedPattern> patterns, Workload work)
    {
        int largestClass = patterns.Max(pattern => pattern.LargestClass);
        var forecast = new ReadingForecast(work.Text, work.Span, largestClass, patterns.Exists(one => one.SpellsAny));
        double[][] readings = new double[MostSpare][];
        for (int spare = 1; spare <= MostSpare; spare++)
        {
            double floor = FilterLimits.LeastOfBestPart(work.Threshold, family.Mismatches, spare);
            readings[spare - 1] = forecast.ReadingsByLength(floor);
        }

        return readings;
    }

    /// <summary>For each number of positions, the chance that no more than the allowed ones differ.</summary>
    private static double[] PassRates(int allowed, double chanceOfDiffering)
    {
        double[] rates = new double[(2 * Flanks.Length) + 1];
        double[] exactly = new double[allowed + 1];
        exactly[0] = 1;
        for (int positions = 0; positions < rates.Length; positions++)
        {
            rates[positions] = exactly.Sum();
            for (int count = allowed; count >= 0; count--)
            {
                double byDiffering = count > 0 ? exactly[count - 1] * chanceOfDiffering : 0;
                exactly[count] = (exactly[count] * (1 - chanceOfDiffering)) + byDiffering;
            }
        }

        return rates;
    }

    private double PassRate(int positions) => passRates[Math.Clamp(positions, 0, passRates.Length - 1)];

    private double ReadingsOf(SeedScheme scheme) => readings[scheme.Spare - 1][scheme.Length];

    private double Windows(SeedScheme scheme) =>
        scheme.Length == 0 ? starts : Math.Min(filteredStarts, starts + longestPattern - scheme.Length) / scheme.Step;
}
