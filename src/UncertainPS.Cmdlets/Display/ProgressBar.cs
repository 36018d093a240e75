using System.Diagnostics;
using System.Management.Automation;

namespace UncertainPS.Cmdlets.Display;

/// <summary>A cmdlet's progress. Quick work shows none, and long work redraws it only a few times a second.</summary>
internal sealed class ProgressBar(PSCmdlet cmdlet)
{
    private const int MillisecondsBeforeFirst = 700;
    private const int MillisecondsBetween = 250;

    private const int UnknownPercentage = -1;

    // Bars of different cmdlets in one pipeline must not replace each other.
    private static int lastId = 0x5550_0000;

    private long due = Stopwatch.GetTimestamp() + Ticks(MillisecondsBeforeFirst);
    private ProgressRecord? shown;

    public void Show(string activity, string subject, double? share)
    {
        long now = Stopwatch.GetTimestamp();
        if (now < due)
        {
            return;
        }

        due = now + Ticks(MillisecondsBetween);
        string status = Cells.Plain(Path.GetFileName(subject));
        if (string.IsNullOrWhiteSpace(status))
        {
            // PowerShell refuses an empty status.
            status = "…";
        }

        int id = shown?.ActivityId ?? Interlocked.Increment(ref lastId);
        int percentage = share is null ? UnknownPercentage : (int)Math.Clamp(100 * share.Value, 0, 100);
        shown = new ProgressRecord(id, activity, status) { PercentComplete = percentage };
        cmdlet.WriteProgress(shown);
    }

    public void Close()
    {
        if (shown is null)
        {
            return;
        }

        // A new record, because the host may have kept the one that it showed.
        var last = new ProgressRecord(shown.ActivityId, shown.Activity, shown.StatusDescription)
        {
            RecordType = ProgressRecordType.Completed,
        };
        cmdlet.WriteProgress(last);
        shown = null;
    }

    private static long Ticks(int milliseconds) => Stopwatch.Frequency * milliseconds / 1000;
}
