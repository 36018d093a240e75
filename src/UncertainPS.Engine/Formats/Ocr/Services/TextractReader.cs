using UncertainPS.Formats.Json;
using UncertainPS.Text;

namespace UncertainPS.Formats.Ocr.Services;

/// <summary>
/// Reads Amazon Textract's blocks. They form a flat list and name their children by id. A long result comes in several
/// responses, which may part a line from its words, so the blocks of the whole file are gathered first.
/// </summary>
internal sealed class TextractReader(ReadContext context) : OcrServiceReader(context)
{
    private readonly Dictionary<string, JsonValue> wordsById = [];
    private readonly HashSet<string> wordsInLines = [];

    // With the LAYOUT feature: each line's place in the reading order, and the lines that stand beside the flow.
    private readonly Dictionary<string, int> lineRanks = [];
    private readonly HashSet<string> asideLines = [];

    // A warning has said that blocks are missing.
    private bool isKnownIncomplete;

    public static bool Recognizes(JsonKeys keys) =>
        (keys.Has("blockType") && keys.Has("id") && keys.HasAny("geometry", "relationships", "text"))
        || keys.HasAny("documentMetadata/pages", "/jobStatus");

    protected override void ReadPages(List<JsonValue> roots)
    {
        List<JsonValue> responses = [.. ObjectsWith(roots, "jobStatus", "documentMetadata")];
        responses.ForEach(CheckStatus);
        JsonValue? token = responses.LastOrDefault()?["nextToken"];
        if (token is not null)
        {
            WarnOfMissing(token, "next", "this is only a part of the result. Fetch the rest with its NextToken.");
        }

        // Faults in a list of blocks would otherwise pass for an empty page.
        List<JsonValue> lists = [.. ObjectsWith(roots, "blocks")];
        foreach (JsonValue block in lists.SelectMany(list => Objects(list["blocks"])))
        {
            _ = Needed(block, "BlockType");
        }

        List<JsonValue> blocks = [.. ObjectsWith(roots, "blockType")];
        if (lists.Count + blocks.Count == 0)
        {
            throw new UncertainException(ErrorId.InvalidOcrResult, "it has no \"Blocks\".");
        }

        blocks.ForEach(Index);
        GroupByPage(blocks).ForEach(WritePage);
    }

    private void CheckStatus(JsonValue response)
    {
        JsonValue? status = response["jobStatus"];
        RequireResult(status, response["statusMessage"]);
        if (NameOf(status) == "PARTIAL_SUCCESS")
        {
            string reason = JobFaults.Reason(response["statusMessage"] ?? response["warnings"]);
            WarnOfMissing(status!, "partial", $"the job succeeded only in part, so some pages are missing.{reason}");
        }
    }

    private void WarnOfMissing(JsonValue at, string topic, string message)
    {
        isKnownIncomplete = true;
        WarnAt(at, topic, message);
    }

    private string IdOf(JsonValue block) => TextOf(block["id"]) ?? "";

    private string? TypeOf(JsonValue block) => NameOf(block["blockType"]);

    private List<string> ChildrenOf(JsonValue block)
    {
        IEnumerable<JsonValue> relations = Objects(block["relationships"])
            .Where(found => NameOf(found["type"]) == "CHILD");
        return [.. relations.SelectMany(relation => Items(relation["ids"])).Select(id => TextOf(id))];
    }

    private void Index(JsonValue block)
    {
        string type = TypeOf(block)!;
        if (type == "WORD")
        {
            wordsById.TryAdd(IdOf(block), block);
        }
        else if (type == "LINE")
        {
            wordsInLines.UnionWith(ChildrenOf(block));
        }
        else if (type.StartsWith("LAYOUT_", StringComparison.Ordinal))
        {
            List<string> lines = ChildrenOf(block);
            lines.ForEach(line => lineRanks.TryAdd(line, lineRanks.Count));
            if (type is "LAYOUT_HEADER" or "LAYOUT_FOOTER" or "LAYOUT_PAGE_NUMBER")
            {
                asideLines.UnionWith(lines);
            }
        }
        else if (type != "QUERY_RESULT" && !string.IsNullOrEmpty(TextOf(block["text"])))
        {
            WarnOfMissing(
                block,
                "type",
                $"a block with text has the unknown BlockType {Wording.Quote(type)}. Such blocks are skipped, "
                    + "and a line that so lacks a word gets its own confidence and box."
            );
        }
    }

    /// <summary>A block belongs to the latest page with its number. A result for one image numbers nothing.</summary>
    private List<Page> GroupByPage(List<JsonValue> blocks)
    {
        var pages = new List<Page>();
        var latest = new Dictionary<double, Page>();
        foreach (JsonValue block in blocks)
        {
            string? type = TypeOf(block);
            double number = Number(block["page"]) ?? pages.LastOrDefault()?.Number ?? 0;
            if (type == "PAGE" || (type is "LINE" or "WORD" && !latest.ContainsKey(number)))
            {
                latest[number] = new Page(number);
                pages.Add(latest[number]);
            }

            if (type == "LINE")
            {
                latest[number].Lines.Add(block);
            }
            else if (type == "WORD" && !wordsInLines.Contains(IdOf(block)))
            {
                latest[number].LooseWords.Add(block);
            }
        }

        return pages;
    }

    private void WritePage(Page page)
    {
        Pages.BeginPage(page.Number);
        JsonValue? bareLine = page.LooseWords.Count == 0 ? null : page.Lines.Find(line => ChildrenOf(line).Count == 0);
        if (bareLine is not null)
        {
            WarnAt(bareLine, "bare", "a line names no words, and some words are in no line, so text may come twice.");
        }

        // A file that holds one response of several may begin with the words of lines that it does not have.
        Box? previous = null;
        foreach (OcrWord word in page.LooseWords.Select(ReadWord))
        {
            word.StartsLine = Boxes.StartsLine(previous, word.Box);
            previous = word.Box;
            Pages.Add(word);
        }

        foreach (JsonValue line in page.Lines.OrderBy(line => lineRanks.GetValueOrDefault(IdOf(line), int.MaxValue)))
        {
            List<OcrWord> words = ReadLine(line);
            words.ForEach(word => word.IsAside = asideLines.Contains(IdOf(line)));
            Pages.AddLine(words);
        }
    }

    private List<OcrWord> ReadLine(JsonValue line)
    {
        List<string> ids = ChildrenOf(line);
        bool lacksWords = !ids.TrueForAll(wordsById.ContainsKey);
        if (lacksWords && !isKnownIncomplete)
        {
            WarnAt(line, "words", "the file lacks some words of a line. Such lines get their own confidence and box.");
        }

        if (ids.Count == 0 || lacksWords)
        {
            double confidence = Probability(line["confidence"], Confidence.HundredPercent) ?? 1;
            OcrWord whole = WholeLine(TextOf(Needed(line, "Text")), confidence, ReadBox(line));
            return [whole with { Label = IdOf(line) }];
        }

        List<OcrWord> words = ids.ConvertAll(id => ReadWord(wordsById[id]));
        OcrWord.SpaceAsIn(TextOf(line["text"]), words);
        return words;
    }

    private OcrWord ReadWord(JsonValue word)
    {
        double confidence = Probability(word["confidence"], Confidence.HundredPercent) ?? 1;
        return new OcrWord(Glyph.Sharing(TextOf(Needed(word, "Text")), confidence))
        {
            Box = ReadBox(word),
            Label = TextOf(word["id"]),
        };
    }

    private Box? ReadBox(JsonValue block)
    {
        JsonValue? geometry = AsObject(block["geometry"]);
        JsonValue? box = AsObject(geometry?["boundingBox"]);
        if (box is null)
        {
            return ReadPolygon(geometry?["polygon"]);
        }

        double Side(string key) => Number(box[key]) ?? 0;
        return Boxes.FromSize(Side("left"), Side("top"), Side("width"), Side("height"));
    }

    /// <param name="Number">0 if the source gives none.</param>
    private sealed record Page(double Number)
    {
        public List<JsonValue> Lines { get; } = [];

        public List<JsonValue> LooseWords { get; } = [];
    }
}
