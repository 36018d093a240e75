using System.ComponentModel;
using System.Runtime.InteropServices;
using System.Text;
using Microsoft.Win32.SafeHandles;

namespace UncertainPS.Formats.Input;

/// <summary>
/// A pipe or a terminal, read so that the user can stop the wait. The runtime cannot interrupt opening or reading one,
/// and a thread left to wait would take the data from whoever reads next. So nothing here blocks for long.
/// </summary>
internal sealed class UnixPipe : ForwardStream
{
    private const int PollMilliseconds = 50;

    // From the C library. Linux and macOS agree on those that are constants.
    private const int ReadOnly = 0;
    private const short HasInput = 1;
    private const int Interrupted = 4;
    private static readonly int NonBlocking = OperatingSystem.IsLinux() ? 0x800 : 0x4;
    private static readonly int CloseOnExec = OperatingSystem.IsLinux() ? 0x80000 : 0x1000000;
    private static readonly int WouldBlock = OperatingSystem.IsLinux() ? 11 : 35;

    private readonly SafeFileHandle handle;
    private readonly CancellationToken cancellation;

    /// <summary>It opens at once, even if the pipe has no writer yet.</summary>
    public UnixPipe(string path, CancellationToken cancellation)
        : base(Null)
    {
        int descriptor = Open(Encoding.UTF8.GetBytes($"{path}\0"), ReadOnly | NonBlocking | CloseOnExec);
        if (descriptor < 0)
        {
            throw Failure(Marshal.GetLastPInvokeError());
        }

        handle = new SafeFileHandle(descriptor, ownsHandle: true);
        this.cancellation = cancellation;
    }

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

            ThrowUnlessPassing(Marshal.GetLastPInvokeError());
        }
    }

    protected override void Dispose(bool disposing)
    {
        handle.Dispose();
        base.Dispose(disposing);
    }

    private static IOException Failure(int error) => new($"{new Win32Exception(error).Message}.");

    private static void ThrowUnlessPassing(int error)
    {
        if (error != Interrupted && error != WouldBlock)
        {
            throw Failure(error);
        }
    }

    [DllImport("libc", EntryPoint = "open", SetLastError = true)]
    private static extern int Open(byte[] path, int flags);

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
                ThrowUnlessPassing(Marshal.GetLastPInvokeError());
            }
        } while (ready <= 0);
    }

    [StructLayout(LayoutKind.Sequential)]
    private readonly record struct PollRequest(int Descriptor, short Events, short ReturnedEvents);
}
