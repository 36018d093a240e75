using System.Buffers.Binary;
using System.Runtime.CompilerServices;

namespace UncertainPS.Reads.Gzip;

/// <summary>
/// The checksum of gzip (RFC 1952, section 8), eight bytes at a step. The runtime keeps its own to itself.
/// </summary>
internal static class Crc32
{
    private const uint Polynomial = 0xEDB88320;
    private const int ByteValues = 256;
    private const int Step = sizeof(ulong);

    // Row n holds what a byte adds to the checksum when n more bytes follow it.
    private static readonly uint[] Rows = MakeRows();

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static uint Of(ReadOnlySpan<byte> bytes)
    {
        ReadOnlySpan<uint> rows = Rows.AsSpan(0, Step * ByteValues);
        uint crc = uint.MaxValue;
        while (bytes.Length >= Step)
        {
            ulong word = BinaryPrimitives.ReadUInt64LittleEndian(bytes);
            uint early = (uint)word ^ crc;
            uint late = (uint)(word >> 32);
            crc = OfFour(rows, late, following: 0) ^ OfFour(rows, early, following: 4);
            bytes = bytes[Step..];
        }

        foreach (byte value in bytes)
        {
            crc = rows[(byte)(crc ^ value)] ^ (crc >> 8);
        }

        return ~crc;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static uint OfFour(ReadOnlySpan<uint> rows, uint four, int following)
    {
        uint firstTwo =
            rows[((following + 3) * ByteValues) + (byte)four]
            ^ rows[((following + 2) * ByteValues) + (byte)(four >> 8)];
        uint lastTwo =
            rows[((following + 1) * ByteValues) + (byte)(four >> 16)]
            ^ rows[(following * ByteValues) + (byte)(four >> 24)];
        return firstTwo ^ lastTwo;
    }

    private static uint[] MakeRows()
    {
        uint[] rows = new uint[Step * ByteValues];
        for (uint value = 0; value < ByteValues; value++)
        {
            uint crc = value;
            for (int bit = 0; bit < 8; bit++)
            {
                crc = (crc >> 1) ^ ((crc & 1) * Polynomial);
            }

            rows[value] = crc;
        }

        for (int i = ByteValues; i < rows.Length; i++)
        {
            uint shorter = rows[i - ByteValues];
            rows[i] = rows[(byte)shorter] ^ (shorter >> 8);
        }

        return rows;
    }
}
