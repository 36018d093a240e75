using System.Globalization;
using UncertainPS.Formats.Input;

namespace UncertainPS.Formats.Ocr;

/// <summary>What the readers of XML and HTML share.</summary>
internal static class Markup
{
    public const int DeepestNesting = 256;

    public static bool Recognizes(ReadOnlySpan<byte> sample)
    {
        // A table's first column may be named <blank> or <eps>.
        sample = sample.TrimStart(Utf8Text.WhiteSpace);
        bool isHeader =
            sample.IndexOfAny("> \r\n"u8) is > 0 and int end
            && sample[end..] is [(byte)'>', (byte)',' or (byte)';' or (byte)'|' or (byte)'\t', ..];
        return !isHeader
            && sample is [(byte)'<', byte next, ..]
            && (next is (byte)'?' or (byte)'!' || char.IsAsciiLetter((char)next));
    }

    /// <summary>No OCR program declares entities. Expanding them could open other files or fill the memory, and ignoring them would change the text.</summary>
    public static void RefuseEntities(LineReader lines, ErrorId id)
    {
        ReadOnlySpan<byte> head = lines.Peek(1 << 16);
        if (head.IndexOf("<!ENTITY"u8) is >= 0 and int at)
        {
            throw new UncertainException(
                id,
                $"line {head[..at].Count((byte)'\n') + 1} declares an entity, and none is allowed: they are never expanded or fetched. Write its text in its place."
            );
        }
    }

    /// <summary>A finite number. Some producers write it with the decimal comma of their locale.</summary>
    public static bool TryParse(ReadOnlySpan<char> text, out double number) =>
        double.TryParse(
            text.Contains(',') ? text.ToString().Replace(',', '.') : text,
            NumberStyles.Float,
            CultureInfo.InvariantCulture,
            out number
        )
        && Math.Abs(number) < 1e18;

    public static UncertainException TooDeep() =>
        new(ErrorId.LimitExceeded, $"elements may be nested at most {DeepestNesting} deep.");

    public static UncertainException TooLong(int limit) =>
        new(
            ErrorId.LimitExceeded,
            $"a tag, or the text between two tags, may have at most {Wording.Count(limit, "character")}."
        );
}
