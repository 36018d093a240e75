using UncertainPS.Patterns;
using UncertainPS.Scanning;
using UncertainPS.Search.Planning;
using UncertainPS.Sources;
using UncertainPS.Text;

namespace UncertainPS.Search;

/// <summary>Finds the matches of a query's patterns in a unit, by whichever route is cheapest. Safe to call from several threads.</summary>
internal sealed class Finder(Query query)
{
    private const int PatternsPerTask = 2048;

    // Blocks that were read together share an alphabet, so the last binding usually still holds.
    private Binding? lastBinding;

    /// <summary>Turns the hits of one pattern, of which there is at least one, into rows. It may be called on several threads at once.</summary>
    /// <param name="hits">By start, then strand. Good until this returns.</param>
    /// <param name="rows">Receives what the search keeps of them.</param>
    public delegate void Digest<TRow>(Span<Hit> hits, List<TRow> rows);

    public RouteTally Routes { get; } = new();

    public MissingSymbols Missing { get; } = new(query);

    /// <summary>The rows of all patterns; those of one pattern stay together and in order.</summary>
    public List<TRow> Collect<TRow>(Unit unit, Demand demand, Digest<TRow> digest, CancellationToken cancellation)
    {
        TextBlock text = unit.Slice.Text;
        Binding binding = Bind(text);
        var rows = new List<TRow>();
        if (unit.Segment is null || query.Routing == Routing.Scan)
        {
            List<SeedGroup> groups = binding.Groups(text);
            Missing.Revisit(text);
            Routes.Add(
                groups is [{ Patterns: [] }] ? Route.NoSuchSymbol
                : unit.WasCutAgain ? Route.ScanAcrossCuts
                : Route.Scan
            );
            Scan(unit, binding, groups, demand, digest, rows, cancellation);
            return rows;
        }

        // What the index is no help with is scanned afterwards, so that those patterns can share a pass.
        var unhelped = new List<int>();
        IEnumerable<int> firsts = Enumerable
            .Range(0, (query.Patterns.Count + PatternsPerTask - 1) / PatternsPerTask)
            .Select(task => task * PatternsPerTask);
        (List<TRow> Rows, List<int> Unhelped)[] tasks =
            query.Patterns.Count > PatternsPerTask
                ?
                [
                    .. OrderedPipeline.Select(
                        _ => firsts,
                        (first, stop) => LookUp(unit, binding, first, demand, digest, stop),
                        OrderedPipeline.DefaultWorkers,
                        cancellation
                    ),
                ]
                : [LookUp(unit, binding, 0, demand, digest, cancellation)];
        rows.Capacity = tasks.Sum(task => task.Rows.Count);
        foreach ((List<TRow> found, List<int> left) in tasks)
        {
            rows.AddRange(found);
            unhelped.AddRange(left);
        }

        if (unhelped.Count > 0)
        {
            Scan(unit, binding, binding.Groups(unhelped, text), demand, digest, rows, cancellation);
        }

        return rows;
    }

    /// <summary>A closer look at documents that a search has picked. It is part of that search's route, not another.</summary>
    public HitList Scan(TextSlice slice, int pattern, Threshold threshold, CancellationToken cancellation)
    {
        var hits = new HitList();
        ScanAlone(slice, Bind(slice.Text), pattern, threshold, hits, cancellation);
        query.DropExcluded(new Unit(slice), hits);
        return hits;
    }

    private void HandOver<TRow>(Unit unit, HitList hits, Digest<TRow> digest, List<TRow> rows)
    {
        query.DropExcluded(unit, hits);
        Span<Hit> all = hits.All;
        for (int first = 0, end = 1; first < all.Length; end++)
        {
            if (end == all.Length || all[end].Pattern != all[first].Pattern)
            {
                digest(all[first..end], rows);
                first = end;
            }
        }

        hits.Clear();
    }

    private Binding Bind(TextBlock text) =>
        lastBinding is Binding last && last.Fits(text) ? last : lastBinding = new Binding(query, text, Missing);

    private (List<TRow> Rows, List<int> Unhelped) LookUp<TRow>(
        Unit unit,
        Binding binding,
        int first,
        Demand demand,
        Digest<TRow> digest,
        CancellationToken cancellation
    )
    {
        var search = new SegmentSearch(unit, query, demand, cancellation);
        (List<TRow> rows, List<int> unhelped) = ([], []);
        for (
            int pattern = first;
            pattern < Math.Min(query.Patterns.Count, first + PatternsPerTask) && !demand.IsMetBy(rows.Count);
            pattern++
        )
        {
            if (search.TryFind(pattern, binding.Bind(pattern, unit.Slice.Text, isIndexed: true)))
            {
                HandOver(unit, search.Hits, digest, rows);
            }
            else
            {
                unhelped.Add(pattern);
            }
        }

        Routes.Add(search.RouteCounts);
        return (rows, unhelped);
    }

    private void Scan<TRow>(
        Unit unit,
        Binding binding,
        List<SeedGroup> groups,
        Demand demand,
        Digest<TRow> digest,
        List<TRow> rows,
        CancellationToken cancellation
    )
    {
        TextSlice slice = unit.Slice;
        HitList hits = demand.NewList(query, unit);
        foreach ((List<int> patterns, SeedTable? table, int longest) in groups)
        {
            if (
                table is not null
                && new SeedPass(
                    table,
                    slice.Text,
                    slice.OwnedStart,
                    slice.OwnedEnd,
                    demand.Threshold,
                    demand.Threshold.Share(query.Mismatches + 1),
                    hits
                ).TryRun(longest, cancellation)
            )
            {
                Routes.Add(Route.SharedPass);
                hits.SortDistinct();
                hits.Sort(
                    (one, other) => one.Pattern != other.Pattern ? one.Pattern - other.Pattern : one.CompareTo(other)
                );
                HandOver(unit, hits, digest, rows);
                continue;
            }

            hits.Clear();
            for (int i = 0; i < patterns.Count && !demand.IsMetBy(rows.Count); i++)
            {
                ScanAlone(slice, binding, patterns[i], demand.ThresholdOf(patterns[i]), hits, cancellation);
                HandOver(unit, hits, digest, rows);
            }
        }
    }

    private void ScanAlone(
        TextSlice slice,
        Binding binding,
        int pattern,
        Threshold threshold,
        HitList hits,
        CancellationToken cancellation
    )
    {
        Scanner[] scanners = binding.Scanners(pattern, slice.Text);
        foreach (Scanner scanner in scanners)
        {
            scanner.Scan(slice.Text, slice.OwnedStart, slice.OwnedEnd, threshold, query.Width, hits, cancellation);
        }

        if (scanners.Length > 1)
        {
            hits.Sort();
        }
    }
}
