using System.Runtime.InteropServices;
using UncertainPS.Indexing;
using UncertainPS.Patterns;
using UncertainPS.Patterns.Automata;
using UncertainPS.Search.Planning;
using UncertainPS.Sources;
using UncertainPS.Text;

namespace UncertainPS.Search.Finding;

/// <summary>
/// Finds the hits of patterns that need an automaton. A <see cref="Proposer"/> gives ranges of starts, and each
/// pattern's matchers verify them. Safe to call from several threads.
/// </summary>
internal sealed class AutomatonFinder(Query query, RouteTally routes)
{
    private readonly Dictionary<SymbolKind, Proposer> proposers = [];

    /// <summary>Some text had correlated positions, which some pattern took one at a time.</summary>
    public bool HasMetCorrelations { get; private set; }

    /// <summary>The hits of all patterns. Those of one pattern stay together and in order.</summary>
    public HitList Find(Unit unit, Demand demand, HitReduction reduce, CancellationToken cancellation)
    {
        NoticeCorrelations(unit);
        if (demand.WithinPickedDocuments is null)
        {
            return Search(unit, demand, reduce, cancellation);
        }

        Threshold faintest = demand.WithinPickedDocuments.Value;

        // The edit filter takes no threshold, and any piece counts as picked. Picking then saves nothing.
        bool hasPiece = unit.Text.IsPiece(unit.Slice.FirstDocument) || unit.Text.IsPiece(unit.Slice.EndDocument - 1);
        if (query.Edits is not null || hasPiece)
        {
            return Search(unit, new Demand(faintest), reduce, cancellation);
        }

        HitList picks = Search(unit, demand, (text, hits) => hits.KeepFirstOfEachDocument(text), cancellation);
        return SearchPicked(unit.Text, picks, faintest, reduce, cancellation);
    }

    /// <inheritdoc cref="SampledRoutes.Best"/>
    public Route BestRoute(SampledSegment segment, Threshold threshold)
    {
        Route[] ofKinds =
        [
            .. segment.Text.Documents.Kinds.Each().Select(kind => ProposerFor(kind).BestRoute(segment, threshold)),
        ];
        return ofKinds.FirstOrDefault(route => route.IsScan(), defaultValue: ofKinds[0]);
    }

    private static void Keep(Scope scope, HitList hits, HitReduction reduce, HitList found)
    {
        scope.DropExcluded(hits);
        if (hits.Count > 0)
        {
            hits.EnsureSorted();
            reduce(scope.Unit.Text, hits);
            found.AddRange(hits.All);
            hits.Clear();
        }
    }

    private void NoticeCorrelations(Unit unit)
    {
        if (!HasMetCorrelations && unit.Text.HasCorrelations)
        {
            HasMetCorrelations |= unit
                .Slice.Documents.Where(document => unit.IsLive(document) && unit.Text.IsCorrelated(document))
                .Select(unit.Text.Documents.Kind)
                .Distinct()
                .Any(kind => ProposerFor(kind).Table.Matchers.Exists(matcher => !matcher.AppliesCorrelations));
        }
    }

    private HitList Search(Unit unit, Demand demand, HitReduction reduce, CancellationToken cancellation)
    {
        var scope = new Scope(unit, query);
        var ofKinds = new List<Proposal>();
        foreach (SymbolKind kind in unit.Text.Documents.Kinds.Each())
        {
            Proposer proposer = ProposerFor(kind);
            List<StartRange> allowed = scope.RangesFor(shortest: 1, proposer.Table.Longest);
            Candidates candidates = proposer.Propose(scope, allowed, demand.Threshold, cancellation);
            ofKinds.Add(new Proposal(proposer, allowed, candidates));
        }

        var found = new HitList();
        var hits = new HitList();
        for (int pattern = 0; pattern < query.Patterns.Count && !demand.IsMetBy(found); pattern++)
        {
            foreach (Proposal proposal in ofKinds)
            {
                proposal.Verify(pattern, scope, demand.ThresholdOf(pattern), hits, cancellation);
            }

            Keep(scope, hits, reduce, found);
        }

        return found;
    }

    /// <summary>Verifies every start of each picked document, for the pattern that picked it.</summary>
    private HitList SearchPicked(
        TextBlock text,
        HitList picks,
        Threshold threshold,
        HitReduction reduce,
        CancellationToken cancellation
    )
    {
        var found = new HitList();
        var hits = new HitList();
        foreach (Hit pick in picks)
        {
            int document = text.Documents.Holding(pick.Start);
            var scope = new Scope(new Unit(new TextSlice(text, document, document + 1)), query);
            foreach (AutomatonMatcher matcher in query.AutomataOf(pick.Pattern, text.Documents.Kind(document)))
            {
                foreach (StartRange starts in scope.RangesFor(shortest: 1, matcher.Longest))
                {
                    matcher.Verify(text, starts, threshold, hits, cancellation);
                }
            }

            Keep(scope, hits, reduce, found);
        }

        return found;
    }

    private Proposer ProposerFor(SymbolKind kind)
    {
        lock (proposers)
        {
            ref Proposer? proposer = ref CollectionsMarshal.GetValueRefOrAddDefault(proposers, kind, out _);
            return proposer ??= new Proposer(query, kind, routes);
        }
    }

    /// <summary>The candidates of one unit, for one kind of document.</summary>
    private sealed record Proposal(Proposer Proposer, List<StartRange> Allowed, Candidates Candidates)
    {
        public void Verify(int pattern, Scope scope, Threshold threshold, HitList hits, CancellationToken cancellation)
        {
            (int first, int end) = Proposer.Table.MatchersOf(pattern);
            for (int matcher = first; matcher < end; matcher++)
            {
                Proposer.AddUnclued(matcher, scope, Candidates);
                if (!Candidates.HasAnyFor(matcher))
                {
                    continue;
                }

                foreach (StartRange starts in Candidates.Take(matcher, Allowed))
                {
                    Proposer.Table.Matchers[matcher].Verify(scope.Unit.Text, starts, threshold, hits, cancellation);
                }
            }
        }
    }
}
