using UncertainPS.Storage;

namespace UncertainPS.Text;

/// <summary>
/// A byte for each position, by its row, made when the first is read. So a reader leaves its sketches to the core that
/// scans, and a block that is only copied never has them made.
/// </summary>
internal sealed class DeferredColumn(RowColumn rows, Func<byte[]> valueOfRow) : ColumnSource<byte>
{
    // A race only repeats the work.
    private byte[]? values;

    public static Column<byte> Of(RowColumn rows, Func<byte[]> valueOfRow) =>
        new(new DeferredColumn(rows, valueOfRow), rows.Length);

    public override ReadOnlySpan<byte> Slice(int start, int length)
    {
        values ??= rows.LookUpAll(valueOfRow());
        return values.AsSpan(start, length);
    }
}
