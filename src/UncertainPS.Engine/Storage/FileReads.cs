using Microsoft.Win32.SafeHandles;

namespace UncertainPS.Storage;

/// <summary>A single read may give fewer bytes than were asked for, even in the middle of a file.</summary>
internal static class FileReads
{
    /// <summary>Returns how many bytes it read. They are fewer than fit only if the file ends.</summary>
    public static int Fill(SafeFileHandle file, Span<byte> bytes, long offset)
    {
        int total = 0;
        while (total < bytes.Length)
        {
            int count = RandomAccess.Read(file, bytes[total..], offset + total);
            if (count == 0)
            {
                break;
            }

            total += count;
        }

        return total;
    }
}
