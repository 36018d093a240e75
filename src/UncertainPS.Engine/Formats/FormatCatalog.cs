using UncertainPS.Formats.Alignments;
using UncertainPS.Formats.Input;
using UncertainPS.Formats.Json;
using UncertainPS.Formats.Ocr;
using UncertainPS.Formats.PlainText;
using UncertainPS.Formats.Sequences;
using UncertainPS.Formats.Speech;
using UncertainPS.Formats.Tables;

namespace UncertainPS.Formats;

/// <summary>Every format, how it is recognised, and its reader.</summary>
internal static class FormatCatalog
{
    private const int SampleSize = 1 << 16;

    private static readonly FormatEntry[] JsonEntries =
    [
        Json(UncertainFormat.JsonLines, context => new JsonLinesReader(context), ".jsonl", ".ndjson"),
        Json(UncertainFormat.Whisper, context => new WhisperReader(context)),
        Json(UncertainFormat.AmazonTranscribe, context => new AmazonTranscribeReader(context)),
        Json(UncertainFormat.Watson, context => new WatsonReader(context)),
    ];

    private static readonly FormatEntry[] MarkupEntries =
    [
        new(UncertainFormat.Alto, AltoReader.Recognizes, context => new AltoReader(context), [".alto"]),
        new(UncertainFormat.Hocr, HocrReader.Recognizes, context => new HocrReader(context), [".hocr"]),
    ];

    // Only the shape of their lines tells these apart. They are tried in this order.
    private static readonly FormatEntry[] LineEntries =
    [
        new(UncertainFormat.Fastq, FastqReader.Recognizes, context => new FastqReader(context), [".fastq", ".fq"]),
        new(
            UncertainFormat.Stockholm,
            StockholmReader.Recognizes,
            context => new StockholmReader(context),
            [".sto", ".sth", ".stk", ".stockholm"]
        ),
        new(
            UncertainFormat.AlignedFasta,
            AlignedFastaReader.Recognizes,
            context => new AlignedFastaReader(context),
            [".afa"]
        ),
        new(
            UncertainFormat.Fasta,
            FastaShape.Recognizes,
            context => new FastaReader(context),
            [".fasta", ".fa", ".fna", ".faa", ".fas", ".ffn"]
        ),
        new(
            UncertainFormat.Clustal,
            ClustalReader.Recognizes,
            context => new ClustalReader(context),
            [".aln", ".clw", ".clustal"]
        ),
        new(UncertainFormat.Matrix, MatrixReader.Recognizes, context => new MatrixReader(context), []),
        new(
            UncertainFormat.Csv,
            CsvReader.Recognizes,
            context => new CsvReader(context),
            [".csv", ".tsv", ".tab", ".psv"]
        ),
    ];

    private static readonly FormatEntry TextEntry = new(
        UncertainFormat.Text,
        sample => Prose.Recognizes(sample, isNamedAsText: false),
        context => new TextFileReader(context),
        [".txt", ".text", ".md", ".log"]
    );

    private static readonly FormatEntry[] Entries = [.. JsonEntries, .. MarkupEntries, .. LineEntries, TextEntry];

    /// <summary>Null for an empty file.</summary>
    public static DocumentReader? CreateReader(ReadContext context)
    {
        ReadOnlySpan<byte> sample = context.Lines.Peek(SampleSize);
        if (sample.Length < SampleSize && sample.Trim(Utf8Text.WhiteSpace).IsEmpty)
        {
            context.Lines.ThrowIfBroken();
            context.Notices.Warn($"{context.Path} is empty.");
            return null;
        }

        ForeignFormats.Refuse(sample);
        UncertainFormat asked = context.Options.Format;
        FormatEntry entry =
            asked == UncertainFormat.Auto
                ? Detect(context.Lines, ExtensionOf(context.Path))
                : Entries.Single(entry => entry.Format == asked);
        context.Notices.Explain($"Reading {context.Path} as {entry.Format}.");
        return entry.Create(context);
    }

    private static FormatEntry Json(
        UncertainFormat format,
        Func<ReadContext, DocumentReader> create,
        params string[] extensions
    ) => new(format, sample => JsonKinds.Identify(sample) == format, create, extensions);

    // Content decides, then the extension. Text comes last, and never for a file that begins as JSON or markup.
    private static FormatEntry Detect(LineReader lines, string extension)
    {
        ReadOnlySpan<byte> sample = lines.Peek(SampleSize);
        (FormatEntry[] family, string? syntax) =
            JsonKinds.IsJson(sample) ? (JsonEntries, "JSON")
            : Markup.Recognizes(sample) ? (MarkupEntries, "XML or HTML")
            : (LineEntries, null);
        FormatEntry? found = FirstToRecognize(family, sample);
        if (found is null && syntax is not null)
        {
            found = FirstToRecognize(family, lines.Peek(JsonKinds.LargestSample));
            sample = lines.Peek(SampleSize);
        }

        found ??= Array.Find(syntax is null ? Entries : family, entry =>
            entry != TextEntry && entry.Extensions.Contains(extension)
        );
        if (
            found is null
            && syntax is null
            && extension is not (".json" or ".xml" or ".html" or ".htm")
            && Prose.Recognizes(sample, TextEntry.Extensions.Contains(extension))
        )
        {
            return TextEntry;
        }

        return found ?? throw Unknown(lines, syntax, family);
    }

    private static UncertainException Unknown(LineReader lines, string? syntax, FormatEntry[] family)
    {
        // What hides the format may be that the file breaks off.
        lines.ThrowIfBroken();
        return new UncertainException(
            ErrorId.UnknownFormat,
            syntax is null
                ? $"its format is not clear from its content. Name it with -Format: {string.Join(", ", Entries.Select(entry => entry.Format))}."
                : $"it is {syntax}, but damaged or of no known kind. Name it with -Format: {string.Join(", ", family.Select(entry => entry.Format))}, or Text to search it as it is."
        );
    }

    private static FormatEntry? FirstToRecognize(FormatEntry[] entries, ReadOnlySpan<byte> sample)
    {
        // One walk over the keys serves every kind of JSON.
        if (entries == JsonEntries)
        {
            UncertainFormat? format = JsonKinds.Identify(sample);
            return Array.Find(entries, entry => entry.Format == format);
        }

        foreach (FormatEntry entry in entries)
        {
            if (entry.Recognizes(sample))
            {
                return entry;
            }
        }

        return null;
    }

    private static string ExtensionOf(string path)
    {
        string extension = Path.GetExtension(path).ToLowerInvariant();
        return extension is ".gz" or ".bgz"
            ? Path.GetExtension(Path.GetFileNameWithoutExtension(path)).ToLowerInvariant()
            : extension;
    }
}
