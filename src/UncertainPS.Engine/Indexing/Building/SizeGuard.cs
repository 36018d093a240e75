using UncertainPS.Text;

namespace UncertainPS.Indexing.Building;

/// <summary>Refuses a build as soon as it is plain that the index will not fit in the memory or on the disk, and says what would.</summary>
/// <param name="settings">Of the index.</param>
/// <param name="budget">Of the build.</param>
/// <param name="disk">The free bytes where the index is written; null for an index in memory.</param>
/// <param name="cancellation">Stops the trials.</param>
internal sealed class SizeGuard(IndexSettings settings, BuildBudget budget, long? disk, CancellationToken cancellation)
{
    // A build at its peak takes about this many times the size of its finished segment.
    private const int PeakRatio = 5;

    private SizeForecast? forecast;
    private bool hasSampled;
    private long builtBytes;
    private long builtLength;
    private double leastLength;
    private double mostLength;

    /// <summary>The settings cannot be changed, as when adding to an index.</summary>
    public bool IsFixed { get; init; }

    /// <summary>The longest text whose build should fit its share of the memory.</summary>
    public int LongestSegment { get; set; } = int.MaxValue;

    private long Room => disk ?? budget.ForIndex;

    /// <summary>The length of all the text. A refusal goes by the least, and advice by the most.</summary>
    public void Expect(double least, double most) => (leastLength, mostLength) = (least, most);

    /// <summary>
    /// Unless memory is tight, a short text is built at once, since a trial would take as long. So is the last, if there is room for any segment:
    /// its build counts its own size first. That count leaves out the links of a tolerance.
    /// </summary>
    public bool IsWorthSampling(TextBlock text, bool isLast) =>
        budget.IsLimited
            ? text.Length >= BuildBudget.SmallestSegment
            : text.Length >= 8 * SizeForecast.SampleLength
                && !(isLast && settings.Tolerance is null && Room - builtBytes >= budget.PerSegment);

    /// <summary>Judges the whole build by the start of this text, unless it has been judged before.</summary>
    public void Sample(TextBlock text)
    {
        if (!hasSampled && Forecast(text) is { } sampled)
        {
            hasSampled = true;
            double rate = sampled.BytesPerPosition();
            Judge(WithOverlap(rate), measured: null);
            LongestSegment = Math.Min(LongestSegment, budget.CapacityAt(PeakRatio * rate));
        }
    }

    /// <summary>Counts a finished segment, and judges the whole build by those so far.</summary>
    public void Count(TextBlock text, long bytes)
    {
        builtBytes += bytes;
        builtLength += Math.Max(1, text.Seams.OwnedEnd - text.Seams.OwnedStart);

        // A write that does not fit gives an error of its own.
        double rate = (double)builtBytes / builtLength;
        if (!Fits(rate) && (disk is null || leastLength > builtLength))
        {
            Forecast(text);
            Judge(rate, rate);
        }
    }

    /// <summary>For text that cannot be cut smaller, and whose build does not fit.</summary>
    public UncertainException Uncuttable(TextBlock text, UncertainException cause)
    {
        string what =
            $"Document {Wording.Quote(text.Documents.Id(0))} cannot be indexed in {Size(budget.PerSegment)} of memory{(text.HasCorrelations ? ", and its correlations keep it from being cut" : "")}.";
        string? advice = IsFixed
            ? null
            : SizeForecast
                .From(text, settings, budget.PerSegment, cancellation)
                ?.Advice(text.Length, (double)budget.PerSegment / PeakRatio, null, rate => rate);
        return new UncertainException(
            ErrorId.IndexTooLarge,
            $"{what} {(advice is null ? cause.Message : $"It would fit with {advice}.")}{(budget.IsLimited ? " A higher -MemoryLimit helps too." : "")}"
        );
    }

    private static string Size(double bytes) =>
        bytes switch
        {
            < 1L << 20 => FormattableString.Invariant($"{bytes / (1L << 10):F0} KB"),
            < 1L << 30 => FormattableString.Invariant($"{bytes / (1L << 20):F0} MB"),
            _ => FormattableString.Invariant($"{bytes / (1L << 30):N1} GB"),
        };

    private SizeForecast? Forecast(TextBlock text) =>
        forecast ??= SizeForecast.From(text, settings, budget.ForSegments, cancellation);

    // Costlier text gets smaller segments, and so more of it lies in two.
    private double WithOverlap(double rate)
    {
        double length = Math.Max(
            4.0 * settings.Margin,
            Math.Min(settings.SegmentCapacity, Math.Min(budget.SegmentCapacity, budget.CapacityAt(PeakRatio * rate)))
        );
        return forecast!.IsCut ? rate * length / (length - (2.0 * settings.Margin)) : rate;
    }

    // The text to come may be plainer than the text so far, so it gets the benefit of the doubt; more so on disk, where no parameter overrules a refusal.
    private bool Fits(double rate) =>
        builtBytes + (rate * Math.Max(1, leastLength - builtLength) / (disk is null ? 1.25 : 2)) <= Room;

    private void Judge(double rate, double? measured)
    {
        if (Fits(rate))
        {
            return;
        }

        double length = Math.Max(leastLength, builtLength);
        string need = double.IsFinite(rate)
            ? $"about {Size(rate * length)}"
            : $"more memory to build than {(budget.IsLimited ? "-MemoryLimit allows" : "is reasonable")}, even for a few thousand positions";
        string have =
            !double.IsFinite(rate) ? ""
            : disk is not null ? $", and the disk has {Size(Room)} free"
            : $", and {(budget.IsLimited ? "-MemoryLimit leaves" : "the free memory leaves")} {Size(Room)} for it";
        string remedy =
            IsFixed ? "Make room, or build the index again with a higher -MinimumThreshold."
            : forecast?.Advice(Math.Max(mostLength, length), Room, measured, WithOverlap) is string advice
                ? $"It would fit with {advice}; any index answers every threshold and every pattern length."
            : "No -MinimumThreshold or -Horizon would make it fit.";
        string subject = IsFixed
            ? "The new documents"
            : $"The index at -MinimumThreshold {Wording.Number(settings.MinimumThreshold)}";
        throw new UncertainException(
            ErrorId.IndexTooLarge,
            $"{subject} would take {need}{have}. {remedy}{(disk is null && double.IsFinite(rate) ? " With -OutFile it is built on disk instead." : "")}"
        );
    }
}
