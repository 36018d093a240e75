namespace UncertainPS.Storage;

/// <summary>
/// Turns what the file system throws into faults with ids. Null means a bug of ours, which must not be caught.
/// </summary>
internal static class FileFaults
{
    private const int WindowsSharingViolation = unchecked((int)0x80070020);

    public static UncertainException Damaged(string path, string cause, Exception? inner = null) =>
        new(
            ErrorId.IndexDamaged,
            $"{path}: the index is damaged: {cause}. Restore it from a copy, or build it again.",
            inner
        );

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
            OutOfMemoryException => new(
                ErrorId.LimitExceeded,
                "what must be held at once here does not fit in memory.",
                thrown
            ),
            _ => null,
        };

    /// <summary>Whether the file system refused, as opposed to our asking wrongly.</summary>
    public static bool IsRefusal(Exception thrown) => thrown is IOException or UnauthorizedAccessException;

    /// <summary>Whether a file could not be opened because someone else has it locked.</summary>
    public static bool IsInUse(Exception thrown)
    {
        int inUse = OperatingSystem.IsWindows() ? WindowsSharingViolation : Unix.WouldBlock;
        return thrown is IOException && thrown.HResult == inUse;
    }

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

    public static void Reading(string path, Action read) => Reading(path, WithResult(read));

    /// <summary>
    /// Tables can pass their checksums and yet contradict each other, as in a file that was made by hand. Every read of
    /// a column is checked against its bounds, so the worst that such a file can do is to cause these exceptions.
    /// </summary>
    /// <param name="thrown">While the index was in use.</param>
    /// <param name="path">Null for an index in memory, where the same exceptions show a bug.</param>
    public static UncertainException? AsDamage(Exception thrown, string? path)
    {
        bool showsContradiction =
            thrown is IndexOutOfRangeException or ArgumentException or ArithmeticException or KeyNotFoundException;
        if (path is null || !showsContradiction)
        {
            return null;
        }

        return Damaged(path, "its tables do not fit together", thrown);
    }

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

    public static void Writing(string path, Action write) => Writing(path, WithResult(write));

    private static Func<bool> WithResult(Action action) =>
        () =>
        {
            action();
            return true;
        };
}
