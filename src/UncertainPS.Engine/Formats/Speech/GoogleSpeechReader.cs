using System.Globalization;
using System.Text.Json;
using UncertainPS.Formats.Json;

namespace UncertainPS.Formats.Speech;

/// <summary>
/// Reads Google Cloud Speech-to-Text, versions 1 and 2: a response, a long-running operation, a batch of files, or a
/// stream.
/// </summary>
/// <remarks>
/// Its JSON comes from protocol buffers. So keys are in camelCase or snake_case, and a value that is 0 may be left out,
/// while one that was never set may be written as 0.
/// </remarks>
internal sealed class GoogleSpeechReader(ReadContext context) : ServiceReader(context)
{
    private const double NanosecondsPerSecond = 1e9;

    public static bool Recognizes(JsonKeys keys) =>
        keys.HasAny("results/alternatives", "results/resultEndTime", "results/resultEndOffset", "speechEventType")
        || keys.HasAny("totalBilledTime", "totalBilledDuration", "metadata/lastUpdateTime", "metadata/progressPercent");

    protected override void ReadResponse(JsonValue root)
    {
        JsonValue response = AsObject(root["response"] ?? root);
        JsonValue? results = response["results"];
        if (root["error"] is not null)
        {
            Report(root, JobFaults.Failed(root["error"]));
        }
        else if (root["name"] is not null && root["response"] is null && results is null)
        {
            Report(root, JobFaults.Unfinished(status: null));
        }
        else if (results?.Type == JsonTokenType.StartObject)
        {
            results.Members!.ForEach(ReadFileOfBatch);
        }
        else if (IsStreamed(response))
        {
            AddResults(Stream, results);
        }
        else if (results is not null || IsSilence(response))
        {
            AddResults(NewRecording(), results);
        }
        else if (response["outputConfig"] is not null)
        {
            Report(root, JobFaults.HeldElsewhere("Cloud Storage"));
        }
        else
        {
            Report(root, "it has no \"results\", as a response of Google Speech-to-Text does.");
        }
    }

    private static bool IsSilence(JsonValue response)
    {
        JsonValue billed = response["metadata"] ?? response;
        bool isBilled = (billed["totalBilledTime"] ?? billed["totalBilledDuration"]) is not null;
        return response["outputConfig"] is null && (isBilled || response.Members!.All(member => member.Key == "@type"));
    }

    /// <summary>With speakers, version 1 ends on a result that lists every word again, now with its speaker.</summary>
    private static bool RepeatsAll(List<SpokenWord> words, List<SpokenWord> before)
    {
        if (before.Count == 0 || words.Count == 0 || words[0].Speaker is null)
        {
            return false;
        }

        if (words[0].Start is null || before[0].Start is null)
        {
            // With no times, only the speakers that the earlier words lack tell this from words that were said again.
            return before[0].Speaker is null && BeginsWith(words, before);
        }

        bool coversAll = words[0].Start <= before[0].Start && words[^1].End >= before[^1].End;
        return coversAll && words[0].Text == before[0].Text;
    }

    private static bool BeginsWith(List<SpokenWord> words, List<SpokenWord> before) =>
        words.Take(before.Count).Select(word => word.Text).SequenceEqual(before.Select(word => word.Text));

    private static void Append(List<SpokenWord> channel, List<SpokenWord> words)
    {
        if (!RepeatsAll(words, channel))
        {
            channel.AddRange(words);
            return;
        }

        // The earlier words are kept where they are the same, since only they have their phrase's confidence and
        // alternatives.
        if (!BeginsWith(words, channel))
        {
            channel.Clear();
        }

        for (int i = 0; i < channel.Count; i++)
        {
            channel[i].Speaker = words[i].Speaker;
            channel[i].Start ??= words[i].Start;
            channel[i].End ??= words[i].End;
        }

        channel.AddRange(words[channel.Count..]);
    }

    private bool IsStreamed(JsonValue response) =>
        response["speechEventType"] is not null
        || Objects(response["results"]).Exists(result => (result["isFinal"] ?? result["stability"]) is not null);

    private bool IsInterim(JsonValue result)
    {
        JsonValue? isFinal = result["isFinal"];
        return !IsTrue(isFinal) && (Number(result["stability"]) > 0 || IsFalse(isFinal));
    }

    private void ReadFileOfBatch(JsonValue file)
    {
        JsonValue? inline = AsObject(AsObject(file)["inlineResult"]);
        JsonValue? transcript = inline?["transcript"] ?? file["transcript"];
        JsonValue? error = file["error"];
        if (error?["message"] is not null || Number(error?["code"]) > 0)
        {
            Report(file, JobFaults.Failed(error));
        }
        else if (transcript is null)
        {
            Report(file, JobFaults.HeldElsewhere("Cloud Storage"));
        }
        else
        {
            AddResults(NewRecording(file.Key), AsObject(transcript)["results"]);
        }
    }

    private void AddResults(Recording recording, JsonValue? results)
    {
        foreach (JsonValue result in Objects(results))
        {
            if (IsInterim(result))
            {
                continue;
            }

            List<JsonValue> transcripts = Objects(result["alternatives"]);
            List<SpokenWord> words = RivalTranscripts.Merge(transcripts.ConvertAll(Words));
            JsonValue? tag = result["channelTag"];
            string channel = ChannelName(Number(tag) > 0 ? tag : null, whenAbsent: 1);
            Append(recording.Channel(channel), words);
            if (words.Count > 0 && !Objects(transcripts[0]["words"]).Exists(word => ConfidenceOf(word) is not null))
            {
                WarnOfPhraseConfidence(result, "Ask for enableWordConfidence and enableWordTimeOffsets.");
            }
        }
    }

    private List<SpokenWord> Words(JsonValue transcript)
    {
        double whole = ConfidenceOf(transcript) ?? 1;
        List<JsonValue> listed = Objects(transcript["words"]);
        if (listed.Count == 0)
        {
            return SpokenText.WordsOf(TextOf(transcript["transcript"]) ?? "", whole, start: null, end: null);
        }

        return listed.ConvertAll(item => Word(item, whole));
    }

    private SpokenWord Word(JsonValue item, double whole)
    {
        // A Japanese word is followed by a bar and how it is pronounced, and some models mark a word's start with ▁.
        string text = (TextOf(item["word"]) ?? "").Split('|')[0].TrimStart('\u2581');
        double? end = Seconds(item["endTime"] ?? item["endOffset"]);
        double? start = Seconds(item["startTime"] ?? item["startOffset"]);
        if (end is not null)
        {
            start ??= 0;
        }

        return new SpokenWord(text, ConfidenceOf(item) ?? whole, start, end) { Speaker = SpeakerOf(item) };
    }

    private double? ConfidenceOf(JsonValue item)
    {
        double? confidence = Probability(item["confidence"]);
        return confidence > 0 ? confidence : null;
    }

    private string? SpeakerOf(JsonValue item)
    {
        string? label = TextOf(item["speakerLabel"]);
        if (!string.IsNullOrEmpty(label))
        {
            return label;
        }

        JsonValue? tag = item["speakerTag"];
        return Number(tag) > 0 ? IdOf(tag) : null;
    }

    /// <summary>A duration is "1.400s", or its seconds and nanoseconds apart.</summary>
    private double? Seconds(JsonValue? time)
    {
        if (time is null)
        {
            return null;
        }

        if (time.Type == JsonTokenType.StartObject)
        {
            // JavaScript writes a 64-bit number as its low and high halves.
            JsonValue? seconds = time["seconds"]?["low"] ?? time["seconds"];
            double whole = Number(seconds) ?? 0;
            double nanoseconds = Number(time["nanos"]) ?? 0;
            return SpokenWord.EndOf(whole, nanoseconds / NanosecondsPerSecond);
        }

        string text = TextOf(time).TrimEnd('s');
        bool isNumber = double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out double value);
        if (!isNumber || !double.IsFinite(value))
        {
            throw WrongType(time, "a time such as 1.400s");
        }

        return value;
    }
}
