using System.Runtime.CompilerServices;
using System.Text.Unicode;
using UncertainPS.Formats.Input;
using UncertainPS.Storage;
using UncertainPS.Text;
using UncertainPS.Text.Alleles;

namespace UncertainPS.Formats.Sequences;

/// <summary>
/// Makes a block from framed reads, on any thread. A read is plain if it has an ordinary name and no fault.
/// The parser stops before any other read and leaves it to <see cref="FastqReader"/>, so the two cannot disagree
/// about what is valid.
/// </summary>
internal sealed class PlainReadParser(ReadOptions options, Origin origin)
{
    private readonly BaseCallSketcher sketcher = new(options.QualityEncoding);
    private readonly BaseCallTranslator translator = new(options.QualityEncoding);
    private readonly DistributionTable table = BaseCalls.For(options.QualityEncoding).Table;

    /// <summary>A document for each frame before the first that is not plain. Null if there is none.</summary>
    public TextBlock? Parse(ReadOnlySpan<byte> bytes, ReadOnlySpan<ReadFrame> frames)
    {
        int[] idEnds = new int[frames.Length];
        int plainCount = MeasureNames(bytes, frames, idEnds);
        if (plainCount == 0)
        {
            return null;
        }

        if (plainCount < frames.Length)
        {
            return Parse(bytes, frames[..plainCount]);
        }

        DocumentTable documents = ListDocuments(bytes, frames, idEnds);
        int length = documents.End(frames.Length - 1) + 1;
        byte[] heavy = GC.AllocateUninitializedArray<byte>(length);
        byte[] penalties = GC.AllocateUninitializedArray<byte>(length);
        Column<ushort> rows;
        if (sketcher.IsUsable && sketcher.TrySketch(bytes, frames, heavy, penalties))
        {
            rows = sketcher.RowsOf(heavy, penalties);
        }
        else
        {
            ushort[] translated = GC.AllocateUninitializedArray<ushort>(length);
            plainCount = Translate(bytes, frames, translated, heavy, penalties);
            if (plainCount < frames.Length)
            {
                return Parse(bytes, frames[..plainCount]);
            }

            rows = translated;
        }

        Seams uncut = default(Seams) with { OwnedEnd = length };
        var block = new TextBlock(
            table,
            new RowColumn(rows, default),
            heavy,
            penalties,
            documents,
            correlations: default,
            LocationTable.Empty,
            AlleleTable.Empty,
            uncut
        );
        return options.KeepRecords ? block.WithRecords(CopyRecords(bytes, frames)) : block;
    }

    /// <summary>Finds where each name would end if all were joined. Returns how many come before an odd one.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static int MeasureNames(ReadOnlySpan<byte> bytes, ReadOnlySpan<ReadFrame> frames, Span<int> ends)
    {
        int end = 0;
        for (int read = 0; read < frames.Length; read++)
        {
            ReadOnlySpan<byte> name = PlainName(bytes, frames[read]);
            if (name.IsEmpty || !PlusLineAgrees(bytes, frames[read], name))
            {
                return read;
            }

            end += name.Length;
            ends[read] = end;
        }

        return frames.Length;
    }

    /// <summary>
    /// The word that follows the @ at once. Empty if there is none, or it has a control character or is not UTF-8.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ReadOnlySpan<byte> PlainName(ReadOnlySpan<byte> bytes, in ReadFrame frame)
    {
        // Each search succeeds, because the line ends in a line break.
        ReadOnlySpan<byte> title = bytes[(frame.Title + 1)..];
        int length = title.IndexOfAnyExceptInRange((byte)'!', (byte)'~');
        if (title[length] > ' ')
        {
            length = title.IndexOfAnyInRange((byte)0, (byte)' ');
            if (!Utf8.IsValid(title[..length]))
            {
                return [];
            }
        }

        bool endsAtWhiteSpace = title[length] is (byte)' ' or (byte)'\t' or (byte)'\n' or (byte)'\r';
        return endsAtWhiteSpace ? title[..length] : [];
    }

    /// <summary>The + stands alone, or repeats the read's name.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool PlusLineAgrees(ReadOnlySpan<byte> bytes, in ReadFrame frame, ReadOnlySpan<byte> name)
    {
        ReadOnlySpan<byte> rest = bytes[(frame.Plus + 1)..frame.Qualities];
        return rest[0] is (byte)'\n' or (byte)'\r' || rest.TakeLine().FirstWord().SequenceEqual(name);
    }

    private static ReadOnlyMemory<byte>[] CopyRecords(ReadOnlySpan<byte> bytes, ReadOnlySpan<ReadFrame> frames)
    {
        byte[] copy = bytes[..frames[^1].End].ToArray();
        var records = new ReadOnlyMemory<byte>[frames.Length];
        for (int i = 0; i < records.Length; i++)
        {
            records[i] = copy.AsMemory(frames[i].Title..frames[i].End);
        }

        return records;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private DocumentTable ListDocuments(ReadOnlySpan<byte> bytes, ReadOnlySpan<ReadFrame> frames, int[] idEnds)
    {
        byte[] ids = GC.AllocateUninitializedArray<byte>(idEnds[^1]);
        int[] lengths = new int[frames.Length];
        int idStart = 0;
        for (int read = 0; read < frames.Length; read++)
        {
            bytes.Slice(frames[read].Title + 1, idEnds[read] - idStart).CopyTo(ids.AsSpan(idStart));
            idStart = idEnds[read];
            lengths[read] = frames[read].Length;
        }

        return DocumentTable.OfOneOrigin(lengths, new StringColumn(ids, idEnds), origin);
    }

    /// <summary>Returns how many reads come before one with a bad letter or quality.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int Translate(
        ReadOnlySpan<byte> bytes,
        ReadOnlySpan<ReadFrame> frames,
        Span<ushort> rows,
        Span<byte> heavy,
        Span<byte> penalties
    )
    {
        int position = 0;
        for (int read = 0; read < frames.Length; read++)
        {
            ref readonly ReadFrame frame = ref frames[read];
            ReadOnlySpan<byte> bases = bytes.Slice(frame.Bases, frame.Length);
            ReadOnlySpan<byte> qualities = bytes.Slice(frame.Qualities, frame.Length);
            if (!translator.TryTranslate(bases, qualities, rows[position..], heavy[position..], penalties[position..]))
            {
                return read;
            }

            // The empty position after each document.
            position += frame.Length;
            rows[position] = DistributionTable.EmptyRow;
            heavy[position] = 0;
            penalties[position] = Sketch.Impossible;
            position++;
        }

        return frames.Length;
    }
}
