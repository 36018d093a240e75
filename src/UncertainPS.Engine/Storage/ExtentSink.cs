using Microsoft.Win32.SafeHandles;

namespace UncertainPS.Storage;

/// <summary>The growing end of a file of extents.</summary>
internal sealed class ExtentSink(SafeFileHandle file, Disk disk, long position, ulong fingerprint)
{
    private const int BufferedBlocks = 16;

    public long Position { get; private set; } = position;

    /// <summary>Of every byte from the header to here.</summary>
    public ulong Fingerprint { get; private set; } = fingerprint;

    /// <summary>Shared by the extents that are written here, one after another.</summary>
    public byte[] Buffer { get; } = new byte[BufferedBlocks * Checksum.BlockSize];

    /// <param name="bytes">A whole number of 64-bit words.</param>
    public void Write(ReadOnlySpan<byte> bytes)
    {
        disk.Write(file, bytes, Position);
        Position += bytes.Length;
        Fingerprint = Checksum.Fingerprint(Fingerprint, bytes);
    }
}
