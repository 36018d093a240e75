using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace UncertainPS.Simd;

/// <summary>Copies numbers into a type that holds them all.</summary>
internal static class Widening
{
    /// <param name="from">The numbers.</param>
    /// <param name="to">As long.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void Copy<TFrom, TTo>(ReadOnlySpan<TFrom> from, Span<TTo> to)
        where TFrom : unmanaged, IBinaryInteger<TFrom>
        where TTo : unmanaged, IBinaryInteger<TTo>
    {
        int done = 0;
        if (Unsafe.SizeOf<TTo>() == 2 * Unsafe.SizeOf<TFrom>())
        {
            ReadOnlySpan<Vector<TFrom>> narrow = MemoryMarshal.Cast<TFrom, Vector<TFrom>>(from);
            Span<Vector<TTo>> wide = MemoryMarshal.Cast<TTo, Vector<TTo>>(to);
            for (int i = 0; i < narrow.Length; i++)
            {
                Double(narrow[i], out wide[2 * i], out wide[(2 * i) + 1]);
            }

            done = narrow.Length * Vector<TFrom>.Count;
        }

        for (int i = done; i < from.Length; i++)
        {
            to[i] = TTo.CreateTruncating(from[i]);
        }
    }

    // For bytes and for 16-bit numbers.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Double<TFrom, TTo>(Vector<TFrom> narrow, out Vector<TTo> low, out Vector<TTo> high)
    {
        if (typeof(TFrom) == typeof(byte))
        {
            low = Vector.WidenLower(narrow.As<TFrom, byte>()).As<ushort, TTo>();
            high = Vector.WidenUpper(narrow.As<TFrom, byte>()).As<ushort, TTo>();
        }
        else
        {
            low = Vector.WidenLower(narrow.As<TFrom, ushort>()).As<uint, TTo>();
            high = Vector.WidenUpper(narrow.As<TFrom, ushort>()).As<uint, TTo>();
        }
    }
}
