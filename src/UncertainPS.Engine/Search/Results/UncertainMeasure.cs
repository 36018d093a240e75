using UncertainPS.Patterns;

namespace UncertainPS;

/// <summary>The totals of one pattern's matches.</summary>
public class UncertainMeasure
{
    internal UncertainMeasure(
        Pattern pattern,
        long count,
        long documentCount,
        double expectedCount,
        double maximumProbability
    )
    {
        Sought = pattern;
        Count = count;
        DocumentCount = documentCount;
        ExpectedCount = expectedCount;
        MaximumProbability = maximumProbability;
    }

    /// <summary>The pattern as it was given.</summary>
    public string Pattern => Sought.Text;

    /// <summary>The pattern's name, if it has one.</summary>
    public string? PatternName => Sought.Name;

    /// <summary>The number of matches.</summary>
    public long Count { get; }

    /// <summary>The number of documents with a match.</summary>
    public long DocumentCount { get; }

    /// <summary>The sum of the matches' probabilities.</summary>
    public double ExpectedCount { get; }

    /// <summary>That of the likeliest match; 0 if there is none.</summary>
    public double MaximumProbability { get; }

    /// <summary>The file whose documents were counted, when each file is measured apart.</summary>
    public string? Path { get; private protected init; }

    internal Pattern Sought { get; }
}

/// <summary>
/// The totals of one file. It is a type of its own so that the console can show a heading for each file.
/// </summary>
internal sealed class UncertainFileMeasure : UncertainMeasure
{
    public UncertainFileMeasure(UncertainMeasure totals, string? path)
        : base(totals.Sought, totals.Count, totals.DocumentCount, totals.ExpectedCount, totals.MaximumProbability) =>
        Path = path;
}
