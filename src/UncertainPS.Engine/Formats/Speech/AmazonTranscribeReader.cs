using UncertainPS.Formats.Json;

namespace UncertainPS.Formats.Speech;

/// <summary>Reads the result of a batch job. Each channel is a document, because people on two channels talk across each other.</summary>
internal sealed class AmazonTranscribeReader(ReadContext context) : TranscriptReader(context)
{
    protected override void Read(List<JsonValue> roots)
    {
        foreach (JsonValue root in roots)
        {
            JsonValue results = root["results"]
                ?? throw Fault(
                    root,
                    "it has no \"results\", as the transcript of a finished Amazon Transcribe job does."
                );
            List<JsonValue> channels = Items(results["channel_labels"]?["channels"]);
            List<(string Id, List<SpokenWord> Words)> documents =
                channels.Count > 1
                    ? channels.ConvertAll(channel =>
                        ($"{Context.FileName}#{TextOf(Needed(channel, "channel_label"))}", Words(channel))
                    )
                    :
                    [
                        (
                            Context.FileName,
                            Words(results["items"] is null && channels is [JsonValue only] ? only : results)
                        ),
                    ];
            ILookup<double?, SpokenWord> byStart = documents
                .SelectMany(document => document.Words)
                .Where(word => word.Start is not null)
                .ToLookup(word => word.Start);
            AddSpeakers(results, byStart);
            Items(results["segments"]).ForEach(segment => AddAlternatives(segment, byStart));
            documents.ForEach(document => Write(document.Id, document.Words));
        }
    }

    private List<SpokenWord> Words(JsonValue holder) =>
        [.. Items(Needed(holder, "items")).Where(item => TextOf(item["type"]) != "punctuation").Select(Word)];

    // An item of the transcript has a list of readings. An item of a segment is its own only reading.
    private SpokenWord Word(JsonValue item)
    {
        List<JsonValue> readings = item["content"] is null ? Items(Needed(item, "alternatives")) : [item];
        JsonValue best =
            readings.Count == 0 ? throw Fault(item, "an item has no alternatives.")
            : readings.Count <= MostAlternatives ? readings[0]
            : throw TooManyAlternatives();
        var word = new SpokenWord(
            TextOf(Needed(best, "content")),
            Probability(best["confidence"]) ?? 1,
            Number(item["start_time"]),
            Number(item["end_time"])
        )
        {
            Speaker = TextOf(item["speaker_label"]),
        };
        word.Alternatives.AddRange(
            readings.Skip(1).Select(other => (TextOf(Needed(other, "content")), Probability(other["confidence"]) ?? 0))
        );
        return word;
    }

    // Older jobs name the speakers only in a list of their own.
    private void AddSpeakers(JsonValue results, ILookup<double?, SpokenWord> byStart)
    {
        foreach (
            JsonValue item in Items(results["speaker_labels"]?["segments"])
                .SelectMany(segment => Items(segment["items"]))
        )
        {
            foreach (SpokenWord word in byStart[Number(item["start_time"])].Take(MostAlternatives))
            {
                word.Speaker ??= TextOf(item["speaker_label"]);
            }
        }
    }

    // A segment lists whole other transcripts of itself. A word of theirs is an alternative to the one that was said at the same time in the first.
    private void AddAlternatives(JsonValue segment, ILookup<double?, SpokenWord> byStart)
    {
        List<List<SpokenWord>> transcripts = Items(segment["alternatives"]).ConvertAll(Words);
        foreach (List<SpokenWord> other in transcripts.Skip(1))
        {
            int at = 0;
            foreach (SpokenWord rival in other)
            {
                while (at < transcripts[0].Count - 1 && transcripts[0][at].End <= (rival.Start + rival.End) / 2)
                {
                    at++;
                }

                if (
                    transcripts[0].ElementAtOrDefault(at) is SpokenWord first
                    && first.Coincides(rival)
                    && byStart[first.Start].Take(MostAlternatives).FirstOrDefault(word => word.Lists(first.Text))
                        is SpokenWord said
                )
                {
                    said.Offer(said.Alternatives.Count <= MostAlternatives ? rival : throw TooManyAlternatives());
                }
            }
        }
    }
}
