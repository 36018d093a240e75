using UncertainPS.Patterns;
using UncertainPS.Text;

namespace UncertainPS.Search.Reducing;

/// <summary>A hit with the piece that it lies in.</summary>
/// <param name="Offset">Of its start, in the whole document.</param>
internal readonly record struct PieceHit(Hit Hit, TextBlock Text, int Document, long Offset);

/// <summary>
/// Chooses one hit for each site in a document that comes in pieces. It holds back the hits near a cut, with their
/// blocks, until the next piece settles them.
/// </summary>
internal sealed class CutSites
{
    // In order of start, then pattern, then strand.
    private List<PieceHit> held = [];

    /// <summary>The offset of the first hit that is held back.</summary>
    public long FirstHeld => held.Count == 0 ? long.MaxValue : held[0].Offset;

    public void Add(TextBlock text, int document, ReadOnlySpan<Hit> hits)
    {
        foreach (Hit hit in hits)
        {
            held.Add(new PieceHit(hit, text, document, text.OffsetOf(document, hit.Start)));
        }
    }

    /// <summary>Gives the hits that are taken, in order, up to the first whose fate is open.</summary>
    /// <param name="nextStart">The offset from which later hits start.</param>
    public List<PieceHit> Release(long nextStart)
    {
        Fate[] fates = Choose(nextStart);
        var released = new List<PieceHit>();
        var waiting = new List<PieceHit>();
        for (int i = 0; i < held.Count; i++)
        {
            if (fates[i] == Fate.Taken && waiting.Count == 0)
            {
                released.Add(held[i]);
            }
            else if (fates[i] != Fate.Dropped)
            {
                waiting.Add(held[i]);
            }
        }

        held = waiting;
        return released;
    }

    public void Clear() => held.Clear();

    /// <summary>A hit that does not compete is taken.</summary>
    private Fate[] Choose(long nextStart)
    {
        var fates = new Fate[held.Count];
        IEnumerable<int> competing = Enumerable.Range(0, held.Count).Where(index => held[index].Hit.Competes);
        foreach (IEnumerable<int> rivals in competing.GroupBy(StrandAt))
        {
            int[] indexes = [.. rivals];
            Contender[] contenders = Array.ConvertAll(indexes, ContenderAt);
            SiteChooser.Choose(contenders, nextStart);
            for (int i = 0; i < indexes.Length; i++)
            {
                fates[indexes[i]] = contenders[i].Fate;
            }
        }

        return fates;
    }

    private (int Pattern, bool IsReverse) StrandAt(int index) => (held[index].Hit.Pattern, held[index].Hit.IsReverse);

    private Contender ContenderAt(int index) => new(held[index].Hit, held[index].Offset);
}
