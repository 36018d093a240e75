using System.Globalization;
using System.Text;
using UncertainPS.Formats.Input;
using UncertainPS.Text;

namespace UncertainPS.Formats.Tables;

/// <summary>The lines that begin a matrix: any titles, the length, and the alphabet.</summary>
internal static class MatrixSyntax
{
    public const int MostTitleLines = 10;

    // A spreadsheet pads short lines with its separator.
    private static ReadOnlySpan<byte> Separators => " \t;,"u8;

    public static bool Recognizes(ReadOnlySpan<byte> sample)
    {
        for (int titles = 0; titles <= MostTitleLines && !sample.IsEmpty; titles++)
        {
            if (!TryParseLength(TakeContent(ref sample), out long length, out ReadOnlySpan<byte> alphabet))
            {
                continue;
            }

            string[] symbols = SplitAlphabet(alphabet.IsEmpty ? TakeContent(ref sample) : alphabet);
            ReadOnlySpan<byte> row = TakeContent(ref sample);

            // Under a title, or beside the length, a number and some words could be anything: then a whole row must
            // follow.
            bool isPlain = titles == 0 && alphabet.IsEmpty && symbols.Length > 1 && symbols.All(IsLetter);
            bool isWholeRow = !row.IsEmpty && new MatrixRow(symbols.Length).TryParse(row);
            bool mayBeRows = row.IsEmpty ? length == 0 : Numbers.TryParse(row.FirstWord(), out _);
            if (isWholeRow || (isPlain && mayBeRows))
            {
                return symbols.Length > 0;
            }
        }

        return false;
    }

    public static bool IsBlank(ReadOnlySpan<byte> line) => line.TrimStart(Separators) is [] or [(byte)'#', ..];

    /// <summary>The tools read words, not lines, so the alphabet may follow on the same line.</summary>
    public static bool TryParseLength(ReadOnlySpan<byte> line, out long length, out ReadOnlySpan<byte> rest)
    {
        line = line.Trim(Separators);
        ReadOnlySpan<byte> word = line.FirstWord();
        rest = line[word.Length..].TrimStart(Utf8Text.Blanks);
        return long.TryParse(word, NumberStyles.None, CultureInfo.InvariantCulture, out length)
            && !rest.ContainsAny(Separators);
    }

    /// <summary>One word is a symbol for each character, and several are a symbol each.</summary>
    public static string[] SplitAlphabet(ReadOnlySpan<byte> line)
    {
        string text = Encoding.UTF8.GetString(line.Trim(Separators));
        string[] words = text.Split([' ', '\t', ';', ','], StringSplitOptions.RemoveEmptyEntries);
        return words.Length == 1 ? [.. Symbols.Characters(text)] : [.. words.Select(Symbols.Normalize)];
    }

    private static bool IsLetter(string symbol) => symbol.Length == 1 && char.IsAsciiLetter(symbol[0]);

    private static ReadOnlySpan<byte> TakeContent(ref ReadOnlySpan<byte> sample)
    {
        while (!sample.IsEmpty)
        {
            ReadOnlySpan<byte> line = sample.TakeLine();
            if (!IsBlank(line))
            {
                return line;
            }
        }

        return [];
    }
}
