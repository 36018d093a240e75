using UncertainPS.Text;

namespace UncertainPS.Indexing.Building;

/// <summary>
/// Refuses a build as soon as it is plain that the index will not fit in the memory or on the disk, and says what
/// would. A <i>rate</i> here is the bytes of finished index for each position.
/// </summary>
/// <param name="settings">Of the index.</param>
/// <param name="budget">Of the build.</param>
/// <param name="disk">The free bytes where the index is written; null for an index in memory.</param>
/// <param name="cancellation">Stops the trials.</param>
internal sealed class SizeGuard(IndexSettings settings, BuildBudget budget, long? disk, CancellationToken cancellation)
{
    // A build at its peak takes about this many times the size of its finished segment.
    private const int PeakRatio = 5;

    // A trial of shorter text would take about as long as its build.
    private const int ShortestToSample = 8 * SizeForecast.SampleLength;

    // The text to come may be this much plainer than the text so far. On disk no parameter overrules a refusal, so
    // there it gets more benefit of the doubt.
    private const double LeewayInMemory = 1.25;
    private const double LeewayOnDisk = 2;

    private SizeForecast? forecast;
    private Rates? sampled;
    private bool hasJudgedSample;
    private long builtBytes;
    private long builtLength;
    private long bytesBeforeSwitch;
    private long lengthBeforeSwitch;
    private double leastLength;
    private double mostLength;

    /// <summary>The settings cannot be changed, as when adding to an index.</summary>
    public bool IsFixed { get; init; }

    /// <summary>The longest text whose build should fit its share of the memory.</summary>
    public int LongestSegment { get; set; } = int.MaxValue;

    private bool IsInMemory => disk is null;

    private long Room => disk ?? budget.ForIndex;

    /// <summary>The length of all the text. A refusal goes by the least, and advice by the most.</summary>
    public void Expect(double least, double most)
    {
        leastLength = least;
        mostLength = most;
    }

    public bool IsWorthSampling(TextBlock text, bool isLast)
    {
        if (budget.IsLimited)
        {
            return text.Length >= BuildBudget.SmallestSegment;
        }

        // A segment's build counts its own size first, but for the links of a tolerance. So the last one needs no trial
        // if there is room for any segment.
        bool isSureToFit = isLast && settings.Tolerance is null && Room - builtBytes >= budget.PerSegment;
        return text.Length >= ShortestToSample && !isSureToFit;
    }

    /// <summary>The rate that the start of the first text to be sampled shows; 0 if there is no sample.</summary>
    public double RateOf(TextBlock text)
    {
        MakeForecast(text);
        sampled ??= forecast?.BytesPerPosition();
        return sampled?.Finished ?? 0;
    }

    /// <summary>Whether a build at the rate of a sample would pass.</summary>
    public bool WouldFit(double rate) => Fits(WithOverlap(rate));

    /// <summary>Judges the whole build by the start of this text, unless it has been judged before.</summary>
    public void Sample(TextBlock text)
    {
        double rate = RateOf(text);
        if (hasJudgedSample || sampled is null)
        {
            return;
        }

        hasJudgedSample = true;
        if (!WouldFit(rate))
        {
            throw Refusal(WithOverlap(rate), measured: null);
        }

        LongestSegment = Math.Min(LongestSegment, budget.CapacityAt(PeakRatio * sampled.Value.InMemory));
    }

    /// <summary>
    /// From now on segments are built with other settings, so what is known of the rate no longer holds.
    /// </summary>
    public void Switch(IndexSettings other)
    {
        settings = other;
        forecast = null;
        sampled = null;
        bytesBeforeSwitch = builtBytes;
        lengthBeforeSwitch = builtLength;
    }

    /// <summary>Counts a finished segment, and judges the whole build by those so far.</summary>
    public void Count(TextBlock text, long bytes)
    {
        builtBytes += bytes;
        builtLength += Math.Max(1, text.Seams.OwnedEnd - text.Seams.OwnedStart);
        double rate = (double)(builtBytes - bytesBeforeSwitch) / (builtLength - lengthBeforeSwitch);

        // If the last segment does not fit on the disk, writing it gives an error of its own.
        bool isMoreToCome = leastLength > builtLength;
        if (!Fits(rate) && (IsInMemory || isMoreToCome))
        {
            MakeForecast(text);
            throw Refusal(rate, measured: rate);
        }
    }

    /// <summary>For one document that cannot be cut smaller, and whose build does not fit.</summary>
    public UncertainException Uncuttable(TextBlock text, UncertainException cause)
    {
        string? advice = null;
        if (!IsFixed)
        {
            var trial = SizeForecast.From(text, settings, isSaved: false, budget.PerSegment, cancellation);
            advice = trial?.Advice(text.Length, (double)budget.PerSegment / PeakRatio, measured: null, rate => rate);
        }

        string id = Wording.Quote(text.Documents.Id(0));
        string? path = text.Documents.Origin(0).Path;
        string document = path is null ? id : $"{id} of {path}";
        string why = !text.Correlations(0, text.Length).IsEmpty ? ", and its correlations keep it from being cut" : "";
        string remedy = advice is null ? cause.Message : $"It would fit with {advice}.";
        string otherRemedy = budget.IsLimited ? " A higher -MemoryLimit helps too." : "";
        return new UncertainException(
            ErrorId.IndexTooLarge,
            $"Document {document} cannot be indexed in {Size(budget.PerSegment)} of memory{why}. {remedy}{otherRemedy}"
        );
    }

    private static string Size(double bytes) =>
        bytes switch
        {
            < 1L << 20 => FormattableString.Invariant($"{bytes / (1L << 10):F0} KB"),
            < 1L << 30 => FormattableString.Invariant($"{bytes / (1L << 20):F0} MB"),
            _ => FormattableString.Invariant($"{bytes / (1L << 30):N1} GB"),
        };

    private void MakeForecast(TextBlock text) =>
        forecast ??= SizeForecast.From(text, settings, isSaved: !IsInMemory, budget.ForSegments, cancellation);

    // Costlier text gets smaller segments, and so more of it lies in two.
    private double WithOverlap(double rate)
    {
        if (forecast is null || !forecast.IsCut || settings.IsSampled)
        {
            return rate;
        }

        int affordable = Math.Min(budget.SegmentCapacity, budget.CapacityAt(PeakRatio * rate));
        double overlap = 2.0 * settings.Margin;
        double length = Math.Max(2 * overlap, Math.Min(settings.SegmentCapacity, affordable));
        return rate * length / (length - overlap);
    }

    private bool Fits(double rate)
    {
        double toCome = Math.Max(1, leastLength - builtLength);
        double leeway = IsInMemory ? LeewayInMemory : LeewayOnDisk;
        return builtBytes + (rate * toCome / leeway) <= Room;
    }

    private UncertainException Refusal(double rate, double? measured)
    {
        double length = Math.Max(leastLength, builtLength);
        string setting = settings.IsSampled
            ? $"-MinimumLength {settings.MinimumLength}"
            : $"-MinimumThreshold {Wording.Number(settings.MinimumThreshold)}";
        string subject = IsFixed ? "The new documents" : $"The index at {setting}";
        string remedy = Remedy(Math.Max(mostLength, length), measured);
        string otherRemedy = IsInMemory && double.IsFinite(rate) ? " With -OutFile it is built on disk instead." : "";
        return new UncertainException(
            ErrorId.IndexTooLarge,
            $"{subject} would take {Shortfall(rate * length)}. {remedy}{otherRemedy}"
        );
    }

    private string Shortfall(double bytes)
    {
        if (!double.IsFinite(bytes))
        {
            string bound = budget.IsLimited ? "-MemoryLimit allows" : "is reasonable";
            return $"more memory to build than {bound}, even for a few thousand positions";
        }

        if (!IsInMemory)
        {
            return $"about {Size(bytes)}, and the disk has {Size(Room)} free";
        }

        string memory = budget.IsLimited ? "-MemoryLimit" : "the free memory";
        return $"about {Size(bytes)}, and {memory} leaves {Size(Room)} for it";
    }

    private string Remedy(double length, double? measured)
    {
        if (IsFixed)
        {
            return "Make room, or build the index again with a higher -MinimumThreshold or -MinimumLength.";
        }

        string? advice = forecast?.Advice(length, Room, measured, WithOverlap);
        return advice is null
            ? "No -MinimumThreshold, -Horizon or -MinimumLength would make it fit."
            : $"It would fit with {advice}; any index answers every threshold and every pattern length.";
    }
}
