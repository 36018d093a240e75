using System.Runtime.InteropServices;
using UncertainPS.Patterns;
using UncertainPS.Patterns.Automata;

namespace UncertainPS.Watching;

/// <summary>A start at the first time that it met the threshold, with its hit as it was then.</summary>
internal readonly record struct Alert(long Start, long Time, Hit Hit)
{
    public long End => Start + Hit.Length;
}

/// <summary>
/// One strand of one pattern in one live document. A start alerts at the first time that it meets the threshold, unless
/// its hit competes with a site that has alerted already. Every decision is made with the document as it was at that
/// time, so none depends on how the stream was cut into batches.
/// </summary>
internal sealed class Track
{
    // Most starts fail or match within this many positions.
    private const int FirstStride = 8;

    // In order. They have not met the threshold, and still may.
    private readonly List<long> pending = [];

    // Those that have alerted, for as long as a hit to come may overlap them.
    private readonly List<Site> sites = [];

    /// <summary>The first start that will be followed again.</summary>
    public long EarliestNeeded { get; private set; } = long.MaxValue;

    private long FirstPending => pending.Count > 0 ? pending[0] : long.MaxValue;

    /// <summary>Takes in what has arrived since the document was last searched.</summary>
    /// <param name="startLimit">No match starts here or later.</param>
    /// <param name="alerts">Is filled with the new ones.</param>
    public void Advance(in Timeline timeline, long startLimit, List<Alert> alerts, CancellationToken cancellation)
    {
        alerts.Clear();
        LiveDocument document = timeline.Document;
        for (long start = document.Searched; start < Math.Min(document.Length, startLimit); start++)
        {
            pending.Add(start);
        }

        int stillPending = 0;
        for (int i = 0; i < pending.Count; i++)
        {
            cancellation.ThrowIfCancellationRequested();
            if (!TrySettle(timeline, pending[i], alerts))
            {
                pending[stillPending] = pending[i];
                stillPending++;
            }
        }

        CollectionsMarshal.SetCount(pending, stillPending);
        if (timeline.Matcher.HitsCompete)
        {
            KeepOneForEachSite(timeline, alerts);
        }

        DropWhatIsSettled(timeline);
    }

    /// <summary>
    /// Whether the start has met the threshold by now, or never will. It looks ahead in growing strides.
    /// </summary>
    private static bool TrySettle(in Timeline timeline, long start, List<Alert> alerts)
    {
        long tooEarly = Math.Max(start, timeline.Document.Searched);
        for (long stride = FirstStride; tooEarly < timeline.Now; stride *= 2)
        {
            long time = Math.Min(tooEarly + stride, timeline.Now);
            Outlook outlook = timeline.Follow(start, time);
            if (outlook.Best is not null)
            {
                alerts.Add(Earliest(timeline, tooEarly, new Alert(start, time, outlook.Best.Value)));
                return true;
            }

            if (!outlook.IsUnderWay)
            {
                return true;
            }

            tooEarly = time;
        }

        return false;
    }

    /// <summary>
    /// A start's probability never falls as positions arrive, so its first time can be found by halving.
    /// </summary>
    private static Alert Earliest(in Timeline timeline, long tooEarly, Alert alert)
    {
        while (alert.Time - tooEarly > 1)
        {
            long middle = (tooEarly + alert.Time) / 2;
            Hit? hit = timeline.Follow(alert.Start, middle).Best;
            if (hit is null)
            {
                tooEarly = middle;
            }
            else
            {
                alert = new Alert(alert.Start, middle, hit.Value);
            }
        }

        return alert;
    }

    private static void Grow(in Timeline timeline, ref Site site, long time)
    {
        if (!site.IsGrowing || site.Time == time)
        {
            return;
        }

        Outlook outlook = timeline.Follow(site.Start, time);
        long end = Math.Max(site.End, site.Start + (outlook.Best?.Length ?? 0));
        site = new Site(site.Start, end, time, outlook.IsUnderWay);
    }

    private void KeepOneForEachSite(in Timeline timeline, List<Alert> alerts)
    {
        alerts.Sort((one, other) => (one.Time, one.Hit.SiteRank).CompareTo((other.Time, other.Hit.SiteRank)));

        // A site that ends before this can overlap none of the alerts from there on.
        long[] earliestStarts = EarliestStartsFrom(alerts);
        int kept = 0;
        for (int i = 0; i < alerts.Count; i++)
        {
            Alert alert = alerts[i];
            DropSitesBefore(earliestStarts[i]);
            if (!OverlapsSite(timeline, alert))
            {
                sites.Add(new Site(alert.Start, alert.End, alert.Time, IsGrowing: true));
                alerts[kept] = alert;
                kept++;
            }
        }

        CollectionsMarshal.SetCount(alerts, kept);
    }

    private long[] EarliestStartsFrom(List<Alert> alerts)
    {
        long[] starts = alerts.Count == 0 ? [] : new long[alerts.Count];
        long earliest = FirstPending;
        for (int i = alerts.Count - 1; i >= 0; i--)
        {
            earliest = Math.Min(earliest, alerts[i].Start);
            starts[i] = earliest;
        }

        return starts;
    }

    private bool OverlapsSite(in Timeline timeline, Alert alert)
    {
        foreach (ref Site site in CollectionsMarshal.AsSpan(sites))
        {
            // A site never shrinks, so it is followed further only if it falls short as it is.
            if (site.End <= alert.Start)
            {
                Grow(timeline, ref site, alert.Time);
            }

            if (site.Start < alert.End && alert.Start < site.End)
            {
                return true;
            }
        }

        return false;
    }

    private void DropSitesBefore(long start)
    {
        for (int i = sites.Count - 1; i >= 0; i--)
        {
            if (!sites[i].IsGrowing && sites[i].End <= start)
            {
                sites.RemoveAt(i);
            }
        }
    }

    private void DropWhatIsSettled(in Timeline timeline)
    {
        const int SpareStarts = 64;
        EarliestNeeded = FirstPending;
        foreach (ref Site site in CollectionsMarshal.AsSpan(sites))
        {
            Grow(timeline, ref site, timeline.Now);
            if (site.IsGrowing)
            {
                EarliestNeeded = Math.Min(EarliestNeeded, site.Start);
            }
        }

        DropSitesBefore(FirstPending);
        if (pending.Capacity > (2 * pending.Count) + SpareStarts)
        {
            pending.TrimExcess();
        }
    }

    /// <summary>The best stretch of a start that has alerted, as it was at some time.</summary>
    private readonly record struct Site(long Start, long End, long Time, bool IsGrowing);
}
