using System.Runtime.CompilerServices;
using System.Text;
using UncertainPS.Text;

namespace UncertainPS.Formats.Ocr.Hocr;

/// <summary>Gathers the groups of choices that Tesseract lists for a word, and weighs its letters by them.</summary>
internal sealed class TesseractChoices
{
    private const double BestScore = 100;

    // A score is 100 + 5·ln p, so its weight would be exp(score / 5). But p is that of a single path through the
    // network, and far too sure of itself: true letters are best predicted with 10. The scale widens as the confidence
    // in the word falls.
    private const double ScaleWhenSure = 10;
    private const double ScaleWhenUnsure = 15;

    private readonly List<ListedChoice> choices = [];
    private readonly List<int> groupStarts = [];

    public bool IsEmpty => groupStarts.Count == 0;

    /// <summary>
    /// Tesseract lists a group for the space before a word, and none if it only cut a word into syllables.
    /// </summary>
    public bool BeginsWithSpace { get; private set; }

    public void BeginGroup() => groupStarts.Add(choices.Count);

    /// <param name="isPercentage">Tesseract 4.1 gives percentages in place of scores.</param>
    public void BeginChoice(double score, bool isPercentage)
    {
        if (choices.Count - groupStarts[^1] > Glyph.MostAlternatives)
        {
            throw Glyph.TooManyAlternatives();
        }

        choices.Add(new ListedChoice("", Math.Clamp(score, 0, BestScore), isPercentage));
    }

    /// <summary>Adds to the text of the last choice.</summary>
    public void AddText(string text)
    {
        ListedChoice last = choices[^1];
        if (last.Text.Length + text.Length > Glyph.LongestWord)
        {
            throw Glyph.TooLong();
        }

        choices[^1] = last with { Text = last.Text + text };
    }

    public void Clear()
    {
        choices.Clear();
        groupStarts.Clear();
    }

    /// <param name="printed">The word's letters. One that no group belongs to stays as it is.</param>
    /// <param name="wordConfidence">From 0 to 1.</param>
    public List<Glyph> Apply(List<Glyph> printed, double wordConfidence)
    {
        double scale = ScaleWhenUnsure - ((ScaleWhenUnsure - ScaleWhenSure) * wordConfidence);
        var groups = new List<Reading[]>(groupStarts.Count);
        for (int group = 0; group < groupStarts.Count; group++)
        {
            int end = group + 1 < groupStarts.Count ? groupStarts[group + 1] : choices.Count;
            groups.Add(Weights(groupStarts[group], end, scale));
        }

        BeginsWithSpace = groups[0] is [{ Text: " " }, ..];
        double weightOfZero = Math.Exp(-BestScore / scale);
        List<Glyph> parts = CutAsListed(printed, groups);
        foreach ((int part, Reading[] group) in ChoiceAlignment.Pair(parts, groups))
        {
            bool areAllClipped = group.Length > 1 && group[0].Probability == weightOfZero;
            parts[part] = areAllClipped
                ? ShareDoubt(parts[part], group)
                : Glyph.Weigh(parts[part].Text, group, areRelative: true);
        }

        return parts;
    }

    /// <summary>
    /// Scores are clipped at 0, as most Korean ones are. If all of a group's are, they say nothing. Then the letter
    /// keeps its confidence, and the other choices share the rest.
    /// </summary>
    private static Glyph ShareDoubt(Glyph letter, Reading[] group)
    {
        Reading[] others = Array.FindAll(group, choice => choice.Text != letter.Text);
        double each = (1 - letter.Probability) / Math.Max(others.Length, 1);
        Reading[] weights =
        [
            new(letter.Text, letter.Probability),
            .. others.Select(other => new Reading(other.Text, each)),
        ];
        return Glyph.Weigh(letter.Text, weights, areRelative: false);
    }

    /// <summary>
    /// In Indic scripts the network reads a letter and its marks apart, so they are paired apart too.
    /// </summary>
    private static List<Glyph> CutAsListed(List<Glyph> printed, List<Reading[]> groups)
    {
        if (printed.TrueForAll(letter => Ascii.IsValid(letter.Text)))
        {
            return printed;
        }

        HashSet<string> listed = [.. groups.SelectMany(group => group).Select(choice => choice.Text)];
        HashSet<string> best = [.. groups.Where(group => group.Length > 0).Select(group => group[0].Text)];
        var parts = new List<Glyph>();
        foreach (Glyph letter in printed)
        {
            string whole = Symbols.Normalize(letter.Text);
            List<string> pieces = best.Contains(whole) ? [whole] : Pieces(whole, best);
            if (pieces.Count == 1 && !listed.Contains(whole))
            {
                List<string> decomposed = Pieces(whole.Normalize(NormalizationForm.FormD), best);
                if (decomposed.TrueForAll(listed.Contains))
                {
                    pieces = decomposed;
                }
            }

            double share = Confidence.Share(letter.Probability, pieces.Count);
            parts.AddRange(pieces.Select(piece => new Glyph(piece, share)));
        }

        return parts;
    }

    /// <summary>A letter's code points, except that those which a best choice has together stay together.</summary>
    private static List<string> Pieces(string letter, HashSet<string> best)
    {
        const int LongestChoice = 8;
        var pieces = new List<string>();
        int at = 0;
        while (at < letter.Length)
        {
            int shortest = Scripts.First(letter.AsSpan(at)).Utf16SequenceLength;
            int length = Math.Min(letter.Length - at, LongestChoice);
            while (length > shortest && !best.Contains(letter.Substring(at, length)))
            {
                length--;
            }

            pieces.Add(letter.Substring(at, length));
            at += length;
        }

        return pieces;
    }

    /// <summary>The choices of one group with their weights, best first.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private Reading[] Weights(int start, int end, double scale)
    {
        var weights = new Reading[end - start];
        int count = 0;
        for (int i = start; i < end; i++)
        {
            (string text, double score, bool isPercentage) = choices[i];
            if (text.Length == 0)
            {
                continue;
            }

            double weight = isPercentage
                ? Confidence.OfReading(score / BestScore)
                : Math.Exp((score - BestScore) / scale);
            int place = count;
            while (place > 0 && weights[place - 1].Probability < weight)
            {
                weights[place] = weights[place - 1];
                place--;
            }

            string spelling = string.IsNullOrWhiteSpace(text) ? " " : Symbols.Normalize(text);
            weights[place] = new Reading(spelling, weight);
            count++;
        }

        Array.Resize(ref weights, count);
        return weights;
    }

    private readonly record struct ListedChoice(string Text, double Score, bool IsPercentage);
}
