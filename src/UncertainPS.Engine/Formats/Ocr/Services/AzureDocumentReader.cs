using System.Text.Json;
using UncertainPS.Formats.Json;
using UncertainPS.Text;

namespace UncertainPS.Formats.Ocr.Services;

/// <summary>
/// Reads Azure's Document Intelligence (Form Recognizer) and Vision Read. From version 3, Document Intelligence lists a
/// page's words and lines side by side, tied by their spans in the text. All the others nest words in lines.
/// </summary>
internal sealed class AzureDocumentReader(ReadContext context) : OcrServiceReader(context)
{
    // Read 2 marks only the words that it doubts, and gives no number for them.
    private const double LowConfidence = 0.5;

    private static readonly string[] ResultKeys =
    [
        "readResults",
        "recognitionResults",
        "recognitionResult",
        "readResult",
        "regions",
        "modelId",
        "pages",
    ];

    public static bool Recognizes(JsonKeys keys) =>
        keys.HasAny("analyzeResult", "readResults/page", "readResult/blocks", "readResult/pages", "pages/words/content")
        || keys.HasAny("recognitionResults/lines", "recognitionResult/lines", "regions/lines/words")
        || (keys.Has("modelId") && keys.Has("pages/pageNumber"))
        || (keys.Has("/textAngle") && keys.Has("/regions"))
        || (keys.Has("/status") && keys.Has("/lastUpdatedDateTime"));

    protected override void ReadPages(List<JsonValue> roots)
    {
        foreach (JsonValue job in ObjectsWith(roots, "analyzeResult", "lastUpdatedDateTime", "status"))
        {
            RequireResult(job["status"], job["error"] ?? job["analyzeResult"]?["errors"]);
        }

        List<JsonValue> results = [.. ObjectsWith(roots, ["analyzeResult", .. ResultKeys])];
        if (results.Count == 0)
        {
            throw new UncertainException(ErrorId.InvalidOcrResult, "it has no \"analyzeResult\", and no pages.");
        }

        foreach (JsonValue found in results)
        {
            ReadResult(AsObject(found["analyzeResult"] ?? found["readResult"]) ?? found);
        }
    }

    private void ReadResult(JsonValue result)
    {
        JsonValue? nestedPages = result["readResults"] ?? result["recognitionResults"];
        JsonValue? onlyPage = result["recognitionResult"];
        JsonValue? blocks = result["blocks"] ?? result["regions"];
        if (nestedPages is not null)
        {
            Objects(nestedPages).ForEach(ReadNestedPage);
        }
        else if (onlyPage is not null)
        {
            ReadNestedPage(AsObject(onlyPage));
        }
        else if (blocks is not null)
        {
            Pages.BeginPage(number: null);
            foreach (JsonValue block in Objects(blocks))
            {
                Objects(block["lines"]).ForEach(ReadNestedLine);
            }
        }
        else
        {
            ReadSpannedPages(result);
        }

        JsonValue? errors = result["errors"];
        if (Items(errors).Count > 0)
        {
            WarnAt(errors!, "errors", $"some pages may be missing.{JobFaults.Reason(errors)}");
        }
    }

    private void ReadNestedPage(JsonValue page)
    {
        Pages.BeginPage(Number(page["page"]));
        JsonValue lines = page["lines"]
            ?? throw Fault(page, "a page has no \"lines\". Analyze it with includeTextDetails=true.");
        Objects(lines).ForEach(ReadNestedLine);
    }

    private void ReadNestedLine(JsonValue line)
    {
        List<OcrWord> words = Objects(line["words"]).ConvertAll(ReadWord);
        string text = TextOf(line["text"] ?? line["content"]) ?? "";
        OcrWord.SpaceAsIn(text, words);
        Pages.AddLine(words.Count > 0 ? words : [WholeLine(text, confidence: 1, ReadBox(line))]);
    }

    private void ReadSpannedPages(JsonValue result)
    {
        List<JsonValue> paragraphs = Objects(result["paragraphs"]);
        var asides = new SpanIndex(paragraphs.Where(IsAside).Select(SpansOf));
        bool hasText = false;
        foreach (JsonValue page in Objects(Needed(result, "pages")))
        {
            Pages.BeginPage(Number(page["pageNumber"]));
            List<JsonValue> words = Objects(page["words"]);
            List<JsonValue> lines = Objects(page["lines"]);
            hasText |= words.Count + lines.Count > 0;
            if (words.Count > 0)
            {
                ReadSpannedWords(words, new SpanIndex(lines.Select(SpansOf)), asides);
            }
            else
            {
                lines.ForEach(ReadNestedLine);
            }
        }

        if (!hasText)
        {
            ReadBareContent(result);
        }
    }

    /// <summary>For an Office file, some versions give nothing but the text.</summary>
    private void ReadBareContent(JsonValue result)
    {
        string? content = TextOf(result["content"]);
        if (string.IsNullOrWhiteSpace(content))
        {
            return;
        }

        WarnAt(result, "content", "the result lists no words, so its text is taken as certain, and as one page.");
        foreach (string word in content.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries))
        {
            Pages.Add(new OcrWord(Glyph.Sharing(word, confidence: 1)));
        }
    }

    private void ReadSpannedWords(List<JsonValue> words, SpanIndex lines, SpanIndex asides)
    {
        TextSpan? previousSpan = null;
        int? previousLine = null;
        Box? previousBox = null;
        foreach (JsonValue value in words.OrderBy(word => SpanOf(word["span"])?.Start))
        {
            OcrWord word = ReadWord(value);
            TextSpan? span = SpanOf(value["span"]);
            int? line = lines.OwnerAt(span?.Start);
            bool areLinesKnown = line is not null && previousLine is not null;
            word.StartsLine = areLinesKnown ? line != previousLine : Boxes.StartsLine(previousBox, word.Box);
            word.IsAside = asides.OwnerAt(span?.Start) is not null;
            if (span is not null && previousSpan is not null)
            {
                word.SpacingBefore = span.Start == previousSpan.End ? Spacing.None : Spacing.Space;
            }

            Pages.Add(word);
            previousSpan = span;
            previousLine = line;
            previousBox = word.Box;
        }
    }

    private bool IsAside(JsonValue paragraph) =>
        NameIfString(paragraph["role"]) is "PAGEHEADER" or "PAGEFOOTER" or "PAGENUMBER" or "FOOTNOTE";

    private string? NameIfString(JsonValue? value) => value?.Type == JsonTokenType.String ? NameOf(value) : null;

    private IEnumerable<TextSpan> SpansOf(JsonValue owner) => Objects(owner["spans"]).Select(span => SpanOf(span)!);

    /// <summary>The .NET library calls the offset "index".</summary>
    private TextSpan? SpanOf(JsonValue? span)
    {
        if (AsObject(span) is null)
        {
            return null;
        }

        double start = Number(span!["offset"] ?? span["index"]) ?? 0;
        return new TextSpan(start, start + (Number(span["length"]) ?? 0));
    }

    private OcrWord ReadWord(JsonValue word)
    {
        double confidence = ReadConfidence(word["confidence"]);
        string text = TextOf(word["content"] ?? Needed(word, "text"));
        return new OcrWord(Glyph.Sharing(text, confidence)) { Box = ReadBox(word) };
    }

    private double ReadConfidence(JsonValue? confidence) =>
        NameIfString(confidence) switch
        {
            "LOW" => LowConfidence,
            "HIGH" => 1,
            _ => Probability(confidence) ?? 1,
        };

    private Box? ReadBox(JsonValue owner)
    {
        JsonValue? shape = owner["polygon"] ?? owner["boundingPolygon"] ?? owner["boundingBox"];
        string[] parts = shape?.Type == JsonTokenType.String ? TextOf(shape).Split(',') : [];
        if (parts.Length != 4)
        {
            return ReadPolygon(shape);
        }

        // The oldest interface, called OCR, writes "left,top,width,height".
        double[] values = new double[parts.Length];
        for (int i = 0; i < parts.Length; i++)
        {
            if (!Markup.TryParse(parts[i], out values[i]))
            {
                throw Fault(shape!, "a box must be four numbers: left, top, width and height.");
            }
        }

        return Boxes.FromSize(values[0], values[1], values[2], values[3]);
    }
}
