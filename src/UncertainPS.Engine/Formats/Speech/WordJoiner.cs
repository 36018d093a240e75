namespace UncertainPS.Formats.Speech;

/// <summary>Collects words, some of which come in parts. A word's probability is the product of its parts'.</summary>
internal sealed class WordJoiner
{
    // Text that never has a space is parted here, which keeps joining linear.
    private const int LongestWord = 1000;

    public List<SpokenWord> Words { get; } = [];

    /// <summary>
    /// Adds a part to the last word. Punctuation is no token, so neither its probability nor its time counts.
    /// </summary>
    public void Continue(SpokenWord part)
    {
        if (Words.Count == 0 || Words[^1].Text.Length >= LongestWord)
        {
            Words.Add(part);
            return;
        }

        SpokenWord last = Words[^1];
        if (!SpokenText.HasTokens(last.Text))
        {
            part.Text = last.Text + part.Text;
            Words[^1] = part;
            return;
        }

        last.Text += part.Text;
        if (SpokenText.HasTokens(part.Text))
        {
            last.Probability *= part.Probability;
            last.End = part.End;
        }
    }
}
