using System.Runtime.ExceptionServices;
using UncertainPS.Search.Planning;
using UncertainPS.Sources;

namespace UncertainPS.Search;

/// <summary>
/// A small file that another core reads and searches before its turn. All that comes of it, messages too, is held until
/// then. So it gives up on a file that turns out to be large, which is then searched in its turn like any other.
/// </summary>
internal sealed class HeadStart : IDisposable
{
    /// <summary>Of a file, once it is unpacked. A page of hOCR with its choices takes most of a megabyte.</summary>
    public const long MostBytes = 1 << 24;

    private const long MostPositions = 1 << 21;
    private const long MostHits = 1 << 18;

    private readonly FileSource file;
    private readonly int? margin;
    private readonly Func<Unit, CancellationToken, SearchedUnit> search;
    private readonly CancellationTokenSource stop;

    // Whoever takes the lock first does the work: a thread of the pool or, if those are all busy, the caller.
    private readonly object working = new();
    private bool isOver;

    // What came of it.
    private readonly Notices heldNotices = new();
    private readonly List<(Notice[] Before, SearchedUnit Searched)> units = [];
    private readonly RouteTally routes = new();
    private ExceptionDispatchInfo? fault;
    private bool isComplete;

    public HeadStart(
        FileSource file,
        int? margin,
        Func<Unit, CancellationToken, SearchedUnit> search,
        CancellationToken cancellation
    )
    {
        this.file = file;
        this.margin = margin;
        this.search = search;
        stop = CancellationTokenSource.CreateLinkedTokenSource(cancellation);
        ThreadPool.UnsafeQueueUserWorkItem(headStart => headStart.Work(), this, preferLocal: false);
    }

    /// <summary>Waits for the work to end. False if it was given up.</summary>
    public bool TryFinish()
    {
        Work();
        return isComplete;
    }

    /// <summary>Gives the units, notices, routes and fault just as a search of the file would have.</summary>
    public IEnumerable<SearchedUnit> Replay(Notices notices, RouteTally tally)
    {
        routes.AddTo(tally);
        foreach ((Notice[] before, SearchedUnit searched) in units)
        {
            Array.ForEach(before, notices.Post);
            yield return searched;
        }

        Array.ForEach(TakeNotices(), notices.Post);
        fault?.Throw();
    }

    /// <summary>Stops the work, and waits until the file is closed.</summary>
    public void Dispose()
    {
        stop.Cancel();
        lock (working)
        {
            isOver = true;
            units.Clear();
            stop.Dispose();
        }
    }

    private void Work()
    {
        lock (working)
        {
            if (isOver)
            {
                return;
            }

            isOver = true;
            try
            {
                routes.CountApart(() => isComplete = TrySearch());
            }
            catch (UncertainException thrown) when (thrown.Id != ErrorId.LimitExceeded)
            {
                fault = ExceptionDispatchInfo.Capture(thrown);
                isComplete = true;
            }
            catch (Exception)
            {
                // It was stopped, or was too large, perhaps only beside the other files. If it was anything else, that
                // happens again in the file's turn, on a thread where it cannot end the user's shell.
                isComplete = false;
            }
        }
    }

    private bool TrySearch()
    {
        long positions = 0;
        long hits = 0;
        foreach (Unit unit in file.Trial(heldNotices, MostBytes).Units(margin, stop.Token))
        {
            SearchedUnit searched = search(unit, stop.Token);
            units.Add((TakeNotices(), searched));
            positions += unit.Text.Length;
            hits += searched.Hits.Count;
            if (positions > MostPositions || hits > MostHits)
            {
                return false;
            }
        }

        return true;
    }

    private Notice[] TakeNotices()
    {
        List<Notice> taken = [];
        while (heldNotices.TryTake(out Notice notice))
        {
            taken.Add(notice);
        }

        return [.. taken];
    }
}
