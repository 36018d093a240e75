namespace UncertainPS.Text;

/// <summary>
/// Notices when dividing each position by its sum erases all doubt. It does when every position has one symbol with a
/// confidence, since each then becomes 1.
/// </summary>
internal sealed class DoubtWatch
{
    public const string Warning =
        "-Normalize has made every position certain, because none has more than one symbol. "
        + "To keep the confidences, leave it out. Percentages can be written as 55.6%, or divided by 100.";

    private bool hasConfidence;
    private bool hasRivals;

    public bool HasErasedAll => hasConfidence && !hasRivals;

    /// <param name="weights">Of one position, before they are divided.</param>
    public void Note(ReadOnlySpan<Choice> weights)
    {
        if (hasRivals)
        {
            return;
        }

        int possible = 0;
        foreach (Choice weight in weights)
        {
            if (weight.Probability > 0)
            {
                possible++;
                hasConfidence |= weight.Probability != 1;
            }
        }

        hasRivals = possible > 1;
    }
}
