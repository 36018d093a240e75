using System.Runtime.CompilerServices;

namespace UncertainPS.Storage;

/// <summary>
/// Front coding, for strings such as the ids of reads: each keeps only what it does not share with the one before.
/// After "read10", "read11" is kept as 5 and "1". They come in groups, and the first of a group is whole, so reading
/// one costs at most a group.
/// </summary>
internal sealed class PackedStrings(int count, Column<byte> bytes, Column<int> groupStarts)
{
    private const int GroupSize = 16;

    private readonly Column<byte> bytes = bytes;

    // One more than there are groups: the last marks the end.
    private readonly Column<int> groupStarts = groupStarts;

    public int Count => count;

    public static PackedStrings Of(StringColumn strings)
    {
        var builder = new Builder();
        for (int i = 0; i < strings.Count; i++)
        {
            builder.Add(strings.Utf8(i));
        }

        return builder.Build();
    }

    public static PackedStrings Load(ExtentReader reader) =>
        new(reader.Int32(), reader.Column<byte>(), reader.Column<int>());

    public void Save(ExtentWriter writer)
    {
        writer.Write(count);
        writer.Write(bytes);
        writer.Write(groupStarts);
    }

    public byte[] Utf8(int index)
    {
        ReadOnlySpan<int> bounds = groupStarts.Slice(index / GroupSize, 2);
        ReadOnlySpan<byte> group = bytes.Slice(bounds[0], bounds[1] - bounds[0]);
        int strings = (index % GroupSize) + 1;

        // Each string writes over the end of the one before, as far as the wanted one reaches.
        byte[] text = new byte[LengthOfLast(group, strings)];
        var reader = new ByteReader(group);
        for (int i = 0; i < strings; i++)
        {
            ReadOnlySpan<byte> suffix = reader.Text(out int shared);
            if (shared < text.Length)
            {
                int fitting = Math.Min(suffix.Length, text.Length - shared);
                suffix[..fitting].CopyTo(text.AsSpan(shared));
            }
        }

        return text;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int LengthOfLast(ReadOnlySpan<byte> group, int strings)
    {
        var reader = new ByteReader(group);
        int length = 0;
        for (int i = 0; i < strings; i++)
        {
            ReadOnlySpan<byte> suffix = reader.Text(out int shared);
            ArgumentOutOfRangeException.ThrowIfGreaterThan(shared, length);
            length = shared + suffix.Length;
        }

        return length;
    }

    internal sealed class Builder
    {
        private readonly ByteWriter writer = new();
        private readonly List<int> groupStarts = [];
        private byte[] last = [];
        private int lastLength;
        private int count;

        public int ByteCount => writer.Length;

        public void Add(ReadOnlySpan<byte> text)
        {
            if (count % GroupSize == 0)
            {
                groupStarts.Add(writer.Length);
                lastLength = 0;
            }

            writer.Text(text, last.AsSpan(0, lastLength));
            if (last.Length < text.Length)
            {
                last = new byte[text.Length];
            }

            text.CopyTo(last);
            lastLength = text.Length;
            count++;
        }

        public PackedStrings Build()
        {
            int[] bounds = [.. groupStarts, writer.Length];
            return new PackedStrings(count, writer.ToArray(), bounds);
        }
    }
}
