namespace UncertainPS.Reporting;

/// <summary>Counts the documents by the step of their best match, which tells how many each threshold keeps.</summary>
internal sealed class DocumentSteps
{
    private long lastDocument = -1;
    private int bestStep;

    /// <summary>For each of the <see cref="ThresholdSteps"/>.</summary>
    public long[] Counts { get; } = new long[ThresholdSteps.Count];

    /// <summary>Takes the matches in the order of their documents.</summary>
    public void Add(long document, int step)
    {
        if (document == lastDocument)
        {
            // The document is counted already, and may now move up.
            Counts[bestStep]--;
            step = Math.Max(step, bestStep);
        }

        Counts[step]++;
        lastDocument = document;
        bestStep = step;
    }
}
