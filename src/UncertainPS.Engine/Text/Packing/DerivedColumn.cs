using UncertainPS.Storage;

namespace UncertainPS.Text.Packing;

/// <summary>A byte for each position that follows from its row, and so is worked out when it is asked for.</summary>
internal sealed class DerivedColumn : ColumnSource<byte>
{
    private readonly RowColumn rows;
    private readonly Func<byte[]> valueOfRow;
    private readonly UnpackedCopy<byte[]> whole;

    private DerivedColumn(RowColumn rows, Func<byte[]> valueOfRow, UnpackingAllowance? allowance)
    {
        this.rows = rows;
        this.valueOfRow = valueOfRow;

        // One scan reads a little more than the whole, and should not leave a copy behind.
        whole = new UnpackedCopy<byte[]>(2L * rows.Length, rows.Length, allowance, () => Derive(0, rows.Length));
    }

    public static Column<byte> Of(RowColumn rows, Func<byte[]> valueOfRow, UnpackingAllowance? allowance) =>
        new(new DerivedColumn(rows, valueOfRow, allowance), rows.Length);

    public override ReadOnlySpan<byte> Slice(int start, int length)
    {
        byte[]? copy = whole.For(length);
        return copy is null ? Derive(start, length) : copy.AsSpan(start, length);
    }

    private byte[] Derive(int start, int length)
    {
        byte[] values = GC.AllocateUninitializedArray<byte>(length);
        rows.LookUp(start, valueOfRow(), values);
        return values;
    }
}
