using UncertainPS.Patterns;

namespace UncertainPS.Search;

/// <summary>The best few of what is offered. Among equals the earlier wins, so the choice does not depend on the route.</summary>
internal sealed class BestList<T>(int capacity)
{
    // The worst is on top: the least value, and the latest among equals.
    private readonly PriorityQueue<T, (double Value, long Earliness)> kept = new();
    private long offers;
    private double bar;

    /// <summary>Nothing below this can get in any more. It only rises, so another thread may read it at any time.</summary>
    public Threshold Raise(Threshold threshold) => Threshold.Higher(threshold, new Threshold(Volatile.Read(ref bar)));

    public bool Wants(double value) => kept.Count < capacity || value > bar;

    /// <summary>Only for a value that it <see cref="Wants"/>.</summary>
    public void Add(T item, double value)
    {
        kept.Enqueue(item, (value, -offers++));
        if (kept.Count > capacity)
        {
            kept.Dequeue();
        }

        if (kept.Count == capacity && kept.TryPeek(out _, out (double Value, long) worst))
        {
            Volatile.Write(ref bar, worst.Value);
        }
    }

    public IEnumerable<T> BestFirst() =>
        kept.UnorderedItems.OrderByDescending(entry => entry.Priority).Select(entry => entry.Element);
}
