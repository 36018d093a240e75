using UncertainPS.Formats.Json;

namespace UncertainPS.Formats.Speech;

/// <summary>
/// Reads AssemblyAI's transcript, its sentences or paragraphs, or the messages of a live stream. Its times are in
/// milliseconds.
/// </summary>
internal sealed class AssemblyAIReader(ReadContext context) : ServiceReader(context)
{
    // A live turn is sent again as it grows, and once more when it is formatted. The last message for it holds.
    private readonly SortedDictionary<double, JsonValue> turns = [];

    public static bool Recognizes(JsonKeys keys) =>
        keys.HasAny("/acoustic_model", "/turn_order", "/audio_start")
        || (keys.Has("/status") && keys.HasAny("/audio_url", "/transcript_id", "/audio_duration", "/words/text"))
        || (
            keys.HasAny("/audio_duration", "/id")
            && keys.HasAny("/utterances/words/text", "/sentences/words/text", "/paragraphs/words/text")
        )
        || (keys.Has("/audio_duration") && keys.Has("/words/text"))
        || (keys.Has("/expires_at") && keys.HasAny("/type", "/message_type") && keys.HasAny("/id", "/session_id"));

    protected override void ReadResponse(JsonValue root)
    {
        string? status = TextOf(AsObject(root)["status"]);
        JsonValue? turn = root["turn_order"] ?? root["audio_start"];
        JsonValue? passages = root["utterances"] ?? root["sentences"] ?? root["paragraphs"];
        if (status == "error" || root["error"] is not null)
        {
            Report(root, JobFaults.Failed(root["error"]));
        }
        else if (status is "queued" or "processing")
        {
            Report(root, JobFaults.Unfinished(status));
        }
        else if (turn is not null)
        {
            turns[Number(turn) ?? 0] = root;
        }
        else if (
            root["message_type"] is not null
            || TextOf(root["type"]) is "Begin" or "SpeechStarted" or "Termination"
        )
        {
            BeginStream();
        }
        else if (root["words"] is not null || passages is not null || (status is not null && root["text"] is not null))
        {
            ReadTranscript(root, Objects(passages));
        }
        else if (root["transcript_id"] is not null)
        {
            Report(root, JobFaults.HeldElsewhere("/v2/transcript, by its transcript_id"));
        }
        else
        {
            Report(root, "it has no \"words\", as a transcript of AssemblyAI does.");
        }
    }

    protected override void Finish()
    {
        foreach (JsonValue turn in turns.Values)
        {
            AddWords(Stream, turn);
        }
    }

    private void ReadTranscript(JsonValue root, List<JsonValue> passages)
    {
        Recording recording = NewRecording(TextOf(root["id"]));

        // The passages list the same words again. They serve when only they are there, or only they name the speakers.
        List<JsonValue> words = Objects(root["words"]);
        bool usesPassages =
            passages.Count > 0 && !words.Exists(word => (word["speaker"] ?? word["channel"]) is not null);
        foreach (JsonValue holder in usesPassages ? passages : [root])
        {
            AddWords(recording, holder);
        }
    }

    private void AddWords(Recording recording, JsonValue holder)
    {
        string? speaker = IdOf(holder["speaker"] ?? holder["speaker_label"]);
        double whole = Probability(holder["confidence"]) ?? 1;
        List<JsonValue> listed = Objects(holder["words"]);
        string text = TextOf(holder["text"]) ?? "";
        if (listed.Count == 0 && text.Length > 0)
        {
            WarnOfPhraseConfidence(holder, "Save the transcript with its \"words\".");
            List<SpokenWord> words = SpokenText.WordsOf(text, whole, Seconds(holder["start"]), Seconds(holder["end"]));
            recording.Channel(ChannelName(holder["channel"], whenAbsent: 1)).AddRange(WithSpeaker(words, speaker));
        }

        foreach (JsonValue item in listed)
        {
            double probability = Probability(item["confidence"]) ?? whole;
            var word = new SpokenWord(
                TextOf(Needed(item, "text")),
                probability,
                Seconds(item["start"]),
                Seconds(item["end"])
            )
            {
                Speaker = IdOf(item["speaker"]) ?? speaker,
            };
            recording.Channel(ChannelName(item["channel"] ?? holder["channel"], whenAbsent: 1)).Add(word);
        }
    }

    private double? Seconds(JsonValue? milliseconds) => Number(milliseconds) / MillisecondsPerSecond;
}
