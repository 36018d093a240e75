using System.Buffers;
using UncertainPS.Formats.Input;

namespace UncertainPS.Formats.Sequences;

/// <summary>
/// Tells FASTA from prose that quotes with &gt;. Every letter is an amino acid, so the reader itself would not object
/// to prose.
/// </summary>
internal static class FastaShape
{
    private const int MostRemarks = 10;
    private const int LongerThanWords = 25;
    private static readonly SearchValues<byte> Residues = SearchValues.Create(
        "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz-.* \t"u8
    );

    public static bool Recognizes(ReadOnlySpan<byte> sample)
    {
        // Some programs write a few lines of remarks first.
        int remarks = 0;
        while (remarks < MostRemarks && !sample.IsEmpty)
        {
            ReadOnlySpan<byte> line = sample.TakeLine().Trim(Utf8Text.Blanks);
            if (IsTitle(line))
            {
                bool mayBeQuote = remarks > 0 || LooksLikeQuote(line);
                return IsSequence(FirstBodyLine(sample), mayBeQuote);
            }

            if (!line.IsEmpty && !IsComment(line))
            {
                remarks++;
            }
        }

        return false;
    }

    public static bool IsTitle(ReadOnlySpan<byte> line) => line is [(byte)'>', ..];

    public static bool IsComment(ReadOnlySpan<byte> line) => line is [(byte)';', ..];

    // A record's name follows its > at once.
    private static bool LooksLikeQuote(ReadOnlySpan<byte> title) =>
        title.Length == 1 || title[1] is (byte)' ' or (byte)'>';

    private static ReadOnlySpan<byte> FirstBodyLine(ReadOnlySpan<byte> sample)
    {
        while (!sample.IsEmpty)
        {
            ReadOnlySpan<byte> line = sample.TakeLine().Trim(Utf8Text.Blanks);
            if (!line.IsEmpty && !IsTitle(line) && !IsComment(line))
            {
                return line;
            }
        }

        return [];
    }

    // After what may be a quotation, the line must look like a sequence. After a title, it need only not be prose.
    private static bool IsSequence(ReadOnlySpan<byte> line, bool mayBeQuote)
    {
        LetterCounts letters = default;
        letters.Add(line);
        if (letters.IsMostlyBases)
        {
            return true;
        }

        return mayBeQuote ? IsResidues(line) : !IsSentence(line);
    }

    private static bool IsResidues(ReadOnlySpan<byte> line)
    {
        bool mayBeWord = HasLowerCase(line) && line.Length < LongerThanWords;
        return !line.IsEmpty && !line.ContainsAnyExcept(Residues) && !HasUnevenWords(line) && !mayBeWord;
    }

    private static bool IsSentence(ReadOnlySpan<byte> line) =>
        HasUnevenWords(line) && HasLowerCase(line) && !char.IsAsciiDigit((char)line[0]);

    private static bool HasLowerCase(ReadOnlySpan<byte> line) => line.ContainsAnyInRange((byte)'a', (byte)'z');

    // A sequence may be written in groups of letters, of which only the last is shorter.
    private static bool HasUnevenWords(ReadOnlySpan<byte> line)
    {
        int groupLength = line.FirstWord().Length;
        while (!line.IsEmpty)
        {
            int blank = line.IndexOfAny(Utf8Text.Blanks);
            int length = blank < 0 ? line.Length : blank;
            line = line[length..].TrimStart(Utf8Text.Blanks);
            bool isLast = line.IsEmpty;
            if (length > groupLength || (length < groupLength && !isLast))
            {
                return true;
            }
        }

        return false;
    }
}
