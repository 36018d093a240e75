using UncertainPS.Search.Sifting;

namespace UncertainPS.Search;

/// <param name="query">Says how to sift.</param>
/// <param name="top">How many of the best that are left to keep for each pattern; null for all.</param>
/// <param name="notices">Receives the routes.</param>
internal sealed class SiftedMatchSearcher(Query query, int? top, Notices notices) : SiftedSearcher(query, notices)
{
    private readonly BestList<UncertainMatch>[]? best = top is int count
        ? [.. query.Patterns.Select(_ => new BestList<UncertainMatch>(count))]
        : null;

    protected override UncertainMatch? Take(Kept kept)
    {
        if (best is not null && best[kept.Pattern].Wants(kept.Match.Probability))
        {
            best[kept.Pattern].Add(kept.Match, kept.Match.Probability);
        }

        return best is null ? kept.Match : null;
    }

    protected override IEnumerable<object> Conclude() =>
        base.Conclude().Concat((best ?? []).SelectMany(matches => matches.BestFirst()));
}
