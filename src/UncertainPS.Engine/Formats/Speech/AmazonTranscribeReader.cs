using UncertainPS.Formats.Json;

namespace UncertainPS.Formats.Speech;

/// <summary>
/// Reads the result of a batch job. Each channel is a document, because people on two channels talk across each other.
/// </summary>
internal sealed class AmazonTranscribeReader(ReadContext context) : TranscriptReader(context)
{
    public static bool Recognizes(JsonKeys keys) =>
        keys.HasAny("results/transcripts", "results/items", "results/channel_labels", "TranscriptionJobStatus");

    protected override void Read(List<JsonValue> roots) => roots.ForEach(ReadJob);

    private void ReadJob(JsonValue root)
    {
        JsonValue results = AsObject(root["results"]) ?? throw Fault(root, WhyNoTranscript(root));
        List<Channel> channels = Channels(results);
        IEnumerable<SpokenWord> timed = channels
            .SelectMany(channel => channel.Words)
            .Where(word => word.Start is not null);
        ILookup<double?, SpokenWord> byStart = timed.ToLookup(word => word.Start);
        AddSpeakers(results, byStart);
        foreach (JsonValue segment in Items(results["segments"]))
        {
            AddAlternatives(segment, byStart);
        }

        foreach (Channel channel in channels)
        {
            Write(channel.Id, channel.Words);
        }
    }

    private string WhyNoTranscript(JsonValue root)
    {
        JsonValue job = root["TranscriptionJob"] ?? root["MedicalTranscriptionJob"] ?? root["detail"] ?? root;

        // AWS Tools for PowerShell writes a status as an object.
        JsonValue? given = job["TranscriptionJobStatus"] ?? job["status"];
        string? status = TextOf(given?["Value"] ?? given);
        return status switch
        {
            "FAILED" => JobFaults.Failed(job["FailureReason"]),
            "QUEUED" or "IN_PROGRESS" => JobFaults.Unfinished(status),
            "COMPLETED" => JobFaults.HeldElsewhere("its TranscriptFileUri"),
            _ => "it has no \"results\", as the transcript of a finished Amazon Transcribe job does.",
        };
    }

    private List<Channel> Channels(JsonValue results)
    {
        List<JsonValue> listed = Items(results["channel_labels"]?["channels"]);
        if (listed.Count > 1)
        {
            return listed.ConvertAll(channel => new Channel(
                $"{Context.FileName}#{TextOf(Needed(channel, "channel_label"))}",
                Words(channel)
            ));
        }

        JsonValue holder = results["items"] is null && listed.Count == 1 ? listed[0] : results;
        return [new Channel(Context.FileName, Words(holder))];
    }

    private List<SpokenWord> Words(JsonValue holder)
    {
        List<JsonValue> items = Objects(Needed(holder, "items"));
        return [.. items.Where(item => TextOf(item["type"]) != "punctuation").Select(Word)];
    }

    // An item of the transcript has a list of alternatives, best first. An item of a segment is its own only one.
    private SpokenWord Word(JsonValue item)
    {
        List<JsonValue> listed = item["content"] is null ? Items(Needed(item, "alternatives")) : [item];
        if (listed.Count == 0)
        {
            throw Fault(item, "an item has no alternatives.");
        }

        SpokenWord.CheckAlternatives(listed.Count);
        string text = TextOf(Needed(listed[0], "content"));
        double probability = Probability(listed[0]["confidence"]) ?? 1;
        var word = new SpokenWord(text, probability, Number(item["start_time"]), Number(item["end_time"]))
        {
            Speaker = TextOf(item["speaker_label"]),
        };
        foreach (JsonValue other in listed.Skip(1))
        {
            string otherText = TextOf(Needed(other, "content"));
            word.Alternatives.Add(new Alternative(otherText, Probability(other["confidence"]) ?? 0));
        }

        return word;
    }

    // Older jobs name the speakers only in a list of their own.
    private void AddSpeakers(JsonValue results, ILookup<double?, SpokenWord> byStart)
    {
        List<JsonValue> segments = Items(results["speaker_labels"]?["segments"]);
        foreach (JsonValue item in segments.SelectMany(segment => Items(segment["items"])))
        {
            foreach (SpokenWord word in StartingAt(Number(item["start_time"]), byStart))
            {
                word.Speaker ??= TextOf(item["speaker_label"]);
            }
        }
    }

    // A segment lists whole transcripts of itself. The first repeats the words of the main list.
    private void AddAlternatives(JsonValue segment, ILookup<double?, SpokenWord> byStart)
    {
        List<List<SpokenWord>> transcripts = Items(segment["alternatives"]).ConvertAll(Words);
        foreach (List<SpokenWord> other in transcripts.Skip(1))
        {
            foreach ((SpokenWord repeated, SpokenWord rival) in RivalTranscripts.PairByTime(transcripts[0], other))
            {
                SpokenWord? said = StartingAt(repeated.Start, byStart)
                    .FirstOrDefault(word => word.Lists(repeated.Text));
                if (said is not null)
                {
                    SpokenWord.CheckAlternatives(said.Alternatives.Count);
                    said.Offer(rival);
                }
            }
        }
    }

    // The limit keeps a file whose words all start at one time from taking quadratic time.
    private static IEnumerable<SpokenWord> StartingAt(double? start, ILookup<double?, SpokenWord> byStart) =>
        byStart[start].Take(SpokenWord.MostAlternatives);

    private readonly record struct Channel(string Id, List<SpokenWord> Words);
}
