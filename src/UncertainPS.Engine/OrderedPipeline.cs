using System.Diagnostics;
using System.Runtime.ExceptionServices;

namespace UncertainPS;

/// <summary>Spreads a stream of work over the cores and keeps its order.</summary>
internal static class OrderedPipeline
{
    // Handing a turn over wakes threads, so light items are pulled several at a time, until a turn is about this long.
    private const double TurnMilliseconds = 0.5;
    private const int MostItemsPerTurn = 8;

    /// <summary>Past a few, the one that reads cannot feed more.</summary>
    public static int DefaultWorkers { get; } = Math.Min(Environment.ProcessorCount, 8);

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
        Outcome<TResult> outcome;
        do
        {
            outcome = run.Take();
            foreach (TResult result in outcome.Results)
            {
                yield return result;
            }

            outcome.Fault?.Throw();
        } while (!outcome.IsEnd);
    }

    /// <summary>What one turn gave: some results, then perhaps a fault or the end.</summary>
    private sealed class Outcome<TResult>
    {
        public List<TResult> Results { get; } = [];

        public ExceptionDispatchInfo? Fault { get; set; }

        public bool IsEnd { get; set; }
    }

    private sealed class Run<TItem, TResult> : IDisposable
    {
        private readonly Func<TItem, CancellationToken, TResult> work;
        private readonly CancellationTokenSource stop;
        private readonly IEnumerator<TItem> items;
        private readonly SemaphoreSlim room;
        private readonly Task[] tasks;
        private readonly Dictionary<long, Outcome<TResult>> finished = [];
        private readonly object pulling = new();
        private long pulled;
        private long taken;
        private bool exhausted;

        public Run(
            Func<CancellationToken, IEnumerable<TItem>> source,
            Func<TItem, CancellationToken, TResult> work,
            int workers,
            CancellationToken cancellation
        )
        {
            this.work = work;
            stop = CancellationTokenSource.CreateLinkedTokenSource(cancellation);
            items = source(stop.Token).GetEnumerator();
            room = new SemaphoreSlim(workers + 1);

            // Threads of their own: these block, and the pool adds threads too slowly when its own are held.
            tasks =
            [
                .. Enumerable
                    .Range(0, workers)
                    .Select(_ =>
                        Task.Factory.StartNew(
                            Work,
                            CancellationToken.None,
                            TaskCreationOptions.LongRunning,
                            TaskScheduler.Default
                        )
                    ),
            ];
        }

        public Outcome<TResult> Take()
        {
            Outcome<TResult>? outcome;
            lock (finished)
            {
                while (!finished.Remove(taken, out outcome))
                {
                    Monitor.Wait(finished);
                }
            }

            taken++;
            room.Release();
            return outcome;
        }

        public void Dispose()
        {
            stop.Cancel();
            room.Release(tasks.Length);
            Task.WaitAll(tasks);
            items.Dispose();
            room.Dispose();
            stop.Dispose();
        }

        private void Work()
        {
            var turn = new List<TItem>();
            for (int wanted = 1; ; )
            {
                room.Wait();
                var outcome = new Outcome<TResult>();
                if (!TryPull(wanted, turn, outcome, out long ticket, out TimeSpan spent))
                {
                    return;
                }

                long started = Stopwatch.GetTimestamp();
                try
                {
                    turn.ForEach(item => outcome.Results.Add(work(item, stop.Token)));
                }
                catch (Exception fault)
                {
                    (outcome.Fault, outcome.IsEnd) = (ExceptionDispatchInfo.Capture(fault), true);
                }

                double perItem = (spent + Stopwatch.GetElapsedTime(started)).TotalMilliseconds / wanted;
                wanted = (int)Math.Clamp(TurnMilliseconds / perItem, 1, Math.Min(2 * wanted, MostItemsPerTurn));
                turn.Clear();
                lock (finished)
                {
                    finished.Add(ticket, outcome);
                    Monitor.Pulse(finished);
                }

                // Dispose gives each worker one permit to leave by, and this one may have used its own.
                if (outcome.IsEnd)
                {
                    return;
                }
            }
        }

        private bool TryPull(
            int wanted,
            List<TItem> turn,
            Outcome<TResult> outcome,
            out long ticket,
            out TimeSpan spent
        )
        {
            lock (pulling)
            {
                (ticket, spent) = (pulled++, TimeSpan.Zero);
                if (exhausted)
                {
                    return false;
                }

                long started = Stopwatch.GetTimestamp();
                try
                {
                    while (turn.Count < wanted && !exhausted)
                    {
                        stop.Token.ThrowIfCancellationRequested();
                        exhausted = !items.MoveNext();
                        if (!exhausted)
                        {
                            turn.Add(items.Current);
                        }
                    }
                }
                catch (Exception thrown)
                {
                    (outcome.Fault, exhausted) = (ExceptionDispatchInfo.Capture(thrown), true);
                }

                (outcome.IsEnd, spent) = (exhausted, Stopwatch.GetElapsedTime(started));
                return true;
            }
        }
    }
}
