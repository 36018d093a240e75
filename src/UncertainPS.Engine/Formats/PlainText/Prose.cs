using System.Text;
using UncertainPS.Formats.Input;

namespace UncertainPS.Formats.PlainText;

/// <summary>
/// Tells plain text from data. Any file can be read as text, and a damaged table read so would answer every search
/// wrongly, so doubt counts against it.
/// </summary>
internal static class Prose
{
    // Text has fewer than one line of data in this many.
    private const int LinesPerDataLine = 5;

    // Sentences are mostly letters and spaces, and their words are short.
    private const double LeastShareOfWords = 0.85;
    private const int BytesPerSpace = 20;
    private const int FewestSpaces = 2;

    private const int ShortestAlignedRow = 20;

    /// <param name="sample">The start of a file that no other format claims.</param>
    /// <param name="isNamedAsText">
    /// Whether its extension says text. Then it only must not look like data; otherwise it must look like sentences.
    /// </param>
    public static bool Recognizes(ReadOnlySpan<byte> sample, bool isNamedAsText)
    {
        sample = sample.TrimStart(Utf8Text.WhiteSpace);
        bool hasHeader = sample.StartsWith("@"u8) || sample.StartsWith("##file"u8) || sample.StartsWith("WEBVTT"u8);
        if (hasHeader || HasControlCharacters(sample))
        {
            return false;
        }

        var counts = new Counts();
        while (!sample.IsEmpty)
        {
            counts.Add(sample.TakeLine().Trim(Utf8Text.Blanks));
        }

        return counts.HasLittleData && (isNamedAsText || counts.LooksLikeSentences);
    }

    // Tabs, line ends and form feeds are text. So are the end-of-file mark of DOS and the escapes of a coloured log.
    private static bool HasControlCharacters(ReadOnlySpan<byte> sample) =>
        sample.ContainsAnyInRange((byte)0x00, (byte)0x08) || sample.ContainsAnyInRange((byte)0x0E, (byte)0x19);

    private static bool IsData(ReadOnlySpan<byte> line) =>
        IsSequenceTitle(line)
        || IsAlignedRow(line)
        || IsMarkup(line)
        || IsJson(line)
        || IsSubtitleTiming(line)
        || IsTableRow(line);

    // A name follows its mark at once. A quotation or an item of a list has a space there, or another >.
    private static bool IsSequenceTitle(ReadOnlySpan<byte> line)
    {
        if (line.Length < 2)
        {
            return line is [(byte)'+'];
        }

        bool hasMark = line[0] is (byte)'>' or (byte)'+' or (byte)'@';
        return hasMark && line[1] is not ((byte)' ' or (byte)'>');
    }

    // As Clustal writes it: a name, several spaces, and one long word.
    private static bool IsAlignedRow(ReadOnlySpan<byte> line)
    {
        ReadOnlySpan<byte> afterName = line[line.FirstWord().Length..];
        ReadOnlySpan<byte> row = afterName.Trim(Utf8Text.Blanks);
        return afterName.StartsWith("  "u8)
            && row.Length >= ShortestAlignedRow
            && !row.Contains((byte)' ')
            && Ascii.IsValid(row);
    }

    private static bool IsMarkup(ReadOnlySpan<byte> line) =>
        line is [(byte)'<', .., (byte)'>'] || line.IndexOf("</"u8) >= 0;

    private static bool IsJson(ReadOnlySpan<byte> line)
    {
        bool beginsWithKey = line is [(byte)'"' or (byte)'{' or (byte)'[', ..] && line.IndexOf("\":"u8) > 0;
        return beginsWithKey || line.IndexOf("\":\""u8) >= 0 || line.IndexOf("\": \""u8) >= 0;
    }

    private static bool IsSubtitleTiming(ReadOnlySpan<byte> line) => line.IndexOf(" --> "u8) >= 0;

    private static bool IsTableRow(ReadOnlySpan<byte> line)
    {
        int digits = 0;
        foreach (byte value in line)
        {
            if (char.IsAsciiDigit((char)value))
            {
                digits++;
            }
        }

        int spaces = line.Count((byte)' ');
        bool hasTabbedCells = line.Count((byte)'\t') >= 2;
        bool hasTightCells = digits > 0 && spaces == 0 && line.ContainsAny(",;|\t"u8);
        bool isMostlyNumbers = digits > 1 && line.ContainsAny(" ,;\t"u8) && 2 * digits > line.Length - spaces;
        return hasTabbedCells || hasTightCells || isMostlyNumbers;
    }

    private sealed class Counts
    {
        private int lines;
        private int dataLines;
        private int bytes;
        private int letters;
        private int spaces;

        public bool HasLittleData => LinesPerDataLine * dataLines < lines;

        public bool LooksLikeSentences =>
            letters + spaces >= LeastShareOfWords * bytes && spaces >= Math.Max(FewestSpaces, bytes / BytesPerSpace);

        public void Add(ReadOnlySpan<byte> line)
        {
            if (line.IsEmpty)
            {
                return;
            }

            lines++;
            if (IsData(line))
            {
                dataLines++;
            }

            bytes += line.Length;
            spaces += line.Count((byte)' ');
            foreach (byte value in line)
            {
                // Any byte beyond ASCII is taken for part of a letter.
                if (char.IsAsciiLetter((char)value) || !Ascii.IsValid(value))
                {
                    letters++;
                }
            }
        }
    }
}
