using System.Runtime.CompilerServices;
using System.Text.Unicode;
using UncertainPS.Formats.Input;
using UncertainPS.Text;

namespace UncertainPS.Formats.Sequences;

/// <summary>
/// Makes a block at a time from reads as instruments write them, in four lines. It stops before anything else, faults included,
/// and leaves that to <see cref="FastqReader"/>, so the two cannot disagree about what is valid.
/// </summary>
internal sealed class PlainReads(LineReader lines, QualityEncoding encoding, Origin origin, int capacity)
{
    // The columns then stay off the large object heap, whose collections cost as much as all the parsing.
    private const int LargestChunk = 82_000;
    private const int LongestRecord = 1 << 23;

    private readonly PlainCalls calls = new(encoding);
    private readonly DistributionTable table = BaseCalls.For(encoding).Table;
    private Read[] reads = new Read[64];
    private int idBytes;

    /// <summary>Null if the next read is not plain.</summary>
    /// <param name="range">Is shown the qualities.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public TextBlock? TryReadBlock(QualityRange? range)
    {
        int wanted = (int)Math.Min(2L * capacity, LargestChunk);
        ReadOnlySpan<byte> chunk = lines.Peek(wanted);
        int count = Split(chunk, out int positions);
        while (count == 0 && chunk.Length == wanted && wanted < LongestRecord && chunk.Count((byte)'\n') < 4)
        {
            chunk = lines.Peek(wanted *= 2);
            count = Split(chunk, out positions);
        }

        ushort[] rows = GC.AllocateUninitializedArray<ushort>(positions);
        byte[] heavy = GC.AllocateUninitializedArray<byte>(positions);
        byte[] penalties = GC.AllocateUninitializedArray<byte>(positions);
        var documents = new DocumentTable.Builder(count, idBytes);
        int start = 0;
        foreach (ref Read read in reads.AsSpan(0, count))
        {
            ReadOnlySpan<byte> qualities = chunk.Slice(read.Qualities, read.Length);
            if (
                !calls.TryTranslate(
                    chunk.Slice(read.Bases, read.Length),
                    qualities,
                    rows.AsSpan(start),
                    heavy.AsSpan(start),
                    penalties.AsSpan(start)
                )
            )
            {
                (rows, heavy, penalties) = (rows[..start], heavy[..start], penalties[..start]);
                break;
            }

            documents.Add(start, chunk.Slice(read.Name, read.NameLength), origin);
            range?.Add(qualities);
            start += read.Length;
            (rows[start], heavy[start], penalties[start]) = (DistributionTable.EmptyRow, 0, Sketch.Impossible);
            start++;
        }

        if (documents.Count == 0)
        {
            return null;
        }

        lines.Skip(reads[documents.Count - 1].End, 4 * documents.Count);
        return new TextBlock(
            table,
            new RowColumn(rows, default),
            heavy,
            penalties,
            documents.Build(start),
            default,
            LocationTable.Empty,
            default(Seams) with
            {
                OwnedEnd = start,
            }
        );
    }

    /// <summary>Where the next line starts, if a line ends here; else 0.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int AfterBreak(ReadOnlySpan<byte> chunk, int at) =>
        (uint)at < (uint)chunk.Length && chunk[at] == '\n' ? at + 1
        : (uint)at < (uint)(chunk.Length - 1) && chunk[at] == '\r' && chunk[at + 1] == '\n' ? at + 2
        : 0;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int LineEnd(ReadOnlySpan<byte> chunk, int from) =>
        chunk[from..].IndexOfAny((byte)'\n', (byte)'\r') is >= 0 and int length ? from + length : chunk.Length;

    /// <summary>Finds the whole, plain reads at the start of a chunk. Their letters are not looked at yet.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int Split(ReadOnlySpan<byte> chunk, out int positions)
    {
        (int count, int length, int at) = (0, 0, 0);
        (positions, idBytes) = (0, 0);
        bool isValidText = Utf8.IsValid(chunk);
        while (at < chunk.Length && chunk[at] == '@')
        {
            int nameLength = chunk[(at + 1)..].IndexOfAnyInRange((byte)0, (byte)' ');
            if (
                nameLength <= 0
                || chunk[at + 1 + nameLength] is not ((byte)' ' or (byte)'\t' or (byte)'\n' or (byte)'\r')
            )
            {
                break;
            }

            ReadOnlySpan<byte> name = chunk.Slice(at + 1, nameLength);
            int bases = AfterBreak(
                chunk,
                chunk[at + 1 + nameLength] == '\n' ? at + 1 + nameLength : LineEnd(chunk, at + 1 + nameLength)
            );
            if (bases == 0 || (!isValidText && !Utf8.IsValid(name)))
            {
                break;
            }

            // Most reads are as long as the one before. If a wrong guess passes here, it has a line break among its bases, and fails there.
            int plus = AfterBreak(chunk, bases + length);
            if (
                plus == 0
                || plus == chunk.Length
                || chunk[plus] != '+'
                || chunk[bases + length - 1] == '\r'
                || length != reads[0].Length
            )
            {
                length = LineEnd(chunk, bases) - bases;
                plus = AfterBreak(chunk, bases + length);
            }

            if (plus == 0 || plus == chunk.Length || chunk[plus] != '+')
            {
                break;
            }

            int qualities = AfterBreak(chunk, plus + 1);
            if (qualities == 0 && chunk[(plus + 1)..LineEnd(chunk, plus)].FirstWord().SequenceEqual(name))
            {
                qualities = AfterBreak(chunk, LineEnd(chunk, plus));
            }

            int end = qualities == 0 ? 0 : AfterBreak(chunk, qualities + length);
            if (end == 0)
            {
                break;
            }

            if (count == reads.Length)
            {
                Array.Resize(ref reads, 2 * count);
            }

            reads[count++] = new Read(at + 1, nameLength, bases, qualities, length, end);
            positions += length + 1;
            idBytes += nameLength;
            at = end;
        }

        return count;
    }

    /// <summary>Offsets into the chunk.</summary>
    private readonly record struct Read(int Name, int NameLength, int Bases, int Qualities, int Length, int End);
}
