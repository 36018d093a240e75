namespace UncertainPS.Formats.Input.Unpacking;

/// <summary>Zstd, bzip2 or xz that must be complete, with any number of members.</summary>
internal sealed class LibraryStream(PackedInput input, Compressor compressor) : UnpackingStream(input, compressor)
{
    // A decoder that fails takes with it what it had made in that read, so reads are short.
    private const int LongestRead = 1 << 12;

    // The decoders read into arrays, and would each borrow one for a span.
    private readonly byte[] decoded = new byte[LongestRead];
    private Stream? member;
    private bool hasEnded;

    protected override int Unpack(Span<byte> buffer)
    {
        while (!hasEnded)
        {
            int count = ReadMember(Math.Min(buffer.Length, LongestRead));
            if (count > 0)
            {
                decoded.AsSpan(0, count).CopyTo(buffer);
                return count;
            }

            member!.Dispose();
            member = null;
            hasEnded = !HasAnotherMember();
        }

        return 0;
    }

    protected override void Dispose(bool disposing)
    {
        member?.Dispose();
        base.Dispose(disposing);
    }

    // These say nothing about the data: they come from below the decoder, or from the user.
    private static bool PassesThrough(Exception thrown) =>
        thrown is UncertainException or OperationCanceledException or IOException;

    private int ReadMember(int count)
    {
        try
        {
            member ??= OpenMember();
            return member.Read(decoded, 0, count);
        }
        catch (Exception thrown) when (thrown is CutShortException or EndOfStreamException)
        {
            throw Compressor.CutShort();
        }
        catch (OutOfMemoryException thrown)
        {
            throw new UncertainException(
                ErrorId.LimitExceeded,
                $"its {Compressor.Name} window does not fit in memory. Unpack the file first.",
                thrown
            );
        }
        catch (Exception thrown) when (!PassesThrough(thrown))
        {
            throw Compressor.Damaged(thrown);
        }
    }

    private Stream OpenMember()
    {
        ICompressionLibrary library = PrivateLibraries.Get<ICompressionLibrary>();
        if (Compressor == Compressor.Zstd)
        {
            return library.OpenZstd(Input);
        }

        return Compressor == Compressor.Xz ? library.OpenXz(Input) : library.OpenBzip2(Input);
    }
}
