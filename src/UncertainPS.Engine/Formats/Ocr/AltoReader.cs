using System.Text;
using System.Text.RegularExpressions;
using System.Xml;
using UncertainPS.Formats.Input;
using UncertainPS.Text;

namespace UncertainPS.Formats.Ocr;

/// <summary>Reads the pages of an ALTO file, of any version, as one document. It holds a page at a time, because the whole page tells which way CC runs.</summary>
[System.Diagnostics.CodeAnalysis.SuppressMessage(
    "Design",
    "CA1001",
    Justification = "The XML reader holds only memory; the file belongs to DocumentFile."
)]
internal sealed partial class AltoReader : DocumentReader
{
    public const int LongestToken = 1 << 22;
    private const string Advice =
        "ALTO holds them as the Variant elements of a Glyph. Tesseract writes them only in hOCR: tesseract page.png page -c lstm_choice_mode=2 hocr";

    private readonly OcrText pages;
    private readonly List<AltoWord> words = [];
    private XmlReader? opened;
    private long blankLines;
    private long? line;
    private int tokenLength;
    private (Box? Box, bool IsEmpty) textLine;
    private int? firstPageNumber;
    private bool sawAlto;

    public AltoReader(ReadContext context)
        : base(context)
    {
        Markup.RefuseEntities(Lines, ErrorId.InvalidAlto);
        pages = new OcrText(Text, context);
        pages.Begin();
    }

    public override string? Place => line is null ? base.Place : $"line {line}";

    private XmlReader Xml => opened ??= Open();

    public static bool Recognizes(ReadOnlySpan<byte> sample) =>
        Markup.Recognizes(sample) && Signature().IsMatch(Encoding.Latin1.GetString(sample));

    public override bool Advance()
    {
        (line, tokenLength) = (null, 0);
        try
        {
            if (!Xml.Read())
            {
                WritePage();
                pages.End(sawAlto ? Advice : throw Fault("it has no alto element."));
                return false;
            }

            if (Xml.NodeType == XmlNodeType.Element)
            {
                line = blankLines + ((IXmlLineInfo)Xml).LineNumber;
                ReadElement(Xml.Depth < Markup.DeepestNesting ? Xml.LocalName : throw Markup.TooDeep());
            }

            return true;
        }
        catch (XmlException fault)
        {
            line = fault.LineNumber > 0 ? blankLines + fault.LineNumber : null;

            // The parser's message repeats the file's own text, which may be long or hold control characters.
            string detail = string.Concat(fault.Message.Where(character => !char.IsControl(character)).Take(200));
            throw new UncertainException(ErrorId.InvalidAlto, $"the XML breaks off or is malformed. {detail}", fault);
        }
    }

    [GeneratedRegex(@"<(?:\w+:)?alto[\s>]", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Signature();

    private static UncertainException Fault(string cause) => new(ErrorId.InvalidAlto, cause);

    private XmlReader Open()
    {
        var text = new CharReader(Lines)
        {
            OnRead = count => tokenLength += tokenLength <= LongestToken ? count : throw Markup.TooLong(LongestToken),
        };

        // XML allows nothing before its declaration, but a blank line there harms nobody.
        while (text.Peek() is ' ' or '\t' or '\n')
        {
            blankLines += text.Read() == '\n' ? 1 : 0;
        }

        return XmlReader.Create(
            text,
            new XmlReaderSettings
            {
                DtdProcessing = DtdProcessing.Ignore,
                XmlResolver = null,
                CheckCharacters = false,
            }
        );
    }

    private void ReadElement(string name)
    {
        switch (name.ToUpperInvariant())
        {
            case "ALTO":
                sawAlto = true;
                break;
            case "PAGE":
                WritePage();

                // The schema counts pages from 1; Tesseract and kraken count from 0.
                int? number = Number("PHYSICAL_IMG_NR") is >= 0 and < int.MaxValue - 1 and double given
                    ? (int)given
                    : null;
                firstPageNumber ??= number;
                pages.BeginPage(firstPageNumber == 0 ? number + 1 : number);
                break;
            case "TEXTLINE":
                textLine = (ReadBox(), IsEmpty: true);
                break;
            case "STRING":
                words.Add(ReadWord());
                textLine.IsEmpty = false;
                break;
            case "HYP" when words is [.., { Break: WordBreak.Unknown } word]:
                word.Break = WordBreak.Joined;
                break;
            case "GLYPH" when words is [.., AltoWord word]:
                word.Glyphs.Add(new AltoGlyph(Attribute("CONTENT") ?? "", ReadConfidence("GC", most: 1)));
                break;
            case "VARIANT" when words is [.., { Glyphs: [.., AltoGlyph glyph] }]:
                glyph.Variants.Add(new AltoGlyph(Attribute("CONTENT") ?? "", ReadConfidence("VC", most: 1)));
                break;
        }
    }

    private AltoWord ReadWord()
    {
        string content = Attribute("CONTENT") ?? throw Fault("a String has no CONTENT.");
        string digits = Attribute("CC")?.Replace(" ", "", StringComparison.Ordinal) ?? "";
        bool isFirstPart = string.Equals(Attribute("SUBS_TYPE"), "HypPart1", StringComparison.OrdinalIgnoreCase);
        bool ownsHyphen =
            isFirstPart
            && Attribute("SUBS_CONTENT")?.StartsWith($"{content.TrimEnd('-')}-", StringComparison.Ordinal) == true;
        return new AltoWord(content, Attribute("ID"), ReadBox() ?? textLine.Box, line ?? 0)
        {
            WordConfidence = ReadConfidence("WC", most: 100),
            Digits = digits.All(char.IsAsciiDigit) ? digits : "",
            StartsLine = textLine.IsEmpty,
            Break =
                ownsHyphen ? WordBreak.Hyphenated
                : isFirstPart ? WordBreak.Joined
                : WordBreak.Unknown,
        };
    }

    private void WritePage()
    {
        long? resume = line;
        if (words.Find(word => word.WordConfidence > 1) is AltoWord large)
        {
            // A lone stray value must not make a hundredth of all the others.
            line = large.Line;
            bool arePercentages =
                words.Count(word => word.WordConfidence > 1) > words.Count(word => word.WordConfidence is > 0 and <= 1);
            WarnOnce(
                "WC",
                arePercentages
                    ? "WC passes 1, and is read as a percentage."
                    : throw Fault($"WC is {Wording.Number(large.WordConfidence!.Value)}, but must be from 0 to 1.")
            );
            words.ForEach(word => word.WordConfidence /= 100);
        }

        int? sureDigit = AltoWord.SureDigit(words);
        foreach (AltoWord word in words)
        {
            line = word.Line;
            if (word.StartsLine)
            {
                pages.BreakLine();
            }

            pages.Add(word.Letters(sureDigit), word.Box, word.Id, word.Break);
        }

        words.Clear();
        line = resume;
    }

    private string? Attribute(string name) => Xml.GetAttribute(name) ?? Xml.GetAttribute(name.ToLowerInvariant());

    private Box? ReadBox() =>
        (Number("HPOS"), Number("VPOS"), Number("WIDTH"), Number("HEIGHT"))
            is (double left, double top, double width, double height)
            ? new Box((float)left, (float)top, (float)(left + width), (float)(top + height))
            : null;

    private double? ReadConfidence(string name, double most) =>
        Number(name) is not double value ? null
        : value >= 0 && value <= most ? value
        : throw Fault($"{name} is {Wording.Number(value)}, but must be from 0 to 1.");

    private double? Number(string name) =>
        Attribute(name) is not string text || Glyph.IsBlank(text) ? null
        : Markup.TryParse(text, out double value) ? value
        : throw Fault($"{name} is {Wording.Quote(text)}, which is not a number.");
}
