using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;
using UncertainPS.Text;

namespace UncertainPS.Formats.Ocr.Alto;

/// <summary>
/// Reads the pages of an ALTO file, of any version, as one document. It holds a page at a time, because the whole page
/// tells the order of its blocks and which way CC runs.
/// </summary>
internal sealed partial class AltoReader(ReadContext context) : XmlFileReader(context, ErrorId.InvalidAlto)
{
    private const string Advice =
        "ALTO holds them as the Variant elements of a Glyph. "
        + "Tesseract writes them only in hOCR: tesseract page.png page -c lstm_choice_mode=2 hocr";

    // In heights of the writing. Two words with no SP between them still have a space if they lie further apart.
    private const double WidestGapInWord = 0.2;

    private readonly List<AltoWord> words = [];
    private readonly AltoReadingOrder readingOrder = new();
    private readonly Dictionary<string, AltoRole> rolesByTag = [];
    private AltoArea page = new(parent: null, depth: -1);
    private AltoArea? area;
    private string element = "";
    private double? firstPageNumber;
    private bool isLineEmpty;
    private bool followsSpace;
    private bool isFromTesseract;
    private bool hasAltoElement;

    public static bool Recognizes(ReadOnlySpan<byte> sample)
    {
        // Every page of hOCR is tried here first, and most are spared the decoding.
        bool hasName = sample.IndexOf("lto"u8) >= 0 || sample.IndexOf("LTO"u8) >= 0;
        return hasName && Signature().IsMatch(Encoding.Latin1.GetString(sample));
    }

    protected override void ReadElement(string name)
    {
        element = name;
        while (area?.Depth >= Depth)
        {
            area = area.Parent;
        }

        switch (name)
        {
            case "ALTO":
                hasAltoElement = true;
                break;
            case "LAYOUTTAG" or "STRUCTURETAG" or "ROLETAG" or "OTHERTAG":
                rolesByTag[Attribute("ID") ?? ""] = RoleOfLabel(Attribute("LABEL") ?? "");
                break;
            case "ELEMENTREF":
                readingOrder.List(Attribute("REF") ?? "");
                break;
            case "PAGE":
                BeginPage();
                break;
            case "TOPMARGIN" or "BOTTOMMARGIN" or "LEFTMARGIN" or "RIGHTMARGIN" or "INNERMARGIN" or "OUTERMARGIN":
                OpenBlock(AltoRole.Aside);
                break;
            case "PRINTSPACE" or "COMPOSEDBLOCK" or "TEXTBLOCK" or "ILLUSTRATION" or "GRAPHICALELEMENT":
                OpenBlock(AltoRole.Body);
                break;
            default:
                ReadPartOfLine(name);
                break;
        }
    }

    protected override void ReadText(string text)
    {
        if (element == "SOFTWARENAME" && text.Contains("tesseract", StringComparison.OrdinalIgnoreCase))
        {
            isFromTesseract = true;
        }
    }

    protected override void ReadEnd()
    {
        if (!hasAltoElement)
        {
            throw Fault("it has no alto element.");
        }

        WritePage();
        Pages.End(Advice);
    }

    [GeneratedRegex(@"<(?:\w+:)?alto[\s>]", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Signature();

    [GeneratedRegex(@"drop.?cap", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex DropCapitalLabel();

    [GeneratedRegex(
        @"running.?(title|head)|page.?(number|header|footer)|^(header|footer)$"
            + "|NumberingZone|QuireMarks|foot.?note|catch.?word|margin",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex AsideLabel();

    /// <summary>The schema leaves labels free, so these are the common ones.</summary>
    private static AltoRole RoleOfLabel(string label)
    {
        if (DropCapitalLabel().IsMatch(label))
        {
            return AltoRole.DropCapital;
        }

        return AsideLabel().IsMatch(label) ? AltoRole.Aside : AltoRole.Body;
    }

    /// <summary>
    /// A producer that writes SP elements leaves them out where only the style changes inside a word.
    /// </summary>
    private static bool Touch(AltoWord word, AltoWord next)
    {
        if (next.FollowsSpace || word.Area.Parent != next.Area.Parent)
        {
            return false;
        }

        if (word.Area.Box is null || next.Area.Box is null)
        {
            return true;
        }

        Box first = word.Area.Box.Value;
        Box second = next.Area.Box.Value;
        double gap = Math.Max(second.Left - first.Right, first.Left - second.Right);
        return gap <= WidestGapInWord * Math.Min(first.Height(), second.Height());
    }

    private void ReadPartOfLine(string name)
    {
        AltoWord? lastWord = words.LastOrDefault();
        switch (name)
        {
            case "TEXTLINE":
                Open(AltoRole.Body).Box = ReadBox();
                isLineEmpty = true;
                break;
            case "STRING":
                words.Add(ReadWord());
                isLineEmpty = false;
                followsSpace = false;
                break;
            case "SP":
                followsSpace = true;
                break;
            case "POLYGON" when area is { Box: null }:
                area.Box = ReadPolygon("POINTS");
                break;
            case "HYP" when lastWord is { Break: WordBreak.Unknown }:
                lastWord.Break = WordBreak.Joined;
                break;
            case "GLYPH":
                lastWord?.Glyphs.Add(new AltoGlyph(Attribute("CONTENT") ?? "", ReadConfidence("GC")));
                break;
            case "VARIANT":
                // The schema gives VC a default of 0.
                var variant = new Reading(Attribute("CONTENT") ?? "", ReadConfidence("VC") ?? 0);
                lastWord?.Glyphs.LastOrDefault()?.Variants.Add(variant);
                break;
        }
    }

    private void BeginPage()
    {
        WritePage();
        page = new AltoArea(parent: null, depth: -1);
        area = page;

        // The schema counts pages from 1; Tesseract and kraken count from 0.
        double? number = Number("PHYSICAL_IMG_NR");
        firstPageNumber ??= number;
        Pages.BeginPage(firstPageNumber == 0 ? number + 1 : number);
    }

    private void OpenBlock(AltoRole role)
    {
        AltoArea block = Open(role);
        block.Parent!.Blocks.Add(block);
    }

    /// <param name="role">What the element's name says. Its tags, or else the area around it, may say more.</param>
    private AltoArea Open(AltoRole role)
    {
        AltoArea parent = area ?? page;
        string[] tags = (Attribute("TAGREFS") ?? "").Split(' ');
        IEnumerable<AltoRole> roles = tags.Select(rolesByTag.GetValueOrDefault).Append(role).Append(parent.Role);
        area = new AltoArea(parent, Depth)
        {
            Id = Attribute("ID"),
            NextId = Attribute("IDNEXT"),
            Role = roles.FirstOrDefault(given => given != AltoRole.Body, AltoRole.Body),
        };
        return area;
    }

    private AltoWord ReadWord()
    {
        string content = Attribute("CONTENT") ?? throw Fault("a String has no CONTENT.");
        string digits = Attribute("CC")?.Replace(" ", "", StringComparison.Ordinal) ?? "";
        bool isFirstPart = string.Equals(Attribute("SUBS_TYPE"), "HypPart1", StringComparison.OrdinalIgnoreCase);
        string? wholeSpelling = isFirstPart ? Attribute("SUBS_CONTENT") : null;
        bool ownsHyphen = wholeSpelling?.StartsWith($"{content.TrimEnd('-')}-", StringComparison.Ordinal) == true;

        AltoArea wordArea = Open(AltoRole.Body);
        wordArea.Box = ReadBox();
        var word = new AltoWord(content, wordArea, Line ?? 0)
        {
            WordConfidence = ReadTesseractPercentage() ?? ReadConfidence("WC", most: Confidence.HundredPercent),
            Digits = digits.All(char.IsAsciiDigit) ? digits : "",
            StartsLine = isLineEmpty,
            FollowsSpace = followsSpace,
            WholeSpelling = wholeSpelling,
        };
        if (ownsHyphen)
        {
            word.Break = WordBreak.Hyphenated;
        }
        else if (isFirstPart || wordArea.Role == AltoRole.DropCapital)
        {
            word.Break = WordBreak.Joined;
        }

        return word;
    }

    /// <summary>Tesseract writes WC as "0." and a percentage: 0.9 is 9%, and 0.100 is all of it.</summary>
    private double? ReadTesseractPercentage()
    {
        string text = Attribute("WC") ?? "";
        if (!isFromTesseract || !text.StartsWith("0.", StringComparison.Ordinal))
        {
            return null;
        }

        string digits = text[2..];
        bool isPercentage = digits == "100" || (digits.Length is 1 or 2 && digits.All(char.IsAsciiDigit));
        return isPercentage ? int.Parse(digits, CultureInfo.InvariantCulture) / Confidence.HundredPercent : null;
    }

    private Box? ReadBox()
    {
        double? left = Number("HPOS");
        double? top = Number("VPOS");
        double? width = Number("WIDTH");
        double? height = Number("HEIGHT");
        if (left is null || top is null || width is null || height is null)
        {
            return null;
        }

        return Boxes.FromSize(left.Value, top.Value, width.Value, height.Value);
    }

    private void WritePage()
    {
        long? resumeAt = Line;
        ScalePercentages();
        int? sureDigit = AltoWord.SureDigit(words);
        bool marksSpaces = !isFromTesseract && words.Exists(word => word.FollowsSpace);
        AltoWord? previous = null;
        foreach (AltoWord word in readingOrder.Sort(words, page))
        {
            Line = word.Line;
            bool isAttached = marksSpaces && previous is not null && Touch(previous, word);
            Pages.Add(
                new OcrWord(word.Letters(sureDigit))
                {
                    Box = word.Area.Box ?? word.Area.Parent?.Box,
                    Label = word.Area.Id,
                    StartsLine = word.StartsLine,
                    SpacingBefore = isAttached ? Spacing.None : Spacing.Unknown,
                    Break = word.Break,
                    WholeSpelling = word.WholeSpelling,
                    IsAside = word.Area.Role == AltoRole.Aside,
                    IsFromTesseract = isFromTesseract,
                    LineBox = word.Area.Parent?.Box,
                }
            );
            previous = word;
        }

        words.Clear();
        Line = resumeAt;
    }

    private void ScalePercentages()
    {
        List<AltoWord> large = words.FindAll(word => word.WordConfidence > 1);
        if (large.Count == 0)
        {
            return;
        }

        // A lone stray value must not make a hundredth of all the others.
        Line = large[0].Line;
        if (large.Count <= words.Count(word => word.WordConfidence is > 0 and <= 1))
        {
            throw Fault($"WC is {Wording.Number(large[0].WordConfidence!.Value)}, but must be from 0 to 1.");
        }

        WarnOnce("WC", "WC passes 1, and is read as a percentage.");
        words.ForEach(word => word.WordConfidence /= Confidence.HundredPercent);
    }
}
