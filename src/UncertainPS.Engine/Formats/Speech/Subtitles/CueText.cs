using System.Net;
using System.Text;
using System.Text.RegularExpressions;

namespace UncertainPS.Formats.Speech.Subtitles;

/// <summary>
/// Turns cues into words: takes out their tags, finds their speakers, and drops what a cue only repeats.
/// </summary>
internal sealed partial class CueText
{
    // With this share of cues beginning "Name: ", as Zoom writes them, those are speakers and not speech.
    private const double LeastShareWithNames = 0.8;

    private readonly List<SpokenWord> words = [];
    private readonly bool hasNamesInText;
    private readonly bool hasWordTimes;

    // A speaker who is named in the text goes on until another is. One named by a tag ends with the cue.
    private string? namedSpeaker;

    private CueText(List<Cue> cues)
    {
        List<Cue> spoken = cues.FindAll(cue => cue.Lines.Count > 0);
        int named = spoken.Count(cue => NameAndColon().IsMatch(cue.Lines[0]));
        hasNamesInText = named > 1 && named >= LeastShareWithNames * spoken.Count;
        hasWordTimes = spoken.Exists(cue => cue.Lines.Exists(TimeTag().IsMatch));
    }

    public static List<SpokenWord> WordsOf(List<Cue> cues)
    {
        cues = WithoutHighlights(cues);
        var text = new CueText(cues);
        for (int i = 0; i < cues.Count; i++)
        {
            int repeated = i > 0 ? text.CountRepeatedLines(cues[i], cues[i - 1]) : 0;
            text.Add(cues[i], string.Join('\n', cues[i].Lines.Skip(repeated)));
        }

        return text.words;
    }

    /// <summary>
    /// Whisper's --highlight_words shows the same lines again for each word that it underlines. Such cues become one.
    /// </summary>
    private static List<Cue> WithoutHighlights(List<Cue> cues)
    {
        var kept = new List<Cue>();
        for (int i = 0; i < cues.Count; i++)
        {
            bool highlights = i > 0 && (IsUnderlined(cues[i]) || IsUnderlined(cues[i - 1]));
            if (highlights && cues[i].Lines.Select(Plain).SequenceEqual(cues[i - 1].Lines.Select(Plain)))
            {
                kept[^1] = kept[^1] with { End = cues[i].End };
            }
            else
            {
                kept.Add(cues[i]);
            }
        }

        return kept;
    }

    private static string Plain(string line) => Tag().Replace(line, "").Trim();

    private static bool IsUnderlined(Cue cue) =>
        cue.Lines.Exists(line => line.Contains("<u>", StringComparison.Ordinal));

    // HTML's and WebVTT's tags, times in angle brackets, and SubStation's {\an8}. A lone < is text.
    [GeneratedRegex(
        @"<(?<close>/?)(?<name>[A-Za-z]+)(?:\.[^\s<>]*)?(?:\s(?<note>[^<>]*))?/?>"
            + @"|<(?<time>[0-9][0-9:.,]*)>|\{\\[^{}]*\}"
    )]
    private static partial Regex Tag();

    [GeneratedRegex("<[0-9]+:[0-9:.]+>")]
    private static partial Regex TimeTag();

    [GeneratedRegex(@"^(?<name>[^\s:<>][^:<>\n]{0,59}):\s")]
    private static partial Regex NameAndColon();

    // As WhisperX and Deepgram write it.
    [GeneratedRegex(@"^\[(?<name>speaker[ _]?\w{1,8})\]:?", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex NumberedSpeaker();

    private int CountRepeatedLines(Cue cue, Cue before)
    {
        if (cue.Lines.Count == 0 || before.Lines.Count == 0)
        {
            return 0;
        }

        // Captions that roll, as YouTube's do, begin with the last line of the cue before, now without its times.
        bool rolls = hasWordTimes && !TimeTag().IsMatch(cue.Lines[0]);
        return rolls && Plain(cue.Lines[0]) == Plain(before.Lines[^1]) ? 1 : 0;
    }

    private void Add(Cue cue, string tagged)
    {
        Match name = NumberedSpeaker().Match(tagged);
        if (!name.Success && hasNamesInText)
        {
            name = NameAndColon().Match(tagged);
        }

        if (name.Success)
        {
            namedSpeaker = WebUtility.HtmlDecode(name.Groups["name"].Value);
            tagged = tagged[name.Length..];
        }

        var text = new StringBuilder();
        List<Run> runs = RemoveTags(tagged, cue, text);
        string plain = text.ToString();
        int first = 0;
        foreach (Range range in SpokenText.WordRanges(plain))
        {
            while (runs[first].TextEnd <= range.Start.Value)
            {
                first++;
            }

            int last = first;
            while (runs[last].TextEnd < range.End.Value)
            {
                last++;
            }

            // Captions mark a change of speaker with >>.
            if (plain.AsSpan(range).ContainsAnyExcept('>'))
            {
                var word = new SpokenWord(plain[range], cue.Confidence, runs[first].Start, runs[last].End)
                {
                    Speaker = runs[first].Speaker,
                };
                words.Add(word);
            }
        }
    }

    /// <summary>Writes the text between the tags, and gives the times and speaker of each run of it.</summary>
    private List<Run> RemoveTags(string tagged, Cue cue, StringBuilder text)
    {
        var runs = new List<Run>();
        double start = cue.Start;
        string? speaker = namedSpeaker;
        bool isPronunciation = false;
        int firstWithoutEnd = 0;
        int at = 0;
        void AddRun(int end)
        {
            if (!isPronunciation)
            {
                text.Append(WebUtility.HtmlDecode(tagged[at..end]));
            }

            runs.Add(new Run(text.Length, start, cue.End, speaker));
        }

        foreach (Match tag in Tag().Matches(tagged))
        {
            AddRun(tag.Index);
            at = tag.Index + tag.Length;
            bool opens = tag.Groups["close"].Length == 0;
            switch (tag.Groups["name"].Value.ToLowerInvariant())
            {
                case "v":
                    string voice = WebUtility.HtmlDecode(tag.Groups["note"].Value).Replace('\u00A0', ' ').Trim();
                    speaker = voice.Length > 0 ? voice : namedSpeaker;
                    text.Append(' ');
                    break;
                case "br":
                    text.Append(' ');
                    break;
                case "rt":
                    isPronunciation = opens;
                    break;
                case "ruby":
                    isPronunciation = false;
                    break;
            }

            double? time = CueTimes.Parse(tag.Groups["time"].Value);
            if (time is not null)
            {
                start = time.Value;
                runs[firstWithoutEnd..].ForEach(run => run.End = start);
                firstWithoutEnd = runs.Count;
            }
        }

        AddRun(tagged.Length);
        return runs;
    }

    /// <param name="TextEnd">Where it ends in the text without tags.</param>
    private sealed record Run(int TextEnd, double Start, double End, string? Speaker)
    {
        public double End { get; set; } = End;
    }
}
