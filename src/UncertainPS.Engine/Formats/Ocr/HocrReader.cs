using System.Text;
using System.Text.RegularExpressions;
using UncertainPS.Text;

namespace UncertainPS.Formats.Ocr;

/// <summary>Reads the pages of an hOCR file as one document, a word at a time. It is HTML, so end tags may be missing.</summary>
internal sealed partial class HocrReader : DocumentReader
{
    private const string Advice = "Tesseract writes them with: tesseract page.png page -c lstm_choice_mode=2 hocr";

    private readonly HtmlStream html;
    private readonly IEnumerator<HtmlToken> tokens;
    private readonly OcrText pages;
    private readonly bool isXml;
    private readonly List<HocrElement> open = [];

    // Text that is in no word element, as OCRopus writes its lines.
    private readonly StringBuilder loose = new();

    // Places in the list of open elements, or -1: the outermost that is hOCR's, and the outermost word.
    private int ocrDepth = -1;
    private int wordDepth = -1;
    private bool sawOcr;

    public HocrReader(ReadContext context)
        : base(context)
    {
        Markup.RefuseEntities(Lines, ErrorId.InvalidHocr);
        isXml = Lines.Peek(1024).IndexOf("<?xml"u8) >= 0 || Lines.Peek(1024).IndexOf("xmlns"u8) >= 0;
        html = new HtmlStream(Lines);
        tokens = html.Read().GetEnumerator();
        pages = new OcrText(Text, context);
        pages.Begin();
    }

    public override string? Place => html.Line is long line ? $"line {line}" : base.Place;

    public static bool Recognizes(ReadOnlySpan<byte> sample) =>
        Markup.Recognizes(sample) && Signature().IsMatch(Encoding.Latin1.GetString(sample));

    public override bool Advance()
    {
        if (!tokens.MoveNext())
        {
            End();
            return false;
        }

        HtmlToken token = tokens.Current;
        if (token.Kind == HtmlTokenKind.Text)
        {
            AddText(token.Value);
        }
        else if (token.Kind != HtmlTokenKind.EndTag)
        {
            Open(token);
        }
        else if (open.FindLastIndex(element => element.Name == token.Value) is >= 0 and int depth)
        {
            CloseFrom(depth);
        }

        return true;
    }

    [GeneratedRegex(
        """(?:class\s*=\s*["']?(?:[\w-]+ +){0,8}ocrx?_(?:page|carea|par|line|word)|name\s*=\s*["']?ocr-(?:system|capabilities))""",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex Signature();

    private void AddText(string text)
    {
        if (wordDepth >= 0)
        {
            open[^1].Content.Add(text);
        }
        else if (ocrDepth >= 0 && open[^1].Name != "del")
        {
            loose.Append(loose.Length == 0 ? text.AsSpan().TrimStart() : text);
        }
    }

    private void Open(HtmlToken tag)
    {
        var element = new HocrElement(tag);

        // Old Tesseracts put the text in a second word element inside the first. Any other word or block ends a word that was left open.
        bool isInner =
            wordDepth >= 0
            && element.Role == HocrRole.Word
            && open[wordDepth].Content.All(part => part is string text && Glyph.IsBlank(text));
        if (wordDepth >= 0 && element.Role != HocrRole.None && tag.Value != "br" && !isInner)
        {
            CloseFrom(wordDepth);
        }

        if (tag.Value is "p" or "li" or "td" or "tr" && open.Count > 0 && open[^1].Name == tag.Value)
        {
            CloseFrom(open.Count - 1);
        }

        if (wordDepth >= 0)
        {
            open[^1].Content.Add(element);
        }
        else if (element.Role != HocrRole.None)
        {
            Enter(element, isOcr: tag.Class?.Contains("ocr", StringComparison.OrdinalIgnoreCase) == true);
        }

        open.Add(open.Count < Markup.DeepestNesting ? element : throw Markup.TooDeep());
        if (
            tag.Kind == HtmlTokenKind.EmptyTag
            || tag.Value is "br" or "meta" or "link" or "img" or "hr" or "input" or "wbr" or "col" or "area" or "base"
        )
        {
            CloseFrom(open.Count - 1);
        }
    }

    private void Enter(HocrElement element, bool isOcr)
    {
        WriteLoose();
        sawOcr |= isOcr;
        ocrDepth = ocrDepth < 0 && isOcr ? open.Count : ocrDepth;
        if (element.Role == HocrRole.Word)
        {
            wordDepth = open.Count;
        }
        else if (element.Role == HocrRole.Page)
        {
            // hOCR counts physical pages from 0.
            pages.BeginPage(
                element.Numbers("ppageno") is [>= 0 and < int.MaxValue - 1 and double number] ? (int)number + 1 : null
            );
        }
        else
        {
            pages.BreakLine();
        }
    }

    private void CloseFrom(int depth)
    {
        for (int last = open.Count - 1; last >= depth; last--)
        {
            HocrElement element = open[last];
            if (last == wordDepth)
            {
                pages.Add(HocrWord.Read(element), element.Box ?? Enclosing()?.Box, element.Id);
                wordDepth = -1;
            }
            else if (wordDepth < 0 && element.Role != HocrRole.None)
            {
                WriteLoose();
                pages.BreakLine();
            }

            ocrDepth = last == ocrDepth ? -1 : ocrDepth;
            open.RemoveAt(last);
        }
    }

    private HocrElement? Enclosing() => open.FindLast(element => element.Role == HocrRole.Block);

    private void WriteLoose()
    {
        if (loose.Length == 0)
        {
            return;
        }

        string text = loose.ToString().TrimEnd();
        loose.Clear();
        HocrElement? line = Enclosing();
        Box? box = line?.Box;
        if (HocrWord.WithConfidences(text, line?.Confidences("x_confs")) is List<Glyph> letters)
        {
            pages.Add(letters, box, line?.Id);
            return;
        }

        double confidence = line?.Confidences("x_wconf")?[0] ?? 1;
        foreach (string word in text.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries))
        {
            pages.Add(Glyph.Sharing(word, confidence), box, line?.Id);
        }
    }

    private void End()
    {
        bool isUnclosed = open.Exists(element => element.Name == "body");
        if (ocrDepth >= 0 || (isXml && open.Count > 0))
        {
            throw new UncertainException(
                ErrorId.InvalidHocr,
                $"the file ends inside a {Wording.Quote(open[^1].Name)} element, so it is cut short."
            );
        }

        if (!sawOcr)
        {
            throw new UncertainException(
                ErrorId.InvalidHocr,
                "it has no element of an hOCR class, such as ocr_page or ocr_line."
            );
        }

        if (isUnclosed)
        {
            WarnOnce("end", "the file ends without </body>, so pages may be missing.");
        }

        pages.End(Advice);
    }
}
