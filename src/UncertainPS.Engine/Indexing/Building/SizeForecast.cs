using UncertainPS.Text;

namespace UncertainPS.Indexing.Building;

/// <summary>Tells from a small sample what an index will take, and which settings would make it fit.</summary>
internal sealed class SizeForecast
{
    public const int SampleLength = 1 << 15;

    private const long MostTrialMemory = 96L << 20;

    // A setting is recommended only if the sample leaves this much to spare.
    private const double Safety = 1.25;

    private static readonly int[] Horizons = [32, 16, 8];
    private static readonly double[] Thresholds = [1e-6, 1e-4, 0.001, 0.01, 0.02, 0.05, 0.1, 0.2, 0.5, 1];

    private readonly TextBlock sample;
    private readonly IndexSettings settings;
    private readonly long memory;
    private readonly CancellationToken cancellation;

    private SizeForecast(TextBlock sample, IndexSettings settings, long memory, CancellationToken cancellation)
    {
        this.sample = sample;
        this.settings = settings;
        this.memory = Math.Min(memory, MostTrialMemory);
        this.cancellation = cancellation;
    }

    /// <summary>Its documents are long enough to be cut between segments.</summary>
    public bool IsCut => sample.Documents.Longest > 4L * settings.Margin;

    /// <summary>Null if the text begins with a long document that cannot be cut.</summary>
    public static SizeForecast? From(
        TextBlock text,
        IndexSettings settings,
        long memory,
        CancellationToken cancellation
    ) =>
        Head(text, SampleLength) is { Length: <= 4 * SampleLength } sample
            ? new SizeForecast(sample, settings, memory, cancellation)
            : null;

    /// <summary>Of the finished index. Infinite if even a few thousand positions do not fit.</summary>
    public double BytesPerPosition() =>
        Try(sample, settings) ?? Try(Head(sample, SampleLength / 16), settings) ?? double.PositiveInfinity;

    /// <summary>Parameters under which so many positions fit in so many bytes, changing as little as will do; null if there are none.</summary>
    /// <param name="positions">Of the whole input.</param>
    /// <param name="room">For the finished index.</param>
    /// <param name="known">The bytes for each position under the present settings, where more than the sample has been measured.</param>
    /// <param name="withOverlap">Adds to a rate what the overlap of segments costs.</param>
    public string? Advice(double positions, double room, double? known, Func<double, double> withOverlap)
    {
        // Text that turned out costlier than its sample will be so under other settings too.
        double bias =
            known is double measured && Try(sample, settings) is double sampled
                ? Math.Max(1, measured / withOverlap(sampled))
                : 1;
        bool Fits(IndexSettings other) =>
            Try(sample, other) is double rate && withOverlap(rate * bias) * Safety * positions <= room;

        // A horizon is always named: left to itself, it would grow into the room that a higher threshold makes.
        int[] shorter = [.. Horizons.Where(horizon => horizon < (settings.Horizon ?? IndexSettings.NoHorizon))];
        int modest = Math.Min(Horizons[1], settings.Horizon ?? IndexSettings.NoHorizon);
        int? horizon = Enumerable
            .Reverse(shorter)
            .TakeWhile(horizon => Fits(settings with { Horizon = horizon }))
            .Cast<int?>()
            .LastOrDefault();
        double? threshold = Thresholds
            .Where(threshold => threshold > settings.MinimumThreshold)
            .Reverse()
            .TakeWhile(threshold => Fits(settings with { MinimumThreshold = threshold, Horizon = modest }))
            .Cast<double?>()
            .LastOrDefault();
        string?[] ways =
        [
            threshold is double higher ? $"-MinimumThreshold {Wording.Number(higher)} -Horizon {modest}" : null,
            horizon is null ? null : $"-Horizon {horizon}",
        ];
        return ways.Any(way => way is not null) ? string.Join(", or with ", ways.OfType<string>()) : null;
    }

    private static TextBlock Head(TextBlock text, int length) =>
        BlockCopier
            .Reshape(
                [new TextSlice(text.WithSeams(new Seams(0, 0, text.Length, false, false)))],
                new BlockShape(length, 0)
            )
            .First();

    private double? Try(TextBlock text, IndexSettings candidate)
    {
        try
        {
            return (double)IndexFile.Measure(DenseSegment.Build(text, candidate, memory, workers: 1, cancellation).Save)
                / text.Length;
        }
        catch (UncertainException fault) when (fault.Id == ErrorId.IndexTooLarge)
        {
            return null;
        }
    }
}
