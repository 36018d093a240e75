using System.Runtime.ExceptionServices;
using UncertainPS.Patterns;
using UncertainPS.Search.Collectors;
using UncertainPS.Search.Finding;
using UncertainPS.Search.Reducing;
using UncertainPS.Sources;
using UncertainPS.Text;

namespace UncertainPS.Search;

/// <summary>
/// Runs every search. Each unit of a source goes through four steps. On any core, the <see cref="Finder"/> finds its
/// hits and the <see cref="BlockReducer"/> reduces them. Then, in order and on the caller's thread, the
/// <see cref="Stitcher{TResult}"/> joins documents that were cut, and a collector makes the results.
/// </summary>
internal sealed class SearchDriver<TResult> : ISearch<TResult>
{
    private readonly Query query;
    private readonly Collector<TResult> collector;
    private readonly Notices notices;
    private readonly Finder finder;
    private readonly BlockReducer reducer;
    private readonly Stitcher<TResult> stitcher;
    private readonly int? margin;
    private readonly bool isReduced;
    private readonly bool holdsPieces;

    private DroppedPlaces dropped;

    // Made with the first file that is expected, since it costs a query of an index as much as the query itself.
    private HeadStarts? headStarts;

    // The source whose routes have been counted and not yet told.
    private string? unreportedSource;

    /// <summary>Refuses malformed patterns, before any data is read.</summary>
    public SearchDriver(Query query, Collector<TResult> collector, Notices notices)
    {
        this.query = query;
        this.collector = collector;
        this.notices = notices;
        QueryCheck.Refuse(query);
        QueryCheck.Warn(query, notices);
        isReduced = query.IsReduced;
        holdsPieces = collector.SumsHits && query.IsPlain && !isReduced;
        margin = query.Margin();
        finder = new Finder(query);
        reducer = new BlockReducer(query);
        stitcher = new Stitcher<TResult>(query, collector);
    }

    public bool IsSettled => collector.IsSettled;

    public IDisposable? Expect(FileSource file, CancellationToken cancellation)
    {
        // An approximate search has no threshold for a file, and refuses it in its turn.
        if (query.Approximate)
        {
            return null;
        }

        headStarts ??= new HeadStarts(margin, (unit, stop) =>
            FindAndReduce(unit, DemandFor(unit, query.Threshold), stop)
        );
        return headStarts.TryBegin(file, cancellation);
    }

    public void Run(Source source, IResultSink<TResult> results, CancellationToken cancellation)
    {
        Threshold threshold = ThresholdFor(source);
        collector.Provenance = source.Provenance;
        collector.BeginSource(source, threshold, results);
        if (unreportedSource != source.Name)
        {
            ReportRoutes();
            unreportedSource = source.Name;
        }

        try
        {
            IEnumerable<SearchedUnit> units = SearchUnits(source, threshold, cancellation);
            if (holdsPieces)
            {
                units = WithHeldPieces(units, threshold, cancellation);
            }

            foreach (SearchedUnit searched in units)
            {
                Deliver(searched, results, cancellation);
                finder.Recycle(searched.Hits);
                notices.Advance("Searching", source.Name);
                if (IsSettled)
                {
                    break;
                }
            }
        }
        catch (UncertainException)
        {
            // What was found before a fault still counts.
            stitcher.ReleaseHeld(results);
            throw;
        }
        finally
        {
            stitcher.ForgetHeld();
        }

        // Strings come one at a time, and share one report.
        if (source is not StringSource)
        {
            ReportRoutes();
        }
    }

    /// <summary>
    /// Searches a source only as fast as its results are taken, so that several can be searched side by side. Its
    /// documents must be whole.
    /// </summary>
    public IEnumerable<TResult> Pull(Source source, CancellationToken cancellation)
    {
        var results = new ResultQueue<TResult>();
        Threshold threshold = ThresholdFor(source);
        collector.BeginSource(source, threshold, results);
        unreportedSource = source.Name;
        foreach (SearchedUnit searched in SearchUnits(source, threshold, cancellation))
        {
            Deliver(searched, results, cancellation);
            notices.Advance("Searching", source.Name);
            while (results.Count > 0)
            {
                yield return results.Dequeue();
            }
        }

        ReportRoutes();
    }

    public void Finish(IResultSink<TResult> results)
    {
        ReportRoutes();
        if (!IsSettled)
        {
            finder.ReportOnPatterns(notices);
            dropped.Warn(notices);
        }

        collector.Finish(results);
    }

    private void Deliver(in SearchedUnit searched, IResultSink<TResult> results, CancellationToken cancellation)
    {
        dropped.Add(searched.Dropped);
        stitcher.Deliver(searched.Unit, searched.Hits, results, cancellation);
    }

    private IEnumerable<SearchedUnit> SearchUnits(Source source, Threshold threshold, CancellationToken cancellation)
    {
        HeadStart? headStart = headStarts?.Take(source);
        if (headStart is not null)
        {
            return headStart.Replay(notices, finder.Routes);
        }

        // A lone unit leaves nothing to share out, and setting that up would take longer than a look-up.
        if (source is IndexSource { IsOneDenseSegment: true } index && margin is not null && !holdsPieces)
        {
            Unit unit = index.UnitOf(part: 0);
            return [FindAndReduce(unit, DemandFor(unit, threshold), cancellation)];
        }

        return SearchInBatches(source, threshold, cancellation);
    }

    private IEnumerable<SearchedUnit> SearchInBatches(
        Source source,
        Threshold threshold,
        CancellationToken cancellation
    )
    {
        int workers = OrderedPipeline.DefaultWorkers;
        SearchedBatch Search(UnitBatch batch, CancellationToken stop) => SearchBatch(batch, threshold, stop);
        IEnumerable<SearchedBatch> batches;
        if (workers > 1 && source.IsLarge(query.Patterns.Count, query.Threshold.Value))
        {
            batches = OrderedPipeline.Select(stop => BatchesOf(source, threshold, stop), Search, workers, cancellation);
        }
        else if (source is IndexSource)
        {
            // How long an index takes depends on the answer, which is not known beforehand.
            batches = OrderedPipeline.SelectAloneAtFirst(
                BatchesOf(source, threshold, cancellation),
                Search,
                workers,
                cancellation
            );
        }
        else
        {
            return source.Units(margin, cancellation).SelectMany(unit => SearchUnit(unit, threshold, cancellation));
        }

        return UnitsThenFault(batches);
    }

    private IEnumerable<SearchedUnit> WithHeldPieces(
        IEnumerable<SearchedUnit> units,
        Threshold threshold,
        CancellationToken cancellation
    )
    {
        var held = new HeldPieces(
            unit => DemandFor(unit, threshold),
            (unit, demand) => FindAndReduce(unit, demand, cancellation).Hits
        );
        return held.Complete(units);
    }

    private IEnumerable<UnitBatch> BatchesOf(Source source, Threshold threshold, CancellationToken cancellation) =>
        source is IndexSource index && margin is not null
            ? SegmentsOrWindows(index, threshold, cancellation)
            : source.Batches(margin, cancellation);

    // A large segment that has to be scanned is taken in windows, like the blocks of a file.
    private IEnumerable<UnitBatch> SegmentsOrWindows(
        IndexSource index,
        Threshold threshold,
        CancellationToken cancellation
    )
    {
        int length = Math.Min(BlockWindow.UsualLength, index.IndexSettings.SegmentCapacity);
        foreach (Unit unit in index.Units(margin, cancellation))
        {
            if (unit.Text.Length <= length || !finder.ChoosesWindows(unit, DemandFor(unit, threshold)))
            {
                yield return UnitBatch.Of(unit);
                continue;
            }

            foreach (UnitBatch windows in WindowBatch.Over(unit, length, margin!.Value))
            {
                yield return windows;
            }
        }
    }

    // Where hits are reduced, any one may lengthen or displace another, so the collector cannot ask for fewer.
    private Demand DemandFor(Unit unit, Threshold threshold)
    {
        Demand demand = collector.DemandFor(unit, threshold);
        return isReduced ? demand with { Need = Need.All, Raised = null } : demand;
    }

    private SearchedBatch SearchBatch(UnitBatch batch, Threshold threshold, CancellationToken cancellation)
    {
        var units = new List<SearchedUnit>();
        try
        {
            foreach (Unit unit in batch.Load())
            {
                units.AddRange(SearchUnit(unit, threshold, cancellation));
            }

            return new SearchedBatch(units, Fault: null);
        }
        catch (UncertainException fault)
        {
            return new SearchedBatch(units, ExceptionDispatchInfo.Capture(fault));
        }
    }

    /// <summary>Runs on any core, so it changes no state of the search.</summary>
    private IEnumerable<SearchedUnit> SearchUnit(Unit unit, Threshold threshold, CancellationToken cancellation)
    {
        Demand demand = DemandFor(unit, threshold);
        return holdsPieces && demand.WithinPickedDocuments is not null
            ? HeldPieces.SearchOrHold(unit, part => FindAndReduce(part, demand, cancellation))
            : [FindAndReduce(unit, demand, cancellation)];
    }

    private SearchedUnit FindAndReduce(Unit unit, Demand demand, CancellationToken cancellation)
    {
        HitReduction reduce = isReduced ? reducer.ReducePattern : collector.Condense;
        SearchedUnit searched = FindAndCountDropped(unit, demand, reduce, cancellation);
        if (isReduced || collector.NeedsDocumentOrder)
        {
            searched.Hits.EnsureSorted();
        }

        if (isReduced)
        {
            reducer.ReduceDocuments(unit.Text, searched.Hits);
        }

        return searched;
    }

    /// <summary>Calls the finder, and counts the places that only the default threshold drops.</summary>
    private SearchedUnit FindAndCountDropped(
        Unit unit,
        Demand demand,
        HitReduction reduce,
        CancellationToken cancellation
    )
    {
        Threshold threshold = query.Threshold;

        // An index never proposes the places that a threshold drops, so only a scan can count them.
        bool countsDropped = query.HasDefaultThreshold && threshold.Value > 0 && unit.Segment is null;
        if (!countsDropped || demand.Threshold != threshold)
        {
            return new SearchedUnit(unit, finder.Find(unit, demand, reduce, cancellation));
        }

        // One thread scans a unit, so the count needs no lock.
        DroppedPlaces ofUnit = default;
        void CountThenReduce(TextBlock text, HitList hits)
        {
            ofUnit.TakeFrom(hits, threshold);
            if (hits.Count > 0)
            {
                reduce(text, hits);
            }
        }

        HitList found = finder.Find(unit, demand.SparingBestGuess(), CountThenReduce, cancellation);
        return new SearchedUnit(unit, found) { Dropped = ofUnit };
    }

    private Threshold ThresholdFor(Source source)
    {
        if (!query.Approximate)
        {
            return query.Threshold;
        }

        if (source.IndexSettings?.Tolerance is null)
        {
            throw new UncertainException(
                ErrorId.ToleranceRequired,
                $"-Approximate needs an index with a tolerance, and there is none for {source.Name}. "
                    + "Build one with New-UncertainIndex -Tolerance, or leave out -Approximate."
            );
        }

        return source.IndexSettings.StepBelow(query.Threshold);
    }

    private void ReportRoutes()
    {
        if (unreportedSource is not null)
        {
            finder.Routes.Report(unreportedSource, query.Width, notices);
            unreportedSource = null;
        }
    }

    private static IEnumerable<SearchedUnit> UnitsThenFault(IEnumerable<SearchedBatch> batches)
    {
        foreach (SearchedBatch batch in batches)
        {
            foreach (SearchedUnit unit in batch.Units)
            {
                yield return unit;
            }

            batch.Fault?.Throw();
        }
    }

    private sealed record SearchedBatch(List<SearchedUnit> Units, ExceptionDispatchInfo? Fault);
}
