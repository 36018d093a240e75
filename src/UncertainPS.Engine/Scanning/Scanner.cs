using System.Buffers;
using System.Runtime.CompilerServices;
using UncertainPS.Patterns;
using UncertainPS.Simd;
using UncertainPS.Text;

namespace UncertainPS.Scanning;

/// <summary>
/// Finds a pattern without an index: a few of its positions are tested at many starts at once, and the survivors are
/// scored.
/// </summary>
internal sealed class Scanner(BoundPattern bound, SymbolFrequencies frequencies)
{
    private const int StartsPerBatch = 1 << 14;

    // Filtering a gap this long takes about as long as calling the filter again.
    private const int LongestGapFiltered = 256;

    private readonly ProbeKernel kernel = ProbeChooser.KernelFor(bound, frequencies);

    /// <summary>Adds the matches that start in some ranges, in order.</summary>
    /// <param name="ranges">They ascend, are not empty and do not overlap.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Scan(
        TextBlock text,
        ReadOnlySpan<StartRange> ranges,
        Threshold threshold,
        VectorWidth width,
        HitList hits,
        CancellationToken cancellation
    )
    {
        ProbeLimits limits = ProbeChooser.LimitsFor(bound, threshold, text);
        var fitting = new StartRange(0, text.Length - bound.Length + 1);
        int[] survivors = ArrayPool<int>.Shared.Rent(StartsPerBatch);
        var batches = new StartBatches(ranges, fitting, StartsPerBatch, LongestGapFiltered);
        while (!hits.HasEnough && batches.MoveNext())
        {
            cancellation.ThrowIfCancellationRequested();
            StartRange batch = batches.Current;
            int covered = batch.Count + bound.Length - 1;
            ReadOnlySpan<byte> heavy = text.Heavy.Slice(batch.First, covered);
            ReadOnlySpan<byte> penalties = text.Penalties.Slice(batch.First, covered);
            int count = kernel.Filter(width, limits, heavy, penalties, batch.Count, survivors);
            for (int i = 0; i < count && !hits.HasEnough; i++)
            {
                cancellation.ThrowIfCancellationRequested();
                int start = batch.First + survivors[i];
                if (batches.Holds(start))
                {
                    bound.TryVerify(text, start, threshold, hits);
                }
            }
        }

        ArrayPool<int>.Shared.Return(survivors);
    }
}
