using System.Buffers.Binary;
using System.Numerics;
using System.Runtime.CompilerServices;
using UncertainPS.Patterns;
using UncertainPS.Simd;
using UncertainPS.Text;

namespace UncertainPS.Scanning.Seeds;

/// <summary>
/// The 16 positions before a seed and the 16 after it, in four bits each. A text's flanks hold the codes of
/// <see cref="SureCodeKernel"/>, and a pattern's hold the codes that it does not accept. Each bit that the two share is
/// a position that surely differs, so nearly every false candidate is rejected without a look at its pattern.
/// </summary>
internal readonly record struct Flanks(ulong Before, ulong After)
{
    /// <summary>Of one flank.</summary>
    public const int Length = 16;

    /// <param name="codes">Reach <see cref="Length"/> positions beyond the seed on either side.</param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Flanks Around(ReadOnlySpan<byte> codes, int seedStart, int seedLength) =>
        new(Pack(codes.Slice(seedStart - Length, Length)), Pack(codes.Slice(seedStart + seedLength, Length)));

    /// <summary>
    /// The codes that each position of a pattern refuses, with <see cref="Length"/> zeros on either side.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static byte[] RefusedCodes(BoundPattern bound)
    {
        byte[] refused = new byte[bound.Length + (2 * Length)];
        for (int offset = 0; offset < bound.Length; offset++)
        {
            ReadOnlySpan<int> keys = bound.FoldedKeysAt(offset);
            if (bound.Keys[offset] == BoundPattern.Any || keys.Length > SeedPattern.LargestUsefulClass)
            {
                continue;
            }

            int codes = SureCodeKernel.EveryCode;
            foreach (int key in keys)
            {
                codes &= ~SureCodeKernel.CodeOf(Sketch.ByteOf(key));
            }

            refused[Length + offset] = (byte)codes;
        }

        return refused;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Differences(Flanks other) =>
        BitOperations.PopCount(Before & other.Before) + BitOperations.PopCount(After & other.After);

    /// <summary>The second eight codes go into the empty high halves of the first eight.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ulong Pack(ReadOnlySpan<byte> codes)
    {
        ulong first = BinaryPrimitives.ReadUInt64LittleEndian(codes);
        ulong second = BinaryPrimitives.ReadUInt64LittleEndian(codes[sizeof(ulong)..]);
        return first | (second << 4);
    }
}
