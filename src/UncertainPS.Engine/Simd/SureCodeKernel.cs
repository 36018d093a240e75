using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace UncertainPS.Simd;

/// <summary>
/// Sums up each position in four bits. A byte's <em>code</em> is one of four bits, chosen by its two lowest. A position
/// has its byte's code if its penalty is above a level, and no bit otherwise.
/// </summary>
internal static class SureCodeKernel
{
    public const byte CodeMask = 3;
    public const int EveryCode = 0b1111;

    public static int CodeOf(byte value) => 1 << (value & CodeMask);

    public static void Write(
        VectorWidth width,
        ReadOnlySpan<byte> bytes,
        ReadOnlySpan<byte> penalties,
        byte level,
        Span<byte> codes
    )
    {
        // These two checks keep every unchecked load and store in bounds.
        penalties = penalties[..bytes.Length];
        codes = codes[..bytes.Length];
        int done = width switch
        {
            VectorWidth.Bits512 => WriteWholeVectors<Vector512Lanes>(bytes, penalties, level, codes),
            VectorWidth.Bits256 => WriteWholeVectors<Vector256Lanes>(bytes, penalties, level, codes),
            VectorWidth.Bits128 => WriteWholeVectors<Vector128Lanes>(bytes, penalties, level, codes),
            _ => 0,
        };
        WriteScalar(bytes[done..], penalties[done..], level, codes[done..]);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static int WriteWholeVectors<TVector>(
        ReadOnlySpan<byte> bytes,
        ReadOnlySpan<byte> penalties,
        byte level,
        Span<byte> codes
    )
        where TVector : struct, IVector<TVector>
    {
        TVector levels = TVector.Repeat(level);
        int at = 0;
        while (at <= bytes.Length - TVector.Bytes)
        {
            TVector all = TVector.Codes(TVector.Load(ref MemoryMarshal.GetReference(bytes), at));
            TVector penalty = TVector.Load(ref MemoryMarshal.GetReference(penalties), at);
            TVector sure = TVector.WhereDifferent(TVector.SubtractSaturating(penalty, levels), default, all);
            TVector.Store(sure, ref MemoryMarshal.GetReference(codes), at);
            at += TVector.Bytes;
        }

        return at;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void WriteScalar(
        ReadOnlySpan<byte> bytes,
        ReadOnlySpan<byte> penalties,
        byte level,
        Span<byte> codes
    )
    {
        for (int at = 0; at < bytes.Length; at++)
        {
            codes[at] = penalties[at] > level ? (byte)CodeOf(bytes[at]) : default;
        }
    }
}
