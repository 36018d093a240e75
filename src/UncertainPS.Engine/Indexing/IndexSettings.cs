using UncertainPS.Patterns;
using UncertainPS.Storage;

namespace UncertainPS.Indexing;

/// <summary>What the user chose when building an index.</summary>
internal sealed record IndexSettings(double MinimumThreshold)
{
    public const double LowestMinimum = 1e-9;
    public const int NoHorizon = int.MaxValue;

    /// <summary>The layout of its segments when it is saved.</summary>
    public uint FormatVersion { get; init; } = CommitRecord.LatestVersion;

    public double? Tolerance { get; init; }

    /// <summary>Null to choose one from the data.</summary>
    public int? Horizon { get; init; }

    public bool CaseSensitive { get; init; }

    /// <summary>The size of a segment, and its overlap where a document is cut.</summary>
    public int SegmentCapacity { get; init; } = 1 << 22;

    public int Margin { get; init; } = 1 << 12;

    public long Budget => Cost.Budget(new Threshold(MinimumThreshold));

    public bool IsPlausible =>
        MinimumThreshold is >= LowestMinimum and <= 1
        && Tolerance is null or (>= LowestMinimum and <= 1)
        && SegmentCapacity > 0
        && Margin < 1 << 28;

    public static IndexSettings Load(ExtentReader reader, uint formatVersion) =>
        new(reader.Double())
        {
            FormatVersion = formatVersion,
            Tolerance = reader.Double() is > 0 and double tolerance ? tolerance : null,
            Horizon = reader.Int32() is > 0 and int horizon ? horizon : null,
            CaseSensitive = reader.Boolean(),
            SegmentCapacity = reader.Int32(),
            Margin = reader.Int32(),
        };

    public void Save(ExtentWriter writer)
    {
        writer.Write(MinimumThreshold);
        writer.Write(Tolerance ?? 0);
        writer.Write(Horizon ?? 0);
        writer.Write(CaseSensitive);
        writer.Write(SegmentCapacity);
        writer.Write(Margin);
    }

    /// <summary>The highest step, minimum + j × tolerance, that is not above a threshold. Below the minimum there are no steps.</summary>
    public Threshold StepBelow(Threshold threshold)
    {
        if (Tolerance is not double tolerance || threshold.Value <= MinimumThreshold)
        {
            return threshold;
        }

        double steps = Math.Floor(((threshold.Value - MinimumThreshold) / tolerance) + 1e-9);
        return new Threshold(Math.Min(threshold.Value, MinimumThreshold + (steps * tolerance)));
    }
}
