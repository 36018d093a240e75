using System.Buffers.Binary;
using System.Runtime.CompilerServices;

namespace UncertainPS.Reads.Gzip;

/// <summary>
/// Finds long repeats, with one look at a hash table for each position. A base costs little more than two bits as it
/// is, so the short repeats that zlib spends its time on, and that bases have everywhere by chance, save nothing.
/// </summary>
internal static class RepeatFinder
{
    public const int Shortest = sizeof(ulong) + sizeof(uint);

    private const int HashBits = 14;

    // Odd numbers with well-mixed bits.
    private const ulong HeadMultiplier = 0x9E3779B97F4A7C15;
    private const ulong TailMultiplier = 0xC2B2AE3D27D4EB4F;

    /// <summary>Returns how many it found. They ascend and do not overlap.</summary>
    /// <param name="text">At most 65,536 bytes.</param>
    /// <param name="repeats">Has room for one in every <see cref="Shortest"/> bytes.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static int Find(ReadOnlySpan<byte> text, Span<Repeat> repeats)
    {
        // The last position that had each hash. One that none has had proposes position 0, which does no harm.
        Span<ushort> lastSeen = stackalloc ushort[1 << HashBits];
        int lastStart = text.Length - Shortest;
        int count = 0;
        int covered = 0;
        int position = 1;
        while (position <= lastStart)
        {
            var here = new Window(text, position);
            int earlier = lastSeen[here.Hash];
            lastSeen[here.Hash] = (ushort)position;
            if (!here.IsSameAs(new Window(text, earlier)) || position - earlier > Repeat.Farthest)
            {
                position++;
                continue;
            }

            Repeat repeat = Widen(text, position, earlier, covered);
            repeats[count] = repeat;
            count++;
            covered = repeat.End;

            // Noting every second position inside it finds nearly as much later, in half the time.
            for (int inside = position + 1; inside < Math.Min(covered, lastStart); inside += 2)
            {
                lastSeen[new Window(text, inside).Hash] = (ushort)inside;
            }

            position = covered;
        }

        return count;
    }

    /// <summary>Lengthens a repeat forwards, and then backwards as far as the one before.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Repeat Widen(ReadOnlySpan<byte> text, int start, int earlier, int covered)
    {
        int length = Math.Min(Repeat.Longest, text.Length - start);
        length = text.Slice(start, length).CommonPrefixLength(text.Slice(earlier, length));
        while (start > covered && earlier > 0 && length < Repeat.Longest && text[start - 1] == text[earlier - 1])
        {
            start--;
            earlier--;
            length++;
        }

        return new Repeat(start, length, Distance: start - earlier);
    }

    /// <summary>The <see cref="Shortest"/> bytes from some position on.</summary>
    private readonly struct Window
    {
        private readonly ulong head;
        private readonly uint tail;

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public Window(ReadOnlySpan<byte> text, int position)
        {
            ReadOnlySpan<byte> bytes = text.Slice(position, Shortest);
            head = BinaryPrimitives.ReadUInt64LittleEndian(bytes);
            tail = BinaryPrimitives.ReadUInt32LittleEndian(bytes[sizeof(ulong)..]);
        }

        public int Hash
        {
            [MethodImpl(MethodImplOptions.AggressiveInlining)]
            get => (int)(((head * HeadMultiplier) + (tail * TailMultiplier)) >> (64 - HashBits));
        }

        // One test, because the heads alone agree too often for the processor to guess.
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public bool IsSameAs(Window other) => ((head ^ other.head) | (tail ^ other.tail)) == 0;
    }
}
