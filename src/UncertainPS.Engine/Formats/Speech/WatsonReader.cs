using UncertainPS.Formats.Json;

namespace UncertainPS.Formats.Speech;

/// <summary>Reads one response of IBM Watson Speech to Text, a finished job, or the messages of a stream.</summary>
internal sealed class WatsonReader(ReadContext context) : TranscriptReader(context)
{
    private const string Silence = "<eps>";
    private const string Hesitation = "%HESITATION";

    public static bool Recognizes(JsonKeys keys) =>
        keys.HasAny("/result_index", "results/result_index", "results/final", "results/word_alternatives")
        || keys.HasAny("alternatives/timestamps", "alternatives/word_confidence", "/code_description")
        || IsJobWithoutResults(keys);

    protected override void Read(List<JsonValue> roots)
    {
        List<JsonValue> responses = [.. roots.SelectMany(Responses)];
        if (roots.Count > 0 && !responses.Exists(response => response["results"] is not null))
        {
            throw Fault(roots[0], WhyNoTranscript(roots[^1]));
        }

        // An interim result is replaced by a later one, unless the stream ends with it.
        List<JsonValue> results = [.. responses.SelectMany(response => Items(response["results"]))];
        IEnumerable<JsonValue> kept = results.Where(result => !IsInterim(result) || result == results[^1]);
        List<SpokenWord> words = [.. kept.SelectMany(Words)];
        words.RemoveAll(word => word.Text is Silence or Hesitation);
        AddSpeakers(responses, words);
        Write(Context.FileName, words);
    }

    private static bool IsJobWithoutResults(JsonKeys keys)
    {
        bool isJob = keys.Has("/id") && keys.Has("/status") && keys.Has("/created") && keys.HasAny("/updated", "/url");
        return isJob && !keys.Has("/results");
    }

    private static bool IsInterim(JsonValue result) => IsFalse(result["final"]);

    /// <summary>Puts each slot in the place of the word that fills it. Both lists are in order of time.</summary>
    private static List<SpokenWord> Merge(List<SpokenWord> said, List<SpokenWord> slots)
    {
        var words = new List<SpokenWord>();
        int next = 0;
        foreach (SpokenWord slot in slots)
        {
            while (next < said.Count && said[next].End <= slot.Middle && !said[next].Coincides(slot))
            {
                words.Add(said[next]);
                next++;
            }

            // A slot that no word of the transcript fills is most likely empty, and as a position it would part the
            // words around it.
            if (next < said.Count && Fills(said[next], slot))
            {
                slot.Offer(said[next]);
                words.Add(slot);
                next++;
            }
        }

        words.AddRange(said.Skip(next));
        return words;
    }

    private static bool Fills(SpokenWord word, SpokenWord slot) =>
        word.Coincides(slot) || (slot.Lists(word.Text) && slot.Overlap(word) > 0);

    private string WhyNoTranscript(JsonValue root)
    {
        string? status = TextOf(root["status"]);
        if (status == "failed" || root["error"] is not null)
        {
            return JobFaults.Failed(root["error"]);
        }

        return status is "waiting" or "processing"
            ? JobFaults.Unfinished(status)
            : "it has no \"results\", as a response of Watson Speech to Text does.";
    }

    // A job holds its responses under the key where a response holds its results.
    private List<JsonValue> Responses(JsonValue root)
    {
        List<JsonValue> inner = Items(root["results"]);
        bool isJob = inner.Count > 0 && inner[0]["results"] is not null;
        return isJob ? inner : [root];
    }

    // A stream may revise a label, so the last one for a time holds.
    private void AddSpeakers(List<JsonValue> responses, List<SpokenWord> words)
    {
        IEnumerable<JsonValue> labels = responses.SelectMany(response => Items(response["speaker_labels"]));
        ILookup<double?, JsonValue> byStart = labels.ToLookup(label => Number(Needed(label, "from")));
        foreach (SpokenWord word in words)
        {
            word.Speaker = IdOf(byStart[word.Start].LastOrDefault()?["speaker"]);
        }
    }

    // Word alternatives are listed only above a threshold, so the transcript fills their gaps.
    private List<SpokenWord> Words(JsonValue result)
    {
        if (result["alternatives"] is null && result["word_alternatives"] is null)
        {
            throw Fault(result, "a result has no \"alternatives\".");
        }

        List<SpokenWord> slots = [.. Items(result["word_alternatives"]).Select(Slot).OfType<SpokenWord>()];
        List<JsonValue> transcripts = Items(result["alternatives"]);
        List<SpokenWord> said = transcripts.Count > 0 ? Transcript(transcripts[0], warn: slots.Count == 0) : [];
        if (slots.Count == 0)
        {
            return said;
        }

        bool canMerge = said.Count > 0 && said.TrueForAll(word => word.Start is not null);
        return canMerge ? Merge(said, slots) : slots;
    }

    /// <summary>A stretch of time with its alternatives, or null if it lists none.</summary>
    private SpokenWord? Slot(JsonValue slot)
    {
        List<JsonValue> listed = Items(Needed(slot, "alternatives"));
        SpokenWord.CheckAlternatives(listed.Count);
        if (listed.Count == 0)
        {
            return null;
        }

        List<Alternative> ranked = [.. listed.Select(AlternativeOf).OrderByDescending(other => other.Probability)];
        Alternative best = ranked[0];
        var word = new SpokenWord(best.Text, best.Probability, Number(slot["start_time"]), Number(slot["end_time"]));
        word.Alternatives.AddRange(ranked.Skip(1).Where(other => other.Text is not (Silence or Hesitation)));
        return word;
    }

    private Alternative AlternativeOf(JsonValue listed) =>
        new(TextOf(Needed(listed, "word")), Probability(Needed(listed, "confidence")) ?? 0);

    /// <summary>Times are [word, start, end] and confidences [word, confidence]. Either list may be absent.</summary>
    private List<SpokenWord> Transcript(JsonValue best, bool warn)
    {
        List<JsonValue> times = Items(best["timestamps"]);
        List<JsonValue> confidences = Items(best["word_confidence"]);
        if (times.Count > 0 && confidences.Count > 0 && times.Count != confidences.Count)
        {
            throw Fault(
                best,
                $"\"timestamps\" has {Wording.Count(times.Count, "word")}, "
                    + $"but \"word_confidence\" has {confidences.Count}."
            );
        }

        string[] texts = Texts(best, times.Count > 0 ? times : confidences);
        if (warn && confidences.Count == 0 && texts.Length > 0)
        {
            WarnAt(
                best,
                "confidence",
                "a result has no word confidences, so its words get the confidence of the whole, if any. "
                    + "Ask for word_alternatives_threshold=0.01 and timestamps=true."
            );
        }

        double whole = Probability(best["confidence"]) ?? 1;
        var words = new List<SpokenWord>();
        for (int i = 0; i < texts.Length; i++)
        {
            double? own = confidences.Count > 0 ? Probability(Field(confidences[i], 1)) : null;
            double? start = times.Count > 0 ? Number(Field(times[i], 1)) : null;
            double? end = times.Count > 0 ? Number(Field(times[i], 2)) : null;
            words.Add(new SpokenWord(texts[i], own ?? whole, start, end));
        }

        return words;
    }

    private string[] Texts(JsonValue best, List<JsonValue> entries)
    {
        if (entries.Count == 0)
        {
            return TextOf(Needed(best, "transcript")).Split(' ', StringSplitOptions.RemoveEmptyEntries);
        }

        return [.. entries.Select(entry => TextOf(Field(entry, 0)))];
    }

    private JsonValue Field(JsonValue entry, int index) =>
        Items(entry).ElementAtOrDefault(index)
        ?? throw Fault(entry, "an entry is too short. It must be [word, start, end] or [word, confidence].");
}
