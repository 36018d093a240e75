using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.Arm;
using System.Runtime.Intrinsics.X86;

namespace UncertainPS.Simd;

/// <summary>
/// Looks many small codes up in a table of bytes. One shuffle serves a table of 16 at any vector width, and 128 bits
/// already outrun the memory, so this kernel has that width alone.
/// </summary>
internal static class LookupKernel
{
    public const int NibbleCodes = 16;
    public const int ByteCodes = 256;

    private const int Lanes = 16;
    private const int NibbleBits = 4;

    // Each 16 entries take a shuffle, so a large table is read faster one code at a time.
    private const int LargestToShuffle = 6 * NibbleCodes;

    private static bool CanShuffle => Ssse3.IsSupported || AdvSimd.Arm64.IsSupported;

    /// <param name="width">Scalar forces the scalar twin.</param>
    /// <param name="pairs">Two codes in each byte, the first in the low half.</param>
    /// <param name="table">At least 16 values.</param>
    /// <param name="values">Receives one for each code, and may end after a low half.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void Nibbles(VectorWidth width, ReadOnlySpan<byte> pairs, ReadOnlySpan<byte> table, Span<byte> values)
    {
        int done = 0;
        if (width != VectorWidth.Scalar && CanShuffle)
        {
            var entries = Vector128.Create(table);
            var lowHalf = Vector128.Create((byte)(NibbleCodes - 1));
            for (; done + (2 * Lanes) <= values.Length; done += 2 * Lanes)
            {
                var both = Vector128.Create(pairs[(done / 2)..]);
                Vector128<byte> even = Shuffle(entries, both & lowHalf);
                Vector128<byte> odd = Shuffle(entries, both >>> NibbleBits);
                InterleaveLow(even, odd).CopyTo(values[done..]);
                InterleaveHigh(even, odd).CopyTo(values[(done + Lanes)..]);
            }
        }

        for (; done < values.Length; done++)
        {
            values[done] = table[NibbleAt(pairs[done / 2], done)];
        }
    }

    /// <summary>The code of a position, from the byte that holds it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int NibbleAt(byte pair, int position) => (pair >> (NibbleBits * (position & 1))) & (NibbleCodes - 1);

    /// <param name="width">Scalar forces the scalar twin.</param>
    /// <param name="codes">One in each byte.</param>
    /// <param name="table">256 values.</param>
    /// <param name="used">Only codes below this need their value.</param>
    /// <param name="values">Receives one for each code.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void Bytes(
        VectorWidth width,
        ReadOnlySpan<byte> codes,
        ReadOnlySpan<byte> table,
        int used,
        Span<byte> values
    )
    {
        int done = 0;
        if (width != VectorWidth.Scalar && CanShuffle && used <= LargestToShuffle)
        {
            var step = Vector128.Create((byte)NibbleCodes);
            for (; done + Lanes <= values.Length; done += Lanes)
            {
                var indexes = Vector128.Create(codes[done..]);
                Vector128<byte> found = Vector128<byte>.Zero;
                for (int first = 0; first < used; first += NibbleCodes)
                {
                    Vector128<byte> isHere = Vector128.LessThan(indexes, step);
                    found |= Shuffle(Vector128.Create(table[first..]), indexes) & isHere;
                    indexes -= step;
                }

                found.CopyTo(values[done..]);
            }
        }

        table = table[..ByteCodes];
        codes = codes[..values.Length];
        for (int i = done; i < values.Length; i++)
        {
            values[i] = table[codes[i]];
        }
    }

    /// <param name="width">Scalar forces the scalar twin.</param>
    /// <param name="codes">Of 16 bits each.</param>
    /// <param name="table">A value for every code that occurs.</param>
    /// <param name="values">Receives one for each code.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
    public static void Words(VectorWidth width, ReadOnlySpan<ushort> codes, ReadOnlySpan<byte> table, Span<byte> values)
    {
        int done = 0;
        if (width != VectorWidth.Scalar && CanShuffle && table.Length <= LargestToShuffle)
        {
            // The codes fit in bytes, which are then looked up where they lie.
            Vector128<byte> highest = Vector128<byte>.Zero;
            for (; done + Lanes <= values.Length; done += Lanes)
            {
                var low = Vector128.Create(codes[done..]);
                var high = Vector128.Create(codes[(done + (Lanes / 2))..]);
                Vector128<byte> both = Vector128.Narrow(low, high);
                highest = Vector128.Max(highest, both);
                both.CopyTo(values[done..]);
            }

            Span<byte> padded = stackalloc byte[ByteCodes];
            table.CopyTo(padded);
            Bytes(width, values[..done], padded, EntriesUpTo(highest), values[..done]);
        }

        codes = codes[..values.Length];
        for (int i = done; i < values.Length; i++)
        {
            values[i] = table[codes[i]];
        }
    }

    /// <summary>How many entries of a table these codes need, in whole shuffles.</summary>
    private static int EntriesUpTo(Vector128<byte> codes)
    {
        int entries = NibbleCodes;
        while (entries < LargestToShuffle && Vector128.GreaterThanOrEqualAny(codes, Vector128.Create((byte)entries)))
        {
            entries += NibbleCodes;
        }

        return entries;
    }

    // An index of 16 or more gives a value that depends on the processor.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector128<byte> Shuffle(Vector128<byte> table, Vector128<byte> indexes) =>
        Ssse3.IsSupported ? Ssse3.Shuffle(table, indexes) : AdvSimd.Arm64.VectorTableLookup(table, indexes);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector128<byte> InterleaveLow(Vector128<byte> even, Vector128<byte> odd) =>
        Sse2.IsSupported ? Sse2.UnpackLow(even, odd) : AdvSimd.Arm64.ZipLow(even, odd);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector128<byte> InterleaveHigh(Vector128<byte> even, Vector128<byte> odd) =>
        Sse2.IsSupported ? Sse2.UnpackHigh(even, odd) : AdvSimd.Arm64.ZipHigh(even, odd);
}
