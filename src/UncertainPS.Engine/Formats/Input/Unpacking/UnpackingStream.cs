namespace UncertainPS.Formats.Input.Unpacking;

/// <summary>What some compressed bytes hold. Once a read has failed, every read fails in the same way.</summary>
internal abstract class UnpackingStream(PackedInput input, Compressor compressor) : ForwardStream(input)
{
    private UncertainException? fault;

    protected PackedInput Input { get; } = input;

    protected Compressor Compressor { get; } = compressor;

    public sealed override int Read(Span<byte> buffer)
    {
        if (fault is not null)
        {
            throw fault;
        }

        try
        {
            return buffer.IsEmpty ? 0 : Unpack(buffer);
        }
        catch (UncertainException thrown)
        {
            fault = thrown;
            throw;
        }
    }

    protected abstract int Unpack(Span<byte> buffer);

    /// <summary>
    /// Call it between members. Compressed files may be joined end to end, and each part is then a member.
    /// </summary>
    protected bool HasAnotherMember()
    {
        Input.SkipZeros();
        if (Input.IsAtEnd)
        {
            return false;
        }

        ReadOnlySpan<byte> next = Input.Peek(Compressor.Signature.Length);
        bool isCutSignature = Compressor.Signature.AsSpan().StartsWith(next);
        if (!isCutSignature && !Compressor.Recognizes(next))
        {
            throw Compressor.OtherDataFollows();
        }

        return true;
    }
}
