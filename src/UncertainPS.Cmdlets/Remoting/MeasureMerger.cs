using UncertainPS.Patterns;

namespace UncertainPS.Cmdlets.Remoting;

/// <summary>Totals over all hosts. A row's PSComputerName lists those that it counts.</summary>
internal sealed class MeasureMerger : Merger
{
    public override IEnumerable<object> Merge(IReadOnlyList<Pattern> patterns, List<Answer> answers)
    {
        List<Answer> counted = answers.FindAll(answer => answer.Results.Count > 0);
        string hosts = string.Join(", ", counted.Select(answer => answer.Host));
        IEnumerable<UncertainMeasure> parts = counted.SelectMany(answer => answer.Results).OfType<UncertainMeasure>();
        ILookup<Pattern, UncertainMeasure> byPattern = parts.ToLookup(part => part.Sought);
        foreach (Pattern pattern in patterns)
        {
            yield return WithHost(hosts, Total(pattern, byPattern[pattern]));
        }
    }

    private static UncertainMeasure Total(Pattern pattern, IEnumerable<UncertainMeasure> parts)
    {
        long count = 0;
        long documents = 0;
        double expected = 0;
        double maximum = 0;
        foreach (UncertainMeasure part in parts)
        {
            count += part.Count;
            documents += part.DocumentCount;
            expected += part.ExpectedCount;
            maximum = Math.Max(maximum, part.MaximumProbability);
        }

        return new UncertainMeasure(pattern, count, documents, expected, maximum);
    }
}
