using System.Buffers.Binary;
using System.Numerics;
using System.Runtime.CompilerServices;
using UncertainPS.Text;

namespace UncertainPS.Indexing.Sampling;

/// <summary>
/// Goes through the samples of a block a batch at a time, and works out their seeds and how much they are in doubt.
/// Doubt is worked out at every position, since whole vectors of neighbours cost less than single samples.
/// </summary>
internal sealed class SeedReader
{
    private const int PositionsPerBatch = 1 << 14;

    private readonly TextBlock text;
    private readonly SeedShape shape;
    private readonly RowDigits rows;
    private readonly int sampleCount;
    private readonly uint[] seeds;

    // By position, from the batch's first sample. Each has room for a seed and a vector past the batch.
    private readonly byte[] values;
    private readonly byte[] ownCosts;
    private readonly byte[][] substitutionCosts;

    public SeedReader(TextBlock text, SeedShape shape, RowDigits rows)
    {
        this.text = text;
        this.shape = shape;
        this.rows = rows;
        sampleCount = shape.SamplesIn(text.Length);
        seeds = new uint[Math.Min(sampleCount, PositionsPerBatch / shape.Stride)];
        int room = (seeds.Length * shape.Stride) + shape.Length + Math.Max(Vector<byte>.Count, 2 * sizeof(ulong));
        values = new byte[room];
        ownCosts = new byte[room];
        substitutionCosts = [.. Enumerable.Range(0, DoubtList.Levels).Select(_ => new byte[room])];
    }

    /// <summary>The number of the batch's first sample.</summary>
    public int First { get; private set; }

    public int Count { get; private set; }

    public ReadOnlySpan<uint> Seeds => seeds.AsSpan(0, Count);

    /// <summary>
    /// After <see cref="MeasureDoubt"/>, by position: at most what the sure part of a seed costs, however it is read.
    /// </summary>
    public ReadOnlySpan<byte> OwnCosts => ownCosts;

    private int Positions => Count * shape.Stride;

    /// <summary>
    /// After <see cref="MeasureDoubt"/>, by position: at most what it costs to change this many digits of a seed, from
    /// 1; or <see cref="Sketch.Impossible"/>.
    /// </summary>
    public ReadOnlySpan<byte> SubstitutionCosts(int substitutions) => substitutionCosts[substitutions - 1];

    public void Rewind()
    {
        First = 0;
        Count = 0;
    }

    public bool MoveNext()
    {
        First += Count;
        Count = Math.Min(seeds.Length, sampleCount - First);
        if (Count == 0)
        {
            return false;
        }

        Load(rows.Digits);
        FindSeeds();
        return true;
    }

    public void MeasureDoubt()
    {
        Load(rows.OwnCosts);
        SumOwnCosts();
        Load(rows.Penalties);
        SumLeastPenalties();
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<byte> AddSaturating(Vector<byte> one, Vector<byte> other) => one + Vector.Min(other, ~one);

    /// <summary>Leaves the lesser of the two in <paramref name="kept"/>, and returns the greater.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<byte> KeepLesser(ref Vector<byte> kept, Vector<byte> other)
    {
        Vector<byte> greater = Vector.Max(kept, other);
        kept = Vector.Min(kept, other);
        return greater;
    }

    /// <summary>A sum of possible penalties stays possible, however large.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<byte> AddPenalty(Vector<byte> sum, Vector<byte> penalty)
    {
        Vector<byte> possible = Vector.Min(AddSaturating(sum, penalty), new Vector<byte>(Sketch.Impossible - 1));
        return possible | Vector.Equals(penalty, new Vector<byte>(Sketch.Impossible));
    }

    // The slice proves that a vector can be loaded at any offset within a seed.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ref byte NearbyValues(int position) => ref values.AsSpan(position, shape.Length + Vector<byte>.Count)[0];

    // Past the text's end, all is as in an empty position.
    private void Load(byte[] valueOfRow)
    {
        int start = First * shape.Stride;
        int length = Math.Min(Positions + shape.Length, text.Length - start);
        text.Rows.LookUp(start, valueOfRow, values.AsSpan(0, length));
        values.AsSpan(length).Fill(valueOfRow[DistributionTable.EmptyRow]);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void FindSeeds()
    {
        const int DigitsInWord = sizeof(ulong);
        ReadOnlySpan<byte> digits = values;
        Span<uint> found = seeds.AsSpan(0, Count);
        var packer = new DigitPacker(shape.DigitBits);
        int stride = shape.Stride;
        int wordBits = DigitsInWord * shape.DigitBits;
        bool needsTwoWords = shape.Length > DigitsInWord;
        int spareBits = (needsTwoWords ? 2 * wordBits : wordBits) - shape.SeedBits;
        for (int sample = 0; sample < found.Length; sample++)
        {
            ReadOnlySpan<byte> own = digits.Slice(sample * stride, 2 * DigitsInWord);
            ulong packed = packer.Pack(own);
            if (needsTwoWords)
            {
                packed = (packed << wordBits) | packer.Pack(own[DigitsInWord..]);
            }

            found[sample] = (uint)(packed >> spareBits);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void SumOwnCosts()
    {
        int length = shape.SureLength;
        for (int position = 0; position < Positions; position += Vector<byte>.Count)
        {
            ref byte near = ref NearbyValues(position);
            Vector<byte> sum = Vector<byte>.Zero;
            for (int offset = 0; offset < length; offset++)
            {
                sum = AddSaturating(sum, Vector.LoadUnsafe(ref near, (nuint)offset));
            }

            sum.CopyTo(ownCosts, position);
        }
    }

    // Each penalty sinks through the four least so far, as in an insertion sort.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void SumLeastPenalties()
    {
        int length = shape.Length;
        for (int position = 0; position < Positions; position += Vector<byte>.Count)
        {
            ref byte near = ref NearbyValues(position);
            var first = new Vector<byte>(Sketch.Impossible);
            Vector<byte> second = first;
            Vector<byte> third = first;
            Vector<byte> fourth = first;
            for (int offset = 0; offset < length; offset++)
            {
                Vector<byte> left = KeepLesser(ref first, Vector.LoadUnsafe(ref near, (nuint)offset));
                left = KeepLesser(ref second, left);
                left = KeepLesser(ref third, left);
                fourth = Vector.Min(fourth, left);
            }

            Vector<byte> ofTwo = AddPenalty(first, second);
            Vector<byte> ofThree = AddPenalty(ofTwo, third);
            first.CopyTo(substitutionCosts[0], position);
            ofTwo.CopyTo(substitutionCosts[1], position);
            ofThree.CopyTo(substitutionCosts[2], position);
            AddPenalty(ofThree, fourth).CopyTo(substitutionCosts[3], position);
        }
    }

    /// <summary>Joins eight digits, a byte each, into one number: first in pairs, then in fours, then all.</summary>
    private readonly struct DigitPacker(int bits)
    {
        private const ulong EvenBytes = 0x00FF_00FF_00FF_00FF;
        private const ulong EvenPairs = 0x0000_FFFF_0000_FFFF;
        private const ulong LowHalf = 0x0000_0000_FFFF_FFFF;

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public ulong Pack(ReadOnlySpan<byte> digits)
        {
            ulong word = BinaryPrimitives.ReadUInt64BigEndian(digits);
            word = (word & EvenBytes) | ((word & ~EvenBytes) >> (8 - bits));
            word = (word & EvenPairs) | ((word & ~EvenPairs) >> (16 - (2 * bits)));
            return (word & LowHalf) | ((word & ~LowHalf) >> (32 - (4 * bits)));
        }
    }
}
