using System.Text;

namespace UncertainPS.Formats.Ocr.Pdf;

/// <summary>Undoes the order in which a line with Hebrew or Arabic is shown.</summary>
internal static class RightToLeft
{
    private enum Direction
    {
        Neutral,
        Digit,
        Left,
        Right,
    }

    /// <param name="shown">From left to right.</param>
    public static List<PdfLetter> InReadingOrder(List<PdfLetter> shown)
    {
        List<PdfLetter> letters = WithMarksAttached(shown);
        int rightToLeft = letters.Count(letter => DirectionOf(letter) == Direction.Right);
        int leftToRight = letters.Count(letter => DirectionOf(letter) == Direction.Left);

        // Numbers run from the left everywhere, so those that are about to be turned round are turned beforehand.
        if (rightToLeft >= leftToRight)
        {
            ReverseNumbers(letters, 0, letters.Count);
            letters.Reverse();
            ReverseRuns(letters, Direction.Left, Direction.Right);
        }
        else
        {
            ReverseRuns(letters, Direction.Right, Direction.Left);
        }

        return letters;
    }

    private static Direction DirectionOf(PdfLetter letter)
    {
        Rune first = Scripts.First(letter.Text);
        if (Rune.IsDigit(first))
        {
            return Direction.Digit;
        }

        if (Scripts.IsRightToLeft(letter.Text))
        {
            return Direction.Right;
        }

        return Rune.IsLetter(first) ? Direction.Left : Direction.Neutral;
    }

    /// <summary>
    /// Each mark joins the nearer of its neighbours, so that it still follows that letter afterwards.
    /// </summary>
    private static List<PdfLetter> WithMarksAttached(List<PdfLetter> shown)
    {
        var letters = new List<PdfLetter>(shown.Count);
        var marks = new List<PdfLetter>();
        foreach (PdfLetter next in shown)
        {
            if (Scripts.IsMark(next.Text) && marks.Count < Glyph.MostAlternatives)
            {
                marks.Add(next);
                continue;
            }

            letters.Add(next);
            marks.ForEach(mark => Attach(mark, letters));
            marks.Clear();
        }

        marks.ForEach(mark => Attach(mark, letters));
        return letters;
    }

    private static void Attach(PdfLetter mark, List<PdfLetter> letters)
    {
        float DistanceTo(int place) =>
            letters[place].IsBlank ? float.MaxValue : (letters[place].Middle - mark.Middle).Length();

        if (letters.Count > 0)
        {
            int last = letters.Count - 1;
            int nearer = last > 0 && DistanceTo(last - 1) < DistanceTo(last) ? last - 1 : last;
            letters[nearer] = letters[nearer] with { Text = letters[nearer].Text + mark.Text };
        }
    }

    /// <summary>
    /// Turns round each stretch that runs one way, with the numbers that touch it and all that lies inside it.
    /// </summary>
    private static void ReverseRuns(List<PdfLetter> letters, Direction way, Direction other)
    {
        int start = letters.FindIndex(letter => DirectionOf(letter) == way);
        while (start >= 0)
        {
            int nextOther = letters.FindIndex(start, letter => DirectionOf(letter) == other);
            int limit = nextOther < 0 ? letters.Count - 1 : nextOther;
            int end = letters.FindLastIndex(limit, letter => DirectionOf(letter) == way) + 1;
            while (start > 0 && DirectionOf(letters[start - 1]) == Direction.Digit)
            {
                start--;
            }

            while (end < letters.Count && DirectionOf(letters[end]) == Direction.Digit)
            {
                end++;
            }

            ReverseNumbers(letters, start, end);
            letters.Reverse(start, end - start);
            start = letters.FindIndex(end, letter => DirectionOf(letter) == way);
        }
    }

    /// <summary>A number may have separators between its digits, as 1,200.50 and 12/05/2024 do.</summary>
    private static void ReverseNumbers(List<PdfLetter> letters, int start, int end)
    {
        bool IsDigit(int place) => place < end && DirectionOf(letters[place]) == Direction.Digit;
        bool IsSeparator(int place) => IsDigit(place + 1) && letters[place].Text is "." or "," or ":" or "/" or "-";

        int at = start;
        while (at < end)
        {
            int numberEnd = at;
            while (IsDigit(numberEnd) || (numberEnd > at && IsSeparator(numberEnd)))
            {
                numberEnd++;
            }

            letters.Reverse(at, numberEnd - at);
            at = numberEnd + 1;
        }
    }
}
