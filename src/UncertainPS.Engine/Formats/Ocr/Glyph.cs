using UncertainPS.Text;

namespace UncertainPS.Formats.Ocr;

/// <summary>One way to read a glyph.</summary>
internal readonly record struct Reading(string Text, double Probability);

/// <summary>What an OCR program printed for one mark on the page, and what else it might be.</summary>
internal readonly record struct Glyph(string Text, double Probability, Reading[] Alternatives)
{
    /// <summary>In characters. Some programs give a whole line as one word.</summary>
    public const int LongestWord = 10_000;

    public Glyph(string text, double probability)
        : this(text, probability, []) { }

    /// <summary>The letters of a word, which together have its confidence.</summary>
    public static List<Glyph> Sharing(string word, double confidence)
    {
        List<string> letters = Letters(word);
        double each = Confidence.Share(Confidence.OfReading(confidence), letters.Count(letter => !IsBlank(letter)));
        return letters.ConvertAll(letter => new Glyph(letter, each));
    }

    /// <summary>A word cut into as many parts as it has values: producers count characters or code points. Null if neither fits.</summary>
    public static List<string>? Cut(string word, int count)
    {
        List<string> letters = Letters(word);
        letters = letters.Count == count ? letters : [.. word.EnumerateRunes().Select(rune => rune.ToString())];
        return letters.Count == count ? letters : null;
    }

    public static List<string> Letters(string word) =>
        word.Length <= LongestWord ? Symbols.Characters(word) : throw TooLong();

    public static bool IsBlank(string letter) => letter.AsSpan().IsWhiteSpace();

    public static UncertainException TooLong() =>
        new(ErrorId.LimitExceeded, $"a word may have at most {Wording.Count(LongestWord, "character")}.");

    /// <summary>
    /// From weights. The printed letter is raised to its best alternative, since the program chose it knowing more than it lists.
    /// The weights are divided by their sum if they are only relative, or if it passes 1.
    /// </summary>
    public static Glyph Weigh(string printed, IEnumerable<Reading> weights, bool areRelative)
    {
        var heaviest = new Dictionary<string, double>();
        foreach ((string text, double weight) in weights)
        {
            heaviest[text] = Math.Max(weight, heaviest.GetValueOrDefault(text));
        }

        double top = Confidence.OfReading(heaviest.Count == 0 ? 1 : heaviest.Values.Max());
        heaviest.Remove(printed);
        double sum = top + heaviest.Values.Sum();
        double scale = areRelative || sum > 1 ? sum : 1;
        return new Glyph(
            printed,
            top / scale,
            [.. heaviest.Select(other => new Reading(other.Key, other.Value / scale))]
        );
    }
}
