using System.Runtime.Intrinsics;

namespace UncertainPS.Simd;

internal enum VectorWidth
{
    Scalar = 0,
    Bits128 = 128,
    Bits256 = 256,
    Bits512 = 512,
}

internal static class VectorWidths
{
    /// <summary>The widest that this processor runs well. The others still work, in software if need be.</summary>
    public static VectorWidth Best { get; } = Widest();

    public static string Describe(this VectorWidth width) =>
        width == VectorWidth.Scalar ? "scalar code" : $"{(int)width}-bit vectors";

    private static VectorWidth Widest()
    {
        if (Vector512.IsHardwareAccelerated)
        {
            return VectorWidth.Bits512;
        }

        if (Vector256.IsHardwareAccelerated)
        {
            return VectorWidth.Bits256;
        }

        return Vector128.IsHardwareAccelerated ? VectorWidth.Bits128 : VectorWidth.Scalar;
    }
}
