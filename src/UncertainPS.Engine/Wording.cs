using System.Globalization;
using System.Text;

namespace UncertainPS;

/// <summary>Pieces of messages, the same in every culture.</summary>
internal static class Wording
{
    private const int LongestQuote = 60;
    private const int MostBytesPerCharacter = 4;

    public static string Number(double value) => value.ToString("G10", CultureInfo.InvariantCulture);

    /// <summary>As in "1 base" and "1,200 bases".</summary>
    public static string Count(long count, string noun)
    {
        string ending = count == 1 ? "" : "s";
        return string.Create(CultureInfo.InvariantCulture, $"{count:N0} {noun}{ending}");
    }

    /// <summary>
    /// Users' text in quotes: shortened, and with control characters spelled out so that they cannot drive a terminal.
    /// </summary>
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

    public static string Quote(ReadOnlySpan<byte> utf8)
    {
        int length = Math.Min(utf8.Length, MostBytesPerCharacter * LongestQuote);
        return Quote(Encoding.UTF8.GetString(utf8[..length]));
    }

    /// <summary>The first few names in quotes, and how many others there are.</summary>
    public static string List(string[] names, int most)
    {
        string listed = string.Join(", ", names.Take(most).Select(name => Quote(name)));
        int others = names.Length - most;
        return others > 0 ? $"{listed} and {Count(others, "other")}" : listed;
    }

    /// <summary>Names a byte of a file, also one that cannot be seen.</summary>
    public static string Describe(byte value) =>
        value switch
        {
            (byte)' ' => "a space",
            (byte)'\t' => "a tab",
            >= (byte)'!' and <= (byte)'~' => $"'{(char)value}'",
            _ => $"the byte 0x{value:X2}",
        };
}
