using System.Management.Automation;
using UncertainPS.Patterns;

namespace UncertainPS.Cmdlets.Remoting;

/// <summary>A host's whole answer.</summary>
internal sealed record Answer(string Host, List<object> Results);

/// <summary>Makes one answer of the hosts' whole ones. They come in the order of -Session, so timing decides neither a tie nor the rounding of a sum.</summary>
internal abstract class Merger
{
    /// <summary>The answer so far is final, whatever other hosts say.</summary>
    public virtual bool IsSettledBy(object result) => false;

    public abstract IEnumerable<object> Merge(IReadOnlyList<Pattern> patterns, List<Answer> answers);

    /// <summary>A note on the object, and no property of its type: local results keep their columns.</summary>
    public static PSObject From(string host, object result)
    {
        var marked = PSObject.AsPSObject(result);
        marked.Properties.Add(new PSNoteProperty("PSComputerName", host), preValidated: true);
        return marked;
    }
}

/// <summary>Each pattern's best few, of each host's best few. A listing without a pattern keeps its first few.</summary>
internal sealed class TopMerger(int count) : Merger
{
    public override IEnumerable<object> Merge(IReadOnlyList<Pattern> patterns, List<Answer> answers)
    {
        ILookup<Pattern?, (string Host, object Result)> candidates = answers
            .SelectMany(answer => answer.Results.Select(result => (answer.Host, Result: result)))
            .ToLookup(candidate => Rank(candidate.Result).Pattern);
        return patterns
            .DefaultIfEmpty()
            .SelectMany(pattern =>
                candidates[pattern].OrderByDescending(candidate => Rank(candidate.Result).Value).Take(count)
            )
            .Select(best => From(best.Host, best.Result));
    }

    private static (Pattern? Pattern, double? Value) Rank(object result) =>
        result switch
        {
            UncertainMatch match => (match.Sought, match.Probability),
            UncertainDocument document => (document.Sought, document.Relevance),
            _ => default,
        };
}

/// <summary>Totals over all hosts. A row's PSComputerName lists those that it counts.</summary>
internal sealed class MeasureMerger : Merger
{
    public override IEnumerable<object> Merge(IReadOnlyList<Pattern> patterns, List<Answer> answers)
    {
        string hosts = string.Join(
            ", ",
            answers.Where(answer => answer.Results.Count > 0).Select(answer => answer.Host)
        );
        ILookup<Pattern, UncertainMeasure> parts = answers
            .SelectMany(answer => answer.Results)
            .OfType<UncertainMeasure>()
            .ToLookup(part => part.Sought);
        return patterns.Select(pattern =>
            From(hosts, parts[pattern].Aggregate(new UncertainMeasure(pattern, 0, 0, 0, 0), Add))
        );
    }

    private static UncertainMeasure Add(UncertainMeasure sum, UncertainMeasure part) =>
        new(
            sum.Sought,
            sum.Count + part.Count,
            sum.DocumentCount + part.DocumentCount,
            sum.ExpectedCount + part.ExpectedCount,
            Math.Max(sum.MaximumProbability, part.MaximumProbability)
        );
}

internal sealed class AnyMerger : Merger
{
    public override bool IsSettledBy(object result) => result is true;

    public override IEnumerable<object> Merge(IReadOnlyList<Pattern> patterns, List<Answer> answers) =>
        [answers.Exists(answer => answer.Results.Contains(true))];
}
