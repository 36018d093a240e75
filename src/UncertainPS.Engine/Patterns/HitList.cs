using System.Runtime.InteropServices;
using UncertainPS.Text;

namespace UncertainPS.Patterns;

/// <summary>Gathers hits, and tells a route when it has seen enough.</summary>
internal sealed class HitList(int enough = int.MaxValue) : List<Hit>
{
    public int Enough => enough;

    public bool HasEnough => Count >= enough;

    /// <summary>Good until the list grows.</summary>
    public Span<Hit> All => CollectionsMarshal.AsSpan(this);

    public void Truncate(int count) => CollectionsMarshal.SetCount(this, count);

    /// <summary>For hits that are in order.</summary>
    public void KeepFirstOfEachDocument(TextBlock text)
    {
        int kept = 0;
        int documentEnd = -1;
        foreach (Hit hit in All)
        {
            if (hit.Start >= documentEnd)
            {
                documentEnd = text.Documents.End(text.Documents.Holding(hit.Start));
                this[kept] = hit;
                kept++;
            }
        }

        Truncate(kept);
    }

    /// <summary>Sorts, which costs only one pass if the hits are in order already.</summary>
    public void EnsureSorted()
    {
        if (!HitSort.IsSorted(All))
        {
            HitSort.Sort(All);
        }
    }

    /// <summary>Sorts, and keeps one of each hit that several look-ups proposed.</summary>
    public void SortDistinct()
    {
        if (Count < 2)
        {
            return;
        }

        EnsureSorted();
        Span<Hit> hits = All;
        int kept = 1;
        for (int i = 1; i < hits.Length; i++)
        {
            if (hits[i].CompareTo(hits[kept - 1]) != 0)
            {
                hits[kept] = hits[i];
                kept++;
            }
        }

        Truncate(kept);
    }
}
