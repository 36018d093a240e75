using System.Buffers.Binary;
using System.Runtime.CompilerServices;

namespace UncertainPS.Scanning.Seeds;

/// <summary>
/// Hashes windows of one length. The hash is the sum of what each byte gives at its offset, so another reading of a
/// window takes one addition. Only its high bits are well mixed.
/// </summary>
internal readonly struct SeedHash(int length)
{
    public const int LongestSeed = 2 * sizeof(ulong);

    private const ulong LowFactor = 0x9E3779B97F4A7C15;
    private const ulong HighFactor = 0xC2B2AE3D27D4EB4F;

    // The bytes of a window's first and second word that belong to the seed.
    private readonly ulong lowMask = MaskOfBytes(length);
    private readonly ulong highMask = MaskOfBytes(length - sizeof(ulong));

    /// <summary>What a byte, or a change of one, gives at an offset.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ulong Of(int value, int offset)
    {
        ulong factor = offset < sizeof(ulong) ? LowFactor : HighFactor;
        return (ulong)value * (factor << (8 * (offset & (sizeof(ulong) - 1))));
    }

    /// <param name="bytes">Go on for at least <see cref="LongestSeed"/> from the window's start.</param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ulong OfWindow(ReadOnlySpan<byte> bytes, int start)
    {
        ReadOnlySpan<byte> window = bytes.Slice(start, LongestSeed);
        ulong low = BinaryPrimitives.ReadUInt64LittleEndian(window) & lowMask;
        ulong high = BinaryPrimitives.ReadUInt64LittleEndian(window[sizeof(ulong)..]) & highMask;
        return (low * LowFactor) + (high * HighFactor);
    }

    private static ulong MaskOfBytes(int count) =>
        count >= sizeof(ulong) ? ulong.MaxValue : (1UL << (8 * Math.Max(0, count))) - 1;
}
