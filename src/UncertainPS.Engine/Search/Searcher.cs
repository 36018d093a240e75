using UncertainPS.Patterns;
using UncertainPS.Sources;

namespace UncertainPS.Search;

/// <summary>
/// One search over any number of sources. Its output is result objects, and an <see cref="UncertainException"/>
/// for each document that cannot be answered while the others can.
/// </summary>
internal abstract class Searcher(Query query, Notices notices)
{
    private readonly int margin = (int)Math.Min(int.MaxValue, (long)CheckPatterns(query, notices) + query.Context);
    private string? unreported;

    /// <summary>The answer is known, so further sources need not be opened.</summary>
    public virtual bool IsSettled => false;

    protected Query Query { get; } = query;

    protected Finder Finder { get; } = new(query);

    /// <summary>The results that can be given as they are found, in document order.</summary>
    public IEnumerable<object> Run(Source source, CancellationToken cancellation)
    {
        Threshold threshold = ThresholdFor(source);
        if (unreported != source.Name)
        {
            ReportRoutes();
        }

        unreported = source.Name;
        IEnumerable<IEnumerable<object>> examined =
            source.IsLarge(Query.Patterns.Count, Query.Threshold.Value) && OrderedPipeline.DefaultWorkers > 1
                ? OrderedPipeline.Select(
                    stop => UnitsOf(source, stop),
                    (unit, stop) => Examine(unit, threshold, stop),
                    OrderedPipeline.DefaultWorkers,
                    cancellation
                )
                : UnitsOf(source, cancellation).Select(unit => Examine(unit, threshold, cancellation));
        foreach (IEnumerable<object> results in examined)
        {
            foreach (object result in results)
            {
                yield return result;
            }

            notices.Advance("Searching", source.Name);
            if (IsSettled)
            {
                break;
            }
        }

        // Strings come one at a time, and share a report.
        if (source is not StringSource)
        {
            ReportRoutes();
        }
    }

    /// <summary>The results that had to wait for the last source.</summary>
    public IEnumerable<object> Finish()
    {
        ReportRoutes();
        if (!IsSettled)
        {
            Finder.Missing.ReportUnreadable(notices);
            Finder.Missing.Warn(notices);
        }

        return Conclude();
    }

    /// <summary>
    /// Does the searching at once, on any thread. What it returns is lazy: that is enumerated in document order
    /// on the caller's thread, and is the only part that may change the searcher's state.
    /// </summary>
    protected abstract IEnumerable<object> Examine(Unit unit, Threshold threshold, CancellationToken cancellation);

    protected virtual IEnumerable<object> Conclude() => [];

    /// <summary>For a search that only keeps count: an in-order step with no results.</summary>
    protected static IEnumerable<object> InOrder(Action step)
    {
        step();
        yield break;
    }

    /// <summary>Refuses malformed patterns before any data is read, and returns the most symbols that a reading can have.</summary>
    private static int CheckPatterns(Query query, Notices notices)
    {
        (int shortest, int longest) = (int.MaxValue, 0);
        PatternOptions options = query.Options;
        foreach (Pattern pattern in query.Patterns)
        {
            pattern.Check(options);
            (shortest, longest) = (
                Math.Min(shortest, pattern.LongestReading),
                Math.Max(longest, pattern.LongestReading)
            );
        }

        if (options.Mismatches >= shortest)
        {
            notices.Warn(
                $"-Mismatch {options.Mismatches} lets every position of the pattern {query.Patterns.MinBy(pattern => pattern.LongestReading)} differ, so it matches everywhere."
            );
        }

        return longest;
    }

    private IEnumerable<Unit> UnitsOf(Source source, CancellationToken cancellation)
    {
        foreach (Unit unit in source.Units(margin, cancellation))
        {
            Query.Witness?.Enter(unit);
            yield return unit;
        }
    }

    private Threshold ThresholdFor(Source source) =>
        !Query.Approximate ? Query.Threshold
        : source.IndexSettings is { Tolerance: not null } settings ? settings.StepBelow(Query.Threshold)
        : throw new UncertainException(
            ErrorId.ToleranceRequired,
            $"-Approximate needs an index with a tolerance, and there is none for {source.Name}. Build one with New-UncertainIndex -Tolerance, or leave out -Approximate."
        );

    private void ReportRoutes()
    {
        if (unreported is not null)
        {
            Finder.Routes.Report(unreported, Query.Width, notices);
            unreported = null;
        }
    }
}
