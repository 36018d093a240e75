namespace UncertainPS.Formats.Input.Unpacking;

/// <summary>Compressed bytes, with a buffer that can be looked into.</summary>
internal sealed class PackedInput : ForwardStream
{
    // Room for the largest BGZF block, and below the size of the large object heap.
    private const int BufferSize = 80_000;

    // The bytes from start to end have been taken from the stream and not yet used.
    private readonly byte[] bytes;
    private int start;
    private int end;
    private bool isExhausted;

    // How many bytes came before those in the buffer.
    private long dropped;

    public PackedInput(Stream stream)
        : base(stream) => bytes = GC.AllocateUninitializedArray<byte>(BufferSize);

    public PackedInput(ArraySegment<byte> segment)
        : base(Null)
    {
        bytes = segment.Array!;
        start = segment.Offset;
        end = segment.Offset + segment.Count;
        isExhausted = true;
    }

    /// <summary>
    /// Makes reads fill their buffer or throw <see cref="CutShortException"/>. It is for decoders that read no more
    /// than they need, and would take the end of the input for data.
    /// </summary>
    public bool ReadsExactly { get; set; }

    public bool IsAtEnd => Peek(1).IsEmpty;

    public override long Position
    {
        get => dropped + start;
        set => throw new NotSupportedException();
    }

    /// <summary>All the bytes at hand. There are at least <paramref name="count"/>, unless the input ends.</summary>
    public ReadOnlySpan<byte> Peek(int count)
    {
        while (end - start < count && !isExhausted)
        {
            Fill();
        }

        return bytes.AsSpan(start..end);
    }

    /// <summary>Uses up bytes that were seen with <see cref="Peek"/>.</summary>
    public void Skip(int count) => start += count;

    /// <summary>Tapes and some copying tools pad a file with zeros.</summary>
    public void SkipZeros()
    {
        ReadOnlySpan<byte> atHand = Peek(1);
        while (atHand is [0, ..])
        {
            int firstOther = atHand.IndexOfAnyExcept((byte)0);
            Skip(firstOther < 0 ? atHand.Length : firstOther);
            atHand = Peek(1);
        }
    }

    public override int ReadByte()
    {
        // Some decoders call this for every byte, so the quick test comes first.
        if (start < end || !IsAtEnd)
        {
            byte next = bytes[start];
            start++;
            return next;
        }

        if (ReadsExactly)
        {
            throw new CutShortException();
        }

        return -1;
    }

    public override int Read(Span<byte> buffer)
    {
        int total = ReadSome(buffer);
        while (ReadsExactly && total < buffer.Length)
        {
            if (IsAtEnd)
            {
                throw new CutShortException();
            }

            total += ReadSome(buffer[total..]);
        }

        return total;
    }

    private int ReadSome(Span<byte> buffer)
    {
        ReadOnlySpan<byte> atHand = Peek(Math.Min(1, buffer.Length));
        int count = Math.Min(atHand.Length, buffer.Length);
        atHand[..count].CopyTo(buffer);
        Skip(count);
        return count;
    }

    private void Fill()
    {
        bytes.AsSpan(start..end).CopyTo(bytes);
        dropped += start;
        end -= start;
        start = 0;

        int count = Inner.Read(bytes.AsSpan(end));
        end += count;
        isExhausted = count == 0;
    }
}
