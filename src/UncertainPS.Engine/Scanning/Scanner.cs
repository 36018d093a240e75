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
internal sealed class Scanner(BoundPattern bound, TextSample sample, FilterLimits filterLimits)
{
    /// <summary>Filtering a gap this long takes about as long as calling the filter again.</summary>
    public const int LongestGapFiltered = 256;

    /// <summary>Filtering this many starts takes about as long as scoring a literal pattern at one.</summary>
    public const int StartsFilteredPerScore = 64;

    private const int StartsPerBatch = 1 << 14;

    private readonly ProbeKernel kernel = ProbeChooser.KernelFor(bound, sample);

    /// <summary>Adds the matches that start in some ranges, in order.</summary>
    /// <param name="ranges">They ascend, are not empty and do not overlap.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
    public void Scan(
        TextBlock text,
        ReadOnlySpan<StartRange> ranges,
        Threshold threshold,
        VectorWidth width,
        HitList hits,
        CancellationToken cancellation
    )
    {
        ProbeLimits limits = filterLimits.For(bound, threshold, text);
        var fitting = new StartRange(0, text.Length - bound.Length + 1);
        int[] survivors = ArrayPool<int>.Shared.Rent(StartsPerBatch);
        var batches = new StartBatches(ranges, fitting, StartsPerBatch, LongestGapFiltered);
        while (!hits.HasEnough && batches.MoveNext())
        {
            cancellation.ThrowIfCancellationRequested();
            StartRange batch = batches.Current;
            int count = IsSparse(batches.Ranges, batch)
                ? ListAll(batches.Ranges, batch, survivors)
                : Filter(text, batches.Ranges, batch, limits, width, survivors);
            if (count > 0)
            {
                Scorer.ScoreEach(text, survivors.AsSpan(0, count), bound, threshold, hits, cancellation);
            }
        }

        ArrayPool<int>.Shared.Return(survivors);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static int ListAll(ReadOnlySpan<StartRange> ranges, StartRange batch, Span<int> starts)
    {
        int count = 0;
        foreach (StartRange range in ranges)
        {
            StartRange part = range.Within(batch);
            for (int start = part.First; start < part.End; start++)
            {
                starts[count] = start;
                count++;
            }
        }

        return count;
    }

    /// <summary>
    /// Whether scoring each start of the ranges is cheaper than filtering them with the gaps between.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool IsSparse(ReadOnlySpan<StartRange> ranges, StartRange batch)
    {
        if (!bound.IsLiteral)
        {
            return false;
        }

        long starts = 0;
        foreach (StartRange range in ranges)
        {
            starts += range.Count;
        }

        return starts * StartsFilteredPerScore <= batch.Count;
    }

    /// <summary>Lists the starts of a batch that pass the probes and lie in no gap, and returns their number.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int Filter(
        TextBlock text,
        ReadOnlySpan<StartRange> ranges,
        StartRange batch,
        ProbeLimits limits,
        VectorWidth width,
        Span<int> survivors
    )
    {
        int covered = batch.Count + bound.Length - 1;
        ReadOnlySpan<byte> heavy = text.Heavy.Slice(batch.First, covered);
        ReadOnlySpan<byte> penalties = text.Penalties.Slice(batch.First, covered);
        int passed = kernel.Filter(width, limits, heavy, penalties, batch.Count, survivors);
        int kept = 0;
        int range = 0;
        foreach (int offset in survivors[..passed])
        {
            int start = batch.First + offset;
            while (ranges[range].End <= start)
            {
                range++;
            }

            if (start >= ranges[range].First)
            {
                survivors[kept] = start;
                kept++;
            }
        }

        return kept;
    }
}
