using UncertainPS.Formats.Alignments;
using UncertainPS.Formats.Json;
using UncertainPS.Formats.Ocr;
using UncertainPS.Formats.Ocr.Alto;
using UncertainPS.Formats.Ocr.Hocr;
using UncertainPS.Formats.Ocr.Page;
using UncertainPS.Formats.Ocr.Pdf;
using UncertainPS.Formats.Ocr.Services;
using UncertainPS.Formats.PlainText;
using UncertainPS.Formats.Sequences;
using UncertainPS.Formats.Sequences.Sam;
using UncertainPS.Formats.Speech;
using UncertainPS.Formats.Speech.LanguageModels;
using UncertainPS.Formats.Speech.Subtitles;
using UncertainPS.Formats.Tables;

namespace UncertainPS.Formats;

/// <summary>
/// Every format. A new one needs a member of <see cref="UncertainFormat"/>, a descriptor and a reader.
/// </summary>
internal static class FormatCatalog
{
    /// <summary>Within a family, the first that recognises a file reads it.</summary>
    public static IReadOnlyList<FormatDescriptor> Descriptors { get; } =
    [
        new(UncertainFormat.Pdf, SyntaxFamily.Binary)
        {
            FaultId = ErrorId.InvalidPdf,
            Recognizes = PdfReader.Recognizes,
            CreateReader = context => new PdfReader(context),
        },
        new(UncertainFormat.JsonLines, SyntaxFamily.Json)
        {
            FaultId = ErrorId.InvalidJsonLines,
            Extensions = [".jsonl", ".ndjson"],
            RecognizesKeys = keys => keys.Has("/positions"),
            CreateReader = context => new JsonLinesReader(context),
        },
        new(UncertainFormat.GoogleVision, SyntaxFamily.Json)
        {
            FaultId = ErrorId.InvalidOcrResult,
            RecognizesKeys = GoogleVisionReader.Recognizes,
            CreateReader = context => new GoogleVisionReader(context),
        },
        new(UncertainFormat.AzureDocument, SyntaxFamily.Json)
        {
            FaultId = ErrorId.InvalidOcrResult,
            RecognizesKeys = AzureDocumentReader.Recognizes,
            CreateReader = context => new AzureDocumentReader(context),
        },
        new(UncertainFormat.Textract, SyntaxFamily.Json)
        {
            FaultId = ErrorId.InvalidOcrResult,
            RecognizesKeys = TextractReader.Recognizes,
            CreateReader = context => new TextractReader(context),
        },
        new(UncertainFormat.AmazonTranscribe, SyntaxFamily.Json)
        {
            FaultId = ErrorId.InvalidTranscript,
            RecognizesKeys = AmazonTranscribeReader.Recognizes,
            CreateReader = context => new AmazonTranscribeReader(context),
        },
        new(UncertainFormat.Watson, SyntaxFamily.Json)
        {
            FaultId = ErrorId.InvalidTranscript,
            RecognizesKeys = WatsonReader.Recognizes,
            CreateReader = context => new WatsonReader(context),
        },
        new(UncertainFormat.AzureSpeech, SyntaxFamily.Json)
        {
            FaultId = ErrorId.InvalidTranscript,
            RecognizesKeys = AzureSpeechReader.Recognizes,
            CreateReader = context => new AzureSpeechReader(context),
        },
        new(UncertainFormat.Deepgram, SyntaxFamily.Json)
        {
            FaultId = ErrorId.InvalidTranscript,
            RecognizesKeys = DeepgramReader.Recognizes,
            CreateReader = context => new DeepgramReader(context),
        },
        new(UncertainFormat.GoogleSpeech, SyntaxFamily.Json)
        {
            FaultId = ErrorId.InvalidTranscript,
            RecognizesKeys = GoogleSpeechReader.Recognizes,
            CreateReader = context => new GoogleSpeechReader(context),
        },
        new(UncertainFormat.AssemblyAI, SyntaxFamily.Json)
        {
            FaultId = ErrorId.InvalidTranscript,
            RecognizesKeys = AssemblyAIReader.Recognizes,
            ToleratesKeys = keys => keys.HasAny("/words/text", "/utterances/text"),
            CreateReader = context => new AssemblyAIReader(context),
        },
        new(UncertainFormat.LogProbs, SyntaxFamily.Json)
        {
            FaultId = ErrorId.InvalidTranscript,
            RecognizesKeys = LogProbsReader.Recognizes,
            CreateReader = context => new LogProbsReader(context),
        },
        new(UncertainFormat.Whisper, SyntaxFamily.Json)
        {
            FaultId = ErrorId.InvalidTranscript,
            RecognizesKeys = WhisperReader.Recognizes,
            ToleratesKeys = keys => keys.HasAny("/start", "/words", "/segments", "/transcription"),
            CreateReader = context => new WhisperReader(context),
        },
        new(UncertainFormat.Alto, SyntaxFamily.Markup)
        {
            FaultId = ErrorId.InvalidAlto,
            Extensions = [".alto"],
            Recognizes = AltoReader.Recognizes,
            CreateReader = context => new AltoReader(context),
        },
        new(UncertainFormat.PageXml, SyntaxFamily.Markup)
        {
            FaultId = ErrorId.InvalidOcrResult,
            Recognizes = PageXmlReader.Recognizes,
            CreateReader = context => new PageXmlReader(context),
        },
        new(UncertainFormat.Hocr, SyntaxFamily.Markup)
        {
            FaultId = ErrorId.InvalidHocr,
            Extensions = [".hocr"],
            Recognizes = HocrReader.Recognizes,
            CreateReader = context => new HocrReader(context),
        },
        new(UncertainFormat.Bam, SyntaxFamily.Binary)
        {
            Extensions = [".bam", ".ubam"],
            Recognizes = BamReader.Recognizes,
            HoldsReads = true,
            CreateReader = context => new BamReader(context),
        },
        new(UncertainFormat.Sam, SyntaxFamily.Lines)
        {
            Extensions = [".sam"],
            Recognizes = SamReader.Recognizes,
            HoldsReads = true,
            CreateReader = context => new SamReader(context),
        },
        new(UncertainFormat.GenBank, SyntaxFamily.Lines)
        {
            Extensions = [".gb", ".gbk", ".gbff", ".genbank", ".gp", ".gpff"],
            Recognizes = GenBankReader.Recognizes,
            CreateReader = context => new GenBankReader(context),
        },
        new(UncertainFormat.Fastq, SyntaxFamily.Lines)
        {
            FaultId = ErrorId.InvalidFastq,
            Extensions = [".fastq", ".fq"],
            Recognizes = FastqReader.Recognizes,
            HoldsReads = true,
            CreateReader = context => new FastqReader(context),
        },
        new(UncertainFormat.Stockholm, SyntaxFamily.Lines)
        {
            FaultId = ErrorId.InvalidAlignment,
            Extensions = [".sto", ".sth", ".stk", ".stockholm"],
            Recognizes = StockholmReader.Recognizes,
            CreateReader = context => new StockholmReader(context),
        },
        new(UncertainFormat.AlignedFasta, SyntaxFamily.Lines)
        {
            FaultId = ErrorId.InvalidAlignment,
            Extensions = [".afa"],
            Recognizes = AlignedFastaReader.Recognizes,
            CreateReader = context => new AlignedFastaReader(context),
        },
        new(UncertainFormat.Fasta, SyntaxFamily.Lines)
        {
            FaultId = ErrorId.InvalidFasta,
            Extensions = [".fasta", ".fa", ".fna", ".faa", ".fas", ".ffn"],
            Recognizes = FastaShape.Recognizes,
            HoldsReads = true,
            CreateReader = context => new FastaReader(context),
        },
        new(UncertainFormat.Clustal, SyntaxFamily.Lines)
        {
            FaultId = ErrorId.InvalidAlignment,
            Extensions = [".aln", ".clw", ".clustal"],
            Recognizes = ClustalReader.Recognizes,
            CreateReader = context => new ClustalReader(context),
        },
        new(UncertainFormat.WebVtt, SyntaxFamily.Lines)
        {
            FaultId = ErrorId.InvalidTranscript,
            Extensions = [".vtt"],
            Recognizes = SubtitleReader.RecognizesWebVtt,
            CreateReader = context => new SubtitleReader(context, isWebVtt: true),
        },
        new(UncertainFormat.Srt, SyntaxFamily.Lines)
        {
            FaultId = ErrorId.InvalidTranscript,
            Extensions = [".srt"],
            Recognizes = SubtitleReader.RecognizesSrt,
            CreateReader = context => new SubtitleReader(context, isWebVtt: false),
        },
        new(UncertainFormat.Ctm, SyntaxFamily.Lines)
        {
            FaultId = ErrorId.InvalidTranscript,
            Extensions = [".ctm"],
            Recognizes = CtmReader.Recognizes,
            CreateReader = context => new CtmReader(context),
        },
        new(UncertainFormat.TesseractTsv, SyntaxFamily.Lines)
        {
            FaultId = ErrorId.InvalidOcrResult,
            Recognizes = TesseractTsvReader.Recognizes,
            CreateReader = context => new TesseractTsvReader(context),
        },
        new(UncertainFormat.Matrix, SyntaxFamily.Lines)
        {
            FaultId = ErrorId.InvalidMatrix,
            Recognizes = MatrixReader.Recognizes,
            CreateReader = context => new MatrixReader(context),
        },
        new(UncertainFormat.Csv, SyntaxFamily.Lines)
        {
            FaultId = ErrorId.InvalidTable,
            Extensions = [".csv", ".tsv", ".tab", ".psv"],
            Recognizes = CsvReader.Recognizes,
            CreateReader = context => new CsvReader(context),
        },
        // Any file can be read as text, so it has no test of its own: detection tries it when all else has failed.
        new(UncertainFormat.Text, SyntaxFamily.Lines)
        {
            Extensions = [".txt", ".text", ".md", ".log"],
            CreateReader = context => new TextFileReader(context),
        },
    ];

    public static FormatDescriptor Describe(UncertainFormat format) =>
        Descriptors.Single(descriptor => descriptor.Format == format);

    /// <summary>Null for an empty file.</summary>
    public static DocumentReader? CreateReader(ReadContext context)
    {
        var detector = new FormatDetector(context);
        if (detector.IsEmpty())
        {
            context.Notices.Warn($"{context.Path} is empty.");
            return null;
        }

        FormatDescriptor descriptor = detector.Choose();
        if (context.Options.KeepRecords && !descriptor.HoldsReads)
        {
            throw new UncertainException(
                ErrorId.InvalidSource,
                $"it is read as {descriptor.Format}, and reads can be exported only from FASTQ, FASTA, SAM and BAM. "
                    + "Leave it out or, if it is one of those, say which with -Format."
            );
        }

        context.Notices.Explain($"Reading {context.Path} as {descriptor.Format}.");
        return descriptor.CreateReader(context);
    }
}
