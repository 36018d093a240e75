using System.Runtime.InteropServices;
using Microsoft.Win32.SafeHandles;

namespace UncertainPS.Storage;

/// <summary>What the system knows of the thing that a path leads to, and .NET does not tell.</summary>
/// <param name="IsSpecial">It is a pipe, a socket or a device, and not a file or a folder.</param>
/// <param name="Volume">The file system that holds it.</param>
/// <param name="Number">Its number there, which its hard links share; 0 if the file system gives none.</param>
internal readonly record struct FileNode(bool IsSpecial, ulong Volume, ulong Number)
{
    // S_IFMT, S_IFREG and S_IFDIR.
    private const int TypeMask = 0xF000;
    private const int RegularType = 0x8000;
    private const int FolderType = 0x4000;

    private const string WindowsDevicePrefix = @"\\.\";

    /// <summary>Follows links, and opens no pipe or device. Null if nothing is there, or it cannot be seen.</summary>
    /// <param name="path">A full path.</param>
    public static FileNode? Of(string path) => OperatingSystem.IsWindows() ? OnWindows(path) : OnUnix(path);

    private static FileNode? OnUnix(string path)
    {
        if (Stat(Unix.CString(path), out UnixStatus status) != 0)
        {
            return null;
        }

        bool isSpecial = (status.Mode & TypeMask) is not (RegularType or FolderType);
        return new FileNode(isSpecial, status.Device, status.Inode);
    }

    private static FileNode? OnWindows(string path)
    {
        if (IsWindowsDevice(path))
        {
            return new FileNode(IsSpecial: true, Volume: 0, Number: 0);
        }

        if (!File.Exists(path))
        {
            return null;
        }

        try
        {
            using SafeFileHandle file = File.OpenHandle(path, share: FileShare.ReadWrite | FileShare.Delete);
            if (!GetFileInformationByHandle(file, out WindowsStatus status))
            {
                return null;
            }

            ulong number = ((ulong)status.IndexHigh << 32) | status.IndexLow;
            return new FileNode(IsSpecial: false, status.VolumeSerialNumber, number);
        }
        catch (Exception thrown) when (FileFaults.IsRefusal(thrown))
        {
            return null;
        }
    }

    // A full path spells NUL as \\.\NUL and a pipe as \\.\pipe\name, but \\.\C:\name is an ordinary file.
    private static bool IsWindowsDevice(string path) =>
        path.StartsWith(WindowsDevicePrefix, StringComparison.Ordinal)
        && path.AsSpan(WindowsDevicePrefix.Length) is not [_, ':', '\\', _, ..];

    // The runtime's own wrapper of stat, whose layout, unlike libc's, is the same on every Unix and processor.
    [DllImport("libSystem.Native", EntryPoint = "SystemNative_Stat")]
    private static extern int Stat(byte[] path, out UnixStatus status);

    [DllImport("kernel32.dll")]
    private static extern bool GetFileInformationByHandle(SafeFileHandle file, out WindowsStatus status);

    /// <summary>Part of the runtime's FileStatus, with room for a later runtime to add to it.</summary>
    [StructLayout(LayoutKind.Explicit, Size = 256)]
    private readonly struct UnixStatus
    {
        [FieldOffset(4)]
        public readonly int Mode;

        [FieldOffset(88)]
        public readonly ulong Device;

        [FieldOffset(104)]
        public readonly ulong Inode;
    }

    /// <summary>Part of BY_HANDLE_FILE_INFORMATION.</summary>
    [StructLayout(LayoutKind.Explicit, Size = 52)]
    private readonly struct WindowsStatus
    {
        [FieldOffset(28)]
        public readonly uint VolumeSerialNumber;

        [FieldOffset(44)]
        public readonly uint IndexHigh;

        [FieldOffset(48)]
        public readonly uint IndexLow;
    }
}
