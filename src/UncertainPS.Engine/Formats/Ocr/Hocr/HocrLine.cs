using System.Runtime.InteropServices;

namespace UncertainPS.Formats.Ocr.Hocr;

/// <summary>
/// The letters of a line while it is read. They arrive without probabilities. Each element, as it ends, gives those
/// that it has to the letters inside it that have none yet, so the innermost evidence counts.
/// </summary>
internal sealed class HocrLine
{
    private const double Unmeasured = double.NaN;

    private readonly List<Glyph> letters = [];

    // The word elements that have ended, in order. Letters outside them are loose text, as OCRopus writes its lines.
    private readonly List<WordSpan> words = [];

    public int Length => letters.Count;

    public bool EndsInBlank => letters.Count > 0 && letters[^1].IsBlank;

    /// <summary>
    /// Adds the first letter of a text, and takes it off. White space around a line break is one blank.
    /// </summary>
    public void AddFirstLetter(ref ReadOnlySpan<char> text)
    {
        int spaces = text.Length - text.TrimStart().Length;
        if (spaces == 0)
        {
            letters.Add(new Glyph(Glyph.TakeLetter(ref text), Unmeasured));
            return;
        }

        bool isLayout = text[..spaces].ContainsAny('\n', '\r') || spaces > Glyph.LongestWord;
        letters.AddRange(Enumerable.Repeat(new Glyph(" ", 1), isLayout ? 1 : spaces));
        text = text[spaces..];
    }

    public bool HasTextFrom(int start) => letters.FindIndex(start, letter => !letter.IsBlank) >= 0;

    /// <summary>
    /// Drops the blanks at both ends of the letters from a start on. No word may have ended among them.
    /// </summary>
    public void Trim(int start)
    {
        TrimEnd(start);
        int first = letters.FindIndex(start, letter => !letter.IsBlank);
        letters.RemoveRange(start, Math.Max(first - start, 0));
    }

    public void TrimEnd(int start)
    {
        while (letters.Count > start && EndsInBlank)
        {
            letters.RemoveAt(letters.Count - 1);
        }
    }

    /// <summary>Takes the letters from a start on out of the line. Those without a probability are certain.</summary>
    public List<Glyph> Cut(int start)
    {
        List<Glyph> cut = Copy(start, letters.Count);
        letters.RemoveRange(start, letters.Count - start);
        words.RemoveAll(word => word.Start >= start);
        return cut;
    }

    /// <summary>Gives the letters from a start on the confidences that an element has for each character.</summary>
    public void MeasureLetters(int start, HocrTitle title)
    {
        List<double>? confidences = LetterConfidences(title);
        if (confidences is null || TryMeasureEach(start, confidences))
        {
            return;
        }

        // Values that do not fit the letters still say how sure the whole is.
        Share(start, letters.Count, title.Confidences("x_wconf"u8)?[0] ?? confidences.Average());
    }

    /// <summary>Shares a confidence among the letters from a start on.</summary>
    public void MeasureWhole(int start, double? confidence) => Share(start, letters.Count, confidence);

    public void ApplyChoices(int start, TesseractChoices choices, double wordConfidence)
    {
        List<Glyph> word = Cut(start);
        letters.AddRange(choices.Apply(word, wordConfidence));
    }

    /// <summary>Lets other readings add up with the letters from a start on.</summary>
    public void Mix(int start, double weight, List<WeightedText> rivals)
    {
        // Spelling may change the number of letters, so each word is spelled alone, and then its end is known.
        List<WordSpan> inside = words.FindAll(word => word.Start >= start);
        List<Glyph> unspelled = Cut(start);
        int done = start;
        foreach (WordSpan word in inside)
        {
            letters.AddRange(Spelling.Spell(unspelled[(done - start)..(word.Start - start)]));
            int wordStart = letters.Count;
            letters.AddRange(Spelling.Spell(unspelled[(word.Start - start)..(word.End - start)]));
            words.Add(new WordSpan(wordStart, letters.Count, word.Word));
            done = word.End;
        }

        letters.AddRange(Spelling.Spell(unspelled[(done - start)..]));
        List<Glyph> mixed = RivalReadings.Mix([new WeightedText(letters[start..], weight), .. rivals]);
        if (mixed.Count == letters.Count - start)
        {
            mixed.CopyTo(CollectionsMarshal.AsSpan(letters)[start..]);
        }
    }

    /// <summary>Says that the letters from a start on are a word element's.</summary>
    public void EndWord(int start, OcrWord word)
    {
        if (letters.Count > start)
        {
            words.Add(new WordSpan(start, letters.Count, word));
        }
    }

    /// <summary>Empties the line, and gives its words.</summary>
    /// <param name="block">
    /// The element around it, which speaks for the letters and words that have nothing else.
    /// </param>
    public List<OcrWord> TakeWords(HocrElement? block)
    {
        var taken = new List<OcrWord>(words.Count);
        if (HasTextFrom(0))
        {
            double? confidence = block is null ? null : MeasureByBlock(block);
            int done = 0;
            foreach (WordSpan span in words)
            {
                TakeLooseWords(done, span.Start, block, confidence, taken);
                Share(span.Start, span.End, confidence);
                taken.Add(span.Word with { Glyphs = Copy(span.Start, span.End), Box = span.Word.Box ?? block?.Box });
                done = span.End;
            }

            TakeLooseWords(done, letters.Count, block, confidence, taken);
        }

        letters.Clear();
        words.Clear();
        return taken;
    }

    private static List<double>? LetterConfidences(HocrTitle title) =>
        title.Confidences("x_conf"u8)
        ?? title.Confidences("x_confs"u8)
        ?? title.Numbers("nlp"u8)?.ConvertAll(cost => Math.Exp(-Math.Max(cost, 0)));

    private static int CodePoints(Glyph letter) => letter.Text.EnumerateRunes().Count();

    /// <returns>The confidence for each word; null if the block has one for each letter, or none at all.</returns>
    private double? MeasureByBlock(HocrElement block)
    {
        List<double>? confidences = LetterConfidences(block.Title);
        if (confidences is not null && TryMeasureEach(0, confidences))
        {
            return null;
        }

        return block.WordConfidence() ?? confidences?.Average();
    }

    private void TakeLooseWords(int start, int end, HocrElement? block, double? confidence, List<OcrWord> taken)
    {
        int at = start;
        while (at < end)
        {
            int blank = letters.FindIndex(at, end - at, letter => letter.IsBlank);
            int wordEnd = blank < 0 ? end : blank;
            if (wordEnd > at)
            {
                bool followsSpace = at > start;
                if (followsSpace && taken.Count > 0)
                {
                    // A drop capital that a space follows in running text is a word by itself.
                    taken[^1].Break = WordBreak.Unknown;
                }

                Share(at, wordEnd, confidence);
                var word = new OcrWord(Copy(at, wordEnd))
                {
                    Box = block?.Box,
                    Label = block?.Id,
                    SpacingBefore = followsSpace ? Spacing.Space : Spacing.Unknown,
                };
                taken.Add(word);
            }

            at = wordEnd + 1;
        }
    }

    private List<Glyph> Copy(int start, int end)
    {
        List<Glyph> copy = letters[start..end];
        foreach (ref Glyph letter in CollectionsMarshal.AsSpan(copy))
        {
            if (double.IsNaN(letter.Probability))
            {
                letter = letter with { Probability = 1 };
            }
        }

        return copy;
    }

    private void Measure(int place, double probability)
    {
        if (double.IsNaN(letters[place].Probability))
        {
            letters[place] = letters[place] with { Probability = probability };
        }
    }

    private void Share(int start, int end, double? confidence)
    {
        if (confidence is null)
        {
            return;
        }

        int count = 0;
        for (int place = start; place < end; place++)
        {
            if (!letters[place].IsBlank)
            {
                count++;
            }
        }

        double each = Confidence.Share(Confidence.OfReading(confidence.Value), count);
        for (int place = start; place < end; place++)
        {
            Measure(place, each);
        }
    }

    /// <summary>Producers count characters or code points, and with all blanks, the inner ones, or none.</summary>
    private bool TryMeasureEach(int start, List<double> confidences)
    {
        if (letters.Count - start == confidences.Count)
        {
            for (int i = 0; i < confidences.Count; i++)
            {
                Measure(start + i, Confidence.OfReading(confidences[i]));
            }

            return true;
        }

        int[] all = [.. Enumerable.Range(start, letters.Count - start)];
        int[] visible = Array.FindAll(all, place => !letters[place].IsBlank);
        int[] inner = visible.Length == 0 ? [] : all[(visible[0] - start)..(visible[^1] - start + 1)];
        int[][] countings = [all, inner, visible];
        return countings.Any(places => TryMeasure(places, _ => 1, confidences))
            || countings.Any(places => TryMeasure(places, CodePoints, confidences));
    }

    /// <param name="valuesFor">How many of the confidences a letter takes. They multiply.</param>
    private bool TryMeasure(int[] places, Func<Glyph, int> valuesFor, List<double> confidences)
    {
        if (places.Sum(place => valuesFor(letters[place])) != confidences.Count)
        {
            return false;
        }

        int used = 0;
        foreach (int place in places)
        {
            List<double> own = confidences.GetRange(used, valuesFor(letters[place]));
            Measure(place, own.Aggregate(1.0, (product, value) => product * Confidence.OfReading(value)));
            used += own.Count;
        }

        return true;
    }

    /// <param name="Word">All that is known of it but its letters.</param>
    private sealed record WordSpan(int Start, int End, OcrWord Word);
}
