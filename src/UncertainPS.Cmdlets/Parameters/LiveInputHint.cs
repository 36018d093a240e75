using System.Diagnostics;
using System.Management.Automation;
using System.Text.RegularExpressions;
using UncertainPS.Cmdlets.Commands;

namespace UncertainPS.Cmdlets.Parameters;

/// <summary>Warns a user who feeds a live stream to a cmdlet that gives nothing until its input ends.</summary>
internal sealed partial class LiveInputHint
{
    private const int PausesOfLiveStream = 3;
    private static readonly TimeSpan ShortestPause = TimeSpan.FromSeconds(0.5);

    private readonly Notices notices;
    private long? lastRow;
    private int pauses;

    public LiveInputHint(UncertainCmdlet cmdlet)
    {
        notices = cmdlet.Notices;
        InvocationInfo call = cmdlet.MyInvocation;
        int ownStart = Math.Clamp(call.OffsetInLine - 1, 0, call.Line.Length);
        string upstream = call.Line[..ownStart];
        if (WaitingReader().IsMatch(upstream))
        {
            pauses = PausesOfLiveStream;
            Warn("Get-Content -Wait never ends");
        }
    }

    public void NoteRow()
    {
        long now = Stopwatch.GetTimestamp();
        bool hasPaused = lastRow is not null && Stopwatch.GetElapsedTime(lastRow.Value, now) >= ShortestPause;
        lastRow = now;
        if (!hasPaused)
        {
            return;
        }

        pauses++;
        if (pauses == PausesOfLiveStream)
        {
            Warn("Rows keep trickling in");
        }
    }

    [GeneratedRegex(@"\b(Get-Content|gc)\s[^|;]*(?<=\s)-Wait\s[^;]*$", RegexOptions.IgnoreCase)]
    private static partial Regex WaitingReader();

    private void Warn(string sign) =>
        notices.Warn(
            $"{sign}, and no uncertain string is made until the last row has come. "
                + "To be alerted as rows arrive, pipe them to Watch-UncertainSubstring instead."
        );
}
