using System.Text;
using UncertainPS.Formats.Input;

namespace UncertainPS.Formats.Ocr.Pdf;

/// <summary>Reads the text layer of a PDF file as one document of certain characters, a page at a time.</summary>
internal sealed class PdfReader : DocumentReader
{
    /// <summary>In bytes. The file is held whole, because its table of contents is at its end.</summary>
    private const int LargestFile = 1 << 30;

    private const int MostPagesNamed = 10;
    private const string OcrAdvice =
        "Make images of the pages, and read those with Tesseract: "
        + "pdftoppm -r 300 -png scan.pdf page; tesseract page-1.png page-1 -c lstm_choice_mode=2 hocr";

    private readonly OcrText pages;
    private readonly List<int> scannedPages = [];
    private IPdfFile? file;

    // 0 before the first page and after the last.
    private int pageNumber;

    public PdfReader(ReadContext context)
        : base(context) => pages = new OcrText(Text, context);

    public override string? Place => pageNumber > 0 ? $"page {pageNumber}" : null;

    public static bool Recognizes(ReadOnlySpan<byte> sample) =>
        sample.TrimStart(Utf8Text.WhiteSpace).StartsWith("%PDF-"u8);

    public override bool Advance()
    {
        file ??= Open();
        if (pageNumber >= file.PageCount)
        {
            pageNumber = 0;
            End();
            return false;
        }

        pageNumber++;
        PdfPage page = file.ReadPage(pageNumber);
        if (page.HasImages && page.Letters.TrueForAll(letter => letter.IsBlank))
        {
            scannedPages.Add(pageNumber);
        }

        pages.BeginPage(pageNumber);
        foreach (PdfLine line in PdfLine.Of(page.Letters.ConvertAll(MarkIfUnknown)))
        {
            pages.AddLine(line.Words());
        }

        return true;
    }

    private static UncertainException Encrypted() =>
        new(
            ErrorId.FileEncrypted,
            "the PDF file is encrypted. Save a copy without its password, "
                + "as with 'qpdf --decrypt --password=… locked.pdf open.pdf'."
        );

    /// <summary>
    /// A font that does not say which letters its glyphs are gives control codes, or halves of characters.
    /// </summary>
    private static bool IsKnown(Rune rune)
    {
        bool isControlCode = Rune.IsControl(rune) && !Rune.IsWhiteSpace(rune);
        return !isControlCode && rune.Value is not ('\uFFFD' or '\uFFFE');
    }

    private IPdfFile Open()
    {
        IPdfLibrary library = PrivateLibraries.Get<IPdfLibrary>();
        return library.Open(ReadFile()) ?? throw Encrypted();
    }

    private PdfLetter MarkIfUnknown(PdfLetter letter)
    {
        if (letter.Text.EnumerateRunes().All(IsKnown))
        {
            return letter;
        }

        WarnOnce("font", "a font does not say which letters some of its glyphs are, so words with them cannot match.");
        return letter with { Text = Glyph.UnknownLetter };
    }

    private byte[] ReadFile()
    {
        using var content = new MemoryStream();
        byte[] part = new byte[RawBytes.PartSize];
        int count = RawBytes.Read(Lines, part);
        while (count > 0)
        {
            if (content.Length + count > LargestFile)
            {
                throw new UncertainException(
                    ErrorId.LimitExceeded,
                    $"a PDF file may have at most {LargestFile >> 30} GiB."
                );
            }

            content.Write(part, 0, count);
            count = RawBytes.Read(Lines, part);
        }

        byte[] bytes = content.ToArray();
        RequireEndMark(bytes);
        return bytes;
    }

    /// <summary>The library would mend a file that is cut short, and lose pages in silence.</summary>
    private static void RequireEndMark(ReadOnlySpan<byte> content)
    {
        int mark = content.LastIndexOf("%%EOF"u8);
        if (mark < 0 || content[mark..].IndexOf(" obj"u8) >= 0)
        {
            throw new UncertainException(
                ErrorId.InvalidPdf,
                "the PDF file does not end with %%EOF, so it is cut short. Copy or download it again."
            );
        }
    }

    private void End()
    {
        if (pages.IsEmpty)
        {
            throw new UncertainException(ErrorId.NoTextLayer, $"the PDF file has no text layer. {OcrAdvice}");
        }

        if (scannedPages.Count > 0)
        {
            string numbers = string.Join(", ", scannedPages.Take(MostPagesNamed));
            string more = scannedPages.Count > MostPagesNamed ? "…" : "";
            WarnOnce(
                "scans",
                $"images but no text layer are on {Wording.Count(scannedPages.Count, "page")} ({numbers}{more}), "
                    + $"and nothing there can match. {OcrAdvice}"
            );
        }

        pages.End("A text layer has no confidences.");
    }
}
