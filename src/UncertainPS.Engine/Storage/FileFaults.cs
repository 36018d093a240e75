namespace UncertainPS.Storage;

/// <summary>Turns what the file system throws into faults with ids. Null means a bug of ours, which must not be caught.</summary>
internal static class FileFaults
{
    public static UncertainException? AsReadFault(Exception thrown) =>
        thrown switch
        {
            UncertainException fault => fault,
            FileNotFoundException or DirectoryNotFoundException => new(
                ErrorId.PathNotFound,
                "the file does not exist.",
                thrown
            ),
            IOException or UnauthorizedAccessException => new(
                ErrorId.FileUnreadable,
                $"the file cannot be read. {thrown.Message}",
                thrown
            ),
            _ => null,
        };

    public static bool IsRefusal(Exception thrown) => thrown is IOException or UnauthorizedAccessException;

    /// <summary>A sharing violation on Windows; EWOULDBLOCK from a lock elsewhere.</summary>
    public static bool IsInUse(Exception thrown) =>
        thrown is IOException
        && thrown.HResult
            == (
                OperatingSystem.IsWindows() ? unchecked((int)0x80070020)
                : OperatingSystem.IsLinux() ? 11
                : 35
            );

    /// <summary>For tidying up, which a later command tries again.</summary>
    public static void IfPossible(Action tidy)
    {
        try
        {
            tidy();
        }
        catch (Exception thrown) when (IsRefusal(thrown))
        {
            // It must not hide the outcome of the work itself.
        }
    }

    public static T Reading<T>(string path, Func<T> read)
    {
        try
        {
            return read();
        }
        catch (Exception thrown) when (IsRefusal(thrown))
        {
            throw AsReadFault(thrown)!.At(path);
        }
    }

    /// <summary>
    /// What reading tables throws when they pass their checksums and yet contradict each other, as in a file that was made by hand.
    /// Every read of a column is checked against its bounds, so that is the worst that such a file can do.
    /// </summary>
    public static UncertainException? AsDamage(Exception thrown, string? path) =>
        path is not null
        && thrown is IndexOutOfRangeException or ArgumentException or ArithmeticException or KeyNotFoundException
            ? MappedFile.Damaged(path, "its tables do not fit together", thrown)
            : null;

    /// <summary>The exception itself if it is a fault, else the damage that it shows.</summary>
    public static UncertainException? AsIndexFault(Exception thrown, string? path) =>
        thrown as UncertainException ?? AsDamage(thrown, path);

    public static T Writing<T>(string path, Func<T> write)
    {
        try
        {
            return write();
        }
        catch (Exception thrown) when (IsRefusal(thrown))
        {
            throw new UncertainException(
                ErrorId.FileUnwritable,
                $"{path} cannot be written, and is as it was. {thrown.Message}",
                thrown
            );
        }
    }

    public static void Writing(string path, Action write) => Writing(path, () =>
        {
            write();
            return true;
        });
}
