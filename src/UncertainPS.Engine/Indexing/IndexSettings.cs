using UncertainPS.Patterns;
using UncertainPS.Storage;

namespace UncertainPS.Indexing;

/// <summary>What the user chose when building an index.</summary>
internal sealed record IndexSettings(double MinimumThreshold)
{
    public const double LowestMinimum = 1e-9;
    public const int NoHorizon = int.MaxValue;

    private const int LargestMargin = (1 << 28) - 1;

    // A threshold that lies on a step must count as on it, whatever the division rounds to.
    private const double StepSlack = 1e-9;

    /// <summary>The layout of its segments when it is saved.</summary>
    public uint FormatVersion { get; init; } = CommitRecord.LatestVersion;

    public double? Tolerance { get; init; }

    /// <summary>Null to choose one from the data.</summary>
    public int? Horizon { get; init; }

    public bool CaseSensitive { get; init; }

    /// <summary>The most positions in a segment.</summary>
    public int SegmentCapacity { get; init; } = 1 << 22;

    /// <summary>The overlap on each side of a cut through a document.</summary>
    public int Margin { get; init; } = 1 << 12;

    /// <summary>The most that an indexed reading may cost.</summary>
    public long Budget => Cost.Budget(new Threshold(MinimumThreshold));

    public bool IsPlausible =>
        MinimumThreshold is >= LowestMinimum and <= 1
        && Tolerance is null or (>= LowestMinimum and <= 1)
        && SegmentCapacity > 0
        && Margin <= LargestMargin;

    public static IndexSettings Load(ExtentReader reader, uint formatVersion)
    {
        double minimumThreshold = reader.Double();
        double tolerance = reader.Double();
        int horizon = reader.Int32();
        return new IndexSettings(minimumThreshold)
        {
            FormatVersion = formatVersion,
            Tolerance = tolerance > 0 ? tolerance : null,
            Horizon = horizon > 0 ? horizon : null,
            CaseSensitive = reader.Boolean(),
            SegmentCapacity = reader.Int32(),
            Margin = reader.Int32(),
        };
    }

    public void Save(ExtentWriter writer)
    {
        writer.Write(MinimumThreshold);
        writer.Write(Tolerance ?? 0);
        writer.Write(Horizon ?? 0);
        writer.Write(CaseSensitive);
        writer.Write(SegmentCapacity);
        writer.Write(Margin);
    }

    /// <summary>
    /// The highest step, minimum + j × tolerance, that is not above a threshold. Below the minimum there are no steps.
    /// </summary>
    public Threshold StepBelow(Threshold threshold)
    {
        if (Tolerance is null || threshold.Value <= MinimumThreshold)
        {
            return threshold;
        }

        double tolerance = Tolerance.Value;
        double steps = Math.Floor(((threshold.Value - MinimumThreshold) / tolerance) + StepSlack);
        return new Threshold(Math.Min(threshold.Value, MinimumThreshold + (steps * tolerance)));
    }
}
