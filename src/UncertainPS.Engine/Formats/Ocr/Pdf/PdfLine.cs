using System.Numerics;
using System.Text;
using UncertainPS.Text;

namespace UncertainPS.Formats.Ocr.Pdf;

/// <summary>
/// Letters that were drawn one after another on one baseline. PDF has neither lines nor words, only places.
/// </summary>
internal sealed class PdfLine
{
    // All in sizes of the font.
    private const float HighestSuperscript = 0.5f;
    private const float HighestStep = 0.9f;
    private const float WidestStep = 3;
    private const float LeastWordGap = 0.15f;
    private const float WidestTracking = 0.5f;
    private const float FarthestOverprint = 0.1f;
    private const float InkOfTesseractsFont = 0.75f;

    // The cosine of the greatest angle between two letters of one line.
    private const float LeastAlignment = 0.9f;

    // TeX draws an accent as a letter of its own, and then its letter in the same place.
    private const string LooseAccents = "`´ˆ˜¯˘˙¨˚˝ˇ¸";
    private const string CombiningAccents = "\u0300\u0301\u0302\u0303\u0304\u0306\u0307\u0308\u030A\u030B\u030C\u0327";

    private readonly List<PdfLetter> letters = [];
    private readonly Vector2 direction;

    private PdfLine(PdfLetter first)
    {
        direction = DirectionOf(first) ?? Vector2.UnitX;
        letters.Add(first);
    }

    public static List<PdfLine> Of(List<PdfLetter> page)
    {
        var lines = new List<PdfLine>();
        foreach (PdfLetter letter in page)
        {
            if (lines.Count > 0 && lines[^1].GoesOnWith(letter))
            {
                lines[^1].Add(letter);
            }
            else if (letter.Text.Length > 0)
            {
                lines.Add(new PdfLine(letter));
            }
        }

        return lines;
    }

    public List<OcrWord> Words()
    {
        // Tesseract draws right-to-left words mirrored, in the order in which they are read. Others draw what is seen.
        bool isFromTesseract = letters[0].IsFromTesseract;
        bool isAsSeen = !isFromTesseract && letters.Exists(letter => Scripts.IsRightToLeft(letter.Text));
        List<PdfLetter> ordered;
        if (isAsSeen)
        {
            List<PdfLetter> fromLeft = [.. letters.OrderBy(letter => Along(letter.Middle))];
            ordered = RightToLeft.InReadingOrder(WithSpaces(fromLeft));
        }
        else
        {
            ordered = WithSpaces(letters);
        }

        var words = new List<OcrWord>();
        OcrWord? word = null;
        foreach (PdfLetter letter in ordered)
        {
            if (letter.IsBlank)
            {
                // Tesseract stretches a word, with the space after it, over the word's place in the scan.
                if (word is not null && isFromTesseract)
                {
                    word.Box = Boxes.Union(word.Box, letter.Box);
                }

                word = null;
                continue;
            }

            if (word is null)
            {
                word = BeginWord(letter);
                words.Add(word);
            }

            word.Box = Boxes.Union(word.Box, letter.Box);
            word.Glyphs.Add(new Glyph(letter.Text, 1));
        }

        return words;
    }

    private static OcrWord BeginWord(PdfLetter first) =>
        new([])
        {
            IsFromTesseract = first.IsFromTesseract,
            SpacingBefore = first.IsFromTesseract ? Spacing.Unknown : Spacing.Space,
            LineBox = Boxes.FromSize(0, 0, 0, InkOfTesseractsFont * first.Size),
        };

    /// <summary>Null for a mark, which has no width.</summary>
    private static Vector2? DirectionOf(PdfLetter letter) =>
        letter.Start == letter.End ? null : Vector2.Normalize(letter.End - letter.Start);

    /// <summary>Whether a letter is the one before, drawn again to look bold.</summary>
    private static bool IsOverprint(PdfLetter last, PdfLetter next)
    {
        float width = Vector2.Distance(last.Start, last.End);
        float shift = Vector2.Distance(last.Start, next.Start);
        return next.Text == last.Text && shift < Math.Min(FarthestOverprint * last.Size, width / 2);
    }

    private float Along(Vector2 place) => Vector2.Dot(place, direction);

    private float Across(Vector2 place) => (place.Y * direction.X) - (place.X * direction.Y);

    private bool GoesOnWith(PdfLetter next)
    {
        PdfLetter last = letters[^1];
        if (Math.Abs(Along(DirectionOf(next) ?? direction)) < LeastAlignment)
        {
            return false;
        }

        // In the text over a scan, each word has a baseline of its own. A new line also goes back.
        float size = Math.Max(last.Size, next.Size);
        float step = Along(next.Start - last.End) / size;
        bool goesForward = step is > -1 and < WidestStep;
        float highestRise = goesForward ? HighestStep : HighestSuperscript;
        return Math.Abs(Across(next.Start - last.End)) <= size * highestRise;
    }

    private void Add(PdfLetter next)
    {
        PdfLetter last = letters[^1];
        int accent = last.Text.Length == 1 ? LooseAccents.IndexOf(last.Text[0], StringComparison.Ordinal) : -1;
        bool liesUnderLast = Along(next.Start) < Along(last.Middle) && Along(last.Middle) < Along(next.End);
        if (next.Text.Length == 0)
        {
            // Where several glyphs stand for one text, as in Indic scripts, the first has all of it.
            Vector2 end = Along(next.End) > Along(last.End) ? next.End : last.End;
            letters[^1] = last with { End = end, Box = Boxes.Union(last.Box, next.Box) };
        }
        else if (accent >= 0 && liesUnderLast && Rune.IsLetter(Scripts.First(next.Text)))
        {
            letters[^1] = next with { Text = next.Text.Replace('ı', 'i') + CombiningAccents[accent] };
        }
        else if (!IsOverprint(last, next))
        {
            letters.Add(next);
        }
    }

    /// <summary>Puts a blank wherever two letters lie apart.</summary>
    private List<PdfLetter> WithSpaces(List<PdfLetter> row)
    {
        float[] gaps = Gaps(row);
        float leastGap = LeastWordGap + Tracking(row, gaps);
        var spaced = new List<PdfLetter>(row.Count);
        for (int i = 0; i < row.Count; i++)
        {
            if (gaps[i] > leastGap || gaps[i] < -WidestStep)
            {
                spaced.Add(row[i] with { Text = " ", Box = null });
            }

            spaced.Add(row[i]);
        }

        return spaced;
    }

    /// <summary>The gap before each letter. It is 0 for marks, which may be drawn anywhere near their letter.</summary>
    private float[] Gaps(List<PdfLetter> row)
    {
        float[] gaps = new float[row.Count];
        PdfLetter previous = row[0];
        for (int i = 1; i < row.Count; i++)
        {
            PdfLetter letter = row[i];
            if (DirectionOf(letter) is null)
            {
                continue;
            }

            if (!letter.IsFromTesseract && !Scripts.IsMark(letter.Text))
            {
                gaps[i] = Along(letter.Start - previous.End) / Math.Max(letter.Size, previous.Size);
            }

            previous = letter;
        }

        return gaps;
    }

    /// <summary>The gap that a spaced-out line has between all its letters, if its words stand out from that.</summary>
    private static float Tracking(List<PdfLetter> row, float[] gaps)
    {
        float[] sorted = [.. gaps.Order()];
        float median = sorted[sorted.Length / 2];
        bool showsWords = row.Exists(letter => letter.IsBlank) || sorted[^1] > median + LeastWordGap;
        return showsWords && median is > 0 and <= WidestTracking ? median : 0;
    }
}
