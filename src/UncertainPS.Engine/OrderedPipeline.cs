using System.Diagnostics;
using System.Runtime.ExceptionServices;

namespace UncertainPS;

/// <summary>Spreads a stream of work over the cores and keeps its order.</summary>
internal static class OrderedPipeline
{
    // Only one worker pulls at a time, and it cannot feed more than a few others.
    private const int MostWorkers = 8;

    // Handing a turn over wakes threads, so light items are pulled several at a time, until a turn is about this long.
    private const double TurnMilliseconds = 0.5;
    private const int MostItemsPerTurn = 8;

    // Work that ends sooner than this takes longer with threads than without.
    private const double MillisecondsAlone = 1.5;

    public static int DefaultWorkers { get; } = Math.Min(Environment.ProcessorCount, MostWorkers);

    /// <summary>
    /// Workers take turns to pull from <paramref name="source"/>, so reading overlaps with <paramref name="work"/>.
    /// They run only a few turns ahead of the consumer, and none outlives the enumeration.
    /// A fault reaches the consumer in its place, after every result before it.
    /// </summary>
    public static IEnumerable<TResult> Select<TItem, TResult>(
        Func<CancellationToken, IEnumerable<TItem>> source,
        Func<TItem, CancellationToken, TResult> work,
        int workers,
        CancellationToken cancellation
    )
    {
        using var run = new Run<TItem, TResult>(source, work, workers, cancellation);
        Turn<TResult> turn;
        do
        {
            turn = run.TakeNextTurn();
            foreach (TResult result in turn.Results)
            {
                yield return result;
            }

            turn.Fault?.Throw();
        } while (!turn.IsLast);
    }

    /// <summary>The same for work that may be over at once. The caller does it alone, until it proves long.</summary>
    public static IEnumerable<TResult> SelectAloneAtFirst<TItem, TResult>(
        IEnumerable<TItem> source,
        Func<TItem, CancellationToken, TResult> work,
        int workers,
        CancellationToken cancellation
    )
    {
        using IEnumerator<TItem> items = source.GetEnumerator();
        TimeSpan spent = TimeSpan.Zero;
        bool hasMore = items.MoveNext();
        while (hasMore && (workers == 1 || spent.TotalMilliseconds < MillisecondsAlone))
        {
            long started = Stopwatch.GetTimestamp();
            TResult result = work(items.Current, cancellation);
            spent += Stopwatch.GetElapsedTime(started);
            yield return result;
            hasMore = items.MoveNext();
        }

        if (hasMore)
        {
            foreach (TResult result in Select(_ => FromCurrent(items), work, workers, cancellation))
            {
                yield return result;
            }
        }
    }

    private static IEnumerable<TItem> FromCurrent<TItem>(IEnumerator<TItem> items)
    {
        do
        {
            yield return items.Current;
        } while (items.MoveNext());
    }

    /// <summary>How many items to pull next time. The number at most doubles from one turn to the next.</summary>
    private static int NextTurnSize(int size, TimeSpan spent)
    {
        double millisecondsPerItem = spent.TotalMilliseconds / size;
        int most = Math.Min(2 * size, MostItemsPerTurn);
        return (int)Math.Clamp(TurnMilliseconds / millisecondsPerItem, 1, most);
    }

    /// <summary>What came of some consecutive items: their results, then perhaps a fault or the end.</summary>
    /// <param name="number">Turns are numbered as they are pulled, and consumed in that order.</param>
    private sealed class Turn<TResult>(long number)
    {
        public long Number => number;

        public List<TResult> Results { get; } = [];

        /// <summary>The time spent pulling and working, without the wait for the lock.</summary>
        public TimeSpan Spent { get; set; }

        public ExceptionDispatchInfo? Fault { get; private set; }

        public bool IsLast { get; set; }

        public void Fail(Exception thrown)
        {
            Fault = ExceptionDispatchInfo.Capture(thrown);
            IsLast = true;
        }
    }

    /// <summary>The workers of one enumeration, and what they share with its consumer.</summary>
    private sealed class Run<TItem, TResult> : IDisposable
    {
        private readonly Func<TItem, CancellationToken, TResult> work;
        private readonly CancellationTokenSource stop;
        private readonly Task[] workers;

        // A worker needs a permit to begin a turn, and the consumer gives one back for each turn that it takes.
        private readonly SemaphoreSlim permits;

        // Guards the three fields after it.
        private readonly object pulling = new();
        private readonly IEnumerator<TItem> source;
        private long turnsPulled;
        private bool isExhausted;

        // By number. It is its own lock.
        private readonly Dictionary<long, Turn<TResult>> finished = [];
        private long turnsTaken;

        public Run(
            Func<CancellationToken, IEnumerable<TItem>> openSource,
            Func<TItem, CancellationToken, TResult> work,
            int workerCount,
            CancellationToken cancellation
        )
        {
            this.work = work;
            stop = CancellationTokenSource.CreateLinkedTokenSource(cancellation);
            source = openSource(stop.Token).GetEnumerator();
            permits = new SemaphoreSlim(workerCount + 1);
            workers = new Task[workerCount];
            for (int i = 0; i < workers.Length; i++)
            {
                workers[i] = StartWorker();
            }
        }

        public Turn<TResult> TakeNextTurn()
        {
            Turn<TResult>? turn;
            lock (finished)
            {
                while (!finished.Remove(turnsTaken, out turn))
                {
                    Monitor.Wait(finished);
                }
            }

            turnsTaken++;
            permits.Release();
            return turn;
        }

        public void Dispose()
        {
            stop.Cancel();
            permits.Release(workers.Length);
            Task.WaitAll(workers);
            source.Dispose();
            permits.Dispose();
            stop.Dispose();
        }

        // Each gets a thread of its own: workers block, and the pool adds threads too slowly when its own are held.
        private Task StartWorker() =>
            Task.Factory.StartNew(Work, CancellationToken.None, TaskCreationOptions.LongRunning, TaskScheduler.Default);

        private void Work()
        {
            var items = new List<TItem>();
            int turnSize = 1;
            while (true)
            {
                permits.Wait();
                Turn<TResult>? turn = Pull(turnSize, items);
                if (turn is null)
                {
                    return;
                }

                Process(items, turn);
                items.Clear();
                turnSize = NextTurnSize(turnSize, turn.Spent);
                Publish(turn);

                // Dispose gives each worker one permit to leave by, and this one may have used its own.
                if (turn.IsLast)
                {
                    return;
                }
            }
        }

        /// <summary>Begins a turn by filling <paramref name="items"/>. Null if the source has already ended.</summary>
        private Turn<TResult>? Pull(int turnSize, List<TItem> items)
        {
            lock (pulling)
            {
                if (isExhausted)
                {
                    return null;
                }

                var turn = new Turn<TResult>(turnsPulled);
                turnsPulled++;
                long started = Stopwatch.GetTimestamp();
                try
                {
                    while (items.Count < turnSize && !turn.IsLast)
                    {
                        stop.Token.ThrowIfCancellationRequested();
                        if (source.MoveNext())
                        {
                            items.Add(source.Current);
                        }
                        else
                        {
                            turn.IsLast = true;
                        }
                    }
                }
                catch (Exception thrown)
                {
                    turn.Fail(thrown);
                }

                isExhausted = turn.IsLast;
                turn.Spent = Stopwatch.GetElapsedTime(started);
                return turn;
            }
        }

        // A fault here replaces one that was met while pulling, because it comes earlier in the order of the items.
        private void Process(List<TItem> items, Turn<TResult> turn)
        {
            long started = Stopwatch.GetTimestamp();
            try
            {
                foreach (TItem item in items)
                {
                    turn.Results.Add(work(item, stop.Token));
                }
            }
            catch (Exception thrown)
            {
                turn.Fail(thrown);
            }

            turn.Spent += Stopwatch.GetElapsedTime(started);
        }

        private void Publish(Turn<TResult> turn)
        {
            lock (finished)
            {
                finished.Add(turn.Number, turn);
                Monitor.Pulse(finished);
            }
        }
    }
}
