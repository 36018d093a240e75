using System.Globalization;
using UncertainPS.Text;

namespace UncertainPS.Formats.Ocr;

/// <summary>One way to read a glyph.</summary>
internal readonly record struct Reading(string Text, double Probability);

/// <summary>What an OCR program printed for one mark on the page, and what else it might be.</summary>
internal readonly record struct Glyph(string Text, double Probability, Reading[] Alternatives)
{
    /// <summary>In characters. Some programs give a whole line as one word.</summary>
    public const int LongestWord = 10_000;

    public const int MostAlternatives = 1000;

    /// <summary>Stands for a mark whose letter the source does not give.</summary>
    public const string UnknownLetter = "\uFFFD";

    public Glyph(string text, double probability)
        : this(text, probability, []) { }

    public bool IsBlank => Text.AsSpan().IsWhiteSpace();

    /// <summary>The letters of a word, which together have its confidence.</summary>
    public static List<Glyph> Sharing(string word, double confidence)
    {
        List<string> letters = Letters(word);
        int count = letters.Count(letter => !string.IsNullOrWhiteSpace(letter));
        double each = Confidence.Share(Confidence.OfReading(confidence), count);
        return letters.ConvertAll(letter => new Glyph(letter, each));
    }

    /// <summary>
    /// The letters of a line, each of whose words has the line's confidence. One blank parts the words.
    /// </summary>
    public static List<Glyph> SharingByWord(string line, double confidence)
    {
        var letters = new List<Glyph>();
        foreach (string word in line.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries))
        {
            if (letters.Count > 0)
            {
                letters.Add(new Glyph(" ", 1));
            }

            letters.AddRange(Sharing(word, confidence));
        }

        return letters;
    }

    /// <summary>
    /// A word's characters, each with its accents. They are not normalised, so their code points count.
    /// </summary>
    public static List<string> Letters(ReadOnlySpan<char> word)
    {
        if (word.Length > LongestWord)
        {
            throw TooLong();
        }

        var letters = new List<string>(word.Length);
        while (!word.IsEmpty)
        {
            letters.Add(TakeLetter(ref word));
        }

        return letters;
    }

    /// <summary>Takes the first character off a text, with its accents.</summary>
    public static string TakeLetter(ref ReadOnlySpan<char> text)
    {
        bool standsAlone = text.Length == 1 || (char.IsAscii(text[0]) && char.IsAscii(text[1]));
        int length = standsAlone ? 1 : StringInfo.GetNextTextElementLength(text);
        string letter = length == 1 ? Symbols.Of(text[0]) : text[..length].ToString();
        text = text[length..];
        return letter;
    }

    public static string TextOf(IEnumerable<Glyph> glyphs) => string.Concat(glyphs.Select(glyph => glyph.Text));

    public static UncertainException TooLong() =>
        new(ErrorId.LimitExceeded, $"a word may have at most {Wording.Count(LongestWord, "character")}.");

    public static UncertainException TooManyAlternatives() =>
        new(
            ErrorId.LimitExceeded,
            $"a letter or word may have at most {Wording.Count(MostAlternatives, "alternative")}."
        );

    /// <summary>
    /// From weights. The printed letter is raised to its best alternative, since the program chose it knowing more than
    /// it lists. The weights are divided by their sum if they are only relative, or if it passes 1.
    /// </summary>
    public static Glyph Weigh(string printed, ReadOnlySpan<Reading> weights, bool areRelative)
    {
        double heaviest = weights.IsEmpty ? 1 : 0;
        var others = new List<Reading>(weights.Length);
        foreach (Reading reading in weights)
        {
            heaviest = Math.Max(heaviest, reading.Probability);
            if (reading.Text != printed)
            {
                KeepHeavier(others, reading);
            }
        }

        double own = Confidence.OfReading(heaviest);
        double sum = own;
        foreach (Reading other in others)
        {
            sum += other.Probability;
        }

        double divisor = areRelative || sum > 1 ? sum : 1;
        var alternatives = new Reading[others.Count];
        for (int i = 0; i < alternatives.Length; i++)
        {
            alternatives[i] = new Reading(others[i].Text, others[i].Probability / divisor);
        }

        return new Glyph(printed, own / divisor, alternatives);
    }

    /// <summary>The printed reading, then the others.</summary>
    public Reading[] Readings() => [new Reading(Text, Probability), .. Alternatives];

    /// <summary>The same glyph, with every reading less likely by a factor.</summary>
    public Glyph Times(double factor) =>
        new(
            Text,
            Probability * factor,
            Array.ConvertAll(Alternatives, other => other with { Probability = other.Probability * factor })
        );

    /// <summary>A text that is listed twice counts once, with the greater weight.</summary>
    private static void KeepHeavier(List<Reading> readings, Reading reading)
    {
        for (int i = 0; i < readings.Count; i++)
        {
            if (readings[i].Text != reading.Text)
            {
                continue;
            }

            if (reading.Probability > readings[i].Probability)
            {
                readings[i] = reading;
            }

            return;
        }

        if (readings.Count >= MostAlternatives)
        {
            throw TooManyAlternatives();
        }

        readings.Add(reading);
    }
}
