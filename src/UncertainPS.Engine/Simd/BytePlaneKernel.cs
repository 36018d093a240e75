using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace UncertainPS.Simd;

/// <summary>
/// Turns a batch of windows on a text into planes. A plane has 128 bits for each window, set where the text holds one
/// byte. It is laid out as the low words of all the windows, then their high words, so a window is a vector's lane.
/// </summary>
internal static class BytePlaneKernel
{
    /// <summary>The windows in a batch: a multiple of every width's lanes.</summary>
    public const int Windows = 64;

    public const int PlaneWords = 2 * Windows;

    private const int WordBits = 64;
    private const int WindowBytes = 2 * WordBits;

    /// <summary>
    /// Writes a plane for each wanted byte. A window may reach outside the text, where it sees zeros.
    /// </summary>
    /// <param name="origins">Where each window begins.</param>
    public static void Fill(
        VectorWidth width,
        ReadOnlySpan<byte> text,
        ReadOnlySpan<int> origins,
        ReadOnlySpan<byte> wanted,
        Span<ulong> planes
    )
    {
        // These two checks keep every unchecked store in bounds.
        ArgumentOutOfRangeException.ThrowIfGreaterThan(origins.Length, Windows);
        planes = planes[..(wanted.Length * PlaneWords)];
        switch (width)
        {
            case VectorWidth.Bits512:
                Fill<BitLanes512<byte>>(text, origins, wanted, planes);
                break;
            case VectorWidth.Bits256:
                Fill<BitLanes256<byte>>(text, origins, wanted, planes);
                break;
            case VectorWidth.Bits128:
                Fill<BitLanes128<byte>>(text, origins, wanted, planes);
                break;
            default:
                Fill<BitLanesScalar<byte>>(text, origins, wanted, planes);
                break;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void Fill<TLanes>(
        ReadOnlySpan<byte> text,
        ReadOnlySpan<int> origins,
        ReadOnlySpan<byte> wanted,
        Span<ulong> planes
    )
        where TLanes : struct, IBitLanes<TLanes, byte>
    {
        Span<byte> padded = stackalloc byte[WindowBytes];
        ref ulong firstWord = ref MemoryMarshal.GetReference(planes);
        for (int window = 0; window < origins.Length; window++)
        {
            ReadOnlySpan<byte> bytes = PaddedText.Slice(text, origins[window], padded);
            ref byte low = ref MemoryMarshal.GetReference(bytes);
            ref byte high = ref Unsafe.Add(ref low, WordBits);
            nint word = window;
            foreach (byte value in wanted)
            {
                TLanes repeated = TLanes.Repeat(value);
                Unsafe.Add(ref firstWord, word) = WordOf(ref low, repeated);
                Unsafe.Add(ref firstWord, word + Windows) = WordOf(ref high, repeated);
                word += PlaneWords;
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ulong WordOf<TLanes>(ref byte bytes, TLanes wanted)
        where TLanes : struct, IBitLanes<TLanes, byte>
    {
        ulong word = 0;
        for (int offset = 0; offset < WordBits; offset += TLanes.Count)
        {
            word |= TLanes.EqualBits(TLanes.Load(ref bytes, offset), wanted) << offset;
        }

        return word;
    }
}
