using System.Text;
using UncertainPS.Text;

namespace UncertainPS.Formats.Ocr;

/// <summary>Reads the letters of a word from the best evidence that it has: choices, else character confidences, else its own.</summary>
internal sealed class HocrWord
{
    private readonly StringBuilder printed = new();

    // The letters that have an element with a confidence to themselves.
    private readonly List<Glyph> measured = [];
    private readonly List<HocrElement> groups = [];
    private readonly List<Reading> rivals = [];
    private double? confidence;

    private HocrWord() { }

    public static List<Glyph> Read(HocrElement word)
    {
        var reading = new HocrWord();
        reading.Visit(word);
        return reading.Letters(word);
    }

    /// <summary>Null unless there is a confidence for each character.</summary>
    public static List<Glyph>? WithConfidences(string text, List<double>? confidences) =>
        confidences is null
            ? null
            : Glyph
                .Cut(text, confidences.Count)
                ?.Select((letter, i) => new Glyph(letter, Confidence.OfReading(confidences[i])))
                .ToList();

    private static bool HasId(HocrElement element, string prefix) =>
        element.Id?.StartsWith(prefix, StringComparison.OrdinalIgnoreCase) == true;

    private void Visit(HocrElement element)
    {
        // For Tesseract 3.01, whose words have these ids, 0 is a logarithm too.
        confidence ??=
            HasId(element, "xword_") && element.Numbers("x_wconf") is [0] ? 1 : element.Confidences("x_wconf")?[0];
        bool holdsLetters = element.Children.Any(child => child.Is("ocrx_cinfo"));
        foreach (object part in element.Content)
        {
            if (part is not HocrElement child)
            {
                // White space between the elements of letters is only the file's layout.
                printed.Append(holdsLetters ? ((string)part).AsSpan().Trim() : (string)part);
            }
            else if (HasId(child, "lstm_choices"))
            {
                groups.Add(child);
            }
            else if (!child.Is("ocr_symbol") && !HasId(child, "timestep"))
            {
                VisitLetters(child);
            }
        }
    }

    private void VisitLetters(HocrElement element)
    {
        if (element.Name is "ins" or "del" && element.Numbers("nlp") is [double cost, ..])
        {
            rivals.Add(new Reading(element.Text.Trim(), Math.Exp(-Math.Max(cost, 0))));
        }

        if (element.Name == "del")
        {
            return;
        }

        int start = printed.Length;
        Visit(element);
        if ((element.Confidences("x_conf") ?? element.Confidences("x_confs")) is List<double> confidences)
        {
            string text = printed.ToString(start, printed.Length - start);
            measured.AddRange(WithConfidences(text, confidences) ?? Glyph.Sharing(text, confidences.Average()));
        }
    }

    private List<Glyph> Letters(HocrElement word)
    {
        string text = printed.ToString();
        List<double>? confidences = word.Confidences("x_confs");
        List<Glyph> letters =
            measured.Count > 0 && string.Concat(measured.Select(letter => letter.Text)) == text.Trim()
                ? measured
                : WithConfidences(text, confidences)
                    ?? WithConfidences(text.Trim(), confidences)
                    ?? Glyph.Sharing(text.Trim(), confidence ?? confidences?.Average() ?? 1);
        if (groups.Count > 0)
        {
            TesseractChoices.Apply(letters, groups.ConvertAll(Choices));
        }
        else if (rivals.Count > 1)
        {
            WeighRivals(letters);
        }

        return letters;
    }

    // Tesseract 4.1 gives its choices the class ocr_glyph, and percentages in place of scores.
    private Reading[] Choices(HocrElement list) =>
        [
            .. from choice in list.Children
            let score = Math.Clamp(choice.Numbers("x_confs")?[0] ?? 0, 0, 100)
            let weight = choice.Is("ocr_glyph")
                ? Confidence.OfReading(score / 100)
                : TesseractChoices.Weight(score, confidence ?? 1)
            where choice.Text.Length > 0
            orderby weight descending
            select new Reading(Glyph.IsBlank(choice.Text) ? " " : Symbols.Normalize(choice.Text), weight),
        ];

    // hOCR's own markup for other readings of a whole word. Those as long as the printed one add up, letter by letter.
    private void WeighRivals(List<Glyph> letters)
    {
        var spelled = rivals
            .Select(rival => (Letters: Glyph.Letters(rival.Text), rival.Probability))
            .Where(rival => rival.Letters.Count == letters.Count)
            .ToList();
        for (int i = 0; i < letters.Count && spelled.Count > 1; i++)
        {
            letters[i] = Glyph.Weigh(
                letters[i].Text,
                spelled
                    .GroupBy(rival => rival.Letters[i])
                    .Select(same => new Reading(same.Key, same.Sum(rival => rival.Probability))),
                areRelative: true
            );
        }
    }
}
