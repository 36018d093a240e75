using System.Diagnostics;
using System.Management.Automation;

namespace UncertainPS.Cmdlets.Display;

/// <summary>A cmdlet's progress. Quick work shows none, and long work redraws it only a few times a second.</summary>
internal sealed class ProgressBar(PSCmdlet cmdlet)
{
    private const int MillisecondsBeforeFirst = 700;
    private const int MillisecondsBetween = 250;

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
        shown = new ProgressRecord(
            shown?.ActivityId ?? Interlocked.Increment(ref lastId),
            activity,
            string.IsNullOrWhiteSpace(status) ? "…" : status
        )
        {
            PercentComplete = share is double known ? (int)Math.Clamp(100 * known, 0, 100) : -1,
        };
        cmdlet.WriteProgress(shown);
    }

    public void Close()
    {
        if (shown is not null)
        {
            cmdlet.WriteProgress(
                new ProgressRecord(shown.ActivityId, shown.Activity, shown.StatusDescription)
                {
                    RecordType = ProgressRecordType.Completed,
                }
            );
            shown = null;
        }
    }

    private static long Ticks(int milliseconds) => Stopwatch.Frequency * milliseconds / 1000;
}
