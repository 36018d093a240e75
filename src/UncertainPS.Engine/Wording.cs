using System.Globalization;
using System.Text;

namespace UncertainPS;

/// <summary>Pieces of messages, the same in every culture.</summary>
internal static class Wording
{
    private const int LongestQuote = 60;

    public static string Number(double value) => value.ToString("G10", CultureInfo.InvariantCulture);

    public static string Count(long count, string noun) =>
        string.Create(CultureInfo.InvariantCulture, $"{count:N0} {noun}{(count == 1 ? "" : "s")}");

    /// <summary>Users' text in quotes: shortened, and with control characters spelled out so that they cannot drive a terminal.</summary>
    public static string Quote(string text)
    {
        var quoted = new StringBuilder("'");
        foreach (Rune rune in text.EnumerateRunes())
        {
            if (quoted.Length > LongestQuote)
            {
                quoted.Append('…');
                break;
            }

            quoted.Append(Rune.IsControl(rune) ? $"\\x{rune.Value:X2}" : rune.ToString());
        }

        return quoted.Append('\'').ToString();
    }

    public static string Quote(ReadOnlySpan<byte> utf8) =>
        Quote(Encoding.UTF8.GetString(utf8[..Math.Min(utf8.Length, 4 * LongestQuote)]));

    /// <summary>The first few names in quotes, and how many others there are.</summary>
    public static string List(string[] names, int most) =>
        string.Join(", ", names.Take(most).Select(name => Quote(name)))
        + (names.Length > most ? $" and {Count(names.Length - most, "other")}" : "");

    public static string Describe(byte value) =>
        value switch
        {
            (byte)' ' => "a space",
            (byte)'\t' => "a tab",
            > 32 and < 127 => $"'{(char)value}'",
            _ => $"the byte 0x{value:X2}",
        };
}
