using System.Globalization;
using System.Text;

namespace UncertainPS.Tests.Formats.Ocr;

/// <summary>
/// Writes small PDF files. Pages are 200 by 100 points. Every letter is 0.6 of its size wide, and the codes "A" to "C"
/// of the font F2 stand for the first three Hebrew letters.
/// </summary>
internal static class PdfFiles
{
    public const string Image = "q 9 0 0 9 0 0 cm BI /W 1 /H 1 /BPC 8 /CS /G ID x EI Q";

    public static string Text(string operators, string font = "F1") =>
        $"BT /{font} 10 Tf 12 TL 20 80 Td {operators} ET";

    /// <param name="pages">What each draws.</param>
    /// <param name="pageEntries">More for each page's dictionary.</param>
    /// <param name="trailerEntries">More for the trailer.</param>
    public static byte[] Of(string[] pages, string pageEntries = "", string trailerEntries = "")
    {
        const string Hebrew = """
            /CIDInit /ProcSet findresource begin 12 dict begin begincmap /CMapName /H def
            1 begincodespacerange <00> <FF> endcodespacerange 1 beginbfrange <41> <43> <05D0> endbfrange
            1 beginbfchar <44> <0001> endbfchar endcmap end end
            """;
        string kids = string.Join(' ', pages.Select((_, page) => $"{6 + (2 * page)} 0 R"));
        List<string> objects =
        [
            "<< /Type /Catalog /Pages 2 0 R >>",
            $"<< /Type /Pages /Kids [{kids}] /Count {pages.Length} >>",
            "<< /Type /Font /Subtype /Type1 /BaseFont /Courier >>",
            "<< /Type /Font /Subtype /TrueType /BaseFont /H /ToUnicode 5 0 R /FirstChar 32 /LastChar 127 "
                + $"/Widths [{string.Join(' ', Enumerable.Repeat(600, 96))}] /FontDescriptor << /Type /FontDescriptor "
                + "/FontName /H /Flags 32 /FontBBox [0 0 600 800] /ItalicAngle 0 /Ascent 800 /Descent -200 /StemV 80 >> "
                + "/Encoding /WinAnsiEncoding >>",
            Stream(Hebrew),
        ];
        foreach (string page in pages)
        {
            objects.Add(
                $"<< /Type /Page /Parent 2 0 R /MediaBox [0 0 200 100] {pageEntries} /Contents {objects.Count + 2} 0 R "
                    + "/Resources << /Font << /F1 3 0 R /F2 4 0 R >> >> >>"
            );
            objects.Add(Stream(page));
        }

        var file = new StringBuilder("%PDF-1.4\n%\u00E2\u0081\n");
        var table = new StringBuilder($"xref\n0 {objects.Count + 1}\n0000000000 65535 f \n");
        for (int i = 0; i < objects.Count; i++)
        {
            table.Append(CultureInfo.InvariantCulture, $"{file.Length:D10} 00000 n \n");
            file.Append(CultureInfo.InvariantCulture, $"{i + 1} 0 obj\n{objects[i]}\nendobj\n");
        }

        string trailer = $"trailer\n<< /Size {objects.Count + 1} /Root 1 0 R {trailerEntries} >>";
        return Encoding.Latin1.GetBytes($"{file}{table}{trailer}\nstartxref\n{file.Length}\n%%EOF\n");
    }

    private static string Stream(string content) => $"<< /Length {content.Length} >>\nstream\n{content}\nendstream";
}
