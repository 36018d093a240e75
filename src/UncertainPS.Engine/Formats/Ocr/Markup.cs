using System.Globalization;
using System.Runtime.CompilerServices;
using System.Text;
using UncertainPS.Formats.Input;

namespace UncertainPS.Formats.Ocr;

/// <summary>What the readers of XML and HTML share.</summary>
internal static class Markup
{
    public const int DeepestNesting = 256;

    // Entities are declared at the start of a file.
    private const int PrologueSize = 1 << 16;

    // No page is this large, and sums of such numbers still fit a float.
    private const double LargestNumber = 1e18;

    public static bool Recognizes(ReadOnlySpan<byte> sample)
    {
        sample = sample.TrimStart(Utf8Text.WhiteSpace);
        if (sample.Length < 2 || sample[0] != '<' || IsColumnName(sample))
        {
            return false;
        }

        return sample[1] is (byte)'?' or (byte)'!' || char.IsAsciiLetter((char)sample[1]);
    }

    /// <summary>
    /// No OCR program declares entities. Expanding them could open other files or fill the memory, and ignoring them
    /// would change the text.
    /// </summary>
    public static void RefuseEntities(LineReader lines, ErrorId id)
    {
        ReadOnlySpan<byte> head = lines.Peek(PrologueSize);
        int at = head.IndexOf("<!ENTITY"u8);
        if (at >= 0)
        {
            throw new UncertainException(
                id,
                $"line {head[..at].Count((byte)'\n') + 1} declares an entity, and none is allowed: "
                    + "they are never expanded or fetched. Write its text in its place."
            );
        }
    }

    /// <summary>A finite number. Some producers write it with the decimal comma of their locale.</summary>
    public static bool TryParse(string text, out double number) =>
        double.TryParse(text.Replace(',', '.'), NumberStyles.Float, CultureInfo.InvariantCulture, out number)
        && Math.Abs(number) < LargestNumber;

    /// <inheritdoc cref="TryParse(string, out double)"/>
    public static bool TryParse(ReadOnlySpan<byte> text, out double number)
    {
        if (TryParsePlain(text, out number))
        {
            return true;
        }

        if (text.Contains((byte)','))
        {
            return TryParse(Encoding.UTF8.GetString(text), out number);
        }

        return double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out number)
            && Math.Abs(number) < LargestNumber;
    }

    public static UncertainException TooDeep() =>
        new(ErrorId.LimitExceeded, $"elements may be nested at most {DeepestNesting} deep.");

    public static UncertainException TooLong(int limit, string unit) =>
        new(
            ErrorId.LimitExceeded,
            $"a tag, or the text between two tags, may have at most {Wording.Count(limit, unit)}."
        );

    /// <summary>
    /// A few digits with at most one point, which is several times as fast as the general way. The digits and the power
    /// of ten are both exact, so their quotient is the same double.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static bool TryParsePlain(ReadOnlySpan<byte> text, out double number)
    {
        const int MostExactDigits = 15;
        number = 0;
        if (text.IsEmpty || text.Length > MostExactDigits || text[0] == '.')
        {
            return false;
        }

        long digits = 0;
        long divisor = 0;
        foreach (byte character in text)
        {
            if (char.IsAsciiDigit((char)character))
            {
                digits = (10 * digits) + (character - '0');
                divisor *= 10;
            }
            else if (character == '.' && divisor == 0)
            {
                divisor = 1;
            }
            else
            {
                return false;
            }
        }

        number = (double)digits / Math.Max(divisor, 1);
        return true;
    }

    /// <summary>A table's first column may be named &lt;blank&gt; or &lt;eps&gt;.</summary>
    private static bool IsColumnName(ReadOnlySpan<byte> sample)
    {
        int end = sample.IndexOfAny("> \r\n"u8);
        return end > 0 && sample[end..] is [(byte)'>', (byte)',' or (byte)';' or (byte)'|' or (byte)'\t', ..];
    }
}
