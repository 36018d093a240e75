using UncertainPS.Text;

namespace UncertainPS.Indexing.Building;

/// <summary>The bytes for each position of a finished index: where it is kept, and while it is in memory.</summary>
internal readonly record struct Rates(double Finished, double InMemory)
{
    public static Rates Infinite => new(double.PositiveInfinity, double.PositiveInfinity);
}

/// <summary>Tells from a small sample what an index will take, and which settings would make it fit.</summary>
internal sealed class SizeForecast
{
    public const int SampleLength = 1 << 15;

    private const int LongestSample = 4 * SampleLength;
    private const int TinySampleLength = SampleLength / 16;
    private const int ModestHorizon = 16;
    private const long MostTrialMemory = 96L << 20;

    // A setting is recommended only if the sample leaves this much to spare.
    private const double Safety = 1.25;

    // The settings that may be advised, from the smallest index to the largest.
    private static readonly int[] Horizons = [8, ModestHorizon, 32];
    private static readonly double[] Thresholds = [1, 0.5, 0.2, 0.1, 0.05, 0.02, 0.01, 0.001, 1e-4, 1e-6];

    private readonly TextBlock sample;
    private readonly bool isSaved;
    private readonly IndexSettings settings;
    private readonly long memory;
    private readonly CancellationToken cancellation;

    private SizeForecast(
        TextBlock sample,
        IndexSettings settings,
        bool isSaved,
        long memory,
        CancellationToken cancellation
    )
    {
        this.isSaved = isSaved;
        this.sample = sample;
        this.settings = settings;
        this.memory = Math.Min(memory, MostTrialMemory);
        this.cancellation = cancellation;
    }

    /// <summary>Its documents are long enough to be cut between segments.</summary>
    public bool IsCut => Reblocking.IsCuttable(sample, settings.Margin);

    /// <summary>Null if the text begins with a long document that cannot be cut.</summary>
    /// <param name="text">Its start is the sample.</param>
    /// <param name="settings">Of the index.</param>
    /// <param name="isSaved">Sizes are those in a file, and not in memory.</param>
    /// <param name="memory">For a trial.</param>
    /// <param name="cancellation">Stops the trials.</param>
    public static SizeForecast? From(
        TextBlock text,
        IndexSettings settings,
        bool isSaved,
        long memory,
        CancellationToken cancellation
    )
    {
        TextBlock sample = Head(text, SampleLength);
        return sample.Length <= LongestSample
            ? new SizeForecast(sample, settings, isSaved, memory, cancellation)
            : null;
    }

    /// <summary>Of the finished index. Infinite if even a few thousand positions do not fit.</summary>
    public Rates BytesPerPosition() =>
        TryBuild(sample, settings) ?? TryBuild(Head(sample, TinySampleLength), settings) ?? Rates.Infinite;

    /// <summary>Parameters that make the index fit, and change as little as will do; null if there are none.</summary>
    /// <param name="positions">Of the whole input.</param>
    /// <param name="room">The bytes that the finished index may take.</param>
    /// <param name="measured">The bytes for each position so far, if more than the sample has been built.</param>
    /// <param name="withOverlap">Adds what the overlap of segments costs to the bytes for each position.</param>
    public string? Advice(double positions, double room, double? measured, Func<double, double> withOverlap)
    {
        // Text that turned out costlier than its sample will be so under other settings too.
        double? sampled = measured is null ? null : TryBuild(sample, settings)?.Finished;
        double bias = sampled is null ? 1 : Math.Max(1, measured!.Value / withOverlap(sampled.Value));
        bool Fits(IndexSettings other)
        {
            double? rate = TryBuild(sample, other)?.Finished;
            return rate is not null && withOverlap(rate.Value * bias) * Safety * positions <= room;
        }

        var ways = new List<string>();
        int presentHorizon = settings.Horizon ?? IndexSettings.NoHorizon;

        // A horizon is always named: left to itself, it would grow into the room that a higher threshold makes.
        int modest = Math.Min(ModestHorizon, presentHorizon);
        bool FitsAtThreshold(double higher) => Fits(settings with { MinimumThreshold = higher, Horizon = modest });
        IEnumerable<double> higherThresholds = Thresholds.Where(higher => higher > settings.MinimumThreshold);
        double? threshold = LastThatFits(higherThresholds, FitsAtThreshold);
        if (threshold is not null)
        {
            ways.Add($"-MinimumThreshold {Wording.Number(threshold.Value)} -Horizon {modest}");
        }

        IEnumerable<int> shorterHorizons = Horizons.Where(shorter => shorter < presentHorizon);
        int? horizon = LastThatFits(shorterHorizons, shorter => Fits(settings with { Horizon = shorter }));
        if (horizon is not null)
        {
            ways.Add($"-Horizon {horizon}");
        }

        int sampledLength = MinimumLengthChoice.For(sample);
        if (sampledLength > (settings.MinimumLength ?? 1) && Fits(settings with { MinimumLength = sampledLength }))
        {
            ways.Add($"-MinimumLength {sampledLength}");
        }

        return ways.Count == 0 ? null : string.Join(", or with ", ways);
    }

    private static T? LastThatFits<T>(IEnumerable<T> values, Func<T, bool> fits)
        where T : struct
    {
        T? last = null;
        foreach (T value in values.TakeWhile(fits))
        {
            last = value;
        }

        return last;
    }

    private static TextBlock Head(TextBlock text, int length)
    {
        var uncut = new Seams(FirstOffset: 0, OwnedStart: 0, OwnedEnd: text.Length, Resumes: false, Continues: false);
        var whole = new TextSlice(text.WithSeams(uncut));
        return BlockCopier.Reshape([whole], new BlockShape(length, Margin: 0)).First();
    }

    /// <summary>Null if the build does not fit the memory.</summary>
    private Rates? TryBuild(TextBlock text, IndexSettings candidate)
    {
        try
        {
            ISegment segment = ISegment.Build(text, candidate, memory, workers: 1, cancellation);
            double inMemory = IndexFile.MeasureInMemory(segment.Save);
            double finished = isSaved ? IndexFile.Measure(segment.Save, candidate.FormatVersion) : inMemory;
            return new Rates(finished / text.Length, inMemory / text.Length);
        }
        catch (UncertainException fault) when (fault.Id == ErrorId.IndexTooLarge)
        {
            return null;
        }
    }
}
