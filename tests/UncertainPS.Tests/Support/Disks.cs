using Microsoft.Win32.SafeHandles;
using UncertainPS.Storage;

namespace UncertainPS.Tests.Support;

/// <summary>Counts what is written, and does not wait for the hardware.</summary>
internal class QuickDisk : Disk
{
    public long Written { get; private set; }

    public override void Write(SafeFileHandle file, ReadOnlySpan<byte> bytes, long offset)
    {
        base.Write(file, bytes, offset);
        Written += bytes.Length;
    }

    public override void Flush(SafeFileHandle file) { }

    public override void Rename(string from, string to, bool overwrite) => File.Move(from, to, overwrite);
}

/// <summary>Runs some code before each call. If that throws, the call fails, and a write fails halfway.</summary>
internal sealed class HookedDisk(Action<int> before) : QuickDisk
{
    public int Calls { get; private set; }

    /// <summary>As on Windows while someone has the file open.</summary>
    public bool Pins { get; init; }

    public override void Write(SafeFileHandle file, ReadOnlySpan<byte> bytes, long offset)
    {
        base.Write(file, bytes[..(bytes.Length / 2)], offset);
        before(Calls++);
        base.Write(file, bytes, offset);
    }

    public override void Flush(SafeFileHandle file) => before(Calls++);

    public override void Truncate(SafeFileHandle file, long length)
    {
        before(Calls++);
        base.Truncate(file, length);
    }

    public override void Rename(string from, string to, bool overwrite)
    {
        before(Calls++);
        if (IsPinned(to))
        {
            throw new UnauthorizedAccessException("Access to the path is denied.");
        }

        base.Rename(from, to, overwrite);
    }

    public override bool IsPinned(string path) => (Pins && File.Exists(path)) || base.IsPinned(path);
}

/// <summary>Has room for so many more bytes, and may say so beforehand.</summary>
internal sealed class SmallDisk(long room, bool tells = false) : QuickDisk
{
    public override void Write(SafeFileHandle file, ReadOnlySpan<byte> bytes, long offset)
    {
        long length = RandomAccess.GetLength(file);
        int fitting = (int)Math.Clamp(length + room - offset, 0, bytes.Length);
        base.Write(file, bytes[..fitting], offset);
        room -= RandomAccess.GetLength(file) - length;
        if (fitting < bytes.Length)
        {
            throw new IOException("No space left on device");
        }
    }

    public override long? FreeSpace(string folder) => tells ? room : null;
}

/// <summary>
/// Keeps what a power cut could leave of a file that is changed in place: all that was flushed, and any of the later
/// writes, some of them torn.
/// </summary>
internal sealed class ForgetfulDisk(byte[] flushed, Random random) : QuickDisk
{
    private readonly List<(long Offset, byte[] Bytes)> pending = [];

    public List<byte[]> Images { get; } = [];

    public bool HasPending => pending.Count > 0;

    public override void Write(SafeFileHandle file, ReadOnlySpan<byte> bytes, long offset)
    {
        base.Write(file, bytes, offset);
        pending.Add((offset, bytes.ToArray()));
    }

    public override void Flush(SafeFileHandle file)
    {
        for (int cut = 0; cut < 12; cut++)
        {
            Images.Add(Apply(NoneAllOrSome));
        }

        flushed = Apply(length => length);
        pending.Clear();
    }

    private int NoneAllOrSome(int length) =>
        random.Next(3) switch
        {
            0 => 0,
            1 => length,
            _ => random.Next(length),
        };

    private byte[] Apply(Func<int, int> kept)
    {
        using var image = new MemoryStream();
        image.Write(flushed);
        foreach ((long offset, byte[] bytes) in pending)
        {
            image.Position = offset;
            image.Write(bytes, 0, kept(bytes.Length));
        }

        return image.ToArray();
    }
}
