using System.Numerics;
using UglyToad.PdfPig;
using UglyToad.PdfPig.Content;
using UglyToad.PdfPig.Core;
using UglyToad.PdfPig.Exceptions;
using UncertainPS.Formats;
using UncertainPS.Formats.Ocr;
using UncertainPS.Formats.Ocr.Pdf;
using UncertainPS.Text;

namespace UncertainPS.Libraries;

internal sealed class PdfPigPdf : IPdfLibrary
{
    // A thousandth of a point is finer than any print.
    private const int Decimals = 3;

    public IPdfFile? Open(byte[] content) => Guarded(() => OpenWithoutPassword(content));

    private static OpenFile? OpenWithoutPassword(byte[] content)
    {
        try
        {
            return new OpenFile(PdfDocument.Open(content, new ParsingOptions { UseActualText = true }));
        }
        catch (PdfDocumentEncryptedException)
        {
            return null;
        }
    }

    /// <summary>For a damaged file the library throws exceptions of nearly every type.</summary>
    private static T Guarded<T>(Func<T> read)
    {
        try
        {
            return read();
        }
        catch (Exception fault) when (fault is not OperationCanceledException)
        {
            string detail = ParserMessages.Of(fault);
            throw new UncertainException(ErrorId.InvalidPdf, $"the PDF file is damaged. {detail}", fault);
        }
    }

    /// <summary>The library counts from the bottom of the page.</summary>
    private static PdfLetter Convert(Letter letter, double pageHeight)
    {
        Vector2 Place(PdfPoint point) => new((float)point.X, (float)(pageHeight - point.Y));

        // The loose box has the font's height and the glyph's advance. The ink of invisible text is no guide.
        PdfRectangle shape = letter.GlyphRectangleLoose;
        PdfPoint[] corners = [shape.TopLeft, shape.TopRight, shape.BottomLeft, shape.BottomRight];
        var coordinates = new List<double>();
        foreach (PdfPoint corner in corners)
        {
            coordinates.Add(Math.Round(corner.X, Decimals));
            coordinates.Add(Math.Round(pageHeight - corner.Y, Decimals));
        }

        // Distances are divided by the size.
        float size = letter.PointSize > 0 ? (float)letter.PointSize : 1;
        Box? box = Boxes.Around(coordinates);

        // Tesseract writes its invisible text in a font of this name.
        bool isFromTesseract = letter.FontName?.Contains("GlyphLessFont", StringComparison.Ordinal) == true;
        return new PdfLetter(letter.Value ?? "", Place(letter.StartBaseLine), Place(letter.EndBaseLine), size, box)
        {
            IsFromTesseract = isFromTesseract,
        };
    }

    private sealed class OpenFile(PdfDocument document) : IPdfFile
    {
        public int PageCount { get; } = document.NumberOfPages;

        public PdfPage ReadPage(int number) => Guarded(() => Read(document.GetPage(number)));

        private static PdfPage Read(Page page)
        {
            List<PdfLetter> letters = [.. page.Letters.Select(letter => Convert(letter, page.Height))];
            return new PdfPage(letters, HasImages: page.NumberOfImages > 0);
        }
    }
}
