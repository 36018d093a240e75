using System.Runtime.CompilerServices;
using System.Text;
using UncertainPS.Text;

namespace UncertainPS.Formats.Ocr.Hocr;

/// <summary>
/// The properties in an element's title, such as "bbox 1 2 3 4; x_wconf 96". They are parted by semicolons or, in
/// kraken's older pages, by commas. A property is checked only if it is used.
/// </summary>
internal readonly ref struct HocrTitle(ReadOnlySpan<byte> title)
{
    // Tesseract 3.01 wrote a logarithm. Later versions turn it into a percentage, which is 0 from here down.
    private const double LeastLogarithm = -20;

    private readonly ReadOnlySpan<byte> title = title;

    public Box? Box()
    {
        List<double>? sides = Numbers("bbox"u8);
        if (sides is null)
        {
            return Boxes.Around(Numbers("poly"u8) ?? Numbers("x_bboxes"u8) ?? []);
        }

        if (sides.Count != 4)
        {
            throw Fault("bbox"u8, "four numbers");
        }

        return Boxes.FromSides(sides[0], sides[1], sides[2], sides[3]);
    }

    /// <summary>The first value of a property, or null if it is absent.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double? Number(ReadOnlySpan<byte> property)
    {
        ReadOnlySpan<byte> values = ValuesOf(property);
        return values.IsEmpty ? null : Parse(TakeWord(ref values), property);
    }

    /// <summary>The values of a property, or null if it is absent.</summary>
    public List<double>? Numbers(ReadOnlySpan<byte> property)
    {
        ReadOnlySpan<byte> values = ValuesOf(property);
        if (values.IsEmpty)
        {
            return null;
        }

        var numbers = new List<double>();
        while (!values.IsEmpty)
        {
            numbers.Add(Parse(TakeWord(ref values), property));
        }

        return numbers;
    }

    /// <summary>
    /// From 0 to 1. hOCR has percentages, but kraken and others write fractions, which their decimal point gives away.
    /// </summary>
    public List<double>? Confidences(ReadOnlySpan<byte> property)
    {
        List<double>? values = Numbers(property);
        if (values is null)
        {
            return null;
        }

        if (values.Exists(value => value > Confidence.HundredPercent))
        {
            throw Fault(property, "at most 100");
        }

        bool areFractions =
            values.TrueForAll(value => value is >= 0 and <= 1) && ValuesOf(property).ContainsAny((byte)'.', (byte)',');
        double whole = areFractions ? 1 : Confidence.HundredPercent;
        for (int i = 0; i < values.Count; i++)
        {
            values[i] = values[i] < 0 ? ConfidenceOfLogarithm(values[i]) : values[i] / whole;
        }

        return values;
    }

    private static double ConfidenceOfLogarithm(double logarithm) => Math.Max(0, 1 - (logarithm / LeastLogarithm));

    /// <summary>Takes off the next word, and the white space after it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ReadOnlySpan<byte> TakeWord(scoped ref ReadOnlySpan<byte> text)
    {
        int end = 0;
        while (end < text.Length && text[end] > ' ')
        {
            end++;
        }

        ReadOnlySpan<byte> word = text[..end];
        while (end < text.Length && text[end] <= ' ')
        {
            end++;
        }

        text = text[end..];
        return word;
    }

    /// <summary>Takes off the next property, without the white space around it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static ReadOnlySpan<byte> TakeProperty(scoped ref ReadOnlySpan<byte> text)
    {
        bool isQuoted = false;
        int end = 0;
        while (end < text.Length)
        {
            byte next = text[end];
            isQuoted ^= next == '"';

            // A comma before a digit is a decimal one.
            bool isSeparatingComma = next == ',' && (end + 1 == text.Length || text[end + 1] <= ' ');
            if (!isQuoted && (next == ';' || isSeparatingComma))
            {
                break;
            }

            end++;
        }

        ReadOnlySpan<byte> property = text[..end];
        text = text[Math.Min(end + 1, text.Length)..];
        return property[Ascii.Trim(property)];
    }

    /// <summary>Empty if the property is absent.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private ReadOnlySpan<byte> ValuesOf(ReadOnlySpan<byte> property)
    {
        // Most properties that are sought are absent, and most titles are in lower case.
        if (title.IndexOf(property) < 0 && !title.ContainsAnyInRange((byte)'A', (byte)'Z'))
        {
            return [];
        }

        ReadOnlySpan<byte> rest = title;
        while (!rest.IsEmpty)
        {
            ReadOnlySpan<byte> values = TakeProperty(ref rest);
            if (Ascii.EqualsIgnoreCase(TakeWord(ref values), property))
            {
                return values;
            }
        }

        return [];
    }

    private double Parse(ReadOnlySpan<byte> word, ReadOnlySpan<byte> property) =>
        Markup.TryParse(word, out double value) ? value : throw Fault(property, "numbers");

    private UncertainException Fault(ReadOnlySpan<byte> property, string expected) =>
        new(
            ErrorId.InvalidHocr,
            $"{Encoding.ASCII.GetString(property)} must be {expected}, in the title {Wording.Quote(title)}."
        );
}
