using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics.X86;

namespace UncertainPS.Storage;

/// <summary>
/// An immutable array: in memory, in a mapped file, or made on demand by a <see cref="ColumnSource{T}"/>. The code
/// above it cannot tell which. A mapped column verifies the checksums of the bytes that it hands out, so ask for no
/// more than is needed.
/// </summary>
internal readonly struct Column<T>
    where T : unmanaged
{
    // The items are in one of these three. The default column has none, and is empty.
    private readonly T[]? array;
    private readonly MappedExtent? extent;
    private readonly ColumnSource<T>? source;

    // In bytes, from the start of the extent.
    private readonly long offset;

    public Column(T[] array)
    {
        this.array = array;
        Length = array.Length;
    }

    public Column(MappedExtent extent, long offset, int length)
    {
        this.extent = extent;
        this.offset = offset;
        Length = length;
    }

    public Column(ColumnSource<T> source, int length)
    {
        this.source = source;
        Length = length;
    }

    public int Length { get; }

    public ReadOnlySpan<T> All => Slice(0, Length);

    public bool IsMapped => extent is not null;

    /// <summary>For a tight loop that reads only what it has had from <see cref="Slice"/> before.</summary>
    public ReadOnlySpan<T> AllUnverified => extent is null ? All : extent.ReadUnverified<T>(offset, Length);

    public T this[int index]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => array is not null ? array[index] : Slice(index, 1)[0];
    }

    public static implicit operator Column<T>(T[] array) => new(array);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ReadOnlySpan<T> Slice(int start, int length)
    {
        if (extent is null)
        {
            return source is null ? new ReadOnlySpan<T>(array, start, length) : SliceOfSource(start, length);
        }

        // Taken as unsigned, a negative start or length is too large as well.
        if ((ulong)(uint)start + (uint)length > (uint)Length)
        {
            extent.ThrowOutOfBounds();
        }

        return extent.Read<T>(offset + ((long)start * Unsafe.SizeOf<T>()), length);
    }

    /// <summary>
    /// A hint that some items will be read soon. It reads and checks nothing, so any range is harmless.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public unsafe void Prefetch(int start, int length)
    {
        const int CacheLine = 64;
        if (!Sse.IsSupported || source is not null)
        {
            return;
        }

        // If the collector moves an array meanwhile, the hint is only wasted.
        T* first = (T*)Unsafe.AsPointer(ref MemoryMarshal.GetReference(AllUnverified)) + start;
        for (int done = 0; done < length * sizeof(T); done += CacheLine)
        {
            Sse.Prefetch0((byte*)first + done);
        }
    }

    public ReadOnlySpan<byte> Bytes(int start, int length) => MemoryMarshal.AsBytes(Slice(start, length));

    [MethodImpl(MethodImplOptions.NoInlining)]
    private ReadOnlySpan<T> SliceOfSource(int start, int length)
    {
        ArgumentOutOfRangeException.ThrowIfGreaterThan((ulong)(uint)start + (uint)length, (uint)Length, nameof(length));
        return source!.Slice(start, length);
    }
}
