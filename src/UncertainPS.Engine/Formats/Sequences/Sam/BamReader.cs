using System.Buffers.Binary;
using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using UncertainPS.Formats.Input;
using UncertainPS.Formats.Input.Unpacking;

namespace UncertainPS.Formats.Sequences.Sam;

/// <summary>
/// Reads BAM, once it is inflated (SAM specification, section 4.2). All its numbers are little-endian.
/// </summary>
internal sealed class BamReader(ReadContext context) : AlignedReadsReader(context, ErrorId.InvalidBam)
{
    // Where the fields that we need lie in the fixed part of a record, which begins with the size of all that follows.
    private const int NameLengthAt = 12;
    private const int OperationCountAt = 16;
    private const int FlagAt = 18;
    private const int LengthAt = 20;
    private const int FixedSize = 36;

    private const int OperationSize = 4;

    // An operation's kind is in the low bits of its first byte.
    private const int KindMask = 0xF;
    private const int HardClip = 5;

    private const byte UnstatedScore = 0xFF;
    private const byte HighestScore = BaseCalls.HighestQuality - LowestQuality;
    private const int LongestSkip = 1 << 15;

    // The two letters that each byte stands for.
    private static readonly ushort[] LetterPairs = MakeLetterPairs();

    // The name is copied, because a read counts only once its tags have been passed too.
    private readonly byte[] nameBuffer = new byte[byte.MaxValue];

    // Counted from 1. It is 0 in the header.
    private long record;

    /// <summary>The letter of each four-bit code.</summary>
    public static ReadOnlySpan<byte> Letters => "=ACMGRSVTWYHKDBN"u8;

    public override string Place => record == 0 ? "header" : $"record {record}";

    private static ReadOnlySpan<byte> Signature => "BAM\u0001"u8;

    public static bool Recognizes(ReadOnlySpan<byte> sample) => sample.StartsWith(Signature);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    protected override bool TryReadRecord()
    {
        if (record == 0)
        {
            SkipHeader();
        }

        record++;
        if (Lines.PeekBinary(1).IsEmpty)
        {
            WarnIfUnfinished();
            return false;
        }

        ReadOnlySpan<byte> fields = PeekExactly(FixedSize);
        long size = sizeof(uint) + (long)BinaryPrimitives.ReadUInt32LittleEndian(fields);
        int nameLength = fields[NameLengthAt];
        int operations = BinaryPrimitives.ReadUInt16LittleEndian(fields[OperationCountAt..]);
        var bits = (SamBits)BinaryPrimitives.ReadUInt16LittleEndian(fields[FlagAt..]);
        long length = BinaryPrimitives.ReadUInt32LittleEndian(fields[LengthAt..]);

        // The name, the CIGAR operations, the bases and the qualities follow, and then tags.
        int basesStart = FixedSize + nameLength + (OperationSize * operations);
        if (nameLength == 0 || basesStart + ((length + 1) / 2) + length > size)
        {
            throw Fault("its parts do not fit the size that it states. The file is damaged.");
        }

        if (!IsPrimary(bits))
        {
            Skip(size);
            return true;
        }

        ReadOnlySpan<byte> name = CopyName(nameLength);
        Span<byte> letters = RoomFor(name, length);
        if (IsHardClipped(PeekExactly(basesStart)[(FixedSize + nameLength)..]))
        {
            WarnOfHardClip();
        }

        ReadLetters(basesStart, letters);
        Skip(size);
        AddRead(name, bits, letters[..(int)length], letters[(int)length..]);
        return true;
    }

    // Only the first and the last operation may be a hard clip.
    private static bool IsHardClipped(ReadOnlySpan<byte> operations) =>
        !operations.IsEmpty
        && ((operations[0] & KindMask) == HardClip || (operations[^OperationSize] & KindMask) == HardClip);

    private static ushort[] MakeLetterPairs()
    {
        ushort[] pairs = new ushort[byte.MaxValue + 1];
        Span<byte> letters = MemoryMarshal.AsBytes(pairs.AsSpan());
        for (int value = 0; value < pairs.Length; value++)
        {
            letters[2 * value] = Letters[value / Letters.Length];
            letters[(2 * value) + 1] = Letters[value % Letters.Length];
        }

        return pairs;
    }

    /// <summary>With an odd number of bases, it writes one letter too many.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void UnpackBases(ReadOnlySpan<byte> packed, Span<byte> letters)
    {
        ushort[] letterPairs = LetterPairs;
        Span<ushort> pairs = MemoryMarshal.Cast<byte, ushort>(letters)[..packed.Length];
        for (int i = 0; i < packed.Length; i++)
        {
            pairs[i] = letterPairs[packed[i]];
        }
    }

    /// <summary>FASTQ cannot spell a score above 93, which is as good as certain already.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void SpellScores(ReadOnlySpan<byte> scores, Span<byte> qualities)
    {
        ReadOnlySpan<Vector<byte>> from = MemoryMarshal.Cast<byte, Vector<byte>>(scores);
        Span<Vector<byte>> to = MemoryMarshal.Cast<byte, Vector<byte>>(qualities);
        for (int i = 0; i < from.Length; i++)
        {
            to[i] = Vector.Min(from[i], new Vector<byte>(HighestScore)) + new Vector<byte>(LowestQuality);
        }

        for (int i = from.Length * Vector<byte>.Count; i < scores.Length; i++)
        {
            qualities[i] = (byte)(Math.Min(scores[i], HighestScore) + LowestQuality);
        }
    }

    /// <param name="nameLength">With the zero that ends the name.</param>
    private ReadOnlySpan<byte> CopyName(int nameLength)
    {
        ReadOnlySpan<byte> name = PeekExactly(FixedSize + nameLength)[FixedSize..];
        if (name[^1] != 0)
        {
            throw Fault("its name does not end where it says. The file is damaged.");
        }

        name.CopyTo(nameBuffer);
        return nameBuffer.AsSpan(0, nameLength - 1);
    }

    /// <summary>Fills the first half of <paramref name="letters"/> with bases, and the second with qualities.</summary>
    private void ReadLetters(int basesStart, Span<byte> letters)
    {
        int length = letters.Length / 2;
        int scoresStart = basesStart + ((length + 1) / 2);
        ReadOnlySpan<byte> bytes = PeekExactly(scoresStart + length);
        UnpackBases(bytes[basesStart..scoresStart], letters);

        ReadOnlySpan<byte> scores = bytes[scoresStart..];
        if (scores is [UnstatedScore, ..])
        {
            FillUnstatedQualities(letters[length..]);
        }
        else
        {
            SpellScores(scores, letters[length..]);
        }
    }

    private void SkipHeader()
    {
        if (!Recognizes(Lines.PeekBinary(Signature.Length)))
        {
            throw Fault("the file does not begin as BAM does.");
        }

        Skip(Signature.Length);
        uint textLength = ReadNumber();
        Skip(textLength);

        // Each reference sequence has the length of its name, its name, and its own length.
        for (uint left = ReadNumber(); left > 0; left--)
        {
            Skip((long)ReadNumber() + sizeof(uint));
        }
    }

    // Writers end blocks between records, so nothing else shows that one was stopped.
    private void WarnIfUnfinished()
    {
        byte[]? tail = Context.Source?.ReadTail(Bgzf.EndBlock.Length);
        if (tail is not null && !Bgzf.EndBlock.SequenceEqual(tail))
        {
            WarnOfFile("it lacks the block that ends a BAM file, so reads may be missing.");
        }
    }

    private uint ReadNumber()
    {
        uint number = BinaryPrimitives.ReadUInt32LittleEndian(PeekExactly(sizeof(uint)));
        Lines.Skip(sizeof(uint), lines: 0);
        return number;
    }

    /// <summary>A little at a time, so that no stated size decides how much memory is taken.</summary>
    private void Skip(long count)
    {
        while (count > 0)
        {
            int step = (int)Math.Min(count, LongestSkip);
            PeekExactly(step);
            Lines.Skip(step, lines: 0);
            count -= step;
        }
    }

    private ReadOnlySpan<byte> PeekExactly(int count)
    {
        ReadOnlySpan<byte> bytes = Lines.PeekBinary(count);
        if (bytes.Length < count)
        {
            throw Fault("the file ends inside it. It is cut short.");
        }

        return bytes;
    }
}
