using Microsoft.Win32.SafeHandles;
using UncertainPS.Storage;

namespace UncertainPS.Tests.Reads;

/// <summary>Does not wait for the hardware, and runs some code before each call, on whatever thread makes it.</summary>
internal sealed class ExportDisk(Action<int>? before = null) : Disk
{
    private int calls;

    public int Calls => calls;

    public int Renames { get; private set; }

    public override void Write(SafeFileHandle file, ReadOnlySpan<byte> bytes, long offset)
    {
        base.Write(file, bytes[..(bytes.Length / 2)], offset);
        Count();
        base.Write(file, bytes, offset);
    }

    public override void Flush(SafeFileHandle file) => Count();

    public override void BeginFlush(SafeFileHandle file, long offset, long length) { }

    public override void FlushFolder(string folder) { }

    public override void RenameWithoutFlush(string from, string to, bool overwrite)
    {
        Count();
        base.RenameWithoutFlush(from, to, overwrite);
        Renames++;
    }

    private void Count()
    {
        int call = Interlocked.Increment(ref calls) - 1;
        before?.Invoke(call);
    }
}
