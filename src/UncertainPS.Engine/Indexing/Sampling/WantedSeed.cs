using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace UncertainPS.Indexing.Sampling;

/// <summary>The seed that a pattern wants at a sample.</summary>
/// <param name="Digits">With 0 for each that is not wanted.</param>
/// <param name="Mask">All bits of each wanted digit. A wildcard wants none, nor does anything past the pattern.</param>
internal readonly record struct WantedSeed(uint Digits, uint Mask)
{
    public int CountWanted(SeedShape shape) => BitOperations.PopCount(Mask & shape.LowBits);

    public int CountWantedInBucket(SeedShape shape) =>
        BitOperations.PopCount((Mask & shape.LowBits) >> SeedShape.TagBits);

    /// <summary>Whether it wants each of a seed's first so many digits.</summary>
    public bool WantsFirst(int digits, SeedShape shape) =>
        digits == 0 || BitOperations.PopCount((Mask & shape.LowBits) >> shape.ShiftOf(digits - 1)) == digits;

    /// <summary>Adds the index of each seed or tag that differs in at most so many of the wanted digits.</summary>
    /// <param name="seeds">Whole seeds, or tags, which are compared with the wanted seed's own.</param>
    /// <param name="firstIndex">Of the first of them.</param>
    /// <param name="shape">Of the seeds.</param>
    /// <param name="differences">The most that are allowed.</param>
    /// <param name="near">Receives the indexes.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void FindNear<T>(ReadOnlySpan<T> seeds, int firstIndex, SeedShape shape, int differences, List<int> near)
        where T : unmanaged, IBinaryInteger<T>
    {
        int done = 0;
        if (seeds.Length >= Vector<T>.Count)
        {
            var digits = new Vector<T>(T.CreateTruncating(Digits));
            var wantedLowBits = new Vector<T>(T.CreateTruncating(Mask & shape.LowBits));
            ref T firstSeed = ref MemoryMarshal.GetReference(seeds);
            while (done < seeds.Length)
            {
                // The last vector steps back to end with the seeds, so no load passes their end.
                int at = Math.Min(done, seeds.Length - Vector<T>.Count);
                Vector<T> different = Vector.LoadUnsafe(ref firstSeed, (nuint)at) ^ digits;
                Vector<T> excess = DropLowest(AnyBitOfDigit(different, shape.DigitBits) & wantedLowBits, differences);
                int end = at + Vector<T>.Count;
                if (Vector.EqualsAny(excess, Vector<T>.Zero))
                {
                    FindNearOneByOne(seeds[done..end], firstIndex + done, shape, differences, near);
                }

                done = end;
            }
        }

        FindNearOneByOne(seeds[done..], firstIndex + done, shape, differences, near);
    }

    /// <summary>Makes the lowest bit of each digit say whether any of its bits is set.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<T> AnyBitOfDigit<T>(Vector<T> bits, int digitBits)
    {
        bits |= bits >>> 1;
        if (digitBits > 2)
        {
            bits |= bits >>> 2;
        }

        return digitBits > 4 ? bits | (bits >>> 4) : bits;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<T> DropLowest<T>(Vector<T> bits, int count)
    {
        for (int i = 0; i < count; i++)
        {
            bits &= bits - Vector<T>.One;
        }

        return bits;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void FindNearOneByOne<T>(
        ReadOnlySpan<T> seeds,
        int firstIndex,
        SeedShape shape,
        int differences,
        List<int> near
    )
        where T : unmanaged, IBinaryInteger<T>
    {
        uint wantedLowBits = uint.CreateTruncating(T.CreateTruncating(Mask & shape.LowBits));
        for (int i = 0; i < seeds.Length; i++)
        {
            uint different = uint.CreateTruncating(seeds[i]) ^ Digits;
            for (int shift = 1; shift < shape.DigitBits; shift *= 2)
            {
                different |= different >> shift;
            }

            if (BitOperations.PopCount(different & wantedLowBits) <= differences)
            {
                near.Add(firstIndex + i);
            }
        }
    }
}
