using System.Globalization;
using System.Runtime.CompilerServices;

namespace UncertainPS.Formats.Tables;

/// <summary>Numbers as people and spreadsheets write them, read the same in every culture.</summary>
internal static class Numbers
{
    private const int LongestNumber = 128;
    private const string Hundredths = "e-2";

    // Up to here the digits and the power of ten are exact doubles, so their quotient is correctly rounded.
    private const int ExactDigits = 15;

    private static ReadOnlySpan<double> PowersOfTen =>
        [1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15];

    /// <summary>
    /// A finite number with a decimal point or comma, an exponent or a percent sign. Digits are never grouped.
    /// </summary>
    public static bool TryParse(ReadOnlySpan<char> text, out double value)
    {
        text = text.Trim();
        bool isPercent = text is [.., '%' or '％'];
        text = isPercent ? text[..^1].TrimEnd() : text;
        value = 0;
        if (text.IsEmpty || text.Length > LongestNumber)
        {
            return false;
        }

        Span<char> plain = stackalloc char[text.Length + Hundredths.Length];
        for (int i = 0; i < text.Length; i++)
        {
            plain[i] = text[i] switch
            {
                ',' or '．' => '.',
                '\u2212' => '-',
                >= '０' and <= '９' => (char)(text[i] - '０' + '0'),
                _ => text[i],
            };
        }

        // Moving the point gives the same double as the fraction written out, which dividing would not.
        bool movesPoint = isPercent && !text.ContainsAny('e', 'E');
        Hundredths.CopyTo(plain[text.Length..]);
        Span<char> number = movesPoint ? plain : plain[..text.Length];
        bool parsed = double.TryParse(number, NumberStyles.Float, CultureInfo.InvariantCulture, out value);
        if (isPercent && !movesPoint)
        {
            value /= 100;
        }

        return parsed && double.IsFinite(value);
    }

    public static double ParseOrZero(string text) => TryParse(text, out double value) ? value : 0;

    public static bool TryParse(ReadOnlySpan<byte> utf8, out double value)
    {
        if (double.TryParse(utf8, NumberStyles.Float, CultureInfo.InvariantCulture, out value))
        {
            return double.IsFinite(value);
        }

        Span<char> text = stackalloc char[LongestNumber];
        return System.Text.Encoding.UTF8.TryGetChars(utf8, text, out int length) && TryParse(text[..length], out value);
    }

    /// <summary>Reads as much as it exactly can of a number such as 0.25 at the start of the text.</summary>
    /// <returns>How many bytes that was.</returns>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int ReadShortDecimal(ReadOnlySpan<byte> text, out double value)
    {
        if (text.IsEmpty || !char.IsAsciiDigit((char)text[0]))
        {
            value = 0;
            return 0;
        }

        long digits = text[0] - '0';
        if (text.Length == 1 || text[1] != '.')
        {
            value = digits;
            return 1;
        }

        int end = 2;
        int limit = Math.Min(text.Length, ExactDigits + 1);
        while (end < limit && char.IsAsciiDigit((char)text[end]))
        {
            digits = (10 * digits) + (text[end] - '0');
            end++;
        }

        value = digits / PowersOfTen[end - 2];
        return end;
    }
}
