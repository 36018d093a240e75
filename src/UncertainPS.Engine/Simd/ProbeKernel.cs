using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace UncertainPS.Simd;

/// <summary>The scan's filter. It tests a few positions of a pattern, at one start in each lane of a vector.</summary>
internal sealed class ProbeKernel
{
    /// <summary>The probes between two looks at whether any lane is still alive.</summary>
    public const int ProbesPerRound = 4;

    // Most vectors end at their first round, so its probes are held in registers, in one or two groups of this many.
    private const int ProbesPerGroup = 3;

    // A vector that goes on costs a wrong guess of the processor's, as much as a second group for so many others.
    private const int VectorsPerLongOne = 12;
    private const int LongVectorsOverlooked = 2;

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
        var prices = new Prices<TVector>(limits);
        TVector budgets = TVector.Repeat(limits.Budget);
        int mostGroups = Math.Min(2, probes.Length / ProbesPerGroup);
        Group<TVector> firstGroup = mostGroups > 0 ? new(probes) : default;
        Group<TVector> secondGroup = mostGroups > 1 ? new(probes.AsSpan(ProbesPerGroup)) : default;
        int groups = Math.Min(1, mostGroups);
        int longVectors = 0;
        ulong everyLane = ulong.MaxValue >> (64 - TVector.Bytes);
        int found = 0;
        for (int next = 0; next < starts; next += TVector.Bytes)
        {
            // The last vector steps back to end at the last start.
            int at = Math.Min(next, starts - TVector.Bytes);
            ref byte seenAt = ref Unsafe.Add(ref firstByte, at);
            ref byte penaltyAt = ref Unsafe.Add(ref firstPenalty, at);
            TVector paid = groups > 0 ? firstGroup.Due(ref seenAt, ref penaltyAt, prices) : default;
            if (groups > 1)
            {
                paid = TVector.AddSaturating(paid, secondGroup.Due(ref seenAt, ref penaltyAt, prices));
            }

            ulong alive = TVector.AtMost(paid, budgets);
            if (alive == 0)
            {
                continue;
            }

            ReadOnlySpan<Probe> others = probes.AsSpan(groups * ProbesPerGroup);
            longVectors++;
            if ((longVectors - LongVectorsOverlooked) * VectorsPerLongOne > next / TVector.Bytes)
            {
                groups = mostGroups;
            }

            // A step back has lanes that were already seen.
            alive &= everyLane << (next - at);
            for (int first = 0; first < others.Length && alive != 0; first += ProbesPerRound)
            {
                foreach (Probe probe in others.Slice(first, Math.Min(ProbesPerRound, others.Length - first)))
                {
                    TVector due = prices.Due(ref seenAt, ref penaltyAt, probe.Offset, TVector.Repeat(probe.Wanted));
                    paid = TVector.AddSaturating(paid, due);
                }

                alive &= TVector.AtMost(paid, budgets);
            }

            for (int i = 0; alive != 0 && i < classProbes.Length; i++)
            {
                ref readonly ClassProbe probe = ref classProbes[i];
                TVector seen = TVector.Load(ref firstByte, at + probe.Offset);
                TVector penalty = PenaltyOutside(probe, seen, TVector.Load(ref firstPenalty, at + probe.Offset));
                paid = TVector.AddSaturating(paid, prices.Of(penalty));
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

    /// <summary>What a probe that differs costs, as <see cref="Pay"/> has it.</summary>
    private readonly struct Prices<TVector>(ProbeLimits limits)
        where TVector : struct, IVector<TVector>
    {
        private readonly TVector discounts = TVector.Repeat(limits.Discount);
        private readonly TVector caps = TVector.Repeat(limits.Cap);

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public TVector Of(TVector penalty) => TVector.Min(caps, TVector.SubtractSaturating(penalty, discounts));

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public TVector Due(ref byte bytes, ref byte penalties, int offset, TVector wanted) =>
            TVector.WhereDifferent(TVector.Load(ref bytes, offset), wanted, Of(TVector.Load(ref penalties, offset)));
    }

    /// <summary>The first three of some probes, in fields, which the compiler keeps in registers.</summary>
    [method: MethodImpl(MethodImplOptions.AggressiveInlining)]
    private readonly struct Group<TVector>(ReadOnlySpan<Probe> probes)
        where TVector : struct, IVector<TVector>
    {
        private readonly TVector firstWanted = TVector.Repeat(probes[0].Wanted);
        private readonly TVector secondWanted = TVector.Repeat(probes[1].Wanted);
        private readonly TVector thirdWanted = TVector.Repeat(probes[2].Wanted);
        private readonly int firstOffset = probes[0].Offset;
        private readonly int secondOffset = probes[1].Offset;
        private readonly int thirdOffset = probes[2].Offset;

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public TVector Due(ref byte bytes, ref byte penalties, Prices<TVector> prices)
        {
            TVector first = prices.Due(ref bytes, ref penalties, firstOffset, firstWanted);
            TVector second = prices.Due(ref bytes, ref penalties, secondOffset, secondWanted);
            TVector third = prices.Due(ref bytes, ref penalties, thirdOffset, thirdWanted);
            return TVector.AddSaturating(TVector.AddSaturating(first, second), third);
        }
    }
}
