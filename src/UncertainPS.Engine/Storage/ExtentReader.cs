using System.Runtime.CompilerServices;

namespace UncertainPS.Storage;

/// <summary>
/// Reads an extent's directory in the order that <see cref="ExtentWriter"/> wrote it. No column is touched.
/// </summary>
internal sealed class ExtentReader
{
    private readonly MappedExtent extent;
    private readonly long directoryEnd;
    private long next;

    public ExtentReader(MappedFile file, ExtentAddress address, uint formatVersion)
    {
        IsPacked = formatVersion >= FormatVersions.Packed;
        Allowance = file.Allowance;
        extent = new MappedExtent(file, address);

        // The last value of the data is the number of values in the directory before it.
        directoryEnd = address.DataLength - sizeof(long);
        long count = ValueAt(directoryEnd);
        RequireRange(count, largest: directoryEnd / sizeof(long));
        next = directoryEnd - (count * sizeof(long));
    }

    /// <summary>Whether the parts that have a packed form are in it.</summary>
    public bool IsPacked { get; }

    public UnpackingAllowance Allowance { get; }

    public long Int64()
    {
        Require(next < directoryEnd);
        long value = ValueAt(next);
        next += sizeof(long);
        return value;
    }

    /// <summary>Moves past the next value if it is this one, which announces something optional.</summary>
    public bool TrySkip(long marker)
    {
        if (next >= directoryEnd || ValueAt(next) != marker)
        {
            return false;
        }

        next += sizeof(long);
        return true;
    }

    /// <param name="largest">Give one for a value that bounds a loop or sizes an array.</param>
    public int Int32(int largest = int.MaxValue)
    {
        long value = Int64();
        RequireRange(value, largest);
        return (int)value;
    }

    public bool Boolean() => Int64() != 0;

    public double Double() => BitConverter.Int64BitsToDouble(Int64());

    public Column<T> Column<T>()
        where T : unmanaged
    {
        long offset = Int64();
        RequireRange(offset, largest: directoryEnd);
        Require(offset % ExtentAddress.Alignment == 0);
        int length = Int32();
        RequireRange(length, largest: (directoryEnd - offset) / Unsafe.SizeOf<T>());
        return new Column<T>(extent, offset, length);
    }

    /// <summary>Reports the file as damaged unless something holds that every writer makes true.</summary>
    public void Require(bool invariant)
    {
        if (!invariant)
        {
            extent.ThrowOutOfBounds();
        }
    }

    private void RequireRange(long value, long largest) => Require(value >= 0 && value <= largest);

    private long ValueAt(long offset) => extent.Read<long>(offset, count: 1)[0];
}
