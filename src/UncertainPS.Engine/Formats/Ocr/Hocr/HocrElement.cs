using System.Runtime.CompilerServices;
using System.Text;
using UncertainPS.Text;

namespace UncertainPS.Formats.Ocr.Hocr;

internal enum HocrRole
{
    /// <summary>Styling, or any other element that only holds text.</summary>
    Inline,
    Page,

    /// <summary>A line, or anything larger.</summary>
    Block,

    /// <summary>A block beside the flow of the text, such as a running head.</summary>
    Aside,
    Word,
    DropCapital,

    /// <summary>Some letters with their confidences, or one of Tesseract's choices.</summary>
    Letters,

    /// <summary>Letters that were not recognised, and stand as an image. Also a choice of Tesseract 4.1.</summary>
    Glyph,

    /// <summary>Holds several readings of one stretch.</summary>
    Alternatives,

    /// <summary>The reading that was printed: an ins element.</summary>
    Accepted,

    /// <summary>Any other reading: a del element.</summary>
    Rejected,

    /// <summary>Tesseract's choices for one letter.</summary>
    ChoiceGroup,

    /// <summary>The steps of Tesseract's network, which are not used.</summary>
    TimeSteps,
}

/// <summary>An open element of an hOCR page.</summary>
internal sealed class HocrElement
{
    private readonly byte[] title = [];

    public HocrElement(in HtmlTag tag, HocrRole role)
        : this(tag.NameAsText(), role)
    {
        title = tag.Title.Contains((byte)'&') ? Resolve(tag.Title) : tag.Title.ToArray();
        if (role is not HocrRole.Letters and not HocrRole.ChoiceGroup && !tag.Id.IsEmpty)
        {
            Id = HtmlText.Decode(tag.Id);
        }
    }

    /// <summary>An element without properties.</summary>
    public HocrElement(string name, HocrRole role)
    {
        Name = name;
        Role = role;
        IsVoid = name is "br" or "meta" or "link" or "img" or "hr" or "input" or "wbr" or "col" or "area" or "base";
    }

    /// <summary>In lower case.</summary>
    public string Name { get; }

    public string? Id { get; }

    public HocrRole Role { get; }

    public HocrTitle Title => new(title);

    public Box? Box => field ??= Title.Box();

    /// <summary>Where its text begins in the <see cref="HocrLine"/>.</summary>
    public int Start { get; set; }

    /// <summary>It has elements for letters, so white space directly inside it is only the file's layout.</summary>
    public bool HoldsLetters { get; set; }

    public bool IsBlock => Role is HocrRole.Page or HocrRole.Block or HocrRole.Aside;

    /// <summary>It has no content and no end tag.</summary>
    public bool IsVoid { get; }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static HocrRole RoleOf(in HtmlTag tag)
    {
        if (StartsWith(tag.Id, "lstm_choices"u8))
        {
            return HocrRole.ChoiceGroup;
        }

        if (StartsWith(tag.Id, "timestep"u8))
        {
            return HocrRole.TimeSteps;
        }

        // Nearly every element of a page with choices has this class.
        if (tag.Class.SequenceEqual("ocrx_cinfo"u8))
        {
            return HocrRole.Letters;
        }

        foreach (string className in ClassesOf(tag))
        {
            HocrRole role = RoleOfClass(className);
            if (role != HocrRole.Inline)
            {
                return role;
            }
        }

        return RoleOfName(tag.NameAsText());
    }

    public static bool HasOcrClass(in HtmlTag tag) => ClassesOf(tag).Any(IsOcrClass);

    /// <summary>From 0 to 1.</summary>
    public double? WordConfidence()
    {
        // For Tesseract 3.01, whose words have these ids, 0 is a logarithm too.
        if (Id?.StartsWith("xword_", StringComparison.OrdinalIgnoreCase) == true && Title.Number("x_wconf"u8) == 0)
        {
            return 1;
        }

        return Title.Confidences("x_wconf"u8)?[0];
    }

    private static byte[] Resolve(ReadOnlySpan<byte> title)
    {
        // A title may name an image in another encoding, and only its numbers are used.
        byte[] valid = Encoding.UTF8.GetBytes(Encoding.UTF8.GetString(title));
        return Encoding.UTF8.GetBytes(HtmlText.Decode(valid));
    }

    private static string[] ClassesOf(in HtmlTag tag) =>
        Encoding
            .Latin1.GetString(tag.Class)
            .ToLowerInvariant()
            .Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries);

    private static bool IsOcrClass(string className) => className.Contains("ocr", StringComparison.Ordinal);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool StartsWith(ReadOnlySpan<byte> text, ReadOnlySpan<byte> prefix) =>
        text.Length >= prefix.Length && Ascii.EqualsIgnoreCase(text[..prefix.Length], prefix);

    private static HocrRole RoleOfClass(string className) =>
        className switch
        {
            "ocrx_word" or "ocr_word" or "xocr_word" => HocrRole.Word,
            "ocr_page" => HocrRole.Page,
            "ocr_header" or "ocr_footer" or "ocr_pageno" => HocrRole.Aside,
            "ocr_float" or "ocr_textfloat" or "ocr_textimage" or "ocr_caption" => HocrRole.Aside,
            "ocr_dropcap" => HocrRole.DropCapital,
            "ocr_cinfo" or "ocrx_cinfo" => HocrRole.Letters,
            "ocr_glyph" or "ocr_glyphs" or "ocrx_glyph" => HocrRole.Glyph,
            "ocr_symbol" => HocrRole.TimeSteps,
            "alternatives" => HocrRole.Alternatives,
            _ => IsOcrClass(className) ? HocrRole.Block : HocrRole.Inline,
        };

    private static HocrRole RoleOfName(string name) =>
        name switch
        {
            "ins" => HocrRole.Accepted,
            "del" => HocrRole.Rejected,
            "br" or "p" or "div" or "li" or "td" or "th" or ['h', >= '1' and <= '6'] => HocrRole.Block,
            _ => HocrRole.Inline,
        };
}
