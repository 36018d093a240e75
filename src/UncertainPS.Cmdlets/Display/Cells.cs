using System.Globalization;

namespace UncertainPS.Cmdlets.Display;

/// <summary>Values as the text of table cells.</summary>
internal static class Cells
{
    private const double LeastWithoutExponent = 0.001;
    private const double GreatestBelowCertain = 0.9999;
    private const double LeastCertain = 1 - 1e-9;
    private const double LongestInSeconds = 1000;

    // A character as a reader sees it may take several code units, but seldom more than this.
    private const int MostUnitsPerCharacter = 16;

    private const double Kilobyte = 1 << 10;
    private const double Megabyte = 1 << 20;
    private const double Gigabyte = 1 << 30;

    /// <summary>Four decimals, or an exponent for small values. Only a certainty shows as 1.</summary>
    public static string Probability(double? value) =>
        value switch
        {
            null => "",
            > 0 and < LeastWithoutExponent => value.Value.ToString("0.00e0", CultureInfo.CurrentCulture),
            > GreatestBelowCertain and < LeastCertain => GreatestBelowCertain.ToString(
                "F4",
                CultureInfo.CurrentCulture
            ),
            _ => value.Value.ToString("F4", CultureInfo.CurrentCulture),
        };

    /// <summary>Drops the middle: ids and file names differ most at their ends.</summary>
    public static string Name(string? name, int width)
    {
        var characters = new StringInfo(Plain(name));
        if (characters.LengthInTextElements <= width)
        {
            return characters.String;
        }

        int headLength = width / 4;
        string head = characters.SubstringByTextElements(0, headLength);
        return head + EndOf(characters, width - headLength);
    }

    /// <summary>A match's page or time, where the source has them.</summary>
    public static string Place(int? page, double? seconds)
    {
        if (page is not null)
        {
            return $"p.{page}";
        }

        if (seconds is null)
        {
            return "";
        }

        if (Math.Abs(seconds.Value) < LongestInSeconds)
        {
            return string.Create(CultureInfo.CurrentCulture, $"{seconds:0.#}s");
        }

        // A date's time is counted from 1970, and only its time of day has room here.
        var time = TimeSpan.FromSeconds(Math.Abs(seconds.Value) % TimeSpan.FromDays(1).TotalSeconds);
        return time.ToString(@"h\:mm\:ss", CultureInfo.InvariantCulture);
    }

    public static int WidthOf(string text) => new StringInfo(text).LengthInTextElements;

    /// <summary>A table sizes a column by its first rows, so those must be as wide as any later one may be.</summary>
    public static string Padded(string text, int width) => text + new string(' ', Math.Max(0, width - WidthOf(text)));

    /// <summary>A text or, if it is too wide, its start and an ellipsis.</summary>
    public static string Fit(string text, int width)
    {
        if (WidthOf(text[..Math.Min(text.Length, MostUnitsPerCharacter * (width + 1))]) <= width)
        {
            return Plain(text);
        }

        return width > 1 ? Start(text, width - 1) : "";
    }

    /// <summary>A text or, if it is too wide, an ellipsis and its end.</summary>
    public static string End(string text, int width)
    {
        var characters = new StringInfo(text);
        if (characters.LengthInTextElements <= width)
        {
            return text;
        }

        return width > 1 ? EndOf(characters, width) : "";
    }

    /// <summary>The first characters of a text that may be very long.</summary>
    public static string Start(string? text, int width)
    {
        string? head = text?[..Math.Min(text.Length, MostUnitsPerCharacter * width)];
        var characters = new StringInfo(Plain(head));
        if (characters.LengthInTextElements <= width)
        {
            return characters.String;
        }

        return $"{characters.SubstringByTextElements(0, width)}…";
    }

    public static string Size(long bytes) =>
        (double)bytes switch
        {
            < Kilobyte => $"{bytes} B",
            < Megabyte => string.Create(CultureInfo.CurrentCulture, $"{bytes / Kilobyte:F1} KB"),
            < Gigabyte => string.Create(CultureInfo.CurrentCulture, $"{bytes / Megabyte:F1} MB"),
            _ => string.Create(CultureInfo.CurrentCulture, $"{bytes / Gigabyte:F1} GB"),
        };

    /// <summary>
    /// Control characters become their pictures, so that data can neither break a row nor drive the terminal.
    /// </summary>
    public static string Plain(string? text) => string.Concat((text ?? "").Select(Visible));

    private static char Visible(char character)
    {
        if (character < ' ')
        {
            return (char)('␀' + character);
        }

        return char.IsControl(character) ? '\uFFFD' : character;
    }

    /// <summary>An ellipsis and the last characters, which together fill the width.</summary>
    private static string EndOf(StringInfo characters, int width)
    {
        int firstKept = characters.LengthInTextElements - (width - 1);
        return $"…{characters.SubstringByTextElements(firstKept)}";
    }
}
