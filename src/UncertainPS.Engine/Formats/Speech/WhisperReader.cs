using System.Text;
using System.Text.Json;
using System.Text.Unicode;
using UncertainPS.Formats.Input;
using UncertainPS.Formats.Json;

namespace UncertainPS.Formats.Speech;

/// <summary>
/// Reads what openai-whisper, faster-whisper, whisper-timestamped, WhisperX, whisper.cpp and OpenAI's service write.
/// </summary>
internal sealed class WhisperReader(ReadContext context) : TranscriptReader(context)
{
    private const string Hesitation = "[*]";
    private const int LongestBrokenText = 64;
    private const double MillisecondsPerSecond = 1000;

    private readonly WordJoiner joiner = new();

    protected override void Read(List<JsonValue> roots)
    {
        roots.ForEach(AddTranscript);
        Write(Context.FileName, joiner.Words);
    }

    // Whisper starts each word with a space, but also cuts "well-known" and "3.5" before their punctuation.
    private static bool BeginsInsideWord(string text) =>
        text is ['-' or '.' or ',' or ':' or '\'' or '’' or '%' or '&' or '/', ..];

    private static bool IsControlToken(ReadOnlySpan<byte> text) =>
        (text.StartsWith("[_"u8) && text.EndsWith("]"u8)) || text.StartsWith("<|"u8);

    private void AddTranscript(JsonValue root)
    {
        JsonValue? segmentList = root["segments"] ?? root["transcription"];
        JsonValue? wordList = root["words"] ?? root["word_segments"];
        List<JsonValue> segments = Items(segmentList);
        if (Items(wordList).Count > 0 && !segments.Exists(segment => segment["words"] is not null))
        {
            AddWords(Items(wordList), root);
        }
        else if (segmentList is not null)
        {
            segments.ForEach(AddSegment);
        }
        else if (root["start"] is not null || root["words"] is not null)
        {
            AddSegment(root);
        }
        else
        {
            throw Fault(root, "it has no \"segments\", as a Whisper transcript does.");
        }
    }

    private void AddSegment(JsonValue segment)
    {
        List<JsonValue> listed = Items(segment["words"]);
        List<JsonValue>? tokens = segment["tokens"]?.Members;
        if (listed.Count > 0 || (segment["words"] is not null && segment["text"] is null))
        {
            AddWords(listed, segment);
        }
        else if (tokens is [{ Type: JsonTokenType.StartObject }, ..])
        {
            AddTokens(tokens, segment);
        }
        else
        {
            AddPlainText(segment);
        }
    }

    private void AddPlainText(JsonValue segment)
    {
        string[] spoken = SpokenText.Tokens(TextOf(Needed(segment, "text")));
        if (spoken.Length == 0)
        {
            return;
        }

        WarnAt(
            segment,
            "words",
            "a segment lists no words, so they get its times and its average probability, if any. "
                + "Run Whisper with --word_timestamps True, or whisper.cpp with --output-json-full."
        );
        (double? start, double? end) = Times(segment);
        double probability = Math.Exp(Math.Min(0, Number(segment["avg_logprob"]) ?? 0));
        string? speaker = TextOf(segment["speaker"]);
        foreach (string word in spoken)
        {
            joiner.Words.Add(new SpokenWord(word, probability, start, end) { Speaker = speaker });
        }
    }

    private void AddWords(List<JsonValue> listed, JsonValue segment)
    {
        string? speaker = TextOf(segment["speaker"]);
        (double? start, double? end) = Times(segment);

        // Only where words begin with a space does the lack of one mean anything.
        bool isAfterSpacedWord = false;
        foreach (JsonValue item in listed)
        {
            string text = TextOf(item["word"] ?? item["text"] ?? Needed(item, "word"));
            double probability = WordProbability(item, text);
            if (text == Hesitation)
            {
                continue;
            }

            var word = new SpokenWord(text, probability, Number(item["start"]) ?? start, Number(item["end"]) ?? end)
            {
                Speaker = TextOf(item["speaker"]) ?? speaker,
            };
            if (isAfterSpacedWord && BeginsInsideWord(text))
            {
                joiner.Continue(word);
            }
            else
            {
                joiner.Words.Add(word);
                isAfterSpacedWord = text.StartsWith(' ');
            }
        }
    }

    private double WordProbability(JsonValue item, string text)
    {
        double? probability = Probability(item["probability"] ?? item["confidence"] ?? item["score"]);
        if (probability is null)
        {
            WarnAt(
                item,
                "probability",
                $"{Wording.Quote(text)} has no probability, and counts as certain with any other word like it."
            );
        }

        return probability ?? 1;
    }

    // whisper.cpp lists the model's tokens, which are parts of words and even of characters.
    private void AddTokens(List<JsonValue> tokens, JsonValue segment)
    {
        string? speaker = TextOf(segment["speaker"]);
        (double? segmentStart, double? segmentEnd) = Times(segment);
        var bytes = new List<byte>();
        double probability = 1;
        double? start = null;
        string before = "";
        foreach (JsonValue token in tokens)
        {
            ReadOnlySpan<byte> part = Bytes(Needed(token, "text"));
            if (IsControlToken(part))
            {
                continue;
            }

            bytes.AddRange(part);
            probability *= Probability(token["p"]) ?? 1;
            start ??= Times(token).Start;
            if (!Utf8.IsValid([.. bytes]) && bytes.Count < LongestBrokenText)
            {
                continue;
            }

            string text = Encoding.UTF8.GetString(Utf8Text.Checked([.. bytes]));
            var word = new SpokenWord(text, probability, start ?? segmentStart, Times(token).End ?? segmentEnd)
            {
                Speaker = speaker,
            };
            bool isUnspaced = Scripts.IsUnspaced(text) || Scripts.IsUnspaced(before.TrimStart());
            if (before.Length > 0 && !text.StartsWith(' ') && !isUnspaced)
            {
                joiner.Continue(word);
            }
            else
            {
                joiner.Words.Add(word);
            }

            before = text.Length > 0 ? text : before;
            probability = 1;
            start = null;
            bytes.Clear();
        }

        if (bytes.Count > 0)
        {
            WarnAt(
                segment,
                "bytes",
                "a segment ends in text that is not valid UTF-8, which is left out. "
                    + "If the file is in another encoding, name it with -Encoding."
            );
        }
    }

    // whisper.cpp counts milliseconds.
    private (double? Start, double? End) Times(JsonValue item)
    {
        JsonValue? offsets = item["offsets"];
        if (offsets is null)
        {
            return (Number(item["start"]), Number(item["end"]));
        }

        return (Number(offsets["from"]) / MillisecondsPerSecond, Number(offsets["to"]) / MillisecondsPerSecond);
    }
}
