using System.Text;
using UncertainPS.Patterns;
using UncertainPS.Scanning;
using UncertainPS.Search.Results;
using UncertainPS.Text;

namespace UncertainPS.Search.Sifting;

/// <summary>A match that is kept, and the number of its pattern.</summary>
internal readonly record struct Kept(int Pattern, UncertainMatch Match);

/// <summary>Holds back the matches of a document that comes in pieces, until no later piece can lengthen or outdo them.</summary>
internal sealed class CutDocument(Query query)
{
    private readonly Queue<Run> runs = new();
    private readonly Dictionary<(int Pattern, bool IsReverse), Run> lastRuns = [];
    private readonly List<Kept> best = [];
    private Threshold bar;

    /// <summary>Takes the hits of the document's pieces, in order.</summary>
    public void Add(TextBlock text, int document, Hit hit)
    {
        if (
            query.Merge
            && lastRuns.TryGetValue((hit.Pattern, hit.IsReverse), out Run? last)
            && text.OffsetOf(document, hit.Start) < last.Kept.Match.End
        )
        {
            last.Lengthen(text, document, hit, query.Describe(text, document, hit));
            return;
        }

        runs.Enqueue(
            lastRuns[(hit.Pattern, hit.IsReverse)] = new Run(
                new Kept(hit.Pattern, query.Describe(text, document, hit)),
                text,
                hit
            )
        );
    }

    /// <summary>The matches that are settled once a piece's hits are all in.</summary>
    public IEnumerable<Kept> EndPiece(TextBlock text, int document) =>
        Release(text.IsContinued(document) ? text.OffsetOf(document, text.Seams.OwnedEnd) : null);

    /// <summary>All that is held, for a document whose source broke off.</summary>
    public IEnumerable<Kept> Abandon() => Release(null);

    /// <param name="nextStart">The offset from which later hits start; null if there are none.</param>
    private IEnumerable<Kept> Release(long? nextStart)
    {
        while (runs.TryPeek(out Run? run) && (!query.Merge || !(run.Kept.Match.End > nextStart)))
        {
            Kept kept = runs.Dequeue().Finish();
            if (!query.BestPerDocument)
            {
                yield return kept;
                continue;
            }

            if (kept.Match.Probability > bar.Value)
            {
                bar = new Threshold(kept.Match.Probability);
                best.RemoveAll(earlier => !bar.Admits(earlier.Match.Probability));
            }

            best.AddRange(bar.Admits(kept.Match.Probability) ? [kept] : []);
        }

        if (nextStart is null)
        {
            Kept[] ties = [.. best];
            best.Clear();
            lastRuns.Clear();
            bar = default;
            foreach (Kept tie in ties)
            {
                yield return tie;
            }
        }
    }

    private sealed class Run(Kept kept, TextBlock text, Hit hit)
    {
        private readonly List<LocatedRun> locations = text.Locations.IsEmpty
            ? []
            : [.. text.Locations.Within(hit.Start, hit.End)];
        private readonly int start = hit.Start;
        private StringBuilder? reading;

        public Kept Kept { get; } = kept;

        public void Lengthen(TextBlock piece, int document, Hit next, UncertainMatch described)
        {
            UncertainMatch match = Kept.Match;
            SymbolKind kind = piece.Documents.Kind(document);
            int firstNew = next.End - (int)(described.End - match.End);
            (reading ??= new StringBuilder(match.BestGuess))
                .Append(BestGuess.Separator(kind))
                .Append(BestGuess.Of(piece, firstNew, next.End, kind));

            // Only the first location may seem to start the run, since only that one gives its label.
            locations.AddRange(piece.Locations.Within(firstNew, next.End).Select(run => run with { Start = -1 }));
            match.Evidence = described.Probability > match.Probability ? described.Evidence : match.Evidence;
            (match.End, match.Probability, match.After) = (
                described.End,
                Math.Max(match.Probability, described.Probability),
                described.After
            );
        }

        public Kept Finish()
        {
            if (reading is not null)
            {
                Kept.Match.BestGuess = reading.ToString();
                Kept.Match.Locate(Whereabouts.Of(locations, start));
            }

            return Kept;
        }
    }
}
