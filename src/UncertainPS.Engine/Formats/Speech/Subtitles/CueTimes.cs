using System.Globalization;
using System.Text.RegularExpressions;

namespace UncertainPS.Formats.Speech.Subtitles;

/// <summary>
/// Times as subtitles write them: 01:02:03.456, with a comma in SubRip, and from some programs with fewer digits.
/// </summary>
internal static partial class CueTimes
{
    private const string Time = @"(?:[0-9]{1,6}:)?[0-9]{1,2}:[0-9]{1,2}(?:[.,][0-9]{1,7})?";
    private const int SecondsPerMinute = 60;

    /// <summary>False for a line of text. A line that was meant as times, and is not, is a fault.</summary>
    public static bool TryParseLine(string line, out double start, out double end)
    {
        Match times = TimingLine().Match(line);
        if (!times.Success && BrokenTimingLine().IsMatch(line))
        {
            throw new UncertainException(
                ErrorId.InvalidTranscript,
                $"{Wording.Quote(line)} is not a cue's times, as in 00:01:02.500 --> 00:01:04.000."
            );
        }

        start = times.Success ? Seconds(times.Groups["start"].Value) : 0;
        end = times.Success ? Seconds(times.Groups["end"].Value) : 0;
        return times.Success;
    }

    public static bool IsTimingLine(string line) => TimingLine().IsMatch(line);

    /// <summary>Null if the text is not a time.</summary>
    public static double? Parse(string text) => WholeTime().IsMatch(text) ? Seconds(text) : null;

    private static double Seconds(string time)
    {
        // Decimals keep 1:01.35 exact until the end, so that it gives the double that 61.35 does.
        decimal seconds = 0;
        foreach (string part in time.Replace(',', '.').Split(':'))
        {
            seconds = (seconds * SecondsPerMinute) + decimal.Parse(part, CultureInfo.InvariantCulture);
        }

        return (double)seconds;
    }

    [GeneratedRegex($@"^(?<start>{Time})\s*-+>\s*(?<end>{Time})(?:\s|$)")]
    private static partial Regex TimingLine();

    // An arrow after a digit and a colon, or nothing but two times with something else between them.
    [GeneratedRegex($@"^-?[0-9]+:\S*\s*-->|^{Time}(?<=[.,][0-9]{{3}})\W{{1,8}}{Time}$")]
    private static partial Regex BrokenTimingLine();

    [GeneratedRegex($"^{Time}$")]
    private static partial Regex WholeTime();
}
