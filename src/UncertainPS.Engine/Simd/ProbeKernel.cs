using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace UncertainPS.Simd;

/// <summary>One pattern position that the scan tests: its distance from the start, and the byte wanted there.</summary>
internal readonly record struct Probe(int Offset, byte Wanted);

/// <summary>
/// A probe that meets another byte than it wants pays that position's penalty, less the discount and at most the cap.
/// A start survives while its payments stay within the budget.
/// </summary>
internal readonly record struct Toll(byte Discount, byte Cap, byte Budget);

/// <summary>The scan's filter.</summary>
internal sealed class ProbeKernel
{
    /// <summary>Probes between two looks at whether any lane is still alive.</summary>
    public const int Round = 4;

    private readonly Probe[] probes;
    private readonly int farthest;
    private readonly Toll toll;

    public ProbeKernel(Probe[] probes, Toll toll)
    {
        foreach (Probe probe in probes)
        {
            ArgumentOutOfRangeException.ThrowIfNegative(probe.Offset);
            farthest = Math.Max(farthest, probe.Offset);
        }

        this.probes = probes;
        this.toll = toll;
    }

    /// <summary>Writes the surviving starts below <paramref name="starts"/>, ascending, and returns their number.</summary>
    public int Filter(
        VectorWidth width,
        ReadOnlySpan<byte> bytes,
        ReadOnlySpan<byte> penalties,
        int starts,
        Span<int> survivors
    )
    {
        // These two checks keep every unchecked load in bounds: none reads past start + farthest.
        bytes = bytes[..(starts + farthest)];
        penalties = penalties[..(starts + farthest)];
        return width switch
        {
            >= VectorWidth.Bits512 when starts >= Vector512Lanes.Bytes => Filter<Vector512Lanes>(
                bytes,
                penalties,
                starts,
                survivors
            ),
            >= VectorWidth.Bits256 when starts >= Vector256Lanes.Bytes => Filter<Vector256Lanes>(
                bytes,
                penalties,
                starts,
                survivors
            ),
            >= VectorWidth.Bits128 when starts >= Vector128Lanes.Bytes => Filter<Vector128Lanes>(
                bytes,
                penalties,
                starts,
                survivors
            ),
            _ => FilterScalar(bytes, penalties, starts, survivors),
        };
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int Filter<TVector>(ReadOnlySpan<byte> bytes, ReadOnlySpan<byte> penalties, int starts, Span<int> survivors)
        where TVector : struct, IVector<TVector>
    {
        ref byte firstByte = ref MemoryMarshal.GetReference(bytes);
        ref byte firstPenalty = ref MemoryMarshal.GetReference(penalties);
        ReadOnlySpan<Probe> all = probes;
        TVector discounts = TVector.Repeat(toll.Discount);
        TVector caps = TVector.Repeat(toll.Cap);
        TVector budgets = TVector.Repeat(toll.Budget);
        int found = 0;
        for (int next = 0; next < starts; next += TVector.Bytes)
        {
            // The last vector steps back to end at the last start, and drops the lanes that were already seen.
            int at = Math.Min(next, starts - TVector.Bytes);
            ulong alive = (ulong.MaxValue >> (64 - TVector.Bytes)) & (ulong.MaxValue << (next - at));
            TVector paid = default;
            for (int first = 0; first < all.Length && alive != 0; first += Round)
            {
                foreach (Probe probe in all.Slice(first, Math.Min(Round, all.Length - first)))
                {
                    TVector seen = TVector.Load(ref firstByte, at + probe.Offset);
                    TVector penalty = TVector.Min(
                        caps,
                        TVector.SubtractSaturating(TVector.Load(ref firstPenalty, at + probe.Offset), discounts)
                    );
                    paid = TVector.AddSaturating(
                        paid,
                        TVector.WhereDifferent(seen, TVector.Repeat(probe.Wanted), penalty)
                    );
                }

                alive &= TVector.AtMost(paid, budgets);
            }

            for (; alive != 0; alive &= alive - 1)
            {
                survivors[found++] = at + BitOperations.TrailingZeroCount(alive);
            }
        }

        return found;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int FilterScalar(ReadOnlySpan<byte> bytes, ReadOnlySpan<byte> penalties, int starts, Span<int> survivors)
    {
        int found = 0;
        for (int start = 0; start < starts; start++)
        {
            int paid = 0;
            for (int i = 0; i < probes.Length && paid <= toll.Budget; i++)
            {
                int at = start + probes[i].Offset;
                if (bytes[at] != probes[i].Wanted)
                {
                    paid = Math.Min(byte.MaxValue, paid + Math.Clamp(penalties[at] - toll.Discount, 0, toll.Cap));
                }
            }

            if (paid <= toll.Budget)
            {
                survivors[found++] = start;
            }
        }

        return found;
    }
}
