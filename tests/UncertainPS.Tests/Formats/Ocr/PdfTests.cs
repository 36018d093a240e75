using System.Globalization;
using System.Text;
using UncertainPS.Formats;

namespace UncertainPS.Tests.Formats.Ocr;

public sealed class PdfTests : ReaderTests
{
    // The sides are those that pdftotext -bbox gives.
    [Fact]
    public void The_text_over_a_scan_is_read()
    {
        UncertainString page = ReadFile(Samples.PathOf("documents/searchable.pdf"));
        UncertainMatch title = First("Optical character recognition From Wikipedia,", page);
        Assert.Equal((1.0, 1, 1L), (title.Probability, title.Page, title.Start));
        double[][] boxes = [.. title.Box.Split("; ").Select(Sides)];
        Assert.Equal([57.6, 357.84, 56.16, 136.8], boxes.SelectMany(box => (double[])[box[0], box[2]]));
    }

    [Theory]
    [InlineData("(Pay the har-) Tj (bour) '", "Pay the harbour")]
    [InlineData("[(Pa) 40 (y) -300 (Ann)] TJ", "Pay Ann")]
    [InlineData("3 Tc (SPACED OUT) Tj", "SPACED OUT")]
    [InlineData("[(1) -300 (2) -300 (3) -300 (4)] TJ", "1 2 3 4")]
    [InlineData("(x) Tj 3 Ts (2) Tj", "x2")]
    [InlineData("[(a) 590 (a) (l) (l)] TJ", "all")]
    [InlineData("[(caf\\302) 600 (e)] TJ", "café")]
    [InlineData("(o\\256ce) Tj", "ofice")]
    [InlineData("100 0 Td (right) Tj -100 0 Td (left) Tj", "right left")]
    [InlineData("0 1 -1 0 50 10 Tm (up the) Tj (side) '", "up the side")]
    [InlineData("/Span << /ActualText (real) >> BDC (xyzuvw) Tj EMC (ly) Tj", "really")]
    [InlineData("/F2 10 Tf (AB 1,20 ok go CBA CBA) Tj", "אבג אבג ok go 1,20 בא")]
    [InlineData("/F2 10 Tf (the word CB 12 BA is here) Tj", "the word אב 12 בג is here")]
    public void Places_become_words(string operators, string text) =>
        Assert.Equal(text, ReadPdf(PdfFiles.Of([PdfFiles.Text(operators)])).ToString());

    [Theory]
    [InlineData("", 0, 44, 62, 20)]
    [InlineData("/Rotate 90", 1, 44, 62, 80)]
    [InlineData("/CropBox [10 0 200 90]", 0, 34, 52, 10)]
    public void Boxes_count_from_the_top_left_as_shown(
        string entries,
        int axis,
        double from,
        double to,
        double baseline
    )
    {
        UncertainMatch match = First("Ann", ReadPdf(PdfFiles.Of(["", PdfFiles.Text("(Pay Ann) Tj")], entries)));
        double[] box = Sides(match.Box);
        Assert.Equal((2, from, to), (match.Page, box[axis], box[axis + 2]));
        Assert.InRange(baseline, box[1 - axis], box[3 - axis]);
    }

    [Fact]
    public void Pages_without_text_are_reported()
    {
        Fails(ErrorId.NoTextLayer, PdfFiles.Of([PdfFiles.Image]), "no text layer", "tesseract");
        ReadPdf(PdfFiles.Of([PdfFiles.Text("(a) Tj"), "", PdfFiles.Image]));
        Assert.Contains("1 page (3)", Assert.Single(Notices.Messages()), StringComparison.Ordinal);
    }

    [Fact]
    public void Glyphs_without_letters_are_reported()
    {
        Assert.Equal("a\uFFFD", ReadPdf(PdfFiles.Of([PdfFiles.Text("(aD) Tj", "F2")])).BestGuess);
        Assert.Contains("page 1: a font", Assert.Single(Notices.Messages()), StringComparison.Ordinal);
    }

    [Fact]
    public void A_file_that_needs_a_password_says_so()
    {
        string key = $"<{new string('A', 64)}>";
        string entries = $"/ID [<01> <01>] /Encrypt << /Filter /Standard /V 1 /R 2 /P -4 /O {key} /U {key} >>";
        Fails(ErrorId.FileEncrypted, PdfFiles.Of([PdfFiles.Text("(a) Tj")], trailerEntries: entries), "encrypted");
    }

    [Fact]
    public void A_file_cut_anywhere_is_an_error()
    {
        byte[] whole = PdfFiles.Of([PdfFiles.Text("(a) Tj")]);
        Assert.All(Enumerable.Range(5, whole.Length - 6), length =>
            Fails(ErrorId.InvalidPdf, whole[..length], "cut short")
        );
    }

    [Fact]
    public void It_may_be_compressed_and_is_never_recoded()
    {
        string path = Scratch.Write("a.gz", Scratch.Gzip(PdfFiles.Of([PdfFiles.Text("(a) Tj")])));
        Assert.Equal("a", Assert.Single(Engine.Read(path, new ReadOptions { Encoding = Encoding.Unicode })).BestGuess);
    }

    [Fact]
    public void A_word_beyond_the_limit_is_refused_and_loses_no_letter()
    {
        byte[] file = PdfFiles.Of([PdfFiles.Text($"({new string('a', 10_001)}) Tj")]);
        Fails(ErrorId.LimitExceeded, file, "10,000 characters");
    }

    private static double[] Sides(string box) =>
        [.. box.Split(' ').Select(side => double.Parse(side, CultureInfo.InvariantCulture))];

    private UncertainString ReadPdf(byte[] content) =>
        Assert.Single(Engine.Read(Scratch.Write("input", content), notices: Notices));

    private void Fails(ErrorId id, byte[] content, params string[] phrases) =>
        Engine.Fails(id, () => ReadPdf(content), phrases);
}
