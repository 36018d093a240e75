using System.Text;
using UncertainPS.Formats.Input;

namespace UncertainPS.Formats.PlainText;

/// <summary>Tells plain text from data. Any file can be read as text, and a damaged table read so would answer every search wrongly, so doubt counts against it.</summary>
internal static class Prose
{
    /// <param name="sample">The start of a file that no other format claims.</param>
    /// <param name="isNamedAsText">Whether its extension says text. Then it only must not look like data; otherwise it must look like sentences.</param>
    public static bool Recognizes(ReadOnlySpan<byte> sample, bool isNamedAsText)
    {
        sample = sample.TrimStart(Utf8Text.WhiteSpace);
        if (sample is [(byte)'@', ..] || sample.StartsWith("##file"u8) || sample.StartsWith("WEBVTT"u8))
        {
            return false;
        }

        (int lines, int dataLines, int letters, int spaces, int length) = (0, 0, 0, 0, 0);
        while (!sample.IsEmpty)
        {
            ReadOnlySpan<byte> line = sample.TakeLine().Trim(Utf8Text.Blanks);
            int digits = 0;
            foreach (byte value in line)
            {
                if (value is < 9 or (> 13 and < 26))
                {
                    return false;
                }

                digits += char.IsAsciiDigit((char)value) ? 1 : 0;
                letters += char.IsAsciiLetter((char)value) || value >= 0x80 ? 1 : 0;
                spaces += value == ' ' ? 1 : 0;
            }

            length += line.Length;
            lines += line.IsEmpty ? 0 : 1;
            dataLines += IsData(line, digits) ? 1 : 0;
        }

        return 5 * dataLines < lines
            && (isNamedAsText || (letters + spaces >= 0.85 * length && spaces >= length / 20 && spaces >= 2));
    }

    // A line of FASTQ, FASTA, an alignment, JSON, markup, subtitles or a table.
    private static bool IsData(ReadOnlySpan<byte> line, int digits) =>
        line
            is [(byte)'+']
                or [(byte)'>' or (byte)'+' or (byte)'@', not ((byte)' ' or (byte)'>'), ..]
                or [(byte)'<', .., (byte)'>']
        || (line.IndexOf("\":"u8) > 0 && line is [(byte)'"' or (byte)'{' or (byte)'[', ..])
        || line.IndexOf("\":\""u8) >= 0
        || line.IndexOf("\": \""u8) >= 0
        || line.IndexOf("</"u8) >= 0
        || line.IndexOf(" --> "u8) >= 0
        || line.Count((byte)'\t') >= 2
        || (digits > 0 && !line.Contains((byte)' ') && line.ContainsAny(",;|\t"u8))
        || (digits > 1 && line.ContainsAny(" ,;\t"u8) && 2 * digits > line.Length - line.Count((byte)' '))
        || IsAlignedRow(line);

    private static bool IsAlignedRow(ReadOnlySpan<byte> line)
    {
        ReadOnlySpan<byte> rest = line[line.FirstWord().Length..];
        return rest.StartsWith("  "u8)
            && rest.Trim(Utf8Text.Blanks) is { Length: >= 20 } row
            && !row.Contains((byte)' ')
            && Ascii.IsValid(row);
    }
}
