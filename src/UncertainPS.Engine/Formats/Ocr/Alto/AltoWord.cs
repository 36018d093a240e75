using UncertainPS.Text;

namespace UncertainPS.Formats.Ocr.Alto;

/// <summary>A Glyph element, with its Variant elements.</summary>
internal sealed record AltoGlyph(string Content, double? Confidence)
{
    public List<Reading> Variants { get; } = [];
}

/// <summary>A String element, and how its confidences become probabilities.</summary>
/// <param name="Line">In the file.</param>
internal sealed record AltoWord(string Content, AltoArea Area, long Line)
{
    private const int HighestDigit = 9;

    // Even a sure letter bears a little of its word's doubt.
    private const double LeastDoubt = 0.5;

    /// <summary>WC.</summary>
    public double? WordConfidence { get; set; }

    /// <summary>CC: a digit for each character.</summary>
    public string Digits { get; init; } = "";

    public bool StartsLine { get; init; }

    /// <summary>An SP element comes before it.</summary>
    public bool FollowsSpace { get; init; }

    public WordBreak Break { get; set; }

    /// <summary>SUBS_CONTENT, if this is the first part of a broken word.</summary>
    public string? WholeSpelling { get; init; }

    public List<AltoGlyph> Glyphs { get; } = [];

    /// <summary>
    /// The digit of CC that means sure: 0 by the schema, 9 for some producers. Null if the words' WC bears out neither,
    /// that is, unless one way of taking the digits lies less than half as far from WC as the other.
    /// </summary>
    public static int? SureDigit(List<AltoWord> page)
    {
        double distanceIfZero = 0;
        double distanceIfNine = 0;
        foreach (AltoWord word in page.Where(word => word.WordConfidence is not null && word.Digits.Length > 0))
        {
            double level = word.Digits.Average(digit => digit - '0') / HighestDigit;
            distanceIfZero += Math.Abs(word.WordConfidence!.Value - (1 - level));
            distanceIfNine += Math.Abs(word.WordConfidence.Value - level);
        }

        if (2 * distanceIfZero < distanceIfNine)
        {
            return 0;
        }

        return 2 * distanceIfNine < distanceIfZero ? HighestDigit : null;
    }

    public List<Glyph> Letters(int? sureDigit)
    {
        if (HasUsableGlyphs())
        {
            return Glyphs.ConvertAll(Weigh);
        }

        List<string> letters = Glyph.Letters(Content);
        if (letters.Count != Digits.Length)
        {
            // Some producers count code points.
            letters = [.. Content.EnumerateRunes().Select(rune => rune.ToString())];
        }

        if (WordConfidence is null || sureDigit is null || letters.Count != Digits.Length)
        {
            return Glyph.Sharing(Content, WordConfidence ?? 1);
        }

        return ShareByDigits(letters, Confidence.OfReading(WordConfidence.Value), sureDigit.Value);
    }

    /// <summary>After a correction, the glyphs may no longer spell the word.</summary>
    private bool HasUsableGlyphs()
    {
        if (!Glyphs.Exists(glyph => glyph.Confidence is not null || glyph.Variants.Count > 0))
        {
            return false;
        }

        string spelled = string.Concat(Glyphs.Select(glyph => glyph.Content));
        return Symbols.Normalize(spelled) == Symbols.Normalize(Content);
    }

    /// <summary>The word keeps its WC. CC only says which letters bear the doubt.</summary>
    private List<Glyph> ShareByDigits(List<string> letters, double confidence, int sureDigit)
    {
        double[] doubts = new double[letters.Count];
        for (int i = 0; i < doubts.Length; i++)
        {
            if (!string.IsNullOrWhiteSpace(letters[i]))
            {
                doubts[i] = Math.Abs(Digits[i] - '0' - sureDigit) + LeastDoubt;
            }
        }

        double total = Math.Max(doubts.Sum(), LeastDoubt);
        return [.. letters.Select((letter, i) => new Glyph(letter, Math.Pow(confidence, doubts[i] / total)))];
    }

    /// <summary>A glyph without GC has its share of WC, as far as its variants leave room.</summary>
    private Glyph Weigh(AltoGlyph glyph)
    {
        double room = Math.Max(0, 1 - glyph.Variants.Sum(variant => variant.Probability));
        double own = glyph.Confidence ?? Math.Min(Confidence.Share(WordConfidence ?? 1, Glyphs.Count), room);
        return Glyph.Weigh(glyph.Content, [new Reading(glyph.Content, own), .. glyph.Variants], areRelative: false);
    }
}
