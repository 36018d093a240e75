using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using UncertainPS.Storage;

namespace UncertainPS.Text;

/// <summary>
/// Each position's row in the distribution table: 16 bits when the table is small enough, else 32. One column is empty.
/// </summary>
internal readonly struct RowColumn(Column<ushort> narrow, Column<int> wide)
{
    public int this[int position] => wide.Length == 0 ? narrow[position] : wide[position];

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static RowColumn Of(ReadOnlySpan<int> rows, int tableRows)
    {
        if (tableRows > ushort.MaxValue + 1)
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

    public static RowColumn Load(ExtentReader reader) => new(reader.Column<ushort>(), reader.Column<int>());

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public RowSpan Slice(int start, int length) =>
        wide.Length == 0
            ? new RowSpan(narrow.Slice(start, length), default)
            : new RowSpan(default, wide.Slice(start, length));

    public void Save(ExtentWriter writer)
    {
        writer.Write(narrow);
        writer.Write(wide);
    }
}

/// <summary>A stretch of a <see cref="RowColumn"/>. One of its two spans is empty.</summary>
internal readonly ref struct RowSpan(ReadOnlySpan<ushort> narrow, ReadOnlySpan<int> wide)
{
    private readonly ReadOnlySpan<ushort> narrow = narrow;
    private readonly ReadOnlySpan<int> wide = wide;

    public int Length => narrow.Length + wide.Length;

    public int this[int index]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => wide.IsEmpty ? narrow[index] : wide[index];
    }
}
