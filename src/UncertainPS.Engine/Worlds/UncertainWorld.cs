namespace UncertainPS;

/// <summary>One plain text that a stretch of an uncertain string may be.</summary>
public sealed class UncertainWorld
{
    internal UncertainWorld(
        string documentId,
        long start,
        long end,
        string text,
        double probability,
        double logProbability
    )
    {
        DocumentId = documentId;
        Start = start;
        End = end;
        Text = text;
        Probability = probability;
        LogProbability = logProbability;
    }

    /// <summary>The symbols; tokens are joined by spaces.</summary>
    public string Text { get; }

    /// <summary>Never 0: a value too small for a double is <see cref="double.Epsilon"/>.</summary>
    public double Probability { get; }

    /// <summary>
    /// The natural logarithm, which stays right for texts so long that <see cref="Probability"/> cannot.
    /// </summary>
    public double LogProbability { get; }

    /// <summary>The id of the uncertain string.</summary>
    public string DocumentId { get; }

    /// <summary>The first position, from 1.</summary>
    public long Start { get; }

    /// <summary>The last position.</summary>
    public long End { get; }

    /// <summary>The text.</summary>
    public override string ToString() => Text;
}
