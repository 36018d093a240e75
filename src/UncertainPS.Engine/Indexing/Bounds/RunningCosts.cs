using System.Runtime.CompilerServices;
using UncertainPS.Indexing.Transform;
using UncertainPS.Storage;

namespace UncertainPS.Indexing.Bounds;

/// <summary>
/// The heavy text's cost sums, which rule out an entry at once however long the pattern. Only a segment with links
/// keeps them. Format 2 saves every eighth, and a stretch is then judged by the whole eights within it.
/// </summary>
internal sealed class RunningCosts
{
    private const int PackedShift = 3;

    private readonly Column<long> sums;
    private readonly Column<long> extras;
    private readonly int shift;

    /// <param name="sums">The cost of everything before each position whose number is a multiple of 2^shift.</param>
    /// <param name="extras">What each factor's substitutions add.</param>
    /// <param name="shift">0 for a sum at every position.</param>
    public RunningCosts(Column<long> sums, Column<long> extras, int shift = 0)
    {
        this.sums = sums;
        this.extras = extras;
        this.shift = shift;
    }

    public static RunningCosts None { get; } = new(sums: default, extras: default);

    public static RunningCosts Load(ExtentReader reader) =>
        new(reader.Column<long>(), reader.Column<long>(), reader.IsPacked ? PackedShift : 0);

    public void Save(ExtentWriter writer)
    {
        writer.Write(writer.Packs && shift == 0 ? Sampled() : sums);
        writer.Write(extras);
    }

    /// <summary>True only if an entry's first keys are sure to cost more than the budget.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool RulesOut(Entry entry, int length, long budget)
    {
        if (sums.Length == 0)
        {
            return false;
        }

        int last = (entry.Start + length) >> shift;
        int first = Math.Min(last, (entry.Start + (1 << shift) - 1) >> shift);
        return unchecked(sums[last] - sums[first]) + extras[entry.Factor] > budget;
    }

    private long[] Sampled()
    {
        long[] sampled = new long[(sums.Length + (1 << PackedShift) - 1) >> PackedShift];
        for (int i = 0; i < sampled.Length; i++)
        {
            sampled[i] = sums[i << PackedShift];
        }

        return sampled;
    }
}
