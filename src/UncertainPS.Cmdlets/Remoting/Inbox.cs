namespace UncertainPS.Cmdlets.Remoting;

/// <summary>
/// Messages on their way from remoting's threads to the pipeline's. Remoting never slows a sender, so what passes the limit waits in a temporary file.
/// Pacing the hosts with acknowledgements is no way out: PowerShell ends its own process if it writes to an ssh that has just died.
/// </summary>
internal sealed class Inbox<TSender>(long memoryLimit, string folder) : IDisposable
{
    private readonly Queue<Entry> entries = new();
    private FileStream? file;
    private long fileLength;
    private bool isClosed;

    public long BytesInMemory { get; private set; }

    /// <summary>Null marks the end of a sender's messages. Never throws: that would end the process.</summary>
    public void Post(TSender sender, Message? message)
    {
        lock (entries)
        {
            if (isClosed)
            {
                return;
            }

            bool fits = message is null || BytesInMemory + message.Body.Length <= memoryLimit;
            BytesInMemory += fits ? message?.Body.Length ?? 0 : 0;
            entries.Enqueue(new Entry(sender, fits ? () => Release(message) : Spill(message!)));
            Monitor.Pulse(entries);
        }
    }

    /// <summary>The oldest entry, or null if none came in time. Read each, once and in order.</summary>
    public Entry? Take(TimeSpan patience)
    {
        lock (entries)
        {
            return entries.Count > 0 || Monitor.Wait(entries, patience) ? entries.Dequeue() : null;
        }
    }

    public void Dispose()
    {
        lock (entries)
        {
            isClosed = true;
            entries.Clear();
            file?.Dispose();
        }
    }

    private Message? Release(Message? message)
    {
        lock (entries)
        {
            BytesInMemory -= message?.Body.Length ?? 0;
            return message;
        }
    }

    private Func<Message?> Spill(Message message)
    {
        (int version, int length, long offset) = (message.Version, message.Body.Length, fileLength);
        try
        {
            RandomAccess.Write((file ??= CreateFile()).SafeFileHandle, message.Body, offset);
            fileLength += length;
            return () => new Message(version, ReadBack(offset, length));
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
        {
            return () => throw Lost(failure);
        }
    }

    private byte[] ReadBack(long offset, int length)
    {
        byte[] body = new byte[length];
        try
        {
            for (int done = 0; done < length; )
            {
                done += RandomAccess.Read(file!.SafeFileHandle, body.AsSpan(done), offset + done) is > 0 and int count
                    ? count
                    : throw new EndOfStreamException();
            }
        }
        catch (IOException failure)
        {
            throw Lost(failure);
        }

        lock (entries)
        {
            // Once the reader has caught up, the space is used again.
            fileLength = offset + length == fileLength ? 0 : fileLength;
        }

        return body;
    }

    // It loses its name at once, so even a killed process leaves no results behind.
    private FileStream CreateFile()
    {
        string path = Path.Combine(folder, $"UncertainPS-{Guid.NewGuid():N}.tmp");
        var options = new FileStreamOptions
        {
            Mode = FileMode.CreateNew,
            Access = FileAccess.ReadWrite,
            Share = FileShare.Delete,
            BufferSize = 0,
        };
        if (!OperatingSystem.IsWindows())
        {
            options.UnixCreateMode = UnixFileMode.UserRead | UnixFileMode.UserWrite;
        }

        var created = new FileStream(path, options);
        File.Delete(path);
        return created;
    }

    private UncertainException Lost(Exception failure) =>
        new(
            ErrorId.HostFailed,
            $"Its answer is incomplete: results came faster than they were used, and could not wait in {folder}. {failure.Message}",
            failure
        );

    /// <param name="Sender">Who posted it.</param>
    /// <param name="Read">Throws if the message could not be kept.</param>
    internal sealed record Entry(TSender Sender, Func<Message?> Read);
}
