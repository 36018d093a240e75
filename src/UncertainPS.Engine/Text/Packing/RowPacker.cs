using System.Buffers;
using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using UncertainPS.Simd;
using UncertainPS.Storage;

namespace UncertainPS.Text.Packing;

/// <summary>
/// Packs rows as they come. When the table outgrows a coding, the rows so far are packed again in the next, which
/// happens at most twice.
/// </summary>
/// <param name="scratch">Takes the codes; null to keep them in memory.</param>
internal sealed class RowPacker(ScratchSpace? scratch)
{
    /// <summary>Every batch of rows but the last must be a multiple of this long.</summary>
    public const int Granularity = RowPage.Size;

    /// <summary>A good length for a batch.</summary>
    public const int BatchLength = 1 << 16;

    private Coder coder = new(RowCoding.Nibble, commonRows: [], scratch);

    public int Length => coder.Length;

    /// <param name="rows">The next ones.</param>
    /// <param name="tableRows">The size of their table so far.</param>
    public void Append(ReadOnlySpan<int> rows, int tableRows)
    {
        RowCoding needed = CodingFor(tableRows);
        if (needed > coder.Coding)
        {
            PackedRows earlier = coder.Build();
            coder = new Coder(needed, needed == RowCoding.Paged ? Commonest(rows) : [], scratch);
            AppendAll(new RowColumn(earlier), earlier.Length, tableRows);
        }

        coder.Append(rows);
    }

    public void AppendAll(RowColumn rows, int length, int tableRows)
    {
        int[] buffer = ArrayPool<int>.Shared.Rent(Math.Min(length, BatchLength));
        for (int start = 0; start < length; start += BatchLength)
        {
            Span<int> batch = buffer.AsSpan(0, Math.Min(BatchLength, length - start));
            rows.CopyTo(start, batch);
            Append(batch, tableRows);
        }

        ArrayPool<int>.Shared.Return(buffer);
    }

    public PackedRows Build() => coder.Build();

    private static RowCoding CodingFor(int tableRows) =>
        tableRows switch
        {
            <= LookupKernel.NibbleCodes => RowCoding.Nibble,
            <= LookupKernel.ByteCodes => RowCoding.Byte,
            _ => RowCoding.Paged,
        };

    /// <summary>The rows that are met most often in a batch, which stands for the whole text.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static int[] Commonest(ReadOnlySpan<int> rows)
    {
        var counts = new Dictionary<int, int>();
        foreach (int row in rows)
        {
            CollectionsMarshal.GetValueRefOrAddDefault(counts, row, out _)++;
        }

        IEnumerable<KeyValuePair<int, int>> repeated = counts.Where(pair => pair.Value > 1);
        IEnumerable<int> ranked = repeated.OrderByDescending(pair => pair.Value).Select(pair => pair.Key);
        return [.. ranked.Take(RowPage.FirstNewCode)];
    }

    /// <summary>Writes rows in one coding.</summary>
    private sealed class Coder(RowCoding coding, int[] commonRows, ScratchSpace? scratch)
    {
        private const byte NotCommon = byte.MaxValue;

        private readonly ColumnBuffer<byte> codes = new(scratch);
        private readonly ColumnBuffer<RowPage> pages = new(scratch);
        private readonly ColumnBuffer<int> rareRows = new(scratch);
        private readonly byte[] codeOfRow = CodesOf(commonRows);
        private int highestRow;

        public RowCoding Coding => coding;

        public int Length { get; private set; }

        public void Append(ReadOnlySpan<int> rows)
        {
            byte[] batch = coding switch
            {
                RowCoding.Nibble => InPairs(InBytes(rows)),
                RowCoding.Byte => InBytes(rows),
                _ => InPages(rows),
            };
            codes.Append(batch);
            Length += rows.Length;
        }

        public PackedRows Build() =>
            new(coding, Length, codes.Build(), commonRows, pages.Build(), rareRows.Build()) { Scratch = scratch };

        private static byte[] CodesOf(int[] commonRows)
        {
            byte[] codeOfRow = new byte[commonRows.DefaultIfEmpty().Max() + 1];
            Array.Fill(codeOfRow, NotCommon);
            for (int code = 0; code < commonRows.Length; code++)
            {
                codeOfRow[commonRows[code]] = (byte)code;
            }

            return codeOfRow;
        }

        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        private static byte[] InBytes(ReadOnlySpan<int> rows)
        {
            byte[] bytes = GC.AllocateUninitializedArray<byte>(rows.Length);
            ReadOnlySpan<Vector<uint>> from = MemoryMarshal.Cast<int, Vector<uint>>(rows);
            Span<Vector<byte>> to = MemoryMarshal.Cast<byte, Vector<byte>>(bytes.AsSpan());
            for (int i = 0; i < to.Length; i++)
            {
                ReadOnlySpan<Vector<uint>> four = from.Slice(sizeof(uint) * i, sizeof(uint));
                to[i] = Vector.Narrow(Vector.Narrow(four[0], four[1]), Vector.Narrow(four[2], four[3]));
            }

            for (int i = to.Length * Vector<byte>.Count; i < bytes.Length; i++)
            {
                bytes[i] = (byte)rows[i];
            }

            return bytes;
        }

        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        private static byte[] InPairs(ReadOnlySpan<byte> nibbles)
        {
            const int NibbleBits = 4;
            byte[] pairs = new byte[(nibbles.Length + 1) / 2];

            // In a 16-bit lane, a shift brings the second nibble of a pair down beside the first.
            ReadOnlySpan<Vector<ushort>> from = MemoryMarshal.Cast<byte, Vector<ushort>>(nibbles);
            Span<Vector<byte>> to = MemoryMarshal.Cast<byte, Vector<byte>>(pairs.AsSpan(0, nibbles.Length / 2));
            for (int i = 0; i < to.Length; i++)
            {
                Vector<ushort> low = from[2 * i];
                Vector<ushort> high = from[(2 * i) + 1];
                to[i] = Vector.Narrow(low | (low >>> NibbleBits), high | (high >>> NibbleBits));
            }

            for (int i = 2 * to.Length * Vector<byte>.Count; i < nibbles.Length; i++)
            {
                pairs[i / 2] |= (byte)(nibbles[i] << (NibbleBits * (i % 2)));
            }

            return pairs;
        }

        private byte[] InPages(ReadOnlySpan<int> rows)
        {
            byte[] batch = new byte[rows.Length];
            var newPages = new List<RowPage>();
            var newRareRows = new List<int>();
            for (int start = 0; start < rows.Length; start += RowPage.Size)
            {
                var page = new RowPage(FirstNew: highestRow + 1, FirstRare: rareRows.Length + newRareRows.Count);
                newPages.Add(page);
                int length = Math.Min(RowPage.Size, rows.Length - start);
                CodePage(rows.Slice(start, length), page.FirstNew, batch.AsSpan(start, length), newRareRows);
            }

            pages.Append([.. newPages]);
            rareRows.Append([.. newRareRows]);
            return batch;
        }

        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        private void CodePage(ReadOnlySpan<int> rows, int firstNew, Span<byte> pageCodes, List<int> rare)
        {
            int rareBefore = rare.Count;
            for (int i = 0; i < rows.Length; i++)
            {
                int row = rows[i];
                highestRow = Math.Max(highestRow, row);
                if (row < codeOfRow.Length && codeOfRow[row] != NotCommon)
                {
                    pageCodes[i] = codeOfRow[row];
                }
                else if (row >= firstNew && row < firstNew + RowPage.Size)
                {
                    pageCodes[i] = (byte)(RowPage.FirstNewCode + row - firstNew);
                }
                else
                {
                    pageCodes[i] = (byte)(RowPage.FirstRareCode + rare.Count - rareBefore);
                    rare.Add(row);
                }
            }
        }
    }
}
