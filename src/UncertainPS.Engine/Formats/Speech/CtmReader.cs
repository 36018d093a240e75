using System.Text;
using UncertainPS.Formats.Input;
using UncertainPS.Formats.Tables;

namespace UncertainPS.Formats.Speech;

/// <summary>
/// Reads NIST's time-marked words, as Kaldi, NeMo and others write them. A line is: recording, channel, start,
/// duration, word, and perhaps confidence, type and speaker.
/// </summary>
internal sealed class CtmReader(ReadContext context) : DocumentReader(context)
{
    /// <summary>
    /// Past this many words, the recordings so far are taken to be complete, so that a sorted file may be of any size.
    /// </summary>
    public const int MostHeldWords = 200_000;

    public const int MostWordsInRecording = 10_000_000;

    private const int RecordingField = 0;
    private const int ChannelField = 1;
    private const int StartField = 2;
    private const int DurationField = 3;
    private const int WordField = 4;
    private const int ConfidenceField = 5;
    private const int TypeField = 6;
    private const int SpeakerField = 7;
    private const int MostSampleLines = 50;

    // Confidences are often rounded to two digits, and can then pass 1.
    private const double LargestRoundedConfidence = 1.011;

    // Nothing is removed from it singly, so it keeps the order in which the recordings came.
    private readonly Dictionary<string, Recording> held = [];
    private readonly HashSet<string> written = [];
    private int heldWords;
    private bool hasWords;

    // Between <ALT_BEGIN> and <ALT_END>: the ways to write one stretch, and whether any has a confidence.
    private List<List<SpokenWord>>? branches;
    private bool branchesHaveConfidence;

    public static bool Recognizes(ReadOnlySpan<byte> sample)
    {
        var lines = new List<string[]>();
        while (!sample.IsEmpty && lines.Count < MostSampleLines)
        {
            string[] fields = Fields(sample.TakeLine());
            if (fields.Length > 0)
            {
                lines.Add(fields);
            }
        }

        // A sample or a damaged file may end inside a line. A table with no header has numbers where the words are.
        List<string[]> whole = lines.Count > 1 ? lines[..^1] : lines;
        if (!whole.TrueForAll(HasShape) || !whole.Exists(HasFractionalTime))
        {
            return false;
        }

        return 2 * whole.Count(fields => !CellValues.IsNumber(fields[WordField])) > whole.Count;
    }

    public override bool Advance()
    {
        if (!Lines.TryReadLine(out ReadOnlySpan<byte> line))
        {
            if (branches is not null)
            {
                throw Fault("the file ends before <ALT_END>. It is cut short.");
            }

            if (!hasWords)
            {
                WarnOnce("empty", "the file has no words.");
            }

            WriteHeld();
            return false;
        }

        string[] fields = Fields(line.Checked());
        if (fields.Length > 0)
        {
            AddLine(fields);
        }

        return true;
    }

    /// <summary>None for a blank line or a comment.</summary>
    private static string[] Fields(ReadOnlySpan<byte> line)
    {
        line = line.Unindented();
        if (line.StartsWith(";;"u8) || line.StartsWith("# "u8))
        {
            return [];
        }

        return Encoding.UTF8.GetString(line).Split([' ', '\t'], StringSplitOptions.RemoveEmptyEntries);
    }

    private static bool HasShape(string[] fields)
    {
        if (fields.Length is <= WordField or > SpeakerField + 1)
        {
            return false;
        }

        bool hasConfidence =
            fields.Length <= ConfidenceField
            || IsAbsent(fields[ConfidenceField])
            || CellValues.IsNumber(fields[ConfidenceField]);
        return hasConfidence && fields[StartField..WordField].All(time => time == "*" || CellValues.IsNumber(time));
    }

    private static bool HasFractionalTime(string[] fields) => fields[DurationField].AsSpan().ContainsAny('.', ',');

    private static bool IsAbsent(string? field) => field is null or "NA" or "<NA>" or "*" or "-" or "null" or "None";

    /// <summary>
    /// Silence, noise and the marks around a sentence, which would part the words on either side of them.
    /// </summary>
    private static bool IsNoWord(string word) =>
        word is ['[', .., ']']
        || word.ToUpperInvariant()
            is "@"
                or "<EPS>"
                or "<SIL>"
                or "!SIL"
                or "<S>"
                or "</S>"
                or "<B>"
                or "<NOISE>"
                or "<SPOKEN_NOISE>"
                or "%HESITATION";

    private static double MeanProbability(List<SpokenWord> words) => words.Average(word => word.Probability);

    private static UncertainException Fault(string cause) => new(ErrorId.InvalidTranscript, cause);

    private static double? Seconds(string field, string name)
    {
        if (field == "*")
        {
            return null;
        }

        if (!Numbers.TryParse(field, out double seconds))
        {
            throw Fault($"the {name} is {Wording.Quote(field)}, but must be a number of seconds.");
        }

        return seconds;
    }

    private void AddLine(string[] fields)
    {
        if (fields.Length <= WordField)
        {
            throw Fault(
                $"the line has {Wording.Count(fields.Length, "field")}, "
                    + "but must have a recording, a channel, a start, a duration and a word."
            );
        }

        List<SpokenWord> channel = RecordingOf(fields[RecordingField]).Channel(fields[ChannelField]);
        switch (fields[WordField].ToUpperInvariant())
        {
            case "<ALT_BEGIN>" when branches is null:
                branches =
                [
                    [],
                ];
                branchesHaveConfidence = false;
                break;
            case "<ALT>" when branches is not null:
                branches.Add([]);
                SpokenWord.CheckAlternatives(branches.Count);
                break;
            case "<ALT_END>" when branches is not null:
                channel.AddRange(MergeBranches(branches));
                branches = null;
                break;
            case "<ALT_BEGIN>" or "<ALT>" or "<ALT_END>":
                throw Fault(
                    $"{fields[WordField]} is out of place. Alternatives lie between <ALT_BEGIN> and <ALT_END>."
                );
            default:
                AddWord(fields, branches is null ? channel : branches[^1]);
                break;
        }
    }

    private void AddWord(string[] fields, List<SpokenWord> words)
    {
        double? start = Seconds(fields[StartField], "start");
        double? end = SpokenWord.EndOf(start, Seconds(fields[DurationField], "duration"));
        double? confidence = ConfidenceOf(fields.ElementAtOrDefault(ConfidenceField));
        hasWords = true;
        if (IsNoWord(fields[WordField]) || fields.ElementAtOrDefault(TypeField) == "non-lex")
        {
            return;
        }

        if (confidence is null && branches is null)
        {
            WarnOnce(
                "confidence",
                $"{Wording.Quote(fields[WordField])} has no confidence, "
                    + "and counts as certain with any other word like it."
            );
        }

        if (heldWords == MostWordsInRecording)
        {
            throw new UncertainException(
                ErrorId.LimitExceeded,
                $"a recording may have at most {Wording.Count(MostWordsInRecording, "word")}."
            );
        }

        string? speaker = fields.ElementAtOrDefault(SpeakerField);
        var word = new SpokenWord(fields[WordField], confidence ?? 1, start, end)
        {
            Speaker = IsAbsent(speaker) ? null : speaker,
        };
        words.Add(word);
        branchesHaveConfidence |= confidence is not null;
        heldWords++;
    }

    private double? ConfidenceOf(string? field)
    {
        if (field is null || IsAbsent(field))
        {
            return null;
        }

        if (!Numbers.TryParse(field, out double confidence) || confidence > LargestRoundedConfidence)
        {
            throw Fault($"the confidence is {Wording.Quote(field)}, but must be from 0 to 1.");
        }

        if (confidence < 0)
        {
            // The format allows any score, and does not say its scale.
            WarnOnce(
                "score",
                $"the score {Wording.Quote(field)} is not a probability. Words with scores below 0 count as certain."
            );
            return 1;
        }

        return Math.Min(confidence, 1);
    }

    private List<SpokenWord> MergeBranches(List<List<SpokenWord>> all)
    {
        if (!branchesHaveConfidence)
        {
            foreach (List<SpokenWord> branch in all)
            {
                branch.ForEach(word => word.Probability = Confidence.Share(1.0 / all.Count, branch.Count));
            }
        }

        // A branch with no words says that the stretch may be silence.
        IEnumerable<List<SpokenWord>> spoken = all.Where(branch => branch.Count > 0);
        List<List<SpokenWord>> ranked = [.. spoken.OrderByDescending(MeanProbability)];
        return RivalTranscripts.Merge(ranked);
    }

    private Recording RecordingOf(string name)
    {
        if (held.TryGetValue(name, out Recording? recording))
        {
            return recording;
        }

        if (written.Contains(name))
        {
            throw Fault(
                $"recording {Wording.Quote(name)} goes on here, long after its other words, which were already used. "
                    + "Sort the file by its first field."
            );
        }

        if (heldWords > MostHeldWords)
        {
            WriteHeld();
        }

        recording = new Recording(name);
        held[name] = recording;
        return recording;
    }

    private void WriteHeld()
    {
        foreach ((string name, Recording recording) in held)
        {
            foreach ((string id, List<SpokenWord> words) in recording.Documents(name))
            {
                bool isTimed = words.TrueForAll(word => word.Start is not null);
                Write(SpokenText.ToDraft(id, isTimed ? words.OrderBy(word => word.Start) : words));
            }

            written.Add(name);
        }

        held.Clear();
        heldWords = 0;
    }
}
