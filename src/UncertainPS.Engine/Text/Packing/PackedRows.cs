using System.Buffers;
using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using UncertainPS.Simd;
using UncertainPS.Storage;

namespace UncertainPS.Text.Packing;

/// <summary>How a position's code gives its row. A table gets the narrowest that can number its rows.</summary>
internal enum RowCoding
{
    /// <summary>Half a byte, which is the row.</summary>
    Nibble,

    /// <summary>A byte, which is the row.</summary>
    Byte,

    /// <summary>A byte, which names a common row, or one that the position's <see cref="RowPage"/> gives.</summary>
    Paged,
}

/// <summary>
/// What the paged codes of 64 positions refer to. Rows are numbered as they are first met, so those that are new in a
/// page follow each other, and cost nothing beyond their codes.
/// </summary>
/// <param name="FirstNew">The row of the page's first <em>new</em> code.</param>
/// <param name="FirstRare">Where the rows of its <em>rare</em> codes begin in the list of those.</param>
[StructLayout(LayoutKind.Sequential)]
internal readonly record struct RowPage(int FirstNew, int FirstRare)
{
    public const int Size = 64;

    /// <summary>The codes below this are common, the next 64 are new, and the last 64 are rare.</summary>
    public const int FirstNewCode = 128;
    public const int FirstRareCode = FirstNewCode + Size;
}

/// <summary>Each position's row, in a byte or in half of one. Any position is read in constant time.</summary>
internal sealed class PackedRows(
    RowCoding coding,
    int length,
    Column<byte> codes,
    Column<int> commonRows,
    Column<RowPage> pages,
    Column<int> rareRows
)
{
    private readonly Column<byte> codes = codes;
    private readonly Column<int> commonRows = commonRows;
    private readonly Column<RowPage> pages = pages;
    private readonly Column<int> rareRows = rareRows;

    public int Length => length;

    /// <summary>Holds the codes, if they are in no index's file yet and not in memory either.</summary>
    public ScratchSpace? Scratch { get; init; }

    // A table that gives each code itself.
    private static ReadOnlySpan<byte> SameNibble => [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15];

    public int this[int position]
    {
        [MethodImpl(MethodImplOptions.NoInlining)]
        get =>
            coding switch
            {
                RowCoding.Nibble => LookupKernel.NibbleAt(codes[position >> 1], position),
                RowCoding.Byte => codes[position],
                _ => PagedRow(position, codes[position]),
            };
    }

    public static PackedRows Load(ExtentReader reader)
    {
        var coding = (RowCoding)reader.Int32(largest: (int)RowCoding.Paged);
        int length = reader.Int32();
        Column<byte> codes = reader.Column<byte>();
        reader.Require(codes.Length == (coding == RowCoding.Nibble ? (length + 1L) / 2 : length));
        return new PackedRows(
            coding,
            length,
            codes,
            reader.Column<int>(),
            reader.Column<RowPage>(),
            reader.Column<int>()
        );
    }

    public void Save(ExtentWriter writer)
    {
        writer.Write((long)coding);
        writer.Write(length);
        writer.Write(codes);
        writer.Write(commonRows);
        writer.Write(pages);
        writer.Write(rareRows);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public RowSpan Slice(int start, int count)
    {
        ArgumentOutOfRangeException.ThrowIfGreaterThan((ulong)(uint)start + (uint)count, (uint)length, nameof(count));
        return coding switch
        {
            RowCoding.Nibble => RowSpan.OfNibbles(
                codes.Slice(start / 2, ((start % 2) + count + 1) / 2),
                start % 2,
                count
            ),
            RowCoding.Byte => RowSpan.OfBytes(codes.Slice(start, count)),
            _ => RowSpan.OfPaged(this, start, count),
        };
    }

    /// <summary>
    /// A stretch and an empty position after it, with a byte for each row; null if a byte is too narrow.
    /// </summary>
    public PackedRows? TryCopyAndClose(int start, int count)
    {
        if (coding == RowCoding.Paged)
        {
            return null;
        }

        byte[] copy = GC.AllocateUninitializedArray<byte>(count + 1);
        if (coding == RowCoding.Nibble)
        {
            LookUpNibbles(start, SameNibble, copy.AsSpan(0, count));
        }
        else
        {
            codes.Slice(start, count).CopyTo(copy);
        }

        copy[count] = DistributionTable.EmptyRow;
        return new PackedRows(
            RowCoding.Byte,
            copy.Length,
            copy,
            commonRows: default,
            pages: default,
            rareRows: default
        );
    }

    /// <summary>Gives the rows from a position on, as numbers that are wide enough for the table.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void CopyTo<TRow>(int start, Span<TRow> rows)
        where TRow : unmanaged, IBinaryInteger<TRow>
    {
        if (coding == RowCoding.Nibble)
        {
            byte[] unpacked = ArrayPool<byte>.Shared.Rent(rows.Length);
            LookUpNibbles(start, SameNibble, unpacked.AsSpan(0, rows.Length));
            Widening.Copy<byte, TRow>(unpacked.AsSpan(0, rows.Length), rows);
            ArrayPool<byte>.Shared.Return(unpacked);
            return;
        }

        ReadOnlySpan<byte> own = codes.Slice(start, rows.Length);
        if (coding == RowCoding.Byte)
        {
            Widening.Copy(own, rows);
            return;
        }

        ReadOnlySpan<int> common = commonRows.All;
        for (int i = 0; i < own.Length; i++)
        {
            int code = own[i];
            rows[i] = TRow.CreateTruncating(code < common.Length ? common[code] : PagedRow(start + i, code));
        }
    }

    /// <summary>Gives a value for each position from one on, by its row.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void LookUp(int start, ReadOnlySpan<byte> valueOfRow, Span<byte> values)
    {
        Span<byte> valueOfCode = stackalloc byte[LookupKernel.ByteCodes];
        if (coding == RowCoding.Paged)
        {
            LookUpPaged(start, valueOfRow, valueOfCode, values);
            return;
        }

        valueOfRow.CopyTo(valueOfCode);
        if (coding == RowCoding.Nibble)
        {
            LookUpNibbles(start, valueOfCode, values);
        }
        else
        {
            ReadOnlySpan<byte> own = codes.Slice(start, values.Length);
            LookupKernel.Bytes(VectorWidths.Best, own, valueOfCode, used: valueOfRow.Length, values);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int PagedRow(int position, int code)
    {
        if (code < RowPage.FirstNewCode)
        {
            return commonRows[code];
        }

        RowPage page = pages[position / RowPage.Size];
        return code < RowPage.FirstRareCode
            ? page.FirstNew + (code - RowPage.FirstNewCode)
            : rareRows[page.FirstRare + (code - RowPage.FirstRareCode)];
    }

    private void LookUpNibbles(int start, ReadOnlySpan<byte> table, Span<byte> values)
    {
        // The kernel begins at a whole byte.
        if (start % 2 == 1 && !values.IsEmpty)
        {
            values[0] = table[this[start]];
            values = values[1..];
            start++;
        }

        LookupKernel.Nibbles(VectorWidths.Best, codes.Slice(start / 2, (values.Length + 1) / 2), table, values);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void LookUpPaged(int start, ReadOnlySpan<byte> valueOfRow, Span<byte> valueOfCode, Span<byte> values)
    {
        ReadOnlySpan<int> common = commonRows.All;
        for (int code = 0; code < common.Length; code++)
        {
            valueOfCode[code] = valueOfRow[common[code]];
        }

        ReadOnlySpan<byte> own = codes.Slice(start, values.Length);
        for (int i = 0; i < own.Length; i++)
        {
            int code = own[i];
            values[i] = code < RowPage.FirstNewCode ? valueOfCode[code] : valueOfRow[PagedRow(start + i, code)];
        }
    }
}
