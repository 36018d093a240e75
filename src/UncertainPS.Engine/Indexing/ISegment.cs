using UncertainPS.Storage;
using UncertainPS.Text;

namespace UncertainPS.Indexing;

/// <summary>A block of text with its index. Immutable, and independent of every other segment.</summary>
internal interface ISegment
{
    /// <summary>The documents, so that the segment answers without their files.</summary>
    TextBlock Text { get; }

    /// <summary>The longest pattern that is looked up whole.</summary>
    int Horizon { get; }

    /// <summary>The shortest pattern that is looked up: 1 for a dense segment, and more for a sampled one.</summary>
    int MinimumLength { get; }

    /// <param name="text">In memory or in scratch space.</param>
    /// <param name="settings">With the minimum length of this segment; none counts as 1.</param>
    /// <param name="memory">The bytes that the build may use.</param>
    /// <param name="workers">The threads that it may use.</param>
    /// <param name="cancellation">Stops the work.</param>
    static ISegment Build(
        TextBlock text,
        IndexSettings settings,
        long memory,
        int workers,
        CancellationToken cancellation
    ) =>
        settings.IsSampled
            ? SampledSegment.Build(text, settings.MinimumLength!.Value, memory, cancellation)
            : DenseSegment.Build(text, settings, memory, workers, cancellation);

    /// <param name="reader">Knows the format version, and so how each part is laid out.</param>
    /// <param name="settings">Of the whole index.</param>
    /// <param name="minimumLength">Of this segment, as the root lists it.</param>
    static ISegment Load(ExtentReader reader, IndexSettings settings, int minimumLength) =>
        minimumLength > 1 ? SampledSegment.Load(reader, minimumLength) : DenseSegment.Load(reader, settings);

    void Save(ExtentWriter writer);
}
