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

    public static bool Recognizes(JsonKeys keys) => IsTranscript(keys) || IsPassages(keys) || IsStream(keys);

    protected override void ReadResponse(JsonValue root)
    {
        string? status = TextOf(AsObject(root)["status"]);
        JsonValue? turn = root["turn_order"] ?? root["audio_start"];
        JsonValue? passages = root["utterances"] ?? root["sentences"] ?? root["paragraphs"];
        string? messageType = TextOf(root["message_type"] ?? root["type"]);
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
        else if (messageType is "Begin" or "SessionBegins")
        {
            BeginSession();
        }
        else if (messageType is "SpeechStarted" or "Termination" || root["message_type"] is not null)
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

    protected override void Finish() => AddTurns();

    private static bool IsTranscript(JsonKeys keys) =>
        keys.Has("/acoustic_model")
        || (keys.Has("/status") && keys.HasAny("/audio_url", "/transcript_id", "/audio_duration", "/words/text"))
        || (keys.Has("/audio_duration") && keys.Has("/words/text"));

    private static bool IsPassages(JsonKeys keys) =>
        keys.HasAny("/audio_duration", "/id")
        && keys.HasAny("/utterances/words/text", "/sentences/words/text", "/paragraphs/words/text");

    private static bool IsStream(JsonKeys keys) =>
        keys.HasAny("/turn_order", "/audio_start")
        || (keys.Has("/expires_at") && keys.HasAny("/type", "/message_type") && keys.HasAny("/id", "/session_id"));

    /// <summary>Each session numbers its turns from 0, so those of the one before must be put away.</summary>
    private void BeginSession()
    {
        if (turns.Count > 0)
        {
            AddTurns();
            EndStream();
        }

        BeginStream();
    }

    private void AddTurns()
    {
        foreach (JsonValue turn in turns.Values)
        {
            AddWords(Stream, turn);
        }

        turns.Clear();
    }

    private void ReadTranscript(JsonValue root, List<JsonValue> passages)
    {
        Recording recording = NewRecording(TextOf(root["id"]));

        // The passages list the same words again. They serve when only they are there, or only they name the speakers.
        List<JsonValue> words = Objects(root["words"]);
        bool wordsNameSpeakers = words.Exists(word => (word["speaker"] ?? word["channel"]) is not null);
        if (passages.Count == 0 || wordsNameSpeakers)
        {
            AddWords(recording, root);
        }
        else
        {
            passages.ForEach(passage => AddWords(recording, passage));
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
            string spoken = TextOf(Needed(item, "text"));
            var word = new SpokenWord(spoken, probability, Seconds(item["start"]), Seconds(item["end"]))
            {
                Speaker = IdOf(item["speaker"]) ?? speaker,
            };
            recording.Channel(ChannelName(item["channel"] ?? holder["channel"], whenAbsent: 1)).Add(word);
        }
    }

    private double? Seconds(JsonValue? milliseconds) => Number(milliseconds) / MillisecondsPerSecond;
}
