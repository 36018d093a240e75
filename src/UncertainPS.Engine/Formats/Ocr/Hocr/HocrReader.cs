using System.Text;
using System.Text.RegularExpressions;

namespace UncertainPS.Formats.Ocr.Hocr;

/// <summary>Reads the pages of an hOCR file as one document, a line at a time.</summary>
internal sealed partial class HocrReader : DocumentReader
{
    private const string Advice = "Tesseract writes them with: tesseract page.png page -c lstm_choice_mode=2 hocr";
    private const int HeadSize = 1024;

    private readonly HtmlTokenizer tokenizer;
    private readonly OcrText pages;
    private readonly HocrParser parser;
    private readonly bool isXml;

    public HocrReader(ReadContext context)
        : base(context)
    {
        Markup.RefuseEntities(Lines, ErrorId.InvalidHocr);
        ReadOnlySpan<byte> head = Lines.Peek(HeadSize);
        isXml = head.IndexOf("<?xml"u8) >= 0 || head.IndexOf("xmlns"u8) >= 0;
        pages = new OcrText(Text, context);
        parser = new HocrParser(new HocrFlow(pages));
        tokenizer = new HtmlTokenizer(Lines, parser);
    }

    public override string? Place => $"line {tokenizer.Line}";

    public static bool Recognizes(ReadOnlySpan<byte> sample) =>
        sample.IndexOf("class='ocr_page'"u8) >= 0 || Signature().IsMatch(Encoding.Latin1.GetString(sample));

    public override bool Advance()
    {
        if (tokenizer.Advance())
        {
            return true;
        }

        // HTML may leave end tags out, so only some open elements show that the file is cut short.
        IReadOnlyList<HocrElement> open = parser.OpenElements;
        if (parser.IsInOcr || (isXml && open.Count > 0))
        {
            throw Fault($"the file ends inside a {Wording.Quote(open[^1].Name)} element, so it is cut short.");
        }

        if (!parser.HasSeenOcr)
        {
            throw Fault("it has no element of an hOCR class, such as ocr_page or ocr_line.");
        }

        if (open.Any(element => element.Name == "body"))
        {
            WarnOnce("end", "the file ends without </body>, so pages may be missing.");
        }

        parser.End();
        pages.End(Advice);
        return false;
    }

    [GeneratedRegex(
        """class\s*=\s*["']?(?:[\w-]+ +){0,8}ocrx?_(?:page|carea|par|line|word)"""
            + """|name\s*=\s*["']?ocr-(?:system|capabilities)""",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex Signature();

    private static UncertainException Fault(string cause) => new(ErrorId.InvalidHocr, cause);
}
