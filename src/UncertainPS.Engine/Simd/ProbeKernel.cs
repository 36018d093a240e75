using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace UncertainPS.Simd;

/// <summary>The scan's filter. It tests a few positions of a pattern, at one start in each lane of a vector.</summary>
internal sealed class ProbeKernel
{
    /// <summary>The probes between two looks at whether any lane is still alive.</summary>
    public const int ProbesPerRound = 4;

    private readonly Probe[] probes;
    private readonly ClassProbe[] classProbes;
    private readonly int farthestOffset;

    /// <param name="probes">These are tested first, since they cost less.</param>
    /// <param name="classProbes">These are tested where some start is left.</param>
    public ProbeKernel(Probe[] probes, ClassProbe[] classProbes)
    {
        this.probes = probes;
        this.classProbes = classProbes;
        foreach (Probe probe in probes)
        {
            farthestOffset = Farther(farthestOffset, probe.Offset);
        }

        foreach (ClassProbe probe in classProbes)
        {
            farthestOffset = Farther(farthestOffset, probe.Offset);
        }
    }

    /// <summary>
    /// Writes the surviving starts below <paramref name="starts"/>, ascending, and returns their number.
    /// </summary>
    public int Filter(
        VectorWidth width,
        ProbeLimits limits,
        ReadOnlySpan<byte> bytes,
        ReadOnlySpan<byte> penalties,
        int starts,
        Span<int> survivors
    )
    {
        // These two checks keep every unchecked load in bounds: none reads past the last start's farthest probe.
        bytes = bytes[..(starts + farthestOffset)];
        penalties = penalties[..(starts + farthestOffset)];
        if (width >= VectorWidth.Bits512 && starts >= Vector512Lanes.Bytes)
        {
            return Filter<Vector512Lanes>(limits, bytes, penalties, starts, survivors);
        }

        if (width >= VectorWidth.Bits256 && starts >= Vector256Lanes.Bytes)
        {
            return Filter<Vector256Lanes>(limits, bytes, penalties, starts, survivors);
        }

        if (width >= VectorWidth.Bits128 && starts >= Vector128Lanes.Bytes)
        {
            return Filter<Vector128Lanes>(limits, bytes, penalties, starts, survivors);
        }

        return FilterScalar(limits, bytes, penalties, starts, survivors);
    }

    private static int Farther(int farthest, int offset)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(offset);
        return Math.Max(farthest, offset);
    }

    /// <summary>The penalty in the lanes whose byte the class lacks, and zero elsewhere.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static TVector PenaltyOutside<TVector>(in ClassProbe probe, TVector seen, TVector penalty)
        where TVector : struct, IVector<TVector>
    {
        TVector discount = TVector.WhereDifferent(
            penalty,
            TVector.Repeat(byte.MaxValue),
            TVector.Repeat(probe.Discount)
        );
        return TVector.WhereOutside(seen, probe.Wanted, TVector.SubtractSaturating(penalty, discount));
    }

    private static int Pay(int paid, int penalty, ProbeLimits limits) =>
        Math.Min(byte.MaxValue, paid + Math.Clamp(penalty - limits.Discount, 0, limits.Cap));

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int Filter<TVector>(
        ProbeLimits limits,
        ReadOnlySpan<byte> bytes,
        ReadOnlySpan<byte> penalties,
        int starts,
        Span<int> survivors
    )
        where TVector : struct, IVector<TVector>
    {
        ref byte firstByte = ref MemoryMarshal.GetReference(bytes);
        ref byte firstPenalty = ref MemoryMarshal.GetReference(penalties);
        ReadOnlySpan<Probe> all = probes;
        TVector discounts = TVector.Repeat(limits.Discount);
        TVector caps = TVector.Repeat(limits.Cap);
        TVector budgets = TVector.Repeat(limits.Budget);
        ulong everyLane = ulong.MaxValue >> (64 - TVector.Bytes);
        int found = 0;
        for (int next = 0; next < starts; next += TVector.Bytes)
        {
            // The last vector steps back to end at the last start, and drops the lanes that were already seen.
            int at = Math.Min(next, starts - TVector.Bytes);
            ulong alive = everyLane & (ulong.MaxValue << (next - at));
            TVector paid = default;
            for (int first = 0; first < all.Length && alive != 0; first += ProbesPerRound)
            {
                foreach (Probe probe in all.Slice(first, Math.Min(ProbesPerRound, all.Length - first)))
                {
                    TVector seen = TVector.Load(ref firstByte, at + probe.Offset);
                    TVector penalty = TVector.Load(ref firstPenalty, at + probe.Offset);
                    TVector price = TVector.Min(caps, TVector.SubtractSaturating(penalty, discounts));
                    TVector due = TVector.WhereDifferent(seen, TVector.Repeat(probe.Wanted), price);
                    paid = TVector.AddSaturating(paid, due);
                }

                alive &= TVector.AtMost(paid, budgets);
            }

            for (int i = 0; alive != 0 && i < classProbes.Length; i++)
            {
                ref readonly ClassProbe probe = ref classProbes[i];
                TVector seen = TVector.Load(ref firstByte, at + probe.Offset);
                TVector penalty = PenaltyOutside(probe, seen, TVector.Load(ref firstPenalty, at + probe.Offset));
                TVector due = TVector.Min(caps, TVector.SubtractSaturating(penalty, discounts));
                paid = TVector.AddSaturating(paid, due);
                alive &= TVector.AtMost(paid, budgets);
            }

            while (alive != 0)
            {
                survivors[found] = at + BitOperations.TrailingZeroCount(alive);
                found++;
                alive &= alive - 1;
            }
        }

        return found;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int FilterScalar(
        ProbeLimits limits,
        ReadOnlySpan<byte> bytes,
        ReadOnlySpan<byte> penalties,
        int starts,
        Span<int> survivors
    )
    {
        int found = 0;
        for (int start = 0; start < starts; start++)
        {
            int paid = 0;
            for (int i = 0; i < probes.Length && paid <= limits.Budget; i++)
            {
                int at = start + probes[i].Offset;
                if (bytes[at] != probes[i].Wanted)
                {
                    paid = Pay(paid, penalties[at], limits);
                }
            }

            for (int i = 0; i < classProbes.Length && paid <= limits.Budget; i++)
            {
                ref readonly ClassProbe probe = ref classProbes[i];
                int at = start + probe.Offset;
                if (!probe.Wanted.Contains(bytes[at]))
                {
                    int discount = penalties[at] == byte.MaxValue ? 0 : probe.Discount;
                    paid = Pay(paid, penalties[at] - discount, limits);
                }
            }

            if (paid <= limits.Budget)
            {
                survivors[found] = start;
                found++;
            }
        }

        return found;
    }
}
