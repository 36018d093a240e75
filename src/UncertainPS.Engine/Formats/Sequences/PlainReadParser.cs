using System.Runtime.CompilerServices;
using System.Text.Unicode;
using UncertainPS.Formats.Input;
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
    private readonly BaseCallTranslator translator = new(options.QualityEncoding);
    private readonly DistributionTable table = BaseCalls.For(options.QualityEncoding).Table;

    /// <summary>A document for each frame before the first that is not plain. Null if there is none.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public TextBlock? Parse(ReadOnlySpan<byte> bytes, ReadOnlySpan<ReadFrame> frames)
    {
        (int positions, int idBytes) = Measure(bytes, frames);
        ushort[] rows = GC.AllocateUninitializedArray<ushort>(positions);
        byte[] heavy = GC.AllocateUninitializedArray<byte>(positions);
        byte[] penalties = GC.AllocateUninitializedArray<byte>(positions);
        var documents = new DocumentTable.Builder(frames.Length, idBytes);
        bool isAllUtf8 = Utf8.IsValid(bytes);
        int length = 0;
        foreach (ref readonly ReadFrame frame in frames)
        {
            ReadOnlySpan<byte> name = PlainName(bytes, frame);
            bool isPlain =
                !name.IsEmpty
                && (isAllUtf8 || Utf8.IsValid(name))
                && PlusLineAgrees(bytes, frame, name)
                && translator.TryTranslate(
                    bytes.Slice(frame.Bases, frame.Length),
                    bytes.Slice(frame.Qualities, frame.Length),
                    rows.AsSpan(length),
                    heavy.AsSpan(length),
                    penalties.AsSpan(length)
                );
            if (!isPlain)
            {
                rows = rows[..length];
                heavy = heavy[..length];
                penalties = penalties[..length];
                break;
            }

            documents.Add(length, name, origin);
            length += frame.Length;

            // The empty position after each document.
            rows[length] = DistributionTable.EmptyRow;
            heavy[length] = 0;
            penalties[length] = Sketch.Impossible;
            length++;
        }

        if (documents.Count == 0)
        {
            return null;
        }

        Seams uncut = default(Seams) with { OwnedEnd = length };
        var block = new TextBlock(
            table,
            new RowColumn(rows, default),
            heavy,
            penalties,
            documents.Build(length),
            correlations: default,
            LocationTable.Empty,
            AlleleTable.Empty,
            uncut
        );
        return options.KeepRecords ? block.WithRecords(CopyRecords(bytes, frames[..documents.Count])) : block;
    }

    /// <summary>The positions that the reads take, and a guess at the bytes of their names.</summary>
    private static (int Positions, int IdBytes) Measure(ReadOnlySpan<byte> bytes, ReadOnlySpan<ReadFrame> frames)
    {
        // Names differ by a digit or two.
        const int Slack = 2;

        int positions = 0;
        foreach (ref readonly ReadFrame frame in frames)
        {
            positions += frame.Length + 1;
        }

        long idBytes = (long)frames.Length * (PlainName(bytes, frames[^1]).Length + Slack);
        return (positions, (int)Math.Min(idBytes, bytes.Length));
    }

    /// <summary>The word that follows the @ at once. Empty if there is none, or it has a control character.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ReadOnlySpan<byte> PlainName(ReadOnlySpan<byte> bytes, in ReadFrame frame)
    {
        // The search always succeeds, because the line ends in a line break.
        ReadOnlySpan<byte> title = bytes[(frame.Title + 1)..];
        int length = title.IndexOfAnyInRange((byte)0, (byte)' ');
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
}
