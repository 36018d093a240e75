using UncertainPS.Storage;

namespace UncertainPS.Cmdlets.Remoting;

/// <summary>
/// Messages on their way from remoting's threads to the pipeline's. Remoting never slows a sender, so what passes the
/// limit waits in a temporary file. Pacing the hosts with acknowledgements is no way out: PowerShell ends its own
/// process if it writes to an ssh that has just died.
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

            entries.Enqueue(new Entry(sender, Keep(message)));
            Monitor.Pulse(entries);
        }
    }

    /// <summary>The oldest entry, or null if none came in time. Read each, once and in order.</summary>
    public Entry? Take(TimeSpan patience)
    {
        lock (entries)
        {
            if (entries.Count == 0 && !Monitor.Wait(entries, patience))
            {
                return null;
            }

            return entries.Dequeue();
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

    /// <summary>Keeps a message in memory or in the file, and returns the way to get it back.</summary>
    private Func<Message?> Keep(Message? message)
    {
        if (message is null)
        {
            return () => null;
        }

        if (BytesInMemory + message.Body.Length > memoryLimit)
        {
            return Spill(message);
        }

        BytesInMemory += message.Body.Length;
        return () => Release(message);
    }

    private Message Release(Message message)
    {
        lock (entries)
        {
            BytesInMemory -= message.Body.Length;
            return message;
        }
    }

    private Func<Message?> Spill(Message message)
    {
        // Copied out, so that the function that is returned does not keep the body in memory.
        int version = message.Version;
        int length = message.Body.Length;
        long offset = fileLength;
        try
        {
            file ??= CreateFile();
            RandomAccess.Write(file.SafeFileHandle, message.Body, offset);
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
            if (FileReads.Fill(file!.SafeFileHandle, body, offset) < length)
            {
                throw new EndOfStreamException();
            }
        }
        catch (IOException failure)
        {
            throw Lost(failure);
        }

        lock (entries)
        {
            // Once the reader has caught up, the space is used again.
            if (offset + length == fileLength)
            {
                fileLength = 0;
            }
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
            $"Its answer is incomplete: results came faster than they were used, and could not wait in {folder}. "
                + failure.Message,
            failure
        );

    /// <param name="Sender">Who posted it.</param>
    /// <param name="Read">Throws if the message could not be kept.</param>
    internal sealed record Entry(TSender Sender, Func<Message?> Read);
}
