using UncertainPS.Patterns;
using UncertainPS.Scanning;
using UncertainPS.Sources;
using UncertainPS.Text;

namespace UncertainPS.Search;

/// <summary>
/// Holds back the pieces of a cut document until it is known which patterns pick it. A sum needs the faintest hits, and
/// where every position is in doubt, each pattern has one at every start. So it pays to seek only those patterns. Only
/// a document's first few million positions are held; if it has more, all patterns are sought.
/// </summary>
/// <param name="demandFor">Gives what the collector needs of a unit.</param>
/// <param name="find">Gives the hits of a unit, in order.</param>
internal sealed class HeldPieces(Func<Unit, Demand> demandFor, Func<Unit, Demand, HitList> find)
{
    /// <summary>More than the longest reads that have been sequenced.</summary>
    private const int MostPositions = 5_000_000;

    // Where more positions are certain, few starts have any hit, and all patterns can be sought at once.
    private const double LargestCertainShare = 0.5;

    private readonly List<Unit> held = [];

    /// <summary>Parts a unit so that each piece to hold is a unit of its own. That piece has no hits yet.</summary>
    /// <param name="search">Searches each other part.</param>
    public static IEnumerable<SearchedUnit> SearchOrHold(Unit unit, Func<Unit, SearchedUnit> search)
    {
        TextSlice left = unit.Slice;
        if (ShouldHold(unit, left.FirstDocument))
        {
            yield return Held(unit with { Slice = left with { EndDocument = left.FirstDocument + 1 } });
            left = left with { FirstDocument = left.FirstDocument + 1 };
        }

        if (left.FirstDocument == left.EndDocument)
        {
            yield break;
        }

        bool holdsLast = ShouldHold(unit, left.EndDocument - 1);
        int endOfSearched = holdsLast ? left.EndDocument - 1 : left.EndDocument;
        if (left.FirstDocument < endOfSearched)
        {
            yield return search(unit with { Slice = left with { EndDocument = endOfSearched } });
        }

        if (holdsLast)
        {
            yield return Held(unit with { Slice = left with { FirstDocument = endOfSearched } });
        }
    }

    /// <summary>The same units in the same order, each with its hits.</summary>
    public IEnumerable<SearchedUnit> Complete(IEnumerable<SearchedUnit> units)
    {
        foreach (SearchedUnit searched in units)
        {
            if (searched.IsHeld)
            {
                held.Add(searched.Unit);
            }

            bool goesOn = searched.IsHeld && searched.Unit.Text.IsContinued(searched.Unit.Slice.FirstDocument);
            if (held.Count > 0 && (!goesOn || !BeginsDocument(held[0])))
            {
                bool isWhole = searched.IsHeld && BeginsDocument(held[0]);
                List<int>? picking = isWhole ? PickingPatterns() : null;
                foreach (Unit piece in held)
                {
                    Threshold faintest = demandFor(piece).WithinPickedDocuments.GetValueOrDefault();
                    yield return new SearchedUnit(piece, find(piece, new Demand(faintest) { Patterns = picking }));
                }

                held.Clear();
            }

            if (!searched.IsHeld)
            {
                yield return searched;
            }
        }
    }

    private static SearchedUnit Held(Unit piece) => new(piece, Hits: []) { IsHeld = true };

    private static bool BeginsDocument(Unit piece) => !piece.Text.IsResumed(piece.Slice.FirstDocument);

    private static bool ShouldHold(Unit unit, int document)
    {
        TextBlock text = unit.Text;
        if (unit.Segment is not null || !text.IsPiece(document) || !unit.IsLive(document))
        {
            return false;
        }

        var whole = new StartRange(text.Documents.Start(document), text.Documents.End(document));
        if (text.OffsetOf(document, whole.End) > MostPositions)
        {
            return false;
        }

        double certainShare = new TextSample(text, whole).ShareAbove(Sketch.Impossible - 1);
        return certainShare < LargestCertainShare;
    }

    private List<int> PickingPatterns()
    {
        Unit last = held[^1];
        int lastDocument = last.Slice.FirstDocument;
        long length = last.Text.OffsetOf(lastDocument, last.Text.Documents.End(lastDocument));
        var picking = new SortedSet<int>();
        foreach (Unit piece in held)
        {
            // The collector shared its threshold among the starts of the block's longest document.
            double correction = Math.Min(1, (double)piece.Text.Documents.Longest / length);
            var share = new Threshold(demandFor(piece).Threshold.Value * correction);
            HitList picks = find(piece, new Demand(share));
            picking.UnionWith(picks.Select(hit => hit.Pattern));
        }

        return [.. picking];
    }
}
