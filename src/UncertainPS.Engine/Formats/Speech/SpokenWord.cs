namespace UncertainPS.Formats.Speech;

/// <summary>Something else that a stretch of speech may have been.</summary>
internal readonly record struct Alternative(string Text, double Probability);

/// <summary>
/// A stretch of speech as a recogniser wrote it, with what else it may have been. Times are in seconds.
/// </summary>
internal sealed class SpokenWord(string text, double probability, double? start, double? end)
{
    /// <summary>For one stretch of speech. Recognisers list tens.</summary>
    public const int MostAlternatives = 1000;

    // What is left of 1 is rounded to this many digits, so that the noise of subtracting is not taken for a share.
    private const int UnclaimedDigits = 12;

    // A tick of .NET, the finest time that any service gives.
    private const int TimeDigits = 7;

    public string Text { get; set; } = text;

    public double Probability { get; set; } = probability;

    public double? Start { get; set; } = start;

    public double? End { get; set; } = end;

    public double? Middle => (Start + End) / 2;

    public string? Speaker { get; set; }

    public List<Alternative> Alternatives { get; } = [];

    /// <summary>
    /// Stands for speech that the recogniser failed on. It is an empty position, which no match spans.
    /// </summary>
    public bool IsGap { get; private init; }

    /// <summary>The probability that neither the word nor its alternatives have.</summary>
    public double Unclaimed =>
        Math.Max(0, Math.Round(1 - Probability - Alternatives.Sum(other => other.Probability), UnclaimedDigits));

    private double Duration => (End - Start) ?? 0;

    public static SpokenWord Gap(double? start) => new("", probability: 0, start, start) { IsGap = true };

    /// <summary>Rounded, so that 1.02 and 0.51 give 1.53, which their sum as doubles is not.</summary>
    public static double? EndOf(double? start, double? duration)
    {
        double? end = start + duration;
        return end is not null && double.IsFinite(end.Value) ? Math.Round(end.Value, TimeDigits) : null;
    }

    public static void CheckAlternatives(int count)
    {
        if (count > MostAlternatives)
        {
            throw new UncertainException(
                ErrorId.LimitExceeded,
                $"a word may have at most {Wording.Count(MostAlternatives, "alternative")}."
            );
        }
    }

    /// <summary>Whether the two cover more than half of each other's time.</summary>
    public bool Coincides(SpokenWord other)
    {
        bool hasSameTimes = Start is not null && Start == other.Start && End == other.End;
        return hasSameTimes || 2 * Overlap(other) > Math.Max(Duration, other.Duration);
    }

    /// <summary>In seconds; not above 0 if they do not meet.</summary>
    public double Overlap(SpokenWord other)
    {
        if (Start is null || End is null || other.Start is null || other.End is null)
        {
            return 0;
        }

        return Math.Min(End.Value, other.End.Value) - Math.Max(Start.Value, other.Start.Value);
    }

    /// <summary>Whether this is the word or one of its alternatives, in any letter case.</summary>
    public bool Lists(string word) =>
        Text.Equals(word, StringComparison.OrdinalIgnoreCase)
        || Alternatives.Exists(other => other.Text.Equals(word, StringComparison.OrdinalIgnoreCase));

    /// <summary>
    /// Adds a word from another list, whose probabilities need not fit with these: it gets no more than they leave.
    /// </summary>
    public void Offer(SpokenWord rival)
    {
        if (!Lists(rival.Text))
        {
            Alternatives.Add(new Alternative(rival.Text, Math.Min(Unclaimed, rival.Probability)));
        }
    }
}
