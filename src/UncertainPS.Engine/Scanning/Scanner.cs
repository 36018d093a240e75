using System.Buffers;
using System.Runtime.CompilerServices;
using UncertainPS.Patterns;
using UncertainPS.Simd;
using UncertainPS.Text;

namespace UncertainPS.Scanning;

/// <summary>Finds a pattern without an index: a few of its positions are tested at many starts at once, and the survivors are scored.</summary>
internal sealed class Scanner
{
    private const int MostProbes = 8 * ProbeKernel.Round;
    private const int StartsPerBatch = 1 << 14;

    private readonly BoundPattern reading;
    private readonly Probe[] probes;

    /// <param name="reading">What to find.</param>
    /// <param name="census">Shows which symbols are rare.</param>
    public Scanner(BoundPattern reading, Census census)
    {
        this.reading = reading;
        probes = ChooseProbes(reading, census);
    }

    /// <summary>Adds the matches that start in a stretch, in order.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Scan(
        TextBlock text,
        int start,
        int end,
        Threshold threshold,
        VectorWidth width,
        HitList hits,
        CancellationToken cancellation
    )
    {
        var kernel = new ProbeKernel(
            probes,
            reading.Mismatches == 0 ? TollFor(threshold) : CountingTollFor(threshold, reading.Mismatches)
        );
        end = Math.Min(end, text.Length - reading.Length + 1);
        int[] survivors = ArrayPool<int>.Shared.Rent(StartsPerBatch);
        for (int first = start; first < end && !hits.HasEnough; first += StartsPerBatch)
        {
            cancellation.ThrowIfCancellationRequested();
            int starts = Math.Min(StartsPerBatch, end - first);
            int covered = starts + reading.Length - 1;
            int count = kernel.Filter(
                width,
                text.Heavy.Slice(first, covered),
                text.Penalties.Slice(first, covered),
                starts,
                survivors
            );
            for (int i = 0; i < count && !hits.HasEnough; i++)
            {
                cancellation.ThrowIfCancellationRequested();
                reading.TryVerify(text, first + survivors[i], threshold, hits);
            }
        }

        ArrayPool<int>.Shared.Return(survivors);
    }

    // Rare symbols first. Among equals the probes are spread out, because neighbours in real text predict each other.
    private static Probe[] ChooseProbes(BoundPattern reading, Census census)
    {
        const uint GoldenRatio = 0x9E3779B9;
        var all = new Probe[reading.Length];
        long[] ranks = new long[reading.Length];
        int count = 0;
        for (int offset = 0; offset < all.Length; offset++)
        {
            if (reading.FoldedKeys[offset] is > 0 and int key)
            {
                all[count] = new Probe(offset, Sketch.ByteOf(key));
                ranks[count++] =
                    ((long)int.Log2(1 + census.CountOf(Sketch.ByteOf(key))) << 32) | ((uint)offset * GoldenRatio);
            }
        }

        Array.Sort(ranks, all, 0, count);
        return all[..Math.Min(count, MostProbes + (2 * reading.Mismatches))];
    }

    private static Toll TollFor(Threshold threshold)
    {
        // A budget too large for a byte can still rule out what is impossible: the discount leaves only that penalty standing.
        int budget = Sketch.Budget(threshold.Floor);
        return budget < Sketch.Impossible
            ? new Toll(0, byte.MaxValue, (byte)budget)
            : new Toll(Sketch.Impossible - 1, 1, 0);
    }

    /// <summary>
    /// Counts the probes whose symbol has a probability under some q. Of k + s such positions, s must match for there to be
    /// at most k mismatches, which has a probability under C(k + s, s)·q^s. So q is chosen to bring that below the threshold.
    /// </summary>
    private static Toll CountingTollFor(Threshold threshold, int mismatches)
    {
        const int MostSpare = 3;
        const double UsualError = 0.002;
        double ways = 1;
        for (int spare = 1; spare <= MostSpare; spare++)
        {
            ways *= (double)(mismatches + spare) / spare;
            double unlikely = Math.Pow(threshold.Floor / ways, 1.0 / spare);
            if (
                (unlikely >= UsualError || spare == MostSpare)
                && Sketch.Budget(unlikely) is < Sketch.Impossible and int discount
            )
            {
                return new Toll((byte)discount, 1, byte.CreateSaturating(mismatches + spare - 1));
            }
        }

        return new Toll(Sketch.Impossible - 1, 1, byte.CreateSaturating(mismatches));
    }
}
