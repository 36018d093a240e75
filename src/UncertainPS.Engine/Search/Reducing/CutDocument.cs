using UncertainPS.Patterns;
using UncertainPS.Text;

namespace UncertainPS.Search.Reducing;

/// <summary>
/// Holds back the hits of a document that comes in pieces, until no later piece can lengthen or outdo them.
/// </summary>
internal sealed class CutDocument(Query query)
{
    private const long NoLaterStart = long.MaxValue;

    private readonly CutSites sites = new();

    // In order of start. Without -Merge, each run is one hit.
    private readonly Queue<CutRun> runs = new();
    private readonly Dictionary<(int Pattern, bool IsReverse), CutRun> lastRuns = [];
    private readonly List<PlacedHit> bestSoFar = [];
    private Threshold bestProbability;
    private long documentNumber;

    /// <summary>Takes the hits of the document's next piece, in order, and gives those that are now settled.</summary>
    public List<PlacedHit> AddPiece(TextBlock text, int document, long number, ReadOnlySpan<Hit> hits)
    {
        documentNumber = number;
        sites.Add(text, document, hits);
        return text.IsContinued(document) ? Release(text.OffsetOf(document, text.Seams.OwnedEnd)) : ReleaseAll();
    }

    /// <summary>Ends the document.</summary>
    public List<PlacedHit> ReleaseAll()
    {
        List<PlacedHit> settled = Release(NoLaterStart);
        settled.AddRange(bestSoFar);
        Clear();
        return settled;
    }

    public void Clear()
    {
        sites.Clear();
        runs.Clear();
        lastRuns.Clear();
        bestSoFar.Clear();
        bestProbability = default;
    }

    /// <param name="nextStart">The offset in the document from which later hits start.</param>
    private List<PlacedHit> Release(long nextStart)
    {
        List<PieceHit> taken = sites.Release(nextStart);
        if (!query.Merge && !query.BestPerDocument)
        {
            return taken.ConvertAll(hit => new PlacedHit(hit.Hit, hit.Text, hit.Document, documentNumber));
        }

        foreach (PieceHit hit in taken)
        {
            AddToRuns(hit.Text, hit.Document, hit.Hit);
        }

        return ReleaseRuns(Math.Min(nextStart, sites.FirstHeld));
    }

    private void AddToRuns(TextBlock text, int document, Hit hit)
    {
        UncertainMatch match = query.Describe(text, document, hit);
        CutRun? last = lastRuns.GetValueOrDefault((hit.Pattern, hit.IsReverse));
        if (query.Merge && last is not null && match.Start <= last.End)
        {
            last.Lengthen(text, document, hit, match);
            return;
        }

        var run = new CutRun(text, hit, match);
        lastRuns[(hit.Pattern, hit.IsReverse)] = run;
        runs.Enqueue(run);
    }

    private List<PlacedHit> ReleaseRuns(long nextStart)
    {
        var settled = new List<PlacedHit>();
        while (runs.Count > 0)
        {
            bool mayGrow = query.Merge && runs.Peek().End > nextStart;
            if (mayGrow)
            {
                break;
            }

            PlacedHit run = runs.Dequeue().Finish(documentNumber);
            if (query.BestPerDocument)
            {
                KeepIfBest(run);
            }
            else
            {
                settled.Add(run);
            }
        }

        return settled;
    }

    private void KeepIfBest(PlacedHit run)
    {
        if (run.Hit.Probability > bestProbability.Value)
        {
            bestProbability = new Threshold(run.Hit.Probability);
            bestSoFar.RemoveAll(earlier => !bestProbability.Admits(earlier.Hit.Probability));
        }

        if (bestProbability.Admits(run.Hit.Probability))
        {
            bestSoFar.Add(run);
        }
    }
}
