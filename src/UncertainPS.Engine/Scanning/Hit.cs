using System.Runtime.InteropServices;
using UncertainPS.Patterns;

namespace UncertainPS.Scanning;

/// <summary>An occurrence in a block, before any object is made for it. Hits sort by start, then pattern, then strand.</summary>
/// <param name="Pattern">Its number in the query.</param>
[StructLayout(LayoutKind.Auto)]
internal readonly record struct Hit(int Pattern, int Start, int Length, double Probability, bool IsReverse)
    : IComparable<Hit>
{
    public Hit(int pattern, BoundPattern reading, int start, double probability)
        : this(pattern, start, reading.Length, probability, reading.IsReverse) { }

    public int End => Start + Length;

    public int CompareTo(Hit other) =>
        Start != other.Start ? Start.CompareTo(other.Start)
        : Pattern != other.Pattern ? Pattern.CompareTo(other.Pattern)
        : IsReverse.CompareTo(other.IsReverse);
}

/// <summary>Collects hits, and tells a route when it has seen enough.</summary>
internal sealed class HitList(int enough = int.MaxValue) : List<Hit>
{
    public bool HasEnough => Count >= enough;

    public Span<Hit> All => CollectionsMarshal.AsSpan(this);

    /// <summary>Sorts, and drops a hit that several look-ups proposed.</summary>
    public void SortDistinct()
    {
        if (Count < 2)
        {
            return;
        }

        Sort();
        int kept = 1;
        for (int i = 1; i < Count; i++)
        {
            if (this[i].CompareTo(this[kept - 1]) != 0)
            {
                this[kept++] = this[i];
            }
        }

        RemoveRange(kept, Count - kept);
    }
}
