using System.Text;
using UncertainPS.Formats.Input.Unpacking;

namespace UncertainPS.Formats.Input;

/// <summary>
/// Gives bytes as UTF-8 without a byte order mark, whatever their compression and encoding.
/// It never seeks, so pipes work.
/// </summary>
internal static class InputStream
{
    private const int HeadSize = 64;
    private const int MarkupHeadSize = 1 << 16;
    private const int LongestByteOrderMark = 4;

    // A download may have been compressed again on its way.
    private const int MostLayers = 2;

    public static Stream Open(string path, Encoding? encoding, CancellationToken cancellation = default) =>
        Decode(new FileBytes(path, cancellation).Open(), encoding, live: null, cancellation);

    /// <summary>Takes over the stream, also if it fails.</summary>
    /// <param name="stream">The bytes as they are stored.</param>
    /// <param name="encoding">What the user says. A byte order mark overrules it.</param>
    /// <param name="live">The same stream, if its bytes arrive over time.</param>
    /// <param name="cancellation">Stops the threads that unpack a large file.</param>
    public static Stream Decode(
        Stream stream,
        Encoding? encoding,
        ILiveStream? live = null,
        CancellationToken cancellation = default
    )
    {
        try
        {
            byte[] head = ReadHead(stream, HeadSize, live);
            for (int layer = 0; layer < MostLayers && Compressor.Of(head) is not null; layer++)
            {
                bool mayReadAhead = stream.CanSeek && live is null;
                stream = Unpack(head, stream, mayReadAhead, cancellation);
                head = ReadHead(stream, HeadSize, live);
            }

            if (FormatDetector.IsBinary(head))
            {
                return new ReplayStream(head, stream);
            }

            (Encoding? marked, int markLength) = ByteOrderMark(head);
            encoding = marked ?? encoding ?? UnmarkedUtf16(head);
            if (encoding is null && IsMarkup(head))
            {
                head = [.. head, .. ReadHead(stream, MarkupHeadSize, live)];
                encoding = DeclaredEncoding.Of(head);
            }

            stream = new ReplayStream(head.AsMemory(markLength), stream);
            return encoding is null or UTF8Encoding ? stream : new Utf8Stream(stream, encoding);
        }
        catch
        {
            stream.Dispose();
            throw;
        }
    }

    /// <param name="head">The first bytes, which have been read.</param>
    /// <param name="rest">The others.</param>
    /// <param name="mayReadAhead">Not for a pipe, where a waiting thread would keep a search from ending.</param>
    /// <param name="cancellation">Stops the threads that read ahead.</param>
    private static Stream Unpack(byte[] head, Stream rest, bool mayReadAhead, CancellationToken cancellation)
    {
        Compressor compressor = Compressor.Of(head)!;
        var input = new PackedInput(new ReplayStream(head, rest));
        if (mayReadAhead && Bgzf.BlockSize(head) > 0)
        {
            return ReadAheadStream.OfBgzf(input, cancellation);
        }

        UnpackingStream unpacked =
            compressor == Compressor.Gzip ? new WholeGzipStream(input) : new LibraryStream(input, compressor);
        return mayReadAhead ? ReadAheadStream.Of(unpacked, cancellation) : unpacked;
    }

    private static bool IsMarkup(ReadOnlySpan<byte> head) => head.TrimStart(Utf8Text.WhiteSpace).StartsWith("<"u8);

    private static byte[] ReadHead(Stream stream, int size, ILiveStream? live)
    {
        byte[] head = new byte[size];
        int count = 0;
        try
        {
            while (count < size)
            {
                int read = stream.Read(head.AsSpan(count));
                count += read;

                // A live stream may say no more for a long time, and a few bytes are enough to tell its encoding.
                bool stopsWaiting = count >= LongestByteOrderMark && live?.IsIdle == true;
                if (read == 0 || stopsWaiting)
                {
                    break;
                }
            }
        }
        catch (UncertainException)
        {
            // A broken compressed stream fails again when the reader gets this far, and then the fault has a line.
        }

        return head[..count];
    }

    private static (Encoding? Encoding, int Length) ByteOrderMark(byte[] head) =>
        head switch
        {
            [0xEF, 0xBB, 0xBF, ..] => (Encoding.UTF8, 3),
            [0xFF, 0xFE, 0, 0, ..] => (Encoding.UTF32, 4),
            [0, 0, 0xFE, 0xFF, ..] => (new UTF32Encoding(bigEndian: true, byteOrderMark: false), 4),
            [0xFF, 0xFE, ..] => (Encoding.Unicode, 2),
            [0xFE, 0xFF, ..] => (Encoding.BigEndianUnicode, 2),
            _ => (null, 0),
        };

    // Text in any other encoding has no zero bytes, and every format here begins with ASCII.
    private static Encoding? UnmarkedUtf16(byte[] head) =>
        head switch
        {
            [not 0, 0, not 0, 0, ..] => Encoding.Unicode,
            [0, not 0, 0, not 0, ..] => Encoding.BigEndianUnicode,
            _ => null,
        };

    /// <summary>Gives back the bytes that were looked at, then the rest.</summary>
    private sealed class ReplayStream(ReadOnlyMemory<byte> head, Stream rest) : ForwardStream(rest)
    {
        public override int Read(Span<byte> buffer) => head.IsEmpty ? Inner.Read(buffer) : Deliver(ref head, buffer);
    }

    /// <summary>Recodes strictly: a byte that the encoding does not have is a fault, not a question mark.</summary>
    private sealed class Utf8Stream(Stream source, Encoding encoding)
        : ForwardStream(Encoding.CreateTranscodingStream(source, Strict(encoding), Encoding.UTF8))
    {
        public override int Read(Span<byte> buffer)
        {
            try
            {
                return Inner.Read(buffer);
            }
            catch (DecoderFallbackException fault)
            {
                throw new UncertainException(
                    ErrorId.InvalidEncoding,
                    $"the text from here on is not valid {encoding.WebName}. "
                        + "It may be cut short; otherwise name its encoding with -Encoding.",
                    fault
                );
            }
        }

        private static Encoding Strict(Encoding encoding)
        {
            var strict = (Encoding)encoding.Clone();
            strict.DecoderFallback = DecoderFallback.ExceptionFallback;
            return strict;
        }
    }
}
