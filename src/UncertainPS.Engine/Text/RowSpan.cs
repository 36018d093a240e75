using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using UncertainPS.Simd;
using UncertainPS.Text.Packing;

namespace UncertainPS.Text;

/// <summary>A stretch of a <see cref="RowColumn"/>, in whichever form that has.</summary>
internal readonly ref struct RowSpan
{
    // A reader's usual form has a span of its own. All others share one of bytes.
    private readonly ReadOnlySpan<ushort> narrow;
    private readonly ReadOnlySpan<byte> bytes;
    private readonly PackedRows? paged;
    private readonly Form form;

    // The first position among the nibbles of the bytes, or among the paged rows.
    private readonly int start;

    private RowSpan(ReadOnlySpan<ushort> narrow)
    {
        this.narrow = narrow;
        Length = narrow.Length;
    }

    private RowSpan(Form form, ReadOnlySpan<byte> bytes, PackedRows? paged, int start, int length)
    {
        this.form = form;
        this.bytes = bytes;
        this.paged = paged;
        this.start = start;
        Length = length;
    }

    private enum Form
    {
        Bytes,
        Nibbles,
        Wide,
        Paged,
    }

    public int Length { get; }

    /// <summary>The rows if they have 16 bits each, and else empty.</summary>
    public ReadOnlySpan<ushort> Narrow => narrow;

    public int this[int index]
    {
        // The first test is also the span's bounds check, so the usual form pays nothing for the others.
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get
        {
            if ((uint)index < (uint)narrow.Length)
            {
                return narrow[index];
            }

            return form switch
            {
                Form.Bytes => bytes[index],
                Form.Nibbles => LookupKernel.NibbleAt(bytes[(start + index) >> 1], start + index),
                Form.Wide => MemoryMarshal.Cast<byte, int>(bytes)[index],
                _ => paged![start + index],
            };
        }
    }

    public static RowSpan Of(ReadOnlySpan<ushort> rows) => new(rows);

    public static RowSpan Of(ReadOnlySpan<int> rows) =>
        new(Form.Wide, MemoryMarshal.AsBytes(rows), paged: null, start: 0, rows.Length);

    public static RowSpan OfBytes(ReadOnlySpan<byte> rows) => new(Form.Bytes, rows, paged: null, start: 0, rows.Length);

    public static RowSpan OfNibbles(ReadOnlySpan<byte> pairs, int start, int length) =>
        new(Form.Nibbles, pairs, paged: null, start, length);

    public static RowSpan OfPaged(PackedRows rows, int start, int length) =>
        new(Form.Paged, bytes: default, rows, start, length);
}
