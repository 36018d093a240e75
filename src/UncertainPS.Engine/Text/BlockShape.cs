using UncertainPS.Storage;

namespace UncertainPS.Text;

/// <summary>How large blocks grow, and whether a long document is cut.</summary>
/// <param name="Capacity">A block is finished once it holds about this many positions.</param>
/// <param name="Margin">What a cut leaves on either side of every start; null to keep documents whole.</param>
internal readonly record struct BlockShape(int Capacity, int? Margin)
{
    /// <summary>
    /// Small enough that a block's columns stay in the processor's cache between reading and scanning.
    /// </summary>
    public const int StreamingCapacity = 1 << 17;

    public static BlockShape WholeDocuments => new(StreamingCapacity, null);

    /// <summary>
    /// Under a memory limit: a block is also finished once its distributions, locations and ids take about this many
    /// bytes.
    /// </summary>
    public long? MostTableBytes { get; init; }

    /// <summary>
    /// Rows and ids are packed as they come, and no sketches are kept, so that a block can be very large. Only for
    /// copying, which never takes anything back.
    /// </summary>
    public bool IsPacked { get; init; }

    /// <summary>If set, it gives the temporary files for each packed block's rows.</summary>
    public Func<ScratchSpace>? NewScratch { get; init; }
}
