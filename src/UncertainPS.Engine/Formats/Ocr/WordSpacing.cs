using System.Text;
using UncertainPS.Text;

namespace UncertainPS.Formats.Ocr;

/// <summary>Decides whether a space parts two words that follow each other.</summary>
internal static class WordSpacing
{
    // In heights of the writing. They were chosen on Tesseract's boxes for text set in the Noto fonts.
    private const double LeastPhraseGap = 0.4;
    private const double LeastKoreanGap = 0.25;
    private const double KoreanSyllableWidth = 0.95;
    private const double LeastKoreanSpace = 0.2;

    public static bool IsSpaced(OcrWord word, OcrWord next, bool areOnOneLine)
    {
        string last = word.Glyphs[^1].Text;
        string first = next.Glyphs[0].Text;
        Spacing stated = areOnOneLine ? next.SpacingBefore : Spacing.Unknown;
        bool mayBeSyllables = next.IsFromTesseract && areOnOneLine;

        if (Scripts.IsUnspaced(last) && Scripts.IsUnspaced(first))
        {
            return false;
        }

        if (next.IsFromTesseract && !IsCutIntoSyllables(last) && !IsCutIntoSyllables(first))
        {
            return true;
        }

        if (stated != Spacing.Unknown)
        {
            return stated == Spacing.Space;
        }

        if (Scripts.IsUnspaced(last) || Scripts.IsUnspaced(first))
        {
            // Numbers and signs stand among Chinese and Japanese without spaces. A foreign word may have them.
            string other = Scripts.IsUnspaced(last) ? first : last;
            return Rune.IsLetter(Scripts.First(other)) && !mayBeSyllables;
        }

        if (Scripts.IsSpacedByPhrase(last) && Scripts.IsSpacedByPhrase(first))
        {
            return areOnOneLine && !Scripts.IsMark(first) && HasPhraseGap(word, next);
        }

        bool isKorean = Scripts.IsKorean(last) || Scripts.IsKorean(first);
        return !(isKorean && mayBeSyllables) || HasKoreanGap(word, next);
    }

    private static bool IsCutIntoSyllables(string letter) =>
        Scripts.IsUnspaced(letter) || Scripts.IsKorean(letter) || Scripts.IsSpacedByPhrase(letter);

    private static bool HasPhraseGap(OcrWord word, OcrWord next)
    {
        if (word.Box is null || next.Box is null)
        {
            return false;
        }

        Box left = word.Box.Value;
        Box right = next.Box.Value;

        // Letters and marks differ much in height, so the line's is the better measure.
        double height = next.LineBox?.Height() ?? Math.Max(left.Height(), right.Height());
        return right.Left - left.Right > LeastPhraseGap * height;
    }

    /// <summary>Tesseract's boxes are rough. So a gap is a space only if the next word leaves room for one.</summary>
    private static bool HasKoreanGap(OcrWord word, OcrWord next)
    {
        if (word.Box is null || next.Box is null)
        {
            return true;
        }

        Box left = word.Box.Value;
        Box right = next.Box.Value;
        double height = Math.Min(Math.Max(left.Height(), right.Height()), next.LineBox?.Height() ?? float.MaxValue);
        int syllables = next.Glyphs.Count(letter => Scripts.IsKorean(letter.Text));
        bool hasGap = right.Left - left.Right > LeastKoreanGap * height;
        bool hasRoom = right.Right - left.Right > ((syllables * KoreanSyllableWidth) + LeastKoreanSpace) * height;
        return hasGap && hasRoom;
    }
}
