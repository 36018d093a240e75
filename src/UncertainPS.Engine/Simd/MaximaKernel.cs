using System.Runtime.CompilerServices;

namespace UncertainPS.Simd;

/// <summary>Compares all children of a node in a tree of maxima at once.</summary>
internal static class MaximaKernel
{
    public const int Values = 32;

    /// <summary>A bit for each of the <see cref="Values"/> values that is at least the minimum.</summary>
    public static uint AtLeast(VectorWidth width, ReadOnlySpan<ushort> values, ushort minimum) =>
        width switch
        {
            VectorWidth.Bits512 => AtLeast<Vector512Lanes>(values, minimum),
            VectorWidth.Bits256 => AtLeast<Vector256Lanes>(values, minimum),
            VectorWidth.Bits128 => AtLeast<Vector128Lanes>(values, minimum),
            _ => AtLeastScalar(values, minimum),
        };

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static uint AtLeast<TVector>(ReadOnlySpan<ushort> values, ushort minimum)
        where TVector : struct, IVector<TVector>
    {
        uint bits = 0;
        for (int i = 0; i < Values; i += TVector.Bytes / sizeof(ushort))
        {
            bits |= TVector.AtLeast(values[i..], minimum) << i;
        }

        return bits;
    }

    private static uint AtLeastScalar(ReadOnlySpan<ushort> values, ushort minimum)
    {
        uint bits = 0;
        for (int i = 0; i < Values; i++)
        {
            if (values[i] >= minimum)
            {
                bits |= 1u << i;
            }
        }

        return bits;
    }
}
