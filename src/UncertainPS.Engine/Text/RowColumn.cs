using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using UncertainPS.Simd;
using UncertainPS.Storage;
using UncertainPS.Text.Packing;

namespace UncertainPS.Text;

/// <summary>
/// Each position's row in the distribution table, in one of three forms. A reader's block has 16 bits for each when the
/// table is small enough, and else 32. The text of a saved or a sampled index is packed.
/// </summary>
internal readonly struct RowColumn
{
    private const int MostNarrowRows = ushort.MaxValue + 1;

    private readonly Column<ushort> narrow;
    private readonly Column<int> wide;
    private readonly PackedRows? packed;

    /// <summary>One of the two columns is empty.</summary>
    public RowColumn(Column<ushort> narrow, Column<int> wide)
    {
        this.narrow = narrow;
        this.wide = wide;
    }

    public RowColumn(PackedRows packed) => this.packed = packed;

    public int Length => packed?.Length ?? Math.Max(narrow.Length, wide.Length);

    public bool IsPacked => packed is not null;

    /// <summary>The temporary files that hold it, if any do.</summary>
    public ScratchSpace? Scratch => packed?.Scratch;

    public int this[int position]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get
        {
            if (packed is not null)
            {
                return packed[position];
            }

            return wide.Length == 0 ? narrow[position] : wide[position];
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static RowColumn Of(ReadOnlySpan<int> rows, int tableRows)
    {
        if (tableRows > MostNarrowRows)
        {
            return new RowColumn(default, rows.ToArray());
        }

        ushort[] narrow = GC.AllocateUninitializedArray<ushort>(rows.Length);
        ReadOnlySpan<Vector<uint>> from = MemoryMarshal.Cast<int, Vector<uint>>(rows);
        Span<Vector<ushort>> to = MemoryMarshal.Cast<ushort, Vector<ushort>>(narrow.AsSpan());
        for (int i = 0; i < to.Length; i++)
        {
            to[i] = Vector.Narrow(from[2 * i], from[(2 * i) + 1]);
        }

        int narrowed = to.Length * Vector<ushort>.Count;
        for (int i = narrowed; i < narrow.Length; i++)
        {
            narrow[i] = (ushort)rows[i];
        }

        return new RowColumn(narrow, default);
    }

    public static RowColumn Load(ExtentReader reader) =>
        reader.IsPacked ? new(PackedRows.Load(reader)) : new(reader.Column<ushort>(), reader.Column<int>());

    public void Save(ExtentWriter writer, int tableRows)
    {
        if (packed is not null)
        {
            packed.Save(writer);
        }
        else if (writer.Packs)
        {
            var packer = new RowPacker(scratch: null);
            packer.AppendAll(this, Length, tableRows);
            packer.Build().Save(writer);
        }
        else
        {
            writer.Write(narrow);
            writer.Write(wide);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public RowSpan Slice(int start, int length)
    {
        if (packed is not null)
        {
            return packed.Slice(start, length);
        }

        return wide.Length == 0 ? RowSpan.Of(narrow.Slice(start, length)) : RowSpan.Of(wide.Slice(start, length));
    }

    /// <summary>Gives the rows from a position on, as numbers that are wide enough for the table.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void CopyTo<TRow>(int start, Span<TRow> rows)
        where TRow : unmanaged, IBinaryInteger<TRow>
    {
        if (packed is not null)
        {
            packed.CopyTo(start, rows);
            return;
        }

        if (wide.Length == 0)
        {
            Widening.Copy(narrow.Slice(start, rows.Length), rows);
        }
        else
        {
            Widening.Copy(wide.Slice(start, rows.Length), rows);
        }
    }

    /// <summary>A value for each position, by its row.</summary>
    public byte[] LookUpAll(ReadOnlySpan<byte> valueOfRow)
    {
        byte[] values = GC.AllocateUninitializedArray<byte>(Length);
        LookUp(start: 0, valueOfRow, values);
        return values;
    }

    /// <summary>Gives a value for each position from one on, by its row.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void LookUp(int start, ReadOnlySpan<byte> valueOfRow, Span<byte> values)
    {
        if (packed is not null)
        {
            packed.LookUp(start, valueOfRow, values);
        }
        else if (wide.Length == 0)
        {
            LookupKernel.Words(VectorWidths.Best, narrow.Slice(start, values.Length), valueOfRow, values);
        }
        else
        {
            ReadOnlySpan<int> own = wide.Slice(start, values.Length);
            for (int i = 0; i < values.Length; i++)
            {
                values[i] = valueOfRow[own[i]];
            }
        }
    }

    /// <summary>
    /// A stretch and an empty position after it, in memory of their own and in a form that is quick to read.
    /// </summary>
    public RowColumn UnpackAndClose(int start, int length, int tableRows)
    {
        PackedRows? bytes = packed?.TryCopyAndClose(start, length);
        if (bytes is not null)
        {
            return new RowColumn(bytes);
        }

        return tableRows > MostNarrowRows
            ? new RowColumn(default, ToClosedArray<int>(start, length))
            : new RowColumn(ToClosedArray<ushort>(start, length), default);
    }

    private TRow[] ToClosedArray<TRow>(int start, int length)
        where TRow : unmanaged, IBinaryInteger<TRow>
    {
        TRow[] rows = GC.AllocateUninitializedArray<TRow>(length + 1);
        CopyTo(start, rows.AsSpan(0, length));
        rows[length] = TRow.CreateTruncating(DistributionTable.EmptyRow);
        return rows;
    }
}
