using UncertainPS.Formats.Json;

namespace UncertainPS.Formats.Speech;

/// <summary>Reads Deepgram's response to a recording, or the messages of a live stream.</summary>
internal sealed class DeepgramReader(ReadContext context) : ServiceReader(context)
{
    // For each channel, the message that no final one has replaced yet.
    private readonly Dictionary<string, List<SpokenWord>> interim = [];

    public static bool Recognizes(JsonKeys keys) =>
        keys.HasAny("results/channels", "/channel/alternatives", "/channel_index", "/err_code", "/audio_window_start")
        || keys.HasAny("/metadata/transaction_key", "/transaction_key", "/last_word_end")
        || (keys.Has("/type") && keys.Has("/channel") && keys.Has("/timestamp"))
        || (keys.Has("/type") && keys.Has("/request_id") && keys.Has("/sequence_id"));

    protected override void ReadResponse(JsonValue root)
    {
        // The JavaScript library wraps a response in { result, error }.
        JsonValue response = AsObject(root["result"] ?? root);
        string? type = TextOf(response["type"]);
        JsonValue? error = response["err_msg"] ?? response["err_code"] ?? root["error"];
        if (error is not null || type == "Error")
        {
            Report(root, JobFaults.Failed(error ?? response["description"]));
        }
        else if (response["results"] is not null)
        {
            ReadRecording(response["results"]!);
        }
        else if (response["channel"] is not null && type is null or "Results")
        {
            ReadLiveResult(response);
        }
        else if (type == "TurnInfo")
        {
            ReadTurn(response);
        }
        else if (type is "Metadata" or "SpeechStarted" or "UtteranceEnd" or "Connected")
        {
            BeginStream();
        }
        else if (response["request_id"] is not null && response.Members!.Count == 1)
        {
            Report(root, JobFaults.Unfinished(status: null));
        }
        else
        {
            Report(root, "it has no \"results\", as a response of Deepgram does.");
        }
    }

    protected override void Finish()
    {
        foreach ((string channel, List<SpokenWord> words) in interim)
        {
            Stream.Channel(channel).AddRange(words);
        }
    }

    private void ReadRecording(JsonValue results)
    {
        Recording recording = NewRecording();
        List<JsonValue> channels = Objects(Needed(results, "channels"));
        for (int i = 0; i < channels.Count; i++)
        {
            List<SpokenWord> channel = recording.Channel(ChannelName(number: null, whenAbsent: i));
            channel.AddRange(BestWords(channels[i], times: default));
        }
    }

    private void ReadLiveResult(JsonValue message)
    {
        // The index is this channel's number and the count of channels.
        string channel = ChannelName(Items(message["channel_index"]).FirstOrDefault());
        double? start = Number(message["start"]);
        double? end = SpokenWord.EndOf(start, Number(message["duration"]));
        AddLive(channel, BestWords(message["channel"]!, (start, end)), isFinal: !IsFalse(message["is_final"]));
    }

    private void ReadTurn(JsonValue message)
    {
        bool isFinal = TextOf(message["event"]) == "EndOfTurn";
        double? start = Number(message["audio_window_start"]);
        double? end = Number(message["audio_window_end"]);
        AddLive(ChannelName(number: null), Words(message, (start, end)), isFinal);
    }

    private void AddLive(string channel, List<SpokenWord> words, bool isFinal)
    {
        if (isFinal)
        {
            Stream.Channel(channel).AddRange(words);
            interim.Remove(channel);
        }
        else
        {
            interim[channel] = words;
        }
    }

    private List<SpokenWord> BestWords(JsonValue channel, (double? Start, double? End) times)
    {
        List<JsonValue> transcripts = Objects(Needed(channel, "alternatives"));
        List<SpokenWord> words = RivalTranscripts.Merge(transcripts.ConvertAll(transcript => Words(transcript, times)));
        if (words.Count > 0 && !Objects(transcripts[0]["words"]).Exists(word => word["confidence"] is not null))
        {
            WarnOfPhraseConfidence(channel, "Save the response with its \"words\".");
        }

        return words;
    }

    /// <param name="times">For words that have none of their own.</param>
    private List<SpokenWord> Words(JsonValue transcript, (double? Start, double? End) times)
    {
        double whole = Probability(transcript["confidence"]) ?? 1;
        List<JsonValue> listed = Objects(transcript["words"]);
        if (listed.Count == 0)
        {
            return SpokenText.WordsOf(TextOf(transcript["transcript"]) ?? "", whole, times.Start, times.End);
        }

        var words = new List<SpokenWord>();
        foreach (JsonValue item in listed)
        {
            // The punctuated word is the one in the transcript, with its capitals.
            string text = TextOf(item["punctuated_word"] ?? Needed(item, "word"));
            double probability = Probability(item["confidence"]) ?? whole;
            double? start = Number(item["start"]) ?? times.Start;
            double? end = Number(item["end"]) ?? times.End;
            words.Add(new SpokenWord(text, probability, start, end) { Speaker = IdOf(item["speaker"]) });
        }

        return words;
    }
}
