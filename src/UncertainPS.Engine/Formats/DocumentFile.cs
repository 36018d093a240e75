using UncertainPS.Formats.Input;
using UncertainPS.Storage;
using UncertainPS.Text;

namespace UncertainPS.Formats;

/// <summary>
/// Streams the documents of one file. At a fault, the documents before it are still yielded, whatever the block size.
/// Then the fault is thrown, with its file and place.
/// </summary>
internal static class DocumentFile
{
    /// <summary>Reads and parses on the caller's thread.</summary>
    public static IEnumerable<TextBlock> Read(
        ByteSource source,
        ReadOptions options,
        BlockShape shape,
        Notices notices,
        CancellationToken cancellation
    ) => Chunks(source, options, shape, notices, cancellation).SelectMany(chunk => chunk.Parse());

    /// <summary>Does only what must be done in order, and leaves the rest to <see cref="Chunk.Parse"/>.</summary>
    public static IEnumerable<Chunk> Chunks(
        ByteSource source,
        ReadOptions options,
        BlockShape shape,
        Notices notices,
        CancellationToken cancellation
    )
    {
        // A record's bytes belong to one block, so its document must too.
        if (options.KeepRecords)
        {
            shape = shape with { Margin = null };
        }

        Stream bytes = NamingFaults(source, source.Open);
        var live = bytes as ILiveStream;
        using Stream text = NamingFaults(source, () => InputStream.Decode(bytes, options.Encoding, live, cancellation));
        double length = bytes.CanSeek ? bytes.Length : 0;

        var lines = new LineReader(text, cancellation) { Live = live, MostBytes = options.MostBytes };
        var context = new ReadContext(source.Name, lines, options, shape, notices) { Source = source };
        DocumentReader? reader = NamingFaults(source, () => FormatCatalog.CreateReader(context));
        if (reader is null)
        {
            yield break;
        }

        try
        {
            foreach (Chunk chunk in reader.ReadChunks())
            {
                bool isShareKnown = length > 0 && !reader.HasEnded;
                notices.ShareRead = isShareKnown ? bytes.Position / length : double.NaN;
                yield return chunk;
            }
        }
        finally
        {
            notices.ShareRead = double.NaN;
        }
    }

    /// <summary>Runs a step of opening, whose faults have no place in the file yet.</summary>
    private static T NamingFaults<T>(ByteSource source, Func<T> step)
    {
        try
        {
            return step();
        }
        catch (Exception thrown) when (FileFaults.AsReadFault(thrown) is UncertainException cause)
        {
            throw cause.At(source.Name);
        }
    }
}
