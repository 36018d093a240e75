using System.Text.Json;
using UncertainPS.Formats.Json;

namespace UncertainPS.Formats.Speech;

/// <summary>
/// Reads what openai-whisper, faster-whisper, whisper-timestamped, WhisperX, whisper.cpp and OpenAI's service write.
/// </summary>
internal sealed class WhisperReader : TranscriptReader
{
    private const string Hesitation = "[*]";

    // Whisper hears this many seconds at a time, so no word is longer.
    private const double LongestWord = 30;

    private readonly WordJoiner joiner = new();
    private readonly WhisperTokens tokens;
    private int timedWords;
    private int overlongWords;

    public WhisperReader(ReadContext context)
        : base(context) => tokens = new WhisperTokens(joiner);

    // Silence gives an empty list of segments.
    public static bool Recognizes(JsonKeys keys) =>
        keys.HasAny("segments/words", "segments/text", "word_segments/word", "/avg_logprob", "/words/word")
        || keys.HasAny("transcription/offsets", "transcription/tokens")
        || keys.HasEmptyArray("/segments")
        || keys.HasEmptyArray("/transcription");

    protected override void Read(List<JsonValue> roots)
    {
        roots.ForEach(AddTranscript);
        if (2 * overlongWords > timedWords)
        {
            throw Fault(
                roots[0],
                "most of its words last for minutes, so their times are not in seconds, as Whisper's are. "
                    + "If they are in milliseconds, try -Format AssemblyAI."
            );
        }

        if (tokens.HasLostText)
        {
            WarnAt(
                roots[0],
                "bytes",
                "a segment ends in text that is not valid UTF-8, which is left out. "
                    + "If the file is in another encoding, name it with -Encoding."
            );
        }

        Write(Context.FileName, joiner.Words);
    }

    // Whisper starts each word with a space, but also cuts "well-known" and "3.5" before their punctuation.
    private static bool BeginsInsideWord(string text) =>
        text is ['-' or '.' or ',' or ':' or '\'' or '’' or '%' or '&' or '/', ..];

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
        else if (root["error"] is not null)
        {
            throw Fault(root, JobFaults.Failed(root["error"]));
        }
        else
        {
            throw Fault(root, "it has no \"segments\", as a Whisper transcript does.");
        }
    }

    private void AddSegment(JsonValue segment)
    {
        List<JsonValue> listed = Objects(AsObject(segment)["words"]);
        List<JsonValue> ownTokens = segment["tokens"]?.Members ?? [];
        if (listed.Count > 0 && listed[0]["t_dtw"] is not null)
        {
            // The server of whisper.cpp lists its tokens under the name of words.
            AddTokens(listed, segment);
        }
        else if (listed.Count > 0 || (segment["words"] is not null && segment["text"] is null))
        {
            AddWords(listed, segment);
        }
        else if (ownTokens is [{ Type: JsonTokenType.StartObject }, ..])
        {
            AddTokens(ownTokens, segment);
        }
        else if (segment["offsets"] is not null)
        {
            AddTextAsToken(segment);
        }
        else
        {
            AddPlainText(segment);
        }
    }

    private void WarnOfNoWords(JsonValue segment) =>
        WarnAt(
            segment,
            "words",
            "a segment lists no words, so they get its times and its average probability, if any. "
                + "Run Whisper with --word_timestamps True, or whisper.cpp with --output-json-full."
        );

    // Without its tokens, a segment of whisper.cpp may still be part of a word.
    private void AddTextAsToken(JsonValue segment)
    {
        ReadOnlySpan<byte> text = Bytes(Needed(segment, "text"));
        if (!text.IsEmpty)
        {
            WarnOfNoWords(segment);
        }

        tokens.AddWholeSegment(text, Times(segment), IdOf(segment["speaker"]));
    }

    private void AddPlainText(JsonValue segment)
    {
        string text = TextOf(Needed(segment, "text"));
        if (!SpokenText.HasTokens(text))
        {
            return;
        }

        WarnOfNoWords(segment);
        (double? start, double? end) = Times(segment);
        double probability = Math.Exp(Math.Min(0, Number(segment["avg_logprob"]) ?? 0));
        List<SpokenWord> words = SpokenText.WordsOf(text, probability, start, end);
        joiner.Words.AddRange(WithSpeaker(words, IdOf(segment["speaker"])));
    }

    private void AddWords(List<JsonValue> listed, JsonValue segment)
    {
        string? speaker = IdOf(segment["speaker"]);
        (double? segmentStart, double? segmentEnd) = Times(segment);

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

            double? start = Number(item["start"]);
            double? end = Number(item["end"]);
            CountDuration(end - start);
            var word = new SpokenWord(text, probability, start ?? segmentStart, end ?? segmentEnd)
            {
                Speaker = IdOf(item["speaker"]) ?? speaker,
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

    private void CountDuration(double? seconds)
    {
        if (seconds is not null)
        {
            timedWords++;
        }

        if (seconds > LongestWord)
        {
            overlongWords++;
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

    private void AddTokens(List<JsonValue> listed, JsonValue segment)
    {
        string? speaker = IdOf(segment["speaker"]);
        (double? segmentStart, double? segmentEnd) = Times(segment);
        tokens.BeginSegment();
        foreach (JsonValue token in listed)
        {
            (double? start, double? end) = Times(token);
            double probability = Probability(token["p"] ?? token["probability"]) ?? 1;
            ReadOnlySpan<byte> text = Bytes(token["word"] ?? Needed(token, "text"));
            tokens.Add(text, probability, (start ?? segmentStart, end ?? segmentEnd), speaker);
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
