using UncertainPS.Patterns;

namespace UncertainPS.Cmdlets.Remoting;

/// <summary>
/// Each pattern's best few, of each host's best few. A listing without a pattern keeps its first few.
/// </summary>
internal sealed class TopMerger(int count) : Merger
{
    /// <summary>False for results that have no pattern, though the search has some.</summary>
    public bool IsRanked { get; init; } = true;

    public override IEnumerable<object> Merge(IReadOnlyList<Pattern> patterns, List<Answer> answers)
    {
        ILookup<Pattern?, RankedResult> byPattern = answers.SelectMany(Rank).ToLookup(ranked => ranked.Pattern);
        IEnumerable<Pattern?> groups = IsRanked ? patterns.DefaultIfEmpty() : [null];
        foreach (Pattern? pattern in groups)
        {
            // The sort is stable, so among equals the earlier host wins.
            foreach (RankedResult best in byPattern[pattern].OrderByDescending(ranked => ranked.Score).Take(count))
            {
                yield return WithHost(best.Host, best.Result);
            }
        }
    }

    private static IEnumerable<RankedResult> Rank(Answer answer) =>
        answer.Results.Select(result => Rank(answer.Host, result));

    private static RankedResult Rank(string host, object result) =>
        result switch
        {
            UncertainMatch match => new(host, result, match.Sought, match.Probability),
            UncertainDocument document => new(host, result, document.Sought, document.Relevance),
            _ => new(host, result, Pattern: null, Score: null),
        };

    private sealed record RankedResult(string Host, object Result, Pattern? Pattern, double? Score);
}
