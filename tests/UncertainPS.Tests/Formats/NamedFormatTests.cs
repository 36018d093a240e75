using System.Text;
using UncertainPS.Formats;
using UncertainPS.Tests.Formats.Ocr;
using UncertainPS.Tests.Formats.Speech;

namespace UncertainPS.Tests.Formats;

/// <summary>A file is read as its own format or not at all, whatever -Format says.</summary>
public sealed class NamedFormatTests : ReaderTests
{
    // Each is a special case of the other, or differs only in its header.
    private static readonly UncertainFormat[][] Kin =
    [
        [UncertainFormat.Fasta, UncertainFormat.AlignedFasta],
        [UncertainFormat.WebVtt, UncertainFormat.Srt],
    ];

    [Fact]
    public void Every_format_has_one_descriptor() =>
        Assert.Equal(
            Enum.GetValues<UncertainFormat>().Skip(1),
            FormatCatalog.Descriptors.Select(descriptor => descriptor.Format).Order()
        );

    [Fact]
    public void No_file_is_read_as_another_format()
    {
        var misread = new List<string>();
        foreach ((UncertainFormat own, byte[] content) in Files())
        {
            string path = Scratch.Write("input", content);
            Assert.NotEmpty(Engine.Read(path, new ReadOptions { Format = own }));
            foreach (UncertainFormat named in FormatCatalog.Descriptors.Select(descriptor => descriptor.Format))
            {
                bool mayRead =
                    named == own
                    || (named == UncertainFormat.Text && own != UncertainFormat.Pdf)
                    || Kin.Any(kin => kin.Contains(own) && kin.Contains(named));
                if (
                    !mayRead
                    && Record.Exception(() => Engine.Read(path, new ReadOptions { Format = named }))
                        is not UncertainException
                )
                {
                    misread.Add($"{own} as {named}");
                }
            }
        }

        Assert.True(misread.Count == 0, string.Join(", ", misread.Distinct()));
    }

    [Theory]
    [InlineData(UncertainFormat.Whisper, "{'analyzeResult':{}}", "looks like AzureDocument")]
    [InlineData(UncertainFormat.Whisper, "{'results':[]}", "lacks the keys")]
    [InlineData(UncertainFormat.AmazonTranscribe, "{'status':'FAILED'}", "the job failed")]
    [InlineData(UncertainFormat.Watson, "{'error':'no audio'}", "says: no audio")]
    public void The_error_says_what_the_file_is(UncertainFormat format, string content, string cause) =>
        Refused(ErrorId.InvalidTranscript, OcrSamples.Quoted(content), format, $"cannot be read as {format}", cause);

    [Theory]
    [InlineData("{'name':'a','size':1}", "JSON of no kind that can be read. Its keys are 'name', 'size'.")]
    [InlineData("{'name':'a',\n'size':", "malformed at line 2")]
    [InlineData("{'status':'Running'}", "not finished")]
    [InlineData("{'error':{'code':'401','message':'Access denied.'}}", "says: Access denied.")]
    [InlineData("<book><title>a</title></book>", "none of the kinds")]
    public void Only_what_is_damaged_is_called_so(string content, string cause) =>
        Refused(ErrorId.UnknownFormat, OcrSamples.Quoted(content), UncertainFormat.Auto, cause);

    private static IEnumerable<(UncertainFormat, byte[])> Files()
    {
        (UncertainFormat, string)[] texts =
        [
            .. OcrSamples.ByName.Values.Select(sample => (sample.Format, sample.Content)),
            .. SpeechSamples.ByName.Values.Select(sample => (sample.Format, OcrSamples.Quoted(sample.Content))),
            (UncertainFormat.Hocr, File.ReadAllText(Case("shifted-choices.hocr"))),
            (UncertainFormat.Alto, File.ReadAllText(Case("hyphen.alto.xml"))),
            (UncertainFormat.JsonLines, File.ReadAllText(Case("version1.jsonl"))),
            (UncertainFormat.Fastq, "@r\nACGT\n+\nIIII\n"),
            (UncertainFormat.Fasta, ">r\nACGT\n"),
            (UncertainFormat.Clustal, "CLUSTAL W\n\na  AC-T\nb  ACGT\n"),
            (UncertainFormat.Stockholm, "# STOCKHOLM 1.0\na  AC-T\nb  ACGT\n//\n"),
            (UncertainFormat.Matrix, "2\nAC\n1 0\n0.5 0.5\n"),
            (UncertainFormat.Csv, "N,A\n0.9,0.1\n0.4,0.6\n"),
            (UncertainFormat.Text, "Some plain words,\nand some more of them.\n"),
        ];
        return texts
            .Select(text => (text.Item1, Encoding.UTF8.GetBytes(text.Item2)))
            .Append((UncertainFormat.Pdf, PdfFiles.Of([PdfFiles.Text("(a) Tj")])));
    }
}
