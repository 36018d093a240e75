using System.Text;
using UncertainPS.Text;

namespace UncertainPS.Formats.Ocr;

internal enum HocrRole
{
    None,
    Page,

    /// <summary>A line, or anything larger.</summary>
    Block,
    Word,
}

/// <summary>An element of an hOCR page, with the properties in its title. Only those inside a word keep their content.</summary>
internal sealed class HocrElement(HtmlToken tag)
{
    public string Name => tag.Value;

    public string? Id => tag.Id;

    public HocrRole Role { get; } = RoleOf(tag);

    /// <summary>Strings and elements, in order.</summary>
    public List<object> Content => field ??= [];

    public IEnumerable<HocrElement> Children => Content.OfType<HocrElement>();

    public string Text => Content is [string only] ? only : AppendText(new StringBuilder()).ToString();

    public Box? Box =>
        field ??= Numbers("bbox") switch
        {
            null => null,
            [double left, double top, double right, double bottom] => new Box(
                (float)left,
                (float)top,
                (float)right,
                (float)bottom
            ),
            _ => throw Fault("bbox", "four numbers"),
        };

    public bool Is(string className) => HasClass(tag.Class, className);

    /// <summary>The values of a property, or null if it is absent.</summary>
    public List<double>? Numbers(string property) => Numbers(property, out _);

    /// <summary>From 0 to 1. hOCR has percentages, but kraken and others write fractions, which their decimal point gives away.</summary>
    public List<double>? Confidences(string property)
    {
        List<double>? values = Numbers(property, out bool hasPoint);
        double scale = hasPoint && values!.TrueForAll(value => value is >= 0 and <= 1) ? 1 : 100;

        // Tesseract 3.01 wrote the logarithm that later versions turn into a percentage in this way.
        return values?.ConvertAll(value =>
            value > 100 ? throw Fault(property, "at most 100")
            : value < 0 ? Math.Max(0, 1 + (value / 20))
            : value / scale
        );
    }

    private static HocrRole RoleOf(HtmlToken tag) =>
        tag.Class switch
        {
            null or "ocrx_cinfo" => tag.Value
                is "br"
                    or "p"
                    or "div"
                    or "li"
                    or "td"
                    or "th"
                    or ['h', >= '1' and <= '6']
                ? HocrRole.Block
                : HocrRole.None,
            string names
                when HasClass(names, "ocrx_word") || HasClass(names, "ocr_word") || HasClass(names, "xocr_word") =>
                HocrRole.Word,
            string names when HasClass(names, "ocr_page") => HocrRole.Page,
            string names when names.Contains("ocr", StringComparison.OrdinalIgnoreCase) && !IsWithinWords(names) =>
                HocrRole.Block,
            _ => RoleOf(tag with { Class = null }),
        };

    private static bool IsWithinWords(string names) =>
        names.Contains("cinfo", StringComparison.OrdinalIgnoreCase)
        || names.Contains("glyph", StringComparison.OrdinalIgnoreCase)
        || HasClass(names, "ocr_symbol")
        || HasClass(names, "ocr_dropcap");

    private static bool HasClass(ReadOnlySpan<char> names, string className)
    {
        while (!names.IsEmpty)
        {
            if (TakeWord(ref names).Equals(className, StringComparison.OrdinalIgnoreCase))
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>The next word, quoted string or semicolon.</summary>
    private static ReadOnlySpan<char> TakeWord(scoped ref ReadOnlySpan<char> text)
    {
        text = text.TrimStart();
        int end = text switch
        {
            [';', ..] => 1,
            ['"', ..] => text[1..].IndexOf('"') + 2,
            _ => text.IndexOfAny(" \t\n;") is >= 0 and int found ? found : text.Length,
        };
        ReadOnlySpan<char> word = text[..end];
        text = text[end..];
        return word;
    }

    // Properties are parted by semicolons or, in kraken's older pages, by commas.
    private List<double>? Numbers(string property, out bool hasPoint)
    {
        hasPoint = false;
        List<double>? values = null;
        ReadOnlySpan<char> rest = tag.Title;
        for (bool isKey = true; !(rest = rest.TrimStart()).IsEmpty; )
        {
            ReadOnlySpan<char> word = TakeWord(ref rest);
            bool isLast = word is ";" or [.., ','];
            if (values is null)
            {
                values = isKey && word.Equals(property, StringComparison.OrdinalIgnoreCase) ? [] : null;
                isKey = isLast;
                continue;
            }

            if (word is not (";" or ","))
            {
                word = word.TrimEnd(',');
                hasPoint |= word.ContainsAny('.', ',');
                values.Add(Markup.TryParse(word, out double value) ? value : throw Fault(property, "numbers"));
            }

            rest = isLast ? [] : rest;
        }

        return values is [] ? null : values;
    }

    private StringBuilder AppendText(StringBuilder text)
    {
        foreach (object part in Content)
        {
            _ = part is HocrElement child ? child.AppendText(text) : text.Append((string)part);
        }

        return text;
    }

    private UncertainException Fault(string property, string expected) =>
        new(ErrorId.InvalidHocr, $"{property} must be {expected}, in the title {Wording.Quote(tag.Title!)}.");
}
