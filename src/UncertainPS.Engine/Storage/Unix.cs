using System.Runtime.InteropServices;
using System.Text;
using Microsoft.Win32.SafeHandles;

namespace UncertainPS.Storage;

/// <summary>What the callers of the C library share. Where Linux and macOS differ, Linux comes first.</summary>
internal static class Unix
{
    /// <summary>EINTR.</summary>
    public const int Interrupted = 4;

    /// <summary>EWOULDBLOCK.</summary>
    public static readonly int WouldBlock = OperatingSystem.IsLinux() ? 11 : 35;

    // O_RDONLY, O_NONBLOCK and O_CLOEXEC.
    private const int ReadOnly = 0;
    private static readonly int NonBlocking = OperatingSystem.IsLinux() ? 0x800 : 0x4;
    private static readonly int CloseOnExec = OperatingSystem.IsLinux() ? 0x80000 : 0x1000000;

    public static byte[] CString(string text) => Encoding.UTF8.GetBytes(text + '\0');

    /// <summary>Unlike .NET, it opens a folder, and does not wait for a pipe to have a writer.</summary>
    /// <exception cref="IOException">With the system's reason.</exception>
    public static SafeFileHandle OpenToRead(string path)
    {
        int descriptor = Open(CString(path), ReadOnly | NonBlocking | CloseOnExec);
        if (descriptor < 0)
        {
            throw Failure(Marshal.GetLastPInvokeError());
        }

        return new SafeFileHandle(descriptor, ownsHandle: true);
    }

    public static IOException Failure(int error) => new($"{Marshal.GetPInvokeErrorMessage(error)}.");

    [DllImport("libc", EntryPoint = "open", SetLastError = true)]
    private static extern int Open(byte[] path, int flags);
}
