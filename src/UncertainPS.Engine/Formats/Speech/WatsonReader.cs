using UncertainPS.Formats.Json;

namespace UncertainPS.Formats.Speech;

/// <summary>Reads one response of IBM Watson Speech to Text, a finished job, or the messages of a stream.</summary>
internal sealed class WatsonReader(ReadContext context) : TranscriptReader(context)
{
    private const string Silence = "<eps>";
    private const string Hesitation = "%HESITATION";

    protected override void Read(List<JsonValue> roots)
    {
        // A job holds its responses under the key where a response holds its results.
        List<JsonValue> responses =
        [
            .. roots.SelectMany(root =>
                Items(root["results"]) is [JsonValue first, ..] inner && first["results"] is not null ? inner : [root]
            ),
        ];
        if (roots.Count > 0 && !responses.Exists(response => response["results"] is not null))
        {
            throw Fault(roots[0], "it has no \"results\", as a response of Watson Speech to Text does.");
        }

        // An interim result is replaced by a later one, unless the stream ends with it.
        List<JsonValue> results = [.. responses.SelectMany(response => Items(response["results"]))];
        List<SpokenWord> words =
        [
            .. results
                .Where(result => result["final"]?.Type != System.Text.Json.JsonTokenType.False || result == results[^1])
                .SelectMany(Words),
        ];
        words.RemoveAll(word => word.Text is Silence or Hesitation);
        ILookup<double?, JsonValue> speakers = responses
            .SelectMany(response => Items(response["speaker_labels"]))
            .ToLookup(label => Number(Needed(label, "from")));
        words.ForEach(word => word.Speaker = TextOf(speakers[word.Start].LastOrDefault()?["speaker"]));
        Write(Context.FileName, words);
    }

    // Word alternatives are listed only above a threshold, so the transcript fills their gaps.
    private List<SpokenWord> Words(JsonValue result)
    {
        List<SpokenWord> slots = [.. Items(result["word_alternatives"]).Select(Slot).OfType<SpokenWord>()];
        List<SpokenWord> said =
            Items(result["alternatives"]) is [JsonValue best, ..] ? Transcript(best, warn: slots.Count == 0)
            : (result["alternatives"] ?? result["word_alternatives"]) is null
                ? throw Fault(result, "a result has no \"alternatives\".")
            : [];
        if (slots.Count == 0 || said.Count == 0 || said.Exists(word => word.Start is null))
        {
            return slots.Count == 0 ? said : slots;
        }

        var words = new List<SpokenWord>();
        int next = 0;
        foreach (SpokenWord slot in slots)
        {
            while (next < said.Count && said[next].End <= (slot.Start + slot.End) / 2 && !said[next].Coincides(slot))
            {
                words.Add(said[next++]);
            }

            // A slot that no word of the transcript fills is most likely empty, and as a position it would part the words around it.
            if (
                next < said.Count
                && (said[next].Coincides(slot) || (slot.Lists(said[next].Text) && slot.Overlap(said[next]) > 0))
            )
            {
                slot.Offer(said[next++]);
                words.Add(slot);
            }
        }

        return [.. words, .. said.Skip(next)];
    }

    private SpokenWord? Slot(JsonValue slot)
    {
        List<JsonValue> listed = Items(Needed(slot, "alternatives"));
        List<(string Text, double Probability)> readings =
            listed.Count > MostAlternatives
                ? throw TooManyAlternatives()
                :
                [
                    .. listed
                        .Select(reading =>
                            (TextOf(Needed(reading, "word")), Probability(Needed(reading, "confidence")) ?? 0)
                        )
                        .OrderByDescending(reading => reading.Item2),
                ];
        if (readings is not [(string text, double probability), ..])
        {
            return null;
        }

        var word = new SpokenWord(text, probability, Number(slot["start_time"]), Number(slot["end_time"]));
        word.Alternatives.AddRange(readings.Skip(1).Where(reading => reading.Text is not (Silence or Hesitation)));
        return word;
    }

    private List<SpokenWord> Transcript(JsonValue best, bool warn)
    {
        List<JsonValue> times = Items(best["timestamps"]);
        List<JsonValue> confidences = Items(best["word_confidence"]);
        if (times.Count > 0 && confidences.Count > 0 && times.Count != confidences.Count)
        {
            throw Fault(
                best,
                $"\"timestamps\" has {Wording.Count(times.Count, "word")}, but \"word_confidence\" has {confidences.Count}."
            );
        }

        string[] words =
            times.Count + confidences.Count == 0
                ? TextOf(Needed(best, "transcript")).Split(' ', StringSplitOptions.RemoveEmptyEntries)
                : [.. (times.Count > 0 ? times : confidences).Select(entry => TextOf(Field(entry, 0)))];
        if (warn && confidences.Count == 0 && words.Length > 0)
        {
            WarnAt(
                best,
                "confidence",
                "a result has no word confidences, so its words get the confidence of the whole, if any. Ask for word_alternatives_threshold=0.01 and timestamps=true."
            );
        }

        double whole = Probability(best["confidence"]) ?? 1;
        return
        [
            .. words.Select(
                (word, i) =>
                    new SpokenWord(
                        word,
                        confidences.Count > 0 ? Probability(Field(confidences[i], 1)) ?? whole : whole,
                        times.Count > 0 ? Number(Field(times[i], 1)) : null,
                        times.Count > 0 ? Number(Field(times[i], 2)) : null
                    )
            ),
        ];
    }

    private JsonValue Field(JsonValue entry, int index) =>
        Items(entry).ElementAtOrDefault(index)
        ?? throw Fault(entry, "an entry is too short. It must be [word, start, end] or [word, confidence].");
}
