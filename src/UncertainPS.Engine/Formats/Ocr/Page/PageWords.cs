using UncertainPS.Text;

namespace UncertainPS.Formats.Ocr.Page;

/// <summary>
/// Gets words from PAGE, which may give the same text for a region, its lines, their words and their glyphs. The finest
/// level counts, unless it no longer spells the level above, as after a correction.
/// </summary>
internal static class PageWords
{
    public static List<OcrWord> OfLine(PageElement line)
    {
        List<OcrWord> words = line.Named("WORD").ConvertAll(word => OfWord(word, line));
        if (words.Count == 0 || !Spells(words.SelectMany(word => word.Glyphs), line.Text))
        {
            return [new OcrWord(Weigh(line, fallback: 1)) { Box = line.Box, Label = line.Id }];
        }

        OcrWord.SpaceAsIn(line.Text, words);
        return words;
    }

    /// <summary>For a region whose lines have no text, or that has none.</summary>
    public static IEnumerable<OcrWord> OfRegion(PageElement region)
    {
        double confidence = ConfidenceOf(region) ?? 1;
        foreach (string line in region.Text.Split('\n'))
        {
            yield return new OcrWord(Glyph.SharingByWord(line, confidence))
            {
                Box = region.Box,
                Label = region.Id,
                StartsLine = true,
            };
        }
    }

    private static double? ConfidenceOf(PageElement element) => element.Equivalents.FirstOrDefault()?.Confidence;

    private static OcrWord OfWord(PageElement word, PageElement line)
    {
        double confidence = ConfidenceOf(word) ?? ConfidenceOf(line) ?? 1;
        List<PageElement> elements = word.Named("GLYPH");
        double share = Confidence.Share(Confidence.OfReading(confidence), elements.Count);
        List<Glyph> glyphs = elements.ConvertAll(glyph => OfGlyph(glyph, share));
        bool saysMore = word.Text.Length == 0 || elements.Exists(glyph => ConfidenceOf(glyph) is not null);
        List<Glyph> letters = saysMore && Spells(glyphs, word.Text) ? glyphs : Weigh(word, confidence);
        return new OcrWord(letters) { Box = word.Box ?? line.Box, Label = word.Id };
    }

    private static Glyph OfGlyph(PageElement glyph, double fallback)
    {
        if (ConfidenceOf(glyph) is null)
        {
            return new Glyph(glyph.Text, fallback);
        }

        Reading[] readings = [.. glyph.Equivalents.Select(other => new Reading(other.Text, other.Confidence ?? 0))];
        return Glyph.Weigh(glyph.Text, readings, areRelative: false);
    }

    /// <summary>The letters of a word or line from its own texts. Other texts count only with a confidence.</summary>
    private static List<Glyph> Weigh(PageElement element, double fallback)
    {
        List<PageElement> rated = element.Equivalents.FindAll(equivalent => equivalent.Confidence is not null);
        if (ConfidenceOf(element) is null || rated.Count == 1)
        {
            return Glyph.SharingByWord(element.Text, ConfidenceOf(element) ?? fallback);
        }

        List<WeightedText> readings = rated.ConvertAll(ReadingOf);

        // What the readings leave of 1 is shared by the letters, as a lone confidence is.
        double total = Math.Min(readings.Sum(reading => reading.Weight), 1);
        List<Glyph> mixed = RivalReadings.Mix(readings);
        List<Glyph> shares = Glyph.SharingByWord(Glyph.TextOf(mixed), total);
        if (shares.Count != mixed.Count)
        {
            return mixed;
        }

        return [.. mixed.Select((glyph, i) => glyph.Times(shares[i].Probability))];
    }

    /// <param name="equivalent">A TextEquiv with a conf.</param>
    private static WeightedText ReadingOf(PageElement equivalent)
    {
        List<Glyph> letters = Glyph.SharingByWord(equivalent.Text, confidence: 1);
        return new WeightedText(letters, Confidence.OfReading(equivalent.Confidence!.Value));
    }

    /// <summary>
    /// Whether some glyphs have a text, and it is the one given, if that is not empty. Spaces do not count.
    /// </summary>
    private static bool Spells(IEnumerable<Glyph> glyphs, string text)
    {
        string spelled = WithoutSpaces(Glyph.TextOf(glyphs));
        string wanted = WithoutSpaces(text);
        return spelled.Length > 0 && (wanted.Length == 0 || spelled == wanted);
    }

    private static string WithoutSpaces(string text) =>
        Symbols.Normalize(string.Concat(text.Where(character => !char.IsWhiteSpace(character))));
}
