using System.Globalization;

namespace UncertainPS.Cmdlets.Display;

/// <summary>Values as the text of table cells.</summary>
internal static class Cells
{
    /// <summary>Four decimals, or an exponent for small values. Only a certainty shows as 1.</summary>
    public static string Probability(double? value) =>
        value switch
        {
            null => "",
            > 0 and < 0.001 => value.Value.ToString("0.00e0", CultureInfo.CurrentCulture),
            > 0.9999 and < 1 - 1e-9 => 0.9999.ToString("F4", CultureInfo.CurrentCulture),
            _ => value.Value.ToString("F4", CultureInfo.CurrentCulture),
        };

    /// <summary>Drops the middle: ids and file names differ most at their ends.</summary>
    public static string Name(string? name, int width)
    {
        var elements = new StringInfo(Plain(name));
        int length = elements.LengthInTextElements;
        int head = width / 4;
        return length <= width
            ? elements.String
            : $"{elements.SubstringByTextElements(0, head)}…{elements.SubstringByTextElements(length - (width - head - 1))}";
    }

    /// <summary>A match's document, with its page or time where the source has them.</summary>
    public static string Document(string? id, int? page, double? seconds, int width)
    {
        string place =
            page is not null ? $" p.{page}"
            : seconds is double time ? string.Create(CultureInfo.CurrentCulture, $" {time:0.#}s")
            : "";
        return Name(id, Math.Max(4, width - place.Length)) + place;
    }

    /// <summary>The likeliest reading. With context it stands in brackets, and the context gives way so that it stays in sight.</summary>
    public static string Reading(string? before, string? bestGuess, string? after, int width)
    {
        if (string.IsNullOrEmpty(before + after))
        {
            return Plain(bestGuess);
        }

        var (left, middle, right) = (
            new StringInfo(Plain(before)),
            new StringInfo($"[{Plain(bestGuess)}]"),
            new StringInfo(Plain(after))
        );
        int room = Math.Max(0, width - middle.LengthInTextElements);
        int kept = Math.Min(left.LengthInTextElements, Math.Max(room / 2, room - right.LengthInTextElements));
        string shown =
            kept == left.LengthInTextElements ? left.String
            : kept < 2 ? ""
            : $"…{left.SubstringByTextElements(left.LengthInTextElements - kept + 1)}";
        return shown + middle.String + right.String;
    }

    public static string Start(string? text, int width) =>
        new StringInfo(Plain(text?[..Math.Min(text.Length, 16 * width)])) is var elements
        && elements.LengthInTextElements > width
            ? $"{elements.SubstringByTextElements(0, width)}…"
            : elements.String;

    public static string Size(long bytes) =>
        bytes switch
        {
            < 1 << 10 => $"{bytes} B",
            < 1 << 20 => string.Create(CultureInfo.CurrentCulture, $"{bytes / 1024.0:F1} KB"),
            < 1 << 30 => string.Create(CultureInfo.CurrentCulture, $"{bytes / 1048576.0:F1} MB"),
            _ => string.Create(CultureInfo.CurrentCulture, $"{bytes / 1073741824.0:F1} GB"),
        };

    /// <summary>Control characters become their pictures, so that data can neither break a row nor drive the terminal.</summary>
    public static string Plain(string? text) =>
        string.Concat(
            (text ?? "").Select(character =>
                character < ' ' ? (char)('␀' + character)
                : char.IsControl(character) ? '�'
                : character
            )
        );
}
