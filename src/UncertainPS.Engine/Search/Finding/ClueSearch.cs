using UncertainPS.Indexing;
using UncertainPS.Patterns;
using UncertainPS.Patterns.Clues;
using UncertainPS.Search.Planning;
using UncertainPS.Text;

namespace UncertainPS.Search.Finding;

/// <summary>
/// Proposes starts by finding clues as plain patterns, by whichever route is cheapest for each. Safe to call from
/// several threads.
/// </summary>
/// <param name="scoring">How a clue is scored: by an upper bound, or by whether the best guess spells it.</param>
internal sealed class ClueSearch(
    Query query,
    ClueTable table,
    List<OwnedClue> clues,
    Scoring scoring,
    RouteTally routes
)
{
    // A clue's probability is worked out in another order than its match's, and must not lose by rounding.
    private const double Leeway = 1 - 1e-6;

    private readonly int mostOffset = clues.Select(owned => owned.Clue.MostOffset).DefaultIfEmpty().Max();
    private readonly long mostPlaces = table.CluePlaces.DefaultIfEmpty().Max();
    private Binding? lastBinding;

    public void Propose(Scope scope, Threshold threshold, Candidates candidates, CancellationToken cancellation)
    {
        Demand demand = DemandFor(threshold);
        Binding binding = Bind(scope.Unit.Text);
        var search = new UnitSearch(Widen(scope), query, binding, demand, JoinNeighbours, routes, cancellation);
        foreach (Hit run in search.Run())
        {
            (int matcher, Clue clue) = clues[run.Pattern];
            candidates.Add(matcher, clue.StartsFor(new StartRange(run.Start, run.End)));
        }
    }

    /// <inheritdoc cref="SampledRoutes.Best"/>
    public Route BestRoute(SampledSegment segment, Threshold threshold) =>
        SampledRoutes.Best(segment, query, Bind(segment.Text), DemandFor(threshold));

    /// <summary>Leaves one hit for each run of consecutive starts, with their number for its length.</summary>
    private static void JoinNeighbours(TextBlock text, HitList hits)
    {
        int runs = 0;
        foreach (Hit hit in hits.All)
        {
            if (runs > 0 && hit.Start <= hits[runs - 1].End)
            {
                hits[runs - 1] = hits[runs - 1] with { Length = hit.Start + 1 - hits[runs - 1].Start };
            }
            else
            {
                hits[runs] = hit with { Length = 1 };
                runs++;
            }
        }

        hits.Truncate(runs);
    }

    /// <summary>A limit that would overflow is none.</summary>
    private static long? Plus(long? limit, int more) => limit < long.MaxValue - more ? limit + more : null;

    /// <summary>The probabilities of a match's clues, over all their places, add up to at least the match's.</summary>
    private Demand DemandFor(Threshold threshold)
    {
        Threshold ShareOf(long places) => threshold with { Value = threshold.Value * Leeway / Math.Max(1, places) };
        return new Demand(ShareOf(mostPlaces)) { Raised = clue => ShareOf(table.CluePlaces[clues[clue].Matcher]) };
    }

    /// <summary>A clue lies further on than its match starts, and stops sooner than it ends.</summary>
    private Scope Widen(Scope scope)
    {
        int endOfSlice = scope.Unit.Text.Documents.Start(scope.Unit.Slice.EndDocument);
        int end = (int)Math.Min((long)scope.Starts.End + mostOffset, endOfSlice);
        long? maximumStart = Plus(scope.MaximumStart, mostOffset);
        long? nearEnd = Plus(scope.NearEnd, Math.Max(mostOffset, table.Longest));
        return new Scope(scope.Unit, maximumStart, nearEnd) { Starts = scope.Starts with { End = end } };
    }

    private Binding Bind(TextBlock text)
    {
        Binding? binding = lastBinding;
        if (binding is null || !binding.Fits(text))
        {
            var speller = new ClueSpeller(text.Alphabet, table.Folding);
            binding = new Binding(text, clues.Count, query.Width, (clue, block, _) =>
                BindClue(clue, speller, block.Alphabet)
            );
            lastBinding = binding;
        }

        return binding;
    }

    private BoundPattern[] BindClue(int clue, ClueSpeller speller, Alphabet alphabet)
    {
        List<Term> terms = speller.TermsOf(clues[clue].Clue);
        var bound = BoundPattern.Of(terms, isReverse: false, table.Kind, alphabet, query.Options, clue, scoring);
        return bound is null ? [] : [bound];
    }
}
