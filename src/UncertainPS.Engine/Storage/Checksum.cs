using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace UncertainPS.Storage;

/// <summary>CRC-32C, which x64 and Arm processors compute in hardware.</summary>
internal static class Checksum
{
    public const int BlockShift = 12;
    public const int BlockSize = 1 << BlockShift;

    private const ulong FingerprintMultiplier = 0x9E3779B97F4A7C15;
    private const int FingerprintRotation = 29;

    public static long BlockCount(long bytes) => (bytes + BlockSize - 1) >> BlockShift;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static uint Of(ReadOnlySpan<byte> bytes)
    {
        uint crc = uint.MaxValue;
        foreach (ulong word in MemoryMarshal.Cast<byte, ulong>(bytes))
        {
            crc = BitOperations.Crc32C(crc, word);
        }

        int oddBytes = bytes.Length % sizeof(ulong);
        foreach (byte value in bytes[^oddBytes..])
        {
            crc = BitOperations.Crc32C(crc, value);
        }

        return ~crc;
    }

    /// <summary>
    /// Carries a 64-bit hash on over whole words. Each step can be undone, so a change to any one word always shows.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static ulong Fingerprint(ulong before, ReadOnlySpan<byte> bytes)
    {
        ulong hash = before;
        foreach (ulong word in MemoryMarshal.Cast<byte, ulong>(bytes))
        {
            hash = BitOperations.RotateLeft((hash ^ word) * FingerprintMultiplier, FingerprintRotation);
        }

        return hash;
    }
}
