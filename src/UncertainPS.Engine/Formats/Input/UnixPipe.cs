using System.Runtime.InteropServices;
using Microsoft.Win32.SafeHandles;
using UncertainPS.Storage;

namespace UncertainPS.Formats.Input;

/// <summary>
/// A pipe or a terminal, read so that the user can stop the wait. The runtime cannot interrupt opening or reading one,
/// and a thread left to wait would take the data from whoever reads next. So nothing here blocks for long.
/// </summary>
internal sealed class UnixPipe(string path, CancellationToken cancellation) : ForwardStream(Null)
{
    private const int PollMilliseconds = 50;

    // POLLIN.
    private const short HasInput = 1;

    private readonly SafeFileHandle handle = Unix.OpenToRead(path);

    private int Descriptor => (int)handle.DangerousGetHandle();

    public override int Read(Span<byte> buffer)
    {
        while (true)
        {
            // Until a writer comes, a read would give 0, as it does at the end. Polling tells the two apart.
            WaitForInputOrEnd();
            nint count = Read(Descriptor, ref MemoryMarshal.GetReference(buffer), buffer.Length);
            if (count >= 0)
            {
                return (int)count;
            }

            ThrowUnlessTransient(Marshal.GetLastPInvokeError());
        }
    }

    protected override void Dispose(bool disposing)
    {
        handle.Dispose();
        base.Dispose(disposing);
    }

    private static void ThrowUnlessTransient(int error)
    {
        if (error != Unix.Interrupted && error != Unix.WouldBlock)
        {
            throw Unix.Failure(error);
        }
    }

    [DllImport("libc", EntryPoint = "read", SetLastError = true)]
    private static extern nint Read(int descriptor, ref byte buffer, nint count);

    [DllImport("libc", EntryPoint = "poll", SetLastError = true)]
    private static extern int Poll(ref PollRequest request, nuint count, int milliseconds);

    private void WaitForInputOrEnd()
    {
        var request = new PollRequest(Descriptor, HasInput, ReturnedEvents: 0);
        int ready;
        do
        {
            cancellation.ThrowIfCancellationRequested();
            ready = Poll(ref request, count: 1, PollMilliseconds);
            if (ready < 0)
            {
                ThrowUnlessTransient(Marshal.GetLastPInvokeError());
            }
        } while (ready <= 0);
    }

    [StructLayout(LayoutKind.Sequential)]
    private readonly record struct PollRequest(int Descriptor, short Events, short ReturnedEvents);
}
