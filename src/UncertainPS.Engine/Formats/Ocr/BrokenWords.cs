using System.Text;

namespace UncertainPS.Formats.Ocr;

/// <summary>Makes whole the words that the end of a line has broken.</summary>
internal static class BrokenWords
{
    public const string SoftHyphen = "\u00AD";

    // Breaking a word changes a letter or two at most, as in the old German Zuk-ker for Zucker.
    private const int MostRespelledLetters = 2;

    public static bool IsHyphen(string letter) => letter is "-" or SoftHyphen or "\u2010" or "\u2011" or "¬" or "⸗";

    /// <summary>Whether a word would go on, if it were the last of its line.</summary>
    public static bool MayGoOn(OcrWord word) => word.Break != WordBreak.Unknown || EndsInHyphen(word.Glyphs);

    /// <summary>Whether the two are one word. If so, a hyphen that only the break put there is taken away.</summary>
    public static bool TryJoin(OcrWord word, OcrWord next, bool areOnOneLine)
    {
        List<Glyph> letters = word.Glyphs;
        bool hasHyphen = EndsInHyphen(letters);
        WordBreak wordBreak = word.Break;
        if (wordBreak == WordBreak.Unknown && hasHyphen && !areOnOneLine)
        {
            wordBreak = BreakByLetters(letters, next.Glyphs[0].Text);
        }

        if (wordBreak == WordBreak.Joined && hasHyphen)
        {
            letters.RemoveAt(letters.Count - 1);
        }
        else if (wordBreak == WordBreak.Hyphenated && !hasHyphen)
        {
            letters.Add(new Glyph("-", 1));
        }

        if (wordBreak == WordBreak.Joined && word.WholeSpelling is not null)
        {
            Respell(letters, next.Glyphs, word.WholeSpelling);
        }

        return wordBreak != WordBreak.Unknown;
    }

    private static bool EndsInHyphen(List<Glyph> letters) => letters.Count > 1 && IsHyphen(letters[^1].Text);

    private static bool IsLetterOrDigit(Glyph glyph) => Rune.IsLetterOrDigit(Scripts.First(glyph.Text));

    private static bool AreAlike(Glyph first, Glyph second) =>
        first.Text.Equals(second.Text, StringComparison.OrdinalIgnoreCase);

    /// <summary>"har-bour" is one word, but "Anglo-Saxon" and "1914-18" own their hyphens.</summary>
    private static WordBreak BreakByLetters(List<Glyph> letters, string nextLetter)
    {
        Rune before = Scripts.First(letters[^2].Text);
        Rune after = Scripts.First(nextLetter);
        bool startsName = Rune.IsLower(before) && Rune.IsUpper(after);
        if (letters[^1].Text == SoftHyphen || (Rune.IsLetter(before) && Rune.IsLetter(after) && !startsName))
        {
            return WordBreak.Joined;
        }

        return Rune.IsLetterOrDigit(before) && Rune.IsLetterOrDigit(after) ? WordBreak.Hyphenated : WordBreak.Unknown;
    }

    /// <summary>Changes the letters inside a word in which its two parts differ from its whole spelling.</summary>
    private static void Respell(List<Glyph> head, List<Glyph> tail, string spelling)
    {
        List<Glyph> printed = [.. head, .. tail];
        List<Glyph> wanted = Spelling.Spell(Glyph.Sharing(spelling, confidence: 1));

        // Either may have punctuation around it that the other lacks.
        int start = printed.FindIndex(IsLetterOrDigit);
        int end = printed.FindLastIndex(IsLetterOrDigit) + 1;
        int wantedStart = wanted.FindIndex(IsLetterOrDigit);
        int wantedEnd = wanted.FindLastIndex(IsLetterOrDigit) + 1;
        if (start < 0 || wantedStart < 0 || !AreAlike(printed[start], wanted[wantedStart]))
        {
            return;
        }

        while (start < end && wantedStart < wantedEnd && AreAlike(printed[start], wanted[wantedStart]))
        {
            start++;
            wantedStart++;
        }

        int wholeEnd = end;
        while (start < end && wantedStart < wantedEnd && AreAlike(printed[end - 1], wanted[wantedEnd - 1]))
        {
            end--;
            wantedEnd--;
        }

        if (end == wholeEnd || Math.Max(end - start, wantedEnd - wantedStart) > MostRespelledLetters)
        {
            return;
        }

        // The new letters bear the doubt of those that they replace.
        double probability = printed[start..end].Aggregate(1.0, (product, letter) => product * letter.Probability);
        List<Glyph> replacement = Glyph.Sharing(Glyph.TextOf(wanted[wantedStart..wantedEnd]), probability);
        printed.RemoveRange(start, end - start);
        printed.InsertRange(start, replacement);

        int headLength = Math.Min(head.Count, printed.Count - 1);
        head.Clear();
        head.AddRange(printed[..headLength]);
        tail.Clear();
        tail.AddRange(printed[headLength..]);
    }
}
