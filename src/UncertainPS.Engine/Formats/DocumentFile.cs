using UncertainPS.Formats.Input;
using UncertainPS.Storage;
using UncertainPS.Text;

namespace UncertainPS.Formats;

/// <summary>Streams the documents of one file.</summary>
internal static class DocumentFile
{
    /// <summary>At a fault, the documents before it are still yielded, whatever the block size; then it is thrown, with file and place.</summary>
    public static IEnumerable<TextBlock> Read(
        string path,
        ReadOptions options,
        BlockShape shape,
        Notices notices,
        CancellationToken cancellation
    )
    {
        FileStream file = Opening(path, () => InputStream.OpenBytes(path));
        using Stream stream = Opening(path, () => InputStream.Decode(file, options.Encoding));
        double length = file.CanSeek ? file.Length : 0;
        var context = new ReadContext(path, new LineReader(stream, cancellation), options, shape, notices);
        if (Opening(path, () => FormatCatalog.CreateReader(context)) is not DocumentReader reader)
        {
            yield break;
        }

        UncertainException? fault = null;
        for (bool more = true; more; )
        {
            try
            {
                while (more && !reader.Text.HasFinished)
                {
                    cancellation.ThrowIfCancellationRequested();
                    more = reader.Advance();
                }
            }
            catch (Exception thrown) when (FileFaults.AsReadFault(thrown) is UncertainException cause)
            {
                fault = cause.At(reader.Place is null ? path : $"{path}, {reader.Place}");
                reader.Text.AbandonDocument();
                more = false;
            }

            notices.ShareRead = more && length > 0 ? file.Position / length : double.NaN;
            foreach (TextBlock block in more ? reader.Text.Take() : reader.Text.Drain())
            {
                yield return block;
            }
        }

        if (fault is not null)
        {
            throw fault;
        }
    }

    private static T Opening<T>(string path, Func<T> open)
    {
        try
        {
            return open();
        }
        catch (Exception thrown) when (FileFaults.AsReadFault(thrown) is UncertainException cause)
        {
            throw cause.At(path);
        }
    }
}
