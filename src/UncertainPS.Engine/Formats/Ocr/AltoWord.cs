using UncertainPS.Text;

namespace UncertainPS.Formats.Ocr;

/// <summary>A Glyph or Variant element.</summary>
internal sealed record AltoGlyph(string Content, double? Confidence)
{
    public List<AltoGlyph> Variants { get; } = [];
}

/// <summary>A String element, and how its confidences become probabilities.</summary>
internal sealed record AltoWord(string Content, string? Id, Box? Box, long Line)
{
    /// <summary>WC.</summary>
    public double? WordConfidence { get; set; }

    /// <summary>CC: a digit for each character.</summary>
    public string Digits { get; init; } = "";

    public bool StartsLine { get; init; }

    public WordBreak Break { get; set; }

    public List<AltoGlyph> Glyphs { get; } = [];

    /// <summary>
    /// The digit of CC that means sure: 0 by the schema, 9 for some producers. Null if the words' WC bears out neither,
    /// that is, unless one reading of the digits lies less than half as far from WC as the other.
    /// </summary>
    public static int? SureDigit(List<AltoWord> page)
    {
        (double ifZero, double ifNine) = (0, 0);
        foreach (AltoWord word in page)
        {
            if (word is { WordConfidence: double confidence, Digits.Length: > 0 })
            {
                double level = word.Digits.Average(digit => digit - '0') / 9;
                ifZero += Math.Abs(confidence - (1 - level));
                ifNine += Math.Abs(confidence - level);
            }
        }

        return 2 * ifZero < ifNine ? 0
            : 2 * ifNine < ifZero ? 9
            : null;
    }

    public List<Glyph> Letters(int? sureDigit)
    {
        // After a correction, the glyphs may no longer spell the word.
        if (
            Glyphs.Exists(glyph => glyph.Confidence is not null || glyph.Variants.Count > 0)
            && Symbols.Normalize(string.Concat(Glyphs.Select(glyph => glyph.Content))) == Symbols.Normalize(Content)
        )
        {
            return Glyphs.ConvertAll(Weigh);
        }

        if (
            WordConfidence is not double confidence
            || sureDigit is not int sure
            || Glyph.Cut(Content, Digits.Length) is not List<string> letters
        )
        {
            return Glyph.Sharing(Content, WordConfidence ?? 1);
        }

        // The word keeps its WC. CC only says which letters bear the doubt.
        double[] doubts =
        [
            .. Digits.Select((digit, i) => Glyph.IsBlank(letters[i]) ? 0 : Math.Abs(digit - '0' - sure) + 0.5),
        ];
        double total = Math.Max(doubts.Sum(), 0.5);
        return
        [
            .. letters.Select(
                (letter, i) => new Glyph(letter, Math.Pow(Confidence.OfReading(confidence), doubts[i] / total))
            ),
        ];
    }

    // Variants without a confidence share what the others leave.
    private Glyph Weigh(AltoGlyph glyph)
    {
        double listed = glyph.Variants.Sum(variant => variant.Confidence ?? 0);
        double own = glyph.Confidence
            ?? Math.Min(Confidence.Share(WordConfidence ?? 1, Glyphs.Count), Math.Max(0, 1 - listed));
        double spare =
            Math.Max(0, 1 - own - listed) / Math.Max(1, glyph.Variants.Count(variant => variant.Confidence is null));
        return Glyph.Weigh(
            glyph.Content,
            [
                new(glyph.Content, own),
                .. glyph.Variants.Select(variant => new Reading(variant.Content, variant.Confidence ?? spare)),
            ],
            areRelative: false
        );
    }
}
