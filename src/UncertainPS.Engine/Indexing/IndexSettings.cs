using UncertainPS.Patterns;
using UncertainPS.Storage;

namespace UncertainPS.Indexing;

/// <summary>What the user chose when building an index.</summary>
internal sealed record IndexSettings(double MinimumThreshold)
{
    public const double LowestMinimum = 1e-9;
    public const int NoHorizon = int.MaxValue;

    /// <summary>Beyond this the index is a small part of the whole anyway.</summary>
    public const int HighestMinimumLength = 1000;

    private const int LargestMargin = (1 << 28) - 1;

    // A threshold that lies on a step must count as on it, whatever the division rounds to.
    private const double StepSlack = 1e-9;

    /// <summary>The layout of its segments when it is saved. An index keeps the one that it was made with.</summary>
    public uint FormatVersion { get; init; } = FormatVersions.Latest;

    public double? Tolerance { get; init; }

    /// <summary>Null to choose one from the data.</summary>
    public int? Horizon { get; init; }

    public bool CaseSensitive { get; init; }

    /// <summary>The shortest pattern to speed up; null to choose it from the data. Format 1 knows only 1.</summary>
    public int? MinimumLength { get; init; }

    public bool IsSampled => MinimumLength > 1;

    /// <summary>The most positions in a dense segment. A sampled one has up to eight times as many.</summary>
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

    public static IndexSettings Load(ExtentReader reader)
    {
        double minimumThreshold = reader.Double();
        double tolerance = reader.Double();
        int horizon = reader.Int32();
        bool caseSensitive = reader.Boolean();
        int segmentCapacity = reader.Int32();
        int margin = reader.Int32();
        int minimumLength = reader.IsPacked ? reader.Int32(HighestMinimumLength) : 1;
        uint formatVersion = reader.IsPacked ? (uint)reader.Int32((int)FormatVersions.Latest) : FormatVersions.Plain;
        return new IndexSettings(minimumThreshold)
        {
            FormatVersion = formatVersion,
            Tolerance = tolerance > 0 ? tolerance : null,
            Horizon = horizon > 0 ? horizon : null,
            CaseSensitive = caseSensitive,
            SegmentCapacity = segmentCapacity,
            Margin = margin,
            MinimumLength = minimumLength > 0 ? minimumLength : null,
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
        if (writer.Packs)
        {
            writer.Write(MinimumLength ?? 0);
            writer.Write(FormatVersion);
        }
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
