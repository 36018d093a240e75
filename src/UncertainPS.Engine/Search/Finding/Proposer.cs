using UncertainPS.Indexing;
using UncertainPS.Patterns;
using UncertainPS.Scanning.Edits;
using UncertainPS.Search.Planning;
using UncertainPS.Sources;
using UncertainPS.Text;

namespace UncertainPS.Search.Finding;

/// <summary>
/// Proposes starts to a query's matchers for one kind of document. Safe to call from several threads.
/// </summary>
internal sealed class Proposer
{
    private readonly Query query;
    private readonly RouteTally routes;
    private readonly SharedAlphabet? shared;
    private readonly ClueSearch? clues;
    private readonly EditSearch? edits;

    public Proposer(Query query, SymbolKind kind, RouteTally routes)
    {
        this.query = query;
        this.routes = routes;
        Table = new ClueTable(query, kind);
        shared = SharedAlphabet.For(Table.Clues.Count, query.CaseSensitive, () => Vocabularies.OfClues(Table));
        if (query.Edits is null)
        {
            clues = new ClueSearch(query, Table, Table.Clues, Scoring.UpperBound, routes);
            return;
        }

        edits = new EditSearch(query, Table);
        bool isIndexWanted = query.Routing == Routing.Cheapest ? Table.ArePiecesRare : query.Routing != Routing.Scan;
        if (Table.ExactPieces is not null && isIndexWanted)
        {
            clues = new ClueSearch(query, Table, Table.ExactPieces, Scoring.BestGuess, routes);
        }
    }

    public ClueTable Table { get; }

    /// <summary>The starts that clues point to.</summary>
    /// <param name="allowed">The starts that can count, ascending.</param>
    public Candidates Propose(
        Scope scope,
        List<StartRange> allowed,
        Threshold threshold,
        CancellationToken cancellation
    )
    {
        var candidates = new Candidates(Table.Matchers.Count);
        Unit unit = shared?.Adopt(scope.Unit) ?? scope.Unit;
        bool isIndexed = unit.Segment is not null && query.Routing != Routing.Scan;
        if (Table.Clues.Count > 0 && clues is not null && (edits is null || isIndexed))
        {
            clues.Propose(scope with { Unit = unit }, threshold, candidates, cancellation);
            return candidates;
        }

        if (isIndexed)
        {
            routes.Add(Route.ScanWithoutAnchor);
        }
        else
        {
            routes.Add(unit.WasCutAgain ? Route.ScanAcrossCuts : Route.Scan);
        }

        edits?.Propose(unit.Text, allowed, candidates, cancellation);
        return candidates;
    }

    /// <inheritdoc cref="SampledRoutes.Best"/>
    public Route BestRoute(SampledSegment segment, Threshold threshold)
    {
        bool hasUnclued = Table.CluePlaces.Contains(0) || query.MinimumOverlap > 0;
        return clues is null || hasUnclued ? Route.ScanWithoutAnchor : clues.BestRoute(segment, threshold);
    }

    /// <summary>Adds the starts whose matches may have no clue inside their document.</summary>
    public void AddUnclued(int matcher, Scope scope, Candidates candidates)
    {
        if (Table.CluePlaces[matcher] == 0)
        {
            candidates.Add(matcher, scope.Starts);
            return;
        }

        if (query.MinimumOverlap == 0 && !query.Circular)
        {
            return;
        }

        TextBlock text = scope.Unit.Text;
        int longest = Table.Matchers[matcher].Longest;
        OverhangFilter? filter = query.Circular ? null : edits?.OverhangFilterFor(matcher, text.Alphabet);
        for (int document = scope.Unit.Slice.FirstDocument; document < scope.Unit.Slice.EndDocument; document++)
        {
            int start = text.Documents.Start(document);
            int end = text.Documents.End(document);

            // In a shorter document, a match may hang off both ends.
            if (filter is not null && end - start > filter.Reach)
            {
                AddOverhangs(matcher, filter, text, new StartRange(start, end), candidates);
                continue;
            }

            candidates.Add(matcher, new StartRange(start, start + 1));
            candidates.Add(matcher, new StartRange(Math.Max(start, end - longest), end));
        }
    }

    private static void AddOverhangs(
        int matcher,
        OverhangFilter filter,
        TextBlock text,
        StartRange document,
        Candidates candidates
    )
    {
        var head = new BestGuessBytes(text, document.First, document.First + filter.Reach, isPassedOver: null);
        if (filter.MayHangOffStart(head.Bytes[..filter.Reach]))
        {
            candidates.Add(matcher, document.WithCount(1));
        }

        var tail = new BestGuessBytes(text, document.End - filter.Reach, document.End, isPassedOver: null);
        StartRange starts = filter.StartsHangingOffEnd(tail.Bytes[..filter.Reach]);
        if (!starts.IsEmpty)
        {
            candidates.Add(matcher, tail.ToPositions(starts).Within(document));
        }
    }
}
