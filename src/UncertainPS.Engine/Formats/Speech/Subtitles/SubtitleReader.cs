using System.Text;
using System.Text.RegularExpressions;
using UncertainPS.Formats.Input;
using UncertainPS.Formats.Json;
using UncertainPS.Formats.Tables;

namespace UncertainPS.Formats.Speech.Subtitles;

/// <summary>
/// Reads WebVTT and SubRip, which differ little: blocks of an optional name, a line of times, and text. The file is one
/// document.
/// </summary>
internal sealed partial class SubtitleReader(ReadContext context, bool isWebVtt) : DocumentReader(context)
{
    // In bytes. Like a service's JSON, the file is held whole.
    private const int LargestFile = JsonFileReader.LargestFile;

    private readonly List<Cue> cues = [];

    // The lines since the last blank line or line of times. The last of them may turn out to name the next cue.
    private readonly List<string> pending = [];
    private bool isInCue;
    private bool hasSignature;
    private double nextConfidence = 1;
    private long size;

    public static bool RecognizesWebVtt(ReadOnlySpan<byte> sample) =>
        sample.TrimStart(Utf8Text.WhiteSpace).StartsWith("WEBVTT"u8);

    public static bool RecognizesSrt(ReadOnlySpan<byte> sample)
    {
        string line = NextLine(ref sample);
        return CueTimes.IsTimingLine(IsCounter(line) ? NextLine(ref sample) : line);
    }

    public override bool Advance()
    {
        if (!Lines.TryReadLine(out ReadOnlySpan<byte> utf8))
        {
            Finish();
            return false;
        }

        size += utf8.Length + 1;
        if (size > LargestFile)
        {
            throw new UncertainException(
                ErrorId.LimitExceeded,
                $"a transcript may have at most {LargestFile >> 20} MiB."
            );
        }

        string line = Encoding.UTF8.GetString(utf8.WithoutMark().Checked()).Trim();
        if (line.Length == 0)
        {
            EndBlockUnlessCounter();
        }
        else if (CueTimes.TryParseLine(line, out double start, out double end))
        {
            BeginCue(start, end);
        }
        else
        {
            pending.Add(line);
        }

        return true;
    }

    private static string NextLine(ref ReadOnlySpan<byte> sample)
    {
        sample = sample.TrimStart(Utf8Text.WhiteSpace);
        return Encoding.UTF8.GetString(sample.TakeLine()).Trim();
    }

    private static bool IsCounter(string line) => line.Length > 0 && line.All(char.IsAsciiDigit);

    // Microsoft Stream and Teams put this before each cue.
    [GeneratedRegex(@"^NOTE\s+Confidence:\s*(?<value>\S+)$", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex ConfidenceNote();

    [GeneratedRegex(@"^(?:WEBVTT|NOTE(?:\s|$)|STYLE$|REGION$)")]
    private static partial Regex BlockWithNoText();

    [GeneratedRegex(@"^[0-9]+:[0-9:.,]*[ -]*$")]
    private static partial Regex TimesBegun();

    private void BeginCue(double start, double end)
    {
        // A name stands alone before the times. A counter is also known where the blank line before it is missing.
        bool hasName = isWebVtt && !isInCue && pending.Count == 1 && !BlockWithNoText().IsMatch(pending[0]);
        if (hasName || (pending.Count > 0 && IsCounter(pending[^1])))
        {
            pending.RemoveAt(pending.Count - 1);
        }

        EndBlock();
        cues.Add(new Cue(start, end, nextConfidence));
        nextConfidence = 1;
        isInCue = true;
    }

    /// <summary>Some programs put a blank line after every line, so a number may still be followed by times.</summary>
    private void EndBlockUnlessCounter()
    {
        bool mayEndInCounter = !isWebVtt && !isInCue && pending.Count > 0 && pending.TrueForAll(IsCounter);
        if (!mayEndInCounter)
        {
            EndBlock();
            return;
        }

        // Only the last number stays pending, so that a long run of them is not tested again at every blank line.
        string counter = pending[^1];
        pending.RemoveAt(pending.Count - 1);
        EndBlock();
        pending.Add(counter);
    }

    private void EndBlock()
    {
        if (pending.Count > 0 && isWebVtt && !isInCue && BlockWithNoText().IsMatch(pending[0]))
        {
            ReadNote(pending[0]);
        }
        else if (cues.Count > 0)
        {
            // Text after a blank line is against the rules, but it is common, and it was shown with the cue before it.
            cues[^1].Lines.AddRange(pending);
        }
        else if (pending.Count > 0)
        {
            WarnOnce("title", "the text before the first cue is skipped.");
        }

        pending.Clear();
        isInCue = false;
    }

    private void ReadNote(string line)
    {
        hasSignature |= line.StartsWith("WEBVTT", StringComparison.Ordinal);
        Group stated = ConfidenceNote().Match(line).Groups["value"];
        bool isNumber = Numbers.TryParse(stated.ValueSpan, out double value);
        if (isNumber && value is >= 0 and <= 1)
        {
            nextConfidence = value;
        }
    }

    private void Finish()
    {
        bool endsBeforeTimes =
            !isInCue && pending.Count > 0 && (pending.TrueForAll(IsCounter) || TimesBegun().IsMatch(pending[^1]));
        if (cues.Count > 0 && endsBeforeTimes)
        {
            throw new UncertainException(
                ErrorId.InvalidTranscript,
                "the file ends before a cue's times. It is cut short."
            );
        }

        EndBlockUnlessCounter();
        if (cues.Count == 0 && !hasSignature)
        {
            throw new UncertainException(
                ErrorId.InvalidTranscript,
                "the file has no cue, which begins with times such as 00:01:02.500 --> 00:01:04.000."
            );
        }

        Write(SpokenText.ToDraft(Context.FileName, CueText.WordsOf(cues)));
    }
}
