using System.Text.Json;
using UncertainPS.Formats.Json;
using UncertainPS.Text;

namespace UncertainPS.Formats.Ocr.Services;

/// <summary>
/// Reads Google Cloud Vision's text detection. It has no lines: each symbol says what kind of break follows it. Client
/// libraries may write its keys in snake case, its enumerations as numbers, and its defaults in full.
/// </summary>
internal sealed class GoogleVisionReader(ReadContext context) : OcrServiceReader(context)
{
    private Break pendingBreak;
    private Box? previousBox;

    /// <summary>With the numbers that the service gives them.</summary>
    private enum Break
    {
        None = 0,
        Space = 1,
        SureSpace = 2,
        EolSureSpace = 3,

        /// <summary>The line ends in a hyphen, which the text leaves out.</summary>
        Hyphen = 4,
        LineBreak = 5,
    }

    public static bool Recognizes(JsonKeys keys) =>
        keys.HasAny("fullTextAnnotation", "textAnnotations", "pages/blocks/paragraphs")
        || keys.HasAny("responses/error/message", "responses/context/pageNumber")
        || (keys.Has("/description") && keys.Has("/boundingPoly"))
        || (keys.Has("/name") && keys.Has("/metadata/state"))
        || keys.HasOnlyEmptyObjects("/responses");

    protected override void ReadPages(List<JsonValue> roots)
    {
        roots.ForEach(RefuseOperation);
        if (roots.Exists(root => root["boundingPoly"] is not null))
        {
            ReadEntities(roots, pageNumber: null);
            return;
        }

        ImageResponses(roots).ForEach(ReadResponse);
        JsonValue? error = ObjectsWith(roots, "error").Select(failed => failed["error"]!).FirstOrDefault(IsError);
        if (error is not null && Pages.IsEmpty)
        {
            throw Fault(error, JobFaults.Failed(error));
        }

        if (error is not null)
        {
            WarnAt(error, "error", $"some pages could not be read.{JobFaults.Reason(error)}");
        }
    }

    private static bool IsError(JsonValue error) => error["message"]?.Utf8.IsEmpty == false || IsNonZero(error["code"]);

    private static bool IsConfident(JsonValue word) => IsNonZero(word["confidence"]);

    private static bool IsNonZero(JsonValue? value)
    {
        double number = 0;
        bool isNumber = value is not null && value.TryGetNumber(out number);
        return isNumber && number != 0;
    }

    private static bool IsImageResponse(JsonValue value) =>
        (value["fullTextAnnotation"] ?? value["textAnnotations"] ?? value["pages"] ?? value["context"]) is not null;

    private static bool HoldsNoText(JsonValue response) => response.Members is [] || response["error"] is not null;

    /// <summary>
    /// A response for each image, or for each page of a file. One that is empty or only an error still stands for a
    /// page, or the later pages would get the wrong numbers.
    /// </summary>
    private List<JsonValue> ImageResponses(List<JsonValue> responses)
    {
        var images = new List<JsonValue>();
        foreach (JsonValue response in responses)
        {
            int before = images.Count;
            AddImageResponses(response, images);
            if (images.Count == before && HoldsNoText(response))
            {
                images.Add(response);
            }
        }

        return images;
    }

    private void AddImageResponses(JsonValue value, List<JsonValue> images)
    {
        if (IsImageResponse(value))
        {
            images.Add(value);
        }
        else if (value["responses"] is not null)
        {
            images.AddRange(ImageResponses(Objects(value["responses"])));
        }
        else
        {
            // A client or a workflow may have wrapped it.
            value.Members?.ForEach(member => AddImageResponses(member, images));
        }
    }

    private void RefuseOperation(JsonValue root)
    {
        JsonValue? state = root["metadata"]?["state"];
        if (state is null)
        {
            return;
        }

        JsonValue? error = root["error"];
        if (error is not null)
        {
            throw Fault(error, JobFaults.Failed(error));
        }

        RequireResult(state, error: null);
        throw Fault(state, "it is the status of a job. The results are the JSON files in the job's output bucket.");
    }

    private void ReadResponse(JsonValue response)
    {
        double? pageNumber = Number(AsObject(response["context"])?["pageNumber"]);
        JsonValue annotation = AsObject(response["fullTextAnnotation"]) ?? response;
        List<JsonValue> pages = Objects(annotation["pages"]);
        if (pages.Count == 0)
        {
            ReadEntities(Objects(response["textAnnotations"]), pageNumber);
        }

        foreach (JsonValue page in pages)
        {
            Pages.BeginPage(pageNumber);
            ReadPage(page);
        }
    }

    /// <summary>
    /// The short form, without confidences. Its first entry is the whole text, and the others are words.
    /// </summary>
    private void ReadEntities(List<JsonValue> entities, double? pageNumber)
    {
        Pages.BeginPage(pageNumber);
        if (entities.Count == 0)
        {
            return;
        }

        string whole = TextOf(Needed(entities[0], "description"));
        if (entities.Count == 1)
        {
            foreach (string line in whole.Split('\n'))
            {
                Pages.Add(WholeLine(line, confidence: 1, box: null));
            }

            return;
        }

        var words = new List<OcrWord>();
        foreach (JsonValue entity in entities.Skip(1))
        {
            Box? box = ReadBox(entity["boundingPoly"], page: null);
            List<Glyph> letters = Glyph.Sharing(TextOf(Needed(entity, "description")), confidence: 1);
            bool startsLine = Boxes.StartsLine(words.LastOrDefault()?.Box, box);
            words.Add(new OcrWord(letters) { Box = box, StartsLine = startsLine });
        }

        OcrWord.SpaceAsIn(whole, words);
        Pages.AddLine(words);
    }

    private void ReadPage(JsonValue page)
    {
        List<List<JsonValue>> paragraphs = [];
        foreach (JsonValue block in Objects(page["blocks"]))
        {
            paragraphs.AddRange(Objects(block["paragraphs"]).Select(paragraph => Objects(paragraph["words"])));
        }

        // Plain TEXT_DETECTION gives no confidences, and some clients then write 0 for each.
        List<JsonValue> allWords = [.. paragraphs.SelectMany(words => words)];
        bool hasConfidences = allWords.Exists(word =>
            IsConfident(word) || Objects(word["symbols"]).Exists(IsConfident)
        );
        bool hasBreaks = allWords.Exists(word => ObjectsWith([word], "detectedBreak").Any());
        foreach (List<JsonValue> words in paragraphs)
        {
            pendingBreak = Break.LineBreak;
            foreach (JsonValue value in words)
            {
                OcrWord word = ReadWord(value, page, hasConfidences);
                if (!hasBreaks)
                {
                    word.SpacingBefore = Spacing.Unknown;
                    word.StartsLine |= Boxes.StartsLine(previousBox, word.Box);
                }

                previousBox = word.Box;
                Pages.Add(word);
            }
        }
    }

    private OcrWord ReadWord(JsonValue word, JsonValue page, bool hasConfidences)
    {
        List<JsonValue> symbols = Objects(Needed(word, "symbols"));
        double wordConfidence = Confidence.OfReading(Probability(word["confidence"]) ?? 1);
        double share = Confidence.Share(wordConfidence, symbols.Count);
        var glyphs = new List<Glyph>();
        Break before = pendingBreak;
        Break after = Break.None;
        foreach (JsonValue symbol in symbols)
        {
            (Break prefix, Break suffix) = BreaksOf(symbol);
            if (glyphs.Count == 0)
            {
                before = Stronger(before, prefix);
            }
            else if (Stronger(after, prefix) is not (Break.None or Break.Hyphen))
            {
                glyphs.Add(new Glyph(" ", 1));
            }

            double confidence = Confidence.OfReading(Probability(symbol["confidence"]) ?? share);
            glyphs.Add(new Glyph(TextOf(symbol["text"]) ?? "", hasConfidences ? confidence : 1));
            after = suffix;
        }

        (Break wordPrefix, Break wordSuffix) = BreaksOf(word);
        before = Stronger(before, wordPrefix);
        pendingBreak = Stronger(after, wordSuffix);
        return new OcrWord(glyphs)
        {
            Box = ReadBox(word["boundingBox"], page),
            StartsLine = before >= Break.EolSureSpace,
            SpacingBefore = before == Break.None ? Spacing.None : Spacing.Space,
            Break = pendingBreak == Break.Hyphen ? WordBreak.Joined : WordBreak.Unknown,
        };
    }

    private static Break Stronger(Break first, Break second) => first > second ? first : second;

    private (Break Before, Break After) BreaksOf(JsonValue owner)
    {
        JsonValue? detected = AsObject(AsObject(owner["property"])?["detectedBreak"]);
        Break kind = BreakNamed(NameOf(detected?["type"]));
        bool isPrefix = detected?["isPrefix"]?.Type == JsonTokenType.True;
        return isPrefix ? (kind, Break.None) : (Break.None, kind);
    }

    /// <param name="name">In upper case, or a number. A kind that is new to us counts as a space.</param>
    private static Break BreakNamed(string? name)
    {
        if (name is null or "UNKNOWN")
        {
            return Break.None;
        }

        string joined = name.Replace("_", "", StringComparison.Ordinal);
        return Enum.TryParse(joined, ignoreCase: true, out Break kind) ? kind : Break.Space;
    }

    /// <summary>In the page's own unit. The pages of a PDF file have their corners as fractions of its size.</summary>
    private Box? ReadBox(JsonValue? shape, JsonValue? page)
    {
        double width = Number(page?["width"]) ?? 0;
        double height = Number(page?["height"]) ?? 0;
        return ReadPolygon(AsObject(shape)?["vertices"])
            ?? ReadPolygon(shape?["normalizedVertices"], width > 0 ? width : 1, height > 0 ? height : 1);
    }
}
