using System.Buffers.Binary;
using System.Runtime.CompilerServices;

namespace UncertainPS.Reads.Gzip;

/// <summary>Packs bits from the low end of each byte. The output needs eight bytes to spare.</summary>
internal ref struct BitWriter(Span<byte> output)
{
    private readonly Span<byte> output = output;
    private int wholeBytes;
    private ulong pending;
    private int pendingCount;

    /// <summary>The bytes written up to the last <see cref="Flush"/>, of which the last may be partly filled.</summary>
    public readonly int Length => wholeBytes + ((pendingCount + 7) / 8);

    /// <summary>At most 56 bits may be added between flushes.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(uint bits, int count)
    {
        pending |= (ulong)bits << pendingCount;
        pendingCount += count;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(Codeword word) => Add(word.Bits, word.Length);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Flush()
    {
        BinaryPrimitives.WriteUInt64LittleEndian(output[wholeBytes..], pending);
        wholeBytes += pendingCount >> 3;
        pending >>= pendingCount & ~7;
        pendingCount &= 7;
    }
}
