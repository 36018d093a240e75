using System.Text.Json;
using System.Xml;
using UncertainPS.Formats.Json;

namespace UncertainPS.Formats.Speech;

/// <summary>
/// Reads Azure AI Speech: batch transcription, fast transcription, and the results of its SDK and its service for short
/// audio.
/// </summary>
internal sealed class AzureSpeechReader(ReadContext context) : ServiceReader(context)
{
    private const double TicksPerSecond = TimeSpan.TicksPerSecond;

    public static bool Recognizes(JsonKeys keys) =>
        keys.HasAny("/recognizedPhrases", "/combinedRecognizedPhrases", "/combinedPhrases", "/AudioFileResults")
        || keys.HasAny(
            "/phrases/offsetMilliseconds",
            "/RecognitionStatus",
            "/NBest/Lexical",
            "/failedTranscriptionsCount"
        )
        || (keys.Has("/self") && keys.Has("/status") && keys.Has("/locale"));

    protected override void ReadResponse(JsonValue root)
    {
        if (root["recognizedPhrases"] is not null)
        {
            AddPhrases(NewRecording(), root["recognizedPhrases"], TicksPerSecond);
        }
        else if (root["phrases"] is not null)
        {
            // The preview of fast transcription counts milliseconds under the keys where the others count ticks.
            AddPhrases(NewRecording(), root["phrases"], MillisecondsPerSecond);
        }
        else if (root["AudioFileResults"] is not null)
        {
            foreach (JsonValue file in Objects(root["AudioFileResults"]))
            {
                AddPhrases(NewRecording(TextOf(file["AudioFileName"])), Needed(file, "SegmentResults"), TicksPerSecond);
            }
        }
        else if (root["RecognitionStatus"] is null && root["NBest"] is null)
        {
            Report(root, WhyNoTranscript(root));
        }
        else if (HasFailed(root))
        {
            Report(root, JobFaults.Failed(root["RecognitionStatus"]));
        }
        else
        {
            AddPhrase(Stream, root, TicksPerSecond);
        }
    }

    private string WhyNoTranscript(JsonValue root)
    {
        const string Files = "the job's list of files, where its kind is Transcription";
        if (root["failedTranscriptionsCount"] is not null)
        {
            JsonValue? failed = Objects(root["details"]).Find(file => TextOf(file["status"]) == "Failed");
            return failed is null ? JobFaults.HeldElsewhere(Files) : JobFaults.Failed(failed["errorMessage"]);
        }

        string? status = TextOf(root["status"]);
        JsonValue? error = root["properties"]?["error"] ?? root["error"] ?? root["message"];
        if (status == "Failed" || error is not null)
        {
            return JobFaults.Failed(error);
        }

        return status switch
        {
            "Succeeded" => JobFaults.HeldElsewhere(Files),
            "NotStarted" or "Running" => JobFaults.Unfinished(status),
            _ => "it has no \"recognizedPhrases\" or \"phrases\", as a transcript of Azure AI Speech does.",
        };
    }

    // Other statuses, such as NoMatch and InitialSilenceTimeout, mean that nothing was said.
    private bool HasFailed(JsonValue phrase) => TextOf(phrase["recognitionStatus"]) is "Error" or "Failure" or "Failed";

    /// <param name="unitsPerSecond">For a time that is a bare number, under a key that names no unit.</param>
    private void AddPhrases(Recording recording, JsonValue? phrases, double unitsPerSecond)
    {
        // A batch job does not promise to list its phrases in order.
        foreach (JsonValue phrase in Objects(phrases).OrderBy(phrase => Seconds(phrase, "offset", unitsPerSecond)))
        {
            AddPhrase(recording, phrase, unitsPerSecond);
        }
    }

    private void AddPhrase(Recording recording, JsonValue phrase, double unitsPerSecond)
    {
        List<SpokenWord> channel = recording.Channel(ChannelName(phrase["channel"] ?? phrase["ChannelNumber"]));
        (double? Start, double? End) times = Times(phrase, unitsPerSecond);
        if (HasFailed(phrase))
        {
            WarnAt(phrase, "failed", "the service failed on a phrase, which is left empty, so no match spans it.");
            channel.Add(SpokenWord.Gap(times.Start));
            return;
        }

        // A phrase with no list of transcripts is its own only one.
        List<JsonValue> listed = phrase["nBest"] is null ? [phrase] : Objects(phrase["nBest"]);
        List<List<SpokenWord>> transcripts = listed.ConvertAll(transcript => Words(transcript, times, unitsPerSecond));
        List<SpokenWord> words = RivalTranscripts.Merge(transcripts);
        channel.AddRange(WithSpeaker(words, IdOf(phrase["speaker"] ?? phrase["SpeakerId"])));
        if (words.Count > 0 && phrase["text"] is null && Objects(listed[0]["words"]).Count == 0)
        {
            WarnOfPhraseConfidence(
                phrase,
                "Ask for wordLevelTimestampsEnabled, or in the SDK for word-level timestamps."
            );
        }
    }

    /// <summary>
    /// The words as they were spoken have confidences, so they are preferred to the words as they are displayed.
    /// </summary>
    private List<SpokenWord> Words(JsonValue transcript, (double? Start, double? End) phrase, double unitsPerSecond)
    {
        double whole = Probability(transcript["confidence"]) ?? 1;
        List<JsonValue> listed = Objects(transcript["words"]);
        if (listed.Count == 0)
        {
            listed = Objects(transcript["displayWords"]);
        }

        if (listed.Count == 0)
        {
            JsonValue? text = transcript["display"]
                ?? transcript["DisplayText"]
                ?? transcript["text"]
                ?? transcript["lexical"];
            return SpokenText.WordsOf(TextOf(text) ?? "", whole, phrase.Start, phrase.End);
        }

        var words = new List<SpokenWord>();
        foreach (JsonValue item in listed)
        {
            string text = TextOf(item["text"] ?? item["displayText"] ?? Needed(item, "word"));
            (double? start, double? end) = Times(item, unitsPerSecond);
            double probability = Probability(item["confidence"]) ?? whole;
            words.Add(new SpokenWord(text, probability, start ?? phrase.Start, end ?? phrase.End));
        }

        return words;
    }

    private (double? Start, double? End) Times(JsonValue item, double unitsPerSecond)
    {
        double? start = Seconds(item, "offset", unitsPerSecond);
        return (start, SpokenWord.EndOf(start, Seconds(item, "duration", unitsPerSecond)));
    }

    /// <summary>
    /// Versions give a time in ticks, in milliseconds, or in ISO 8601 as PT1M2.5S, and often in several ways.
    /// </summary>
    private double? Seconds(JsonValue item, string key, double unitsPerSecond)
    {
        double? named = (Number(item[$"{key}InTicks"]) / TicksPerSecond)
            ?? (Number(item[$"{key}Milliseconds"]) / MillisecondsPerSecond);
        JsonValue? value = item[key];
        if (named is not null || value is null)
        {
            return named;
        }

        if (value.Type != JsonTokenType.String || value.TryGetNumber(out _))
        {
            return Number(value) / unitsPerSecond;
        }

        try
        {
            return XmlConvert.ToTimeSpan(TextOf(value)).Ticks / TicksPerSecond;
        }
        catch (Exception thrown) when (thrown is FormatException or OverflowException)
        {
            throw WrongType(value, "a time such as PT1M2.5S");
        }
    }
}
