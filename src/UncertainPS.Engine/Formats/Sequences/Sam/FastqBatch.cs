using System.Buffers;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace UncertainPS.Formats.Sequences.Sam;

/// <summary>
/// Writes alignment records as the FASTQ that they were sequenced as, for a chunk to parse. Where two mates are
/// neighbours, the first comes first. So a second mate is held back until the record after it is known.
/// </summary>
internal sealed class FastqBatch
{
    // An @, a suffix such as /1, a + and four line breaks.
    private const int MostOtherBytes = 8;

    private static readonly byte[] Complements = MakeComplements();

    private readonly List<ReadFrame> frames = [];
    private byte[] bytes = [];
    private int length;

    // The newest read, if it is held back.
    private bool isHolding;
    private int heldNameLength;

    /// <summary>The bytes of the reads that <see cref="Take"/> would hand over.</summary>
    public int ReadyBytes => isHolding ? frames[^1].Title : length;

    /// <param name="name">Without a suffix for the mate.</param>
    /// <param name="bits">The record's FLAG.</param>
    /// <param name="bases">Upper-case IUPAC letters, as on the reference's strand.</param>
    /// <param name="qualities">As many, in Phred+33.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Add(ReadOnlySpan<byte> name, SamBits bits, ReadOnlySpan<byte> bases, ReadOnlySpan<byte> qualities)
    {
        SamBits mate = bits & (SamBits.FirstMate | SamBits.LastMate);
        bool followsItsMate = isHolding && mate == SamBits.FirstMate && IsHeldNamed(name);
        Reserve(name.Length + bases.Length + qualities.Length + MostOtherBytes);

        int title = Append("@"u8);
        Append(name);
        Append(SuffixOf(bits));
        Append("\n"u8);
        int basesStart = Append(bases);
        int plus = Append("\n+\n"u8) + 1;
        int qualitiesStart = Append(qualities);
        Append("\n"u8);
        frames.Add(new ReadFrame(title, basesStart, plus, qualitiesStart, bases.Length, length));

        if ((bits & SamBits.Reversed) != 0)
        {
            ReverseComplement(bytes.AsSpan(basesStart, bases.Length));
            bytes.AsSpan(qualitiesStart, qualities.Length).Reverse();
        }

        if (followsItsMate)
        {
            SwapLastTwo();
        }

        isHolding = mate == SamBits.LastMate;
        heldNameLength = name.Length;
    }

    /// <summary>No more records will come.</summary>
    public void ReleaseHeld() => isHolding = false;

    /// <summary>Hands over the reads that are ready, of which there must be some.</summary>
    public Chunk Take(ReadContext context, PlainReadParser parser)
    {
        var ready = new ArraySegment<byte>(bytes, 0, ReadyBytes);
        int readyCount = isHolding ? frames.Count - 1 : frames.Count;
        var chunk = new FastqChunk(context, parser, ready, CollectionsMarshal.AsSpan(frames)[..readyCount]);

        ReadOnlySpan<byte> held = bytes.AsSpan(ready.Count..length);
        bytes = [];
        length = 0;
        frames.RemoveRange(0, readyCount);
        if (isHolding)
        {
            Reserve(held.Length);
            Append(held);
            frames[0] = Moved(frames[0], -ready.Count);
        }

        return chunk;
    }

    private static ReadOnlySpan<byte> SuffixOf(SamBits bits) =>
        (bits & (SamBits.Paired | SamBits.FirstMate | SamBits.LastMate)) switch
        {
            SamBits.Paired | SamBits.FirstMate => "/1"u8,
            SamBits.Paired | SamBits.LastMate => "/2"u8,
            _ => [],
        };

    private static byte[] MakeComplements()
    {
        ReadOnlySpan<byte> letters = "ACGTRYKMBDHVSWN"u8;
        ReadOnlySpan<byte> opposite = "TGCAYRMKVHDBSWN"u8;
        byte[] complements = new byte[byte.MaxValue + 1];
        for (int i = 0; i < letters.Length; i++)
        {
            complements[letters[i]] = opposite[i];
        }

        return complements;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void ReverseComplement(Span<byte> bases)
    {
        byte[] complements = Complements;
        bases.Reverse();
        foreach (ref byte letter in bases)
        {
            letter = complements[letter];
        }
    }

    private static ReadFrame Moved(ReadFrame frame, int by) =>
        new(frame.Title + by, frame.Bases + by, frame.Plus + by, frame.Qualities + by, frame.Length, frame.End + by);

    private bool IsHeldNamed(ReadOnlySpan<byte> name) =>
        bytes.AsSpan(frames[^1].Title + 1, heldNameLength).SequenceEqual(name);

    private void SwapLastTwo()
    {
        ReadFrame earlier = frames[^2];
        ReadFrame later = frames[^1];

        // Reversing each of two stretches, and then both together, swaps them in place.
        bytes.AsSpan(earlier.Title..earlier.End).Reverse();
        bytes.AsSpan(later.Title..later.End).Reverse();
        bytes.AsSpan(earlier.Title..later.End).Reverse();
        frames[^2] = Moved(later, earlier.Title - later.Title);
        frames[^1] = Moved(earlier, later.End - earlier.End);
    }

    /// <summary>Returns where the part starts.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int Append(ReadOnlySpan<byte> part)
    {
        int start = length;
        part.CopyTo(bytes.AsSpan(start));
        length += part.Length;
        return start;
    }

    private void Reserve(int count)
    {
        if (count <= bytes.Length - length)
        {
            return;
        }

        byte[] larger = ArrayPool<byte>.Shared.Rent(Math.Max(length + count, FastqFramer.LargestChunk));
        bytes.AsSpan(0, length).CopyTo(larger);
        ArrayPool<byte>.Shared.Return(bytes);
        bytes = larger;
    }
}
