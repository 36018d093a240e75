using System.Numerics;
using UncertainPS.Text;

namespace UncertainPS.Formats.Ocr.Pdf;

/// <summary>A glyph as it is drawn. Places are in points from the top left corner of the page as it is shown.</summary>
/// <param name="Start">Where it begins on its baseline.</param>
/// <param name="End">Where the next glyph would begin.</param>
/// <param name="Size">Of its font.</param>
internal sealed record PdfLetter(string Text, Vector2 Start, Vector2 End, float Size, Box? Box)
{
    /// <summary>It is part of the invisible text that Tesseract lays over a scan.</summary>
    public bool IsFromTesseract { get; init; }

    public bool IsBlank => string.IsNullOrWhiteSpace(Text);

    public Vector2 Middle => (Start + End) / 2;
}

/// <param name="Letters">In the order in which they are drawn.</param>
internal sealed record PdfPage(List<PdfLetter> Letters, bool HasImages);

/// <summary>
/// Parses PDF. It runs no script and opens no other file. Every fault is an <see cref="UncertainException"/>.
/// </summary>
internal interface IPdfLibrary
{
    /// <summary>Null if the file needs a password.</summary>
    IPdfFile? Open(byte[] content);
}

/// <summary>It holds only memory.</summary>
internal interface IPdfFile
{
    int PageCount { get; }

    /// <param name="number">From 1.</param>
    PdfPage ReadPage(int number);
}
