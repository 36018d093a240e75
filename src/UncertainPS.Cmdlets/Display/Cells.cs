using System.Globalization;

namespace UncertainPS.Cmdlets.Display;

/// <summary>Values as the text of table cells.</summary>
internal static class Cells
{
    private const double LeastWithoutExponent = 0.001;
    private const double GreatestBelowCertain = 0.9999;
    private const double LeastCertain = 1 - 1e-9;
    private const int NarrowestName = 4;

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

    /// <summary>A match's document, with its page or time where the source has them.</summary>
    public static string Document(string? id, int? page, double? seconds, int width)
    {
        string place = "";
        if (page is not null)
        {
            place = $" p.{page}";
        }
        else if (seconds is not null)
        {
            place = string.Create(CultureInfo.CurrentCulture, $" {seconds:0.#}s");
        }

        return Name(id, Math.Max(NarrowestName, width - place.Length)) + place;
    }

    /// <summary>
    /// The best guess. With context it stands in brackets, and the context gives way so that it stays in sight.
    /// </summary>
    public static string BestGuessInContext(string? before, string? bestGuess, string? after, int width)
    {
        if (string.IsNullOrEmpty(before + after))
        {
            return Plain(bestGuess);
        }

        var left = new StringInfo(Plain(before));
        var middle = new StringInfo($"[{Plain(bestGuess)}]");
        var right = new StringInfo(Plain(after));

        // The left side gets half the room, and what the right does not need. The table cuts off the right side.
        int room = Math.Max(0, width - middle.LengthInTextElements);
        int leftRoom = Math.Max(room / 2, room - right.LengthInTextElements);
        string shownLeft = "";
        if (left.LengthInTextElements <= leftRoom)
        {
            shownLeft = left.String;
        }
        else if (leftRoom > 1)
        {
            shownLeft = EndOf(left, leftRoom);
        }

        return shownLeft + middle.String + right.String;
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
