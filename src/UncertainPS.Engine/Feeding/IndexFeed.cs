using UncertainPS.Formats;
using UncertainPS.Indexing;
using UncertainPS.Search;
using UncertainPS.Sources;
using UncertainPS.Storage;
using UncertainPS.Text;

namespace UncertainPS.Feeding;

/// <summary>
/// Feeds sources to a builder, and keeps it told how much text is still to come, so that it can refuse early.
/// </summary>
internal sealed class IndexFeed(IndexBuilder builder, Notices notices, CancellationToken cancellation)
{
    // About the most bytes that a reader has taken from its file and not yet made into text.
    private const int ReadAhead = 1 << 17;
    private const double MostUnparsedShare = 2.0 / 3;

    // By extension, because a byte of FASTA, of gzip and of hOCR hold very different amounts of text.
    private readonly Dictionary<string, Tally> tallies = new(StringComparer.OrdinalIgnoreCase);
    private readonly Dictionary<Source, long> expected = [];

    // Taken once for the files that share the options, before the first is read, as their variants are.
    private readonly Dictionary<ReadOptions, string> savedOptions = [];
    private long expectedBytes;
    private long finishedBytes;
    private (string Name, double? Share) progress = ("", null);

    public void ShowProgress() => notices.Advance("Indexing", progress.Name, progress.Share);

    /// <summary>Announces a file that will be added later.</summary>
    public void Expect(FileSource file)
    {
        long size = FileStamp.Of(file.Name).Length;
        if (expected.TryAdd(file, size))
        {
            TallyOf(file).Expected += size;
            expectedBytes += size;
        }
    }

    /// <param name="source">Its live documents are added in order.</param>
    /// <param name="afterEach">Called after each block.</param>
    public void Add(Source source, Action afterEach)
    {
        if (source is FileSource file)
        {
            AddFile(file, afterEach);
            return;
        }

        long total = 0;
        if (source is IndexSource index)
        {
            total = index.Snapshot.PositionCount;
            builder.StampAsIn(index.Snapshot.Parts);
        }

        long left = total;
        foreach (TextSlice slice in source.Slices(cancellation))
        {
            cancellation.ThrowIfCancellationRequested();
            left = Math.Max(0, left - (slice.OwnedEnd - slice.OwnedStart));
            builder.Add(slice, (Least: left, Most: left));
            Advance(source, total == 0 ? null : 1 - ((double)left / total));
            afterEach();
        }
    }

    private void AddFile(FileSource file, Action afterEach)
    {
        Expect(file);
        expected.Remove(file, out long size);
        string readerOptions = SavedOptionsOf(file);
        builder.Stamp(file.Name, FileStamp.Of(file.Name), readerOptions);
        Tally tally = TallyOf(file);
        try
        {
            foreach ((TextSlice slice, double share) in Read(file))
            {
                double read = double.IsNaN(share) ? size : share * size;
                tally.Length += slice.OwnedEnd - slice.OwnedStart;

                // Some of what was read is not text yet, so the rate of the text so far may be too low.
                double used = tally.Finished + read;
                double unparsed = Math.Min(ReadAhead, read * MostUnparsedShare);
                double leastToCome = tally.LengthToCome(used);
                double mostToCome = tally.LengthToCome(used - unparsed);
                builder.Add(slice, (leastToCome, mostToCome));
                Advance(file, expectedBytes == 0 ? null : (finishedBytes + read) / expectedBytes);
                afterEach();
            }
        }
        catch (UncertainException)
        {
            // What was read stays in a new index. It must not pass for the whole file when that index is updated.
            builder.Stamp(file.Name, stamp: default, readerOptions);
            throw;
        }
        finally
        {
            tally.Finished += size;
            finishedBytes += size;
        }
    }

    /// <summary>
    /// Each block, with the share of the file that it completes. A large file is parsed on another thread while the
    /// builder copies.
    /// </summary>
    private IEnumerable<(TextSlice Slice, double Share)> Read(FileSource file)
    {
        IEnumerable<(TextSlice, double)> Blocks(CancellationToken stop) =>
            file.Slices(new BlockShape(builder.ReadingCapacity, Margin: 0), stop)
                .Select(slice => (slice, notices.ShareRead));

        return builder.MayReadAhead && file.IsLong
            ? OrderedPipeline.Select(Blocks, (block, _) => block, workers: 1, cancellation)
            : Blocks(cancellation);
    }

    private void Advance(Source source, double? share)
    {
        progress = (source.Name, share);
        ShowProgress();
    }

    private string SavedOptionsOf(FileSource file)
    {
        if (!savedOptions.TryGetValue(file.Options, out string? json))
        {
            json = SavedReadOptions.Of(file.Options).ToJson();
            savedOptions.Add(file.Options, json);
        }

        return json;
    }

    private Tally TallyOf(FileSource file)
    {
        string extension = Path.GetExtension(file.Name);
        if (!tallies.TryGetValue(extension, out Tally? tally))
        {
            tally = new Tally();
            tallies.Add(extension, tally);
        }

        return tally;
    }

    /// <summary>The bytes of one kind of file, and the length of the text read from them.</summary>
    private sealed class Tally
    {
        public long Expected { get; set; }

        public long Finished { get; set; }

        public long Length { get; set; }

        /// <summary>The text that the other bytes hold, if the text so far came from this many.</summary>
        public double LengthToCome(double usedBytes) => usedBytes > 0 ? Length / usedBytes * (Expected - usedBytes) : 0;
    }
}
