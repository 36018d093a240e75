using System.Runtime.CompilerServices;
using UncertainPS.Patterns;
using UncertainPS.Search;
using UncertainPS.Sources;

namespace UncertainPS.Reads;

/// <summary>
/// Searches reads, sorts each read or pair into a bin, and writes the bins. The files appear at <see cref="Finish"/>.
/// After a fault or a stop it can only be disposed, which leaves no trace of them.
/// </summary>
internal sealed class ReadExport : ISearch<UncertainReadFile>, IDisposable
{
    private const int MostNamesListed = 4;

    private readonly ReadExportOptions options;
    private readonly Notices notices;
    private readonly SearchDriver<SearchedReads> driver;
    private readonly ReadSorter sorter;
    private readonly FileLayout layout;
    private readonly RecordTrimmer trimmer = new();
    private readonly HashSet<string> searchedFiles = [];

    // Made with the first source, so that nothing is replaced if there is none.
    private RecordWriter? writer;
    private CancellationToken lastCancellation;

    // Null before the first read.
    private bool? isFastq;
    private long emptiedReads;

    /// <summary>Refuses malformed patterns and options, before any data is read.</summary>
    public ReadExport(Query query, ReadExportOptions options, Notices notices)
    {
        options.Check();
        this.options = options;
        this.notices = notices;
        var bins = new Bins(query.Patterns, options.Template.HasName, options.HasMates);
        WarnOfPatterns(query.Patterns, bins);

        // The best is chosen among bins, and a mate's best hit need not be part of the best pair.
        Query ofBins = query with { Patterns = bins.Sought, BestPerDocument = false };
        driver = new SearchDriver<SearchedReads>(ofBins, new ReadCollector(), notices);
        sorter = new ReadSorter(bins, ofBins);
        layout = new FileLayout(bins, options, notices);
    }

    public bool IsSettled => false;

    /// <summary>The files that it will write.</summary>
    public IEnumerable<string> Paths => layout.Files.Select(file => file.Path);

    public bool HasBegun => writer is not null;

    /// <summary>How many of <see cref="Paths"/>, from the first, have been put in place.</summary>
    public int Published => writer?.Published ?? 0;

    /// <param name="source">A file that is read with its records kept, or some of the reads of any file.</param>
    /// <param name="results">Gets nothing before <see cref="Finish"/>.</param>
    /// <param name="cancellation">Stops the search, and later the commit.</param>
    public void Run(Source source, IResultSink<UncertainReadFile> results, CancellationToken cancellation)
    {
        if (source is not SelectedSource selected)
        {
            RequireFile(source);
            using Source? mates = options.MateFiles?.OpenFor(source);
            Sort(source, mates, selection: null, cancellation);
            return;
        }

        RequireFile(selected.Whole);
        var selection = new ReadSelection(selected, notices);
        string? matePath = options.MateFiles?.PathFor(source);
        using Source whole = selection.Open(source.Name);
        using Source? wholeMates = matePath is null ? null : selection.Open(matePath);
        Sort(whole, wholeMates, selection, cancellation);
    }

    public void Finish(IResultSink<UncertainReadFile> results)
    {
        if (writer is null)
        {
            return;
        }

        options.MateFiles?.CheckAllUsed();
        driver.Finish(new ResultQueue<SearchedReads>());
        writer.Commit(lastCancellation);
        if (emptiedReads > 0)
        {
            notices.Warn($"-Trim {options.Trim} left {Wording.Count(emptiedReads, "read")} with no bases.");
        }

        // The lock goes first, because the next command in the pipeline may list the folder.
        writer.Dispose();
        for (int number = 0; number < layout.Files.Count; number++)
        {
            PlannedFile file = layout.Files[number];
            results.Add(new UncertainReadFile(file.Name, file.Mate, writer.CountOf(number), file.Path));
        }
    }

    public void Dispose() => writer?.Dispose();

    private static string FormatName(bool isFastq) => isFastq ? "FASTQ" : "FASTA";

    private static void RequireFile(Source source)
    {
        if (source is not FileSource)
        {
            throw new UncertainException(
                ErrorId.InvalidSource,
                $"Reads cannot be exported from {source.Name}: only a FASTQ, FASTA, SAM or BAM file has their titles "
                    + "and qualities as they were written. Give that file."
            );
        }
    }

    private ReadCursor Search(Source source, CancellationToken cancellation) =>
        new(source.Name, driver.Pull(source, cancellation));

    /// <param name="source">The reads, or the first mates.</param>
    /// <param name="mateSource">The second mates, if they have a file of their own.</param>
    /// <param name="selection">Null if every read counts.</param>
    /// <param name="cancellation">Stops the search, and later the commit.</param>
    private void Sort(Source source, Source? mateSource, ReadSelection? selection, CancellationToken cancellation)
    {
        if (!searchedFiles.Add(source.Name))
        {
            notices.Warn($"{source.Name} is given more than once, so its reads are written again.");
        }

        using ReadCursor reads = Search(source, cancellation);
        using ReadCursor? mates = mateSource is null ? null : Search(mateSource, cancellation);
        writer ??= new RecordWriter(layout, options);
        lastCancellation = cancellation;
        if (options.HasMates)
        {
            SortPairs(reads, mates ?? reads, selection);
        }
        else
        {
            SortLoneReads(reads, selection);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void SortLoneReads(ReadCursor reads, ReadSelection? selection)
    {
        while (reads.TryNext(out Read read))
        {
            if (selection?.Admit(read) == false)
            {
                continue;
            }

            Placement placement = sorter.Place(read, secondMate: default);
            int file = layout.OfFirstMate(placement.Bin);
            if (file != FileLayout.NoFile)
            {
                Write(file, read, placement.FirstHit, reads);
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void SortPairs(ReadCursor firsts, ReadCursor seconds, ReadSelection? selection)
    {
        while (Mates.TryNext(firsts, seconds, out Read first, out Read second))
        {
            if (selection?.Admit(first, second) == false)
            {
                continue;
            }

            Placement placement = sorter.Place(first, second);
            int file = layout.OfFirstMate(placement.Bin);
            if (file != FileLayout.NoFile)
            {
                Write(file, first, placement.FirstHit, firsts);
                Write(layout.OfSecondMate(placement.Bin), second, placement.SecondHit, seconds);
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Write(int file, in Read read, Hit? hit, ReadCursor from)
    {
        ReadOnlySpan<byte> record = read.Record;
        if (RecordTrimmer.IsFastq(record) != isFastq)
        {
            SettleFormat(RecordTrimmer.IsFastq(record), from.Path);
        }

        if (options.Trim != ReadTrim.None && hit is not null)
        {
            Range kept = read.KeptBy(options.Trim, hit.Value);
            record = trimmer.Trim(record, kept);
            if (kept.Start.Equals(kept.End))
            {
                emptiedReads++;
            }
        }

        writer!.Write(file, record);
    }

    /// <summary>The first read that is written sets the format, since no program reads a mixture.</summary>
    private void SettleFormat(bool isThisFastq, string source)
    {
        string format = FormatName(isThisFastq);
        if (isFastq is not null)
        {
            throw new UncertainException(
                ErrorId.InvalidSource,
                $"{source} holds {format}, and the reads before it are {FormatName(isFastq.Value)}. "
                    + "Export each format by itself."
            );
        }

        isFastq = isThisFastq;
        string extension = options.Template.FormatExtension;
        bool isMisnamed = isThisFastq ? extension is ".fasta" or ".fa" or ".fna" : extension is ".fastq" or ".fq";
        if (isMisnamed)
        {
            notices.Warn($"The reads are written as {format}, as they were read, though -OutFile ends in {extension}.");
        }
    }

    private void WarnOfPatterns(IReadOnlyList<Pattern> patterns, Bins bins)
    {
        if (!options.HasMates && patterns.Any(pattern => pattern.MateText is not null))
        {
            notices.Warn(
                "The second column of patterns was not used: it is sought in each read's mate. "
                    + "Give -MatePath or -Interleaved."
            );
        }

        string[] rivals = bins.Indistinguishable();
        if (rivals.Length > 0)
        {
            notices.Warn(
                $"{Wording.List(rivals, MostNamesListed)} have the same pattern, so their reads are all ambiguous."
            );
        }
    }
}
