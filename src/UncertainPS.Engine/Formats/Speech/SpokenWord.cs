namespace UncertainPS.Formats.Speech;

/// <summary>A stretch of speech as a recogniser wrote it, with what else it may have been.</summary>
internal sealed class SpokenWord(string text, double probability, double? start, double? end)
{
    public string Text { get; set; } = text;

    public double Probability { get; set; } = probability;

    public double? Start { get; } = start;

    public double? End { get; set; } = end;

    public string? Speaker { get; set; }

    public List<(string Text, double Probability)> Alternatives { get; } = [];

    /// <summary>The words of a text, without the punctuation around them.</summary>
    public static string[] Tokens(string text) =>
        [
            .. text.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries)
                .Select(Bare)
                .Where(word => word.Length > 0),
        ];

    /// <summary>Whether the two cover more than half of each other's time.</summary>
    public bool Coincides(SpokenWord other) =>
        2 * Overlap(other) > Math.Max(End - Start ?? 0, other.End - other.Start ?? 0)
        || (Start is not null && (Start, End) == (other.Start, other.End));

    /// <summary>In seconds; not above 0 if they do not meet.</summary>
    public double Overlap(SpokenWord other) =>
        (Start, End, other.Start, other.End) is (double start, double end, double otherStart, double otherEnd)
            ? Math.Min(end, otherEnd) - Math.Max(start, otherStart)
            : 0;

    public bool Lists(string word) =>
        Text.Equals(word, StringComparison.OrdinalIgnoreCase)
        || Alternatives.Exists(other => other.Text.Equals(word, StringComparison.OrdinalIgnoreCase));

    /// <summary>Adds a word from another list, whose probabilities need not fit with these: it gets no more than they leave.</summary>
    public void Offer(SpokenWord rival)
    {
        if (!Lists(rival.Text))
        {
            double unclaimed = Math.Round(1 - Probability - Alternatives.Sum(other => other.Probability), 12);
            Alternatives.Add((rival.Text, Math.Clamp(unclaimed, 0, rival.Probability)));
        }
    }

    private static string Bare(string word)
    {
        ReadOnlySpan<char> rest = word;

        // The sign of -5 and the point of .5 are part of the number.
        while (rest is [char first, ..] and not ['-' or '.', >= '0' and <= '9', ..] && IsPunctuation(first))
        {
            rest = rest[1..];
        }

        while (rest is [.., char last] && IsPunctuation(last))
        {
            rest = rest[..^1];
        }

        return rest.ToString();
    }

    // The exceptions are spoken, or stand for a word that was masked.
    private static bool IsPunctuation(char character) =>
        char.IsPunctuation(character) && character is not ('%' or '#' or '&' or '@' or '*');
}
