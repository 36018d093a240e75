using UncertainPS.Indexing.Bounds;
using UncertainPS.Indexing.Sorting;
using UncertainPS.Indexing.Transform;
using UncertainPS.Storage;
using UncertainPS.Text;

namespace UncertainPS.Indexing;

/// <summary>A segment with the paper's index, which has an entry for every likely reading at every position.</summary>
/// <param name="Settings">Of the whole index.</param>
/// <param name="Text">The documents, so that it answers without their files.</param>
/// <param name="Horizon">The longest stretch of substitutions that is indexed.</param>
/// <param name="WasCut">The horizon left something out, so a longer pattern is found by its windows.</param>
/// <param name="Entries">The sorted suffixes.</param>
/// <param name="Lengths">Bounds for short patterns.</param>
/// <param name="Links">Bounds for long patterns and for approximate search.</param>
/// <param name="Listing">Bounds for listing.</param>
/// <param name="Costs">A quick check of an entry for long patterns.</param>
internal sealed record DenseSegment(
    IndexSettings Settings,
    TextBlock Text,
    int Horizon,
    bool WasCut,
    SortedEntries Entries,
    LengthBounds Lengths,
    Links Links,
    ListingBounds Listing,
    RunningCosts Costs
) : ISegment
{
    // At the peak of a build, for each symbol of the transformed text.
    private const int BuildBytesPerSymbol = 24;

    private const int ShortestToShare = 1 << 14;

    public long Budget { get; } = Settings.Budget;

    public int MinimumLength => 1;

    /// <param name="text">In memory.</param>
    /// <param name="settings">Of the whole index.</param>
    /// <param name="memory">
    /// The bytes that the build may use. The size is counted first, so a refusal allocates nothing.
    /// </param>
    /// <param name="workers">The threads that it may use.</param>
    /// <param name="cancellation">Stops the work.</param>
    public static DenseSegment Build(
        TextBlock text,
        IndexSettings settings,
        long memory,
        int workers,
        CancellationToken cancellation
    )
    {
        var heavy = new HeavyText(text, settings);
        var cores = new ParallelOptions
        {
            MaxDegreeOfParallelism = text.Length < ShortestToShare ? 1 : workers,
            CancellationToken = cancellation,
        };
        long longest = Math.Min(memory / BuildBytesPerSymbol, PackedNumbers.Longest);
        var horizon = HorizonChoice.For(heavy, settings, longest, cores);
        Transformation transformation = Transformer.Run(heavy, horizon, cores);
        var entries = SortedEntries.Build(transformation.Text, transformation.IsEntry, cores, out int[] offsets);
        int deepest = Math.Max(ListingBounds.Longest, horizon.WasCut ? horizon.Horizon : 0);
        var blocks = new EntryBlocks(transformation, offsets, heavy, deepest, cores);
        var links = Links.Build(blocks, settings);
        bool hasLinks = links.Steps.Length > 0;
        return new DenseSegment(
            settings,
            text,
            horizon.Horizon,
            horizon.WasCut,
            entries,
            LengthBounds.Build(blocks, horizon),
            links,
            ListingBounds.Build(blocks, text),
            hasLinks ? new RunningCosts(heavy.Sums, blocks.Extras) : RunningCosts.None
        );
    }

    public static DenseSegment Load(ExtentReader reader, IndexSettings settings) =>
        new(
            settings,
            TextBlock.Load(reader),
            reader.Int32(),
            reader.Boolean(),
            SortedEntries.Load(reader),
            LengthBounds.Load(reader),
            Links.Load(reader),
            ListingBounds.Load(reader),
            RunningCosts.Load(reader)
        );

    public void Save(ExtentWriter writer)
    {
        Text.Save(writer);
        writer.Write(Horizon);
        writer.Write(WasCut);
        Entries.Save(writer);
        Lengths.Save(writer);
        Links.Save(writer);
        Listing.Save(writer);
        Costs.Save(writer);
    }
}
