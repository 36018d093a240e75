using UncertainPS.Patterns;

namespace UncertainPS.Search.Collectors;

/// <summary>
/// The best few of what is offered. Among equals the earlier wins, so the choice does not depend on the route.
/// </summary>
internal sealed class BestList<T>(int capacity)
{
    // The worst is on top: the least value, and the latest among equals.
    private readonly PriorityQueue<T, (double Value, long Earliness)> kept = new();
    private long added;

    // Nothing below this can get in any more. It only rises, so another thread may read it at any time.
    private double leastKept;

    /// <summary>The higher of a threshold and the least value that can still get in. Any thread may ask.</summary>
    public Threshold Raise(Threshold threshold) =>
        Threshold.Higher(threshold, new Threshold(Volatile.Read(ref leastKept)));

    public bool Wants(double value) => kept.Count < capacity || value > leastKept;

    /// <summary>Only for a value that it <see cref="Wants"/>.</summary>
    public void Add(T item, double value)
    {
        kept.Enqueue(item, (value, -added));
        added++;
        if (kept.Count > capacity)
        {
            kept.Dequeue();
        }

        if (kept.Count == capacity)
        {
            kept.TryPeek(out _, out (double Value, long Earliness) worst);
            Volatile.Write(ref leastKept, worst.Value);
        }
    }

    public IEnumerable<T> BestFirst() =>
        kept.UnorderedItems.OrderByDescending(entry => entry.Priority).Select(entry => entry.Element);
}
