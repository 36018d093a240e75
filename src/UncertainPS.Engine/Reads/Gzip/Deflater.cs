using System.Buffers;
using System.Buffers.Binary;
using System.Runtime.CompilerServices;

namespace UncertainPS.Reads.Gzip;

/// <summary>
/// Writes a short text as a whole deflate stream of one block (RFC 1951). On reads it is several times as fast as zlib
/// for files of the same size: see <see cref="RepeatFinder"/>.
/// </summary>
internal static class Deflater
{
    /// <summary>The output needs this many bytes more than the text has.</summary>
    public const int Slack = StoredHeaderSize + sizeof(ulong);

    private const int StoredHeaderSize = 5;
    private const int LiteralAndLengthSymbols = 286;
    private const int DistanceSymbols = 30;
    private const int EndOfBlock = 256;

    // Deflate allows 15, but four words of 14 bits can be added between two flushes.
    private const int LongestWord = 14;

    // The first three bits of a block: it is the last, and it is stored or has codes of its own.
    private const int BlockHeaderBits = 3;
    private const byte LastStoredBlock = 0b001;
    private const uint LastCodedBlock = 0b101;

    /// <summary>Returns how many bytes it wrote.</summary>
    /// <param name="text">At most 65,535 bytes.</param>
    /// <param name="output">Is longer than the text by <see cref="Slack"/>.</param>
    public static int Compress(ReadOnlySpan<byte> text, Span<byte> output)
    {
        Repeat[] room = ArrayPool<Repeat>.Shared.Rent((text.Length / RepeatFinder.Shortest) + 1);
        int repeatCount = RepeatFinder.Find(text, room);
        int length = Encode(text, room.AsSpan(0, repeatCount), output);
        ArrayPool<Repeat>.Shared.Return(room);
        return length;
    }

    private static int Encode(ReadOnlySpan<byte> text, ReadOnlySpan<Repeat> repeats, Span<byte> output)
    {
        Span<int> literalCounts = stackalloc int[LiteralAndLengthSymbols];
        Span<int> distanceCounts = stackalloc int[DistanceSymbols];
        int extraBits = CountSymbols(text, repeats, literalCounts, distanceCounts);
        Codeword[] literals = HuffmanCode.For(literalCounts, LongestWord);
        Codeword[] distances = HuffmanCode.For(distanceCounts, LongestWord);
        var header = new CodeHeader(literals, distances);

        int symbolBits = BitsOf(literalCounts, literals) + BitsOf(distanceCounts, distances);
        int bits = BlockHeaderBits + header.Bits + symbolBits + extraBits;
        if (bits / 8 >= text.Length + StoredHeaderSize)
        {
            return Store(text, output);
        }

        var writer = new BitWriter(output);
        writer.Add(LastCodedBlock, BlockHeaderBits);
        header.WriteTo(ref writer);
        return WriteSymbols(writer, text, repeats, literals, distances);
    }

    /// <summary>Returns the number of bits that follow the symbols of the repeats.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static int CountSymbols(
        ReadOnlySpan<byte> text,
        ReadOnlySpan<Repeat> repeats,
        Span<int> literals,
        Span<int> distances
    )
    {
        int extraBits = 0;
        int done = 0;
        foreach (Repeat repeat in repeats)
        {
            CountLiterals(text[done..repeat.Start], literals);
            CodedNumber length = repeat.CodedLength;
            CodedNumber distance = repeat.CodedDistance;
            literals[length.Symbol]++;
            distances[distance.Symbol]++;
            extraBits += length.ExtraCount + distance.ExtraCount;
            done = repeat.End;
        }

        CountLiterals(text[done..], literals);
        literals[EndOfBlock]++;
        return extraBits;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void CountLiterals(ReadOnlySpan<byte> bytes, Span<int> counts)
    {
        foreach (byte value in bytes)
        {
            counts[value]++;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static int BitsOf(ReadOnlySpan<int> counts, Codeword[] words)
    {
        int bits = 0;
        for (int symbol = 0; symbol < words.Length; symbol++)
        {
            bits += counts[symbol] * words[symbol].Length;
        }

        return bits;
    }

    // The writer is a copy, so that its fields can stay in registers.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static int WriteSymbols(
        BitWriter started,
        ReadOnlySpan<byte> text,
        ReadOnlySpan<Repeat> repeats,
        Codeword[] literals,
        Codeword[] distances
    )
    {
        BitWriter writer = started;
        int done = 0;
        foreach (Repeat repeat in repeats)
        {
            WriteLiterals(ref writer, text[done..repeat.Start], literals);
            CodedNumber length = repeat.CodedLength;
            CodedNumber distance = repeat.CodedDistance;
            writer.Add(literals[length.Symbol]);
            writer.Add(length.Extra, length.ExtraCount);
            writer.Add(distances[distance.Symbol]);
            writer.Add(distance.Extra, distance.ExtraCount);
            writer.Flush();
            done = repeat.End;
        }

        WriteLiterals(ref writer, text[done..], literals);
        writer.Add(literals[EndOfBlock]);
        writer.Flush();
        return writer.Length;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void WriteLiterals(ref BitWriter writer, ReadOnlySpan<byte> bytes, Codeword[] words)
    {
        while (bytes.Length >= 4)
        {
            writer.Add(words[bytes[0]]);
            writer.Add(words[bytes[1]]);
            writer.Add(words[bytes[2]]);
            writer.Add(words[bytes[3]]);
            writer.Flush();
            bytes = bytes[4..];
        }

        foreach (byte value in bytes)
        {
            writer.Add(words[value]);
        }

        writer.Flush();
    }

    private static int Store(ReadOnlySpan<byte> text, Span<byte> output)
    {
        output[0] = LastStoredBlock;
        BinaryPrimitives.WriteUInt16LittleEndian(output[1..], (ushort)text.Length);
        BinaryPrimitives.WriteUInt16LittleEndian(output[3..], (ushort)~text.Length);
        text.CopyTo(output[StoredHeaderSize..]);
        return StoredHeaderSize + text.Length;
    }
}
