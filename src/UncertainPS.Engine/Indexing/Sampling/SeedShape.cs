using UncertainPS.Storage;

namespace UncertainPS.Indexing.Sampling;

/// <summary>
/// The sizes of a sampled index. Every <see cref="Stride"/>-th position is a <em>sample</em>, and its <em>seed</em> is
/// the best guess from there on, with a digit for each symbol and the first in the highest bits. The seed's first bits
/// are the number of its bucket, and its last 16 are its <em>tag</em>.
/// </summary>
/// <param name="DigitBits">2, 4 or 8. Symbols share a digit where there are more of them than digits.</param>
/// <param name="Stride">The positions from one sample to the next.</param>
/// <param name="SureLength">The symbols of some seed that a pattern of the minimum length is sure to cover.</param>
/// <param name="BucketBits">A multiple of the digit's bits, up to 16.</param>
internal readonly record struct SeedShape(int DigitBits, int Stride, int SureLength, int BucketBits)
{
    public const int TagBits = 16;
    public const int LongestStride = 64;

    // Digits that add up to this many bits are rare enough in a full segment.
    private const int RareBits = 26;

    // From 16 to 64 entries: one or two cache lines of tags.
    private const int LeastEntryBitsPerBucket = 4;

    public int DigitValues => 1 << DigitBits;

    public int Buckets => 1 << BucketBits;

    public int SeedBits => BucketBits + TagBits;

    /// <summary>The digits of a seed.</summary>
    public int Length => SeedBits >> int.Log2(DigitBits);

    public int BucketLength => BucketBits >> int.Log2(DigitBits);

    /// <summary>The lowest bit of each digit of a 32-bit number.</summary>
    public uint LowBits =>
        DigitBits switch
        {
            2 => 0x5555_5555,
            4 => 0x1111_1111,
            _ => 0x0101_0101u,
        };

    /// <param name="minimumLength">Of the patterns to serve, from 2.</param>
    /// <param name="symbols">The size of the alphabet.</param>
    /// <param name="positions">The length of the text.</param>
    public static SeedShape For(int minimumLength, int symbols, int positions)
    {
        // Three quarters of a short pattern go to the seed, and the rest to the stride.
        int room = minimumLength - (minimumLength / 4);

        // Each digit has fewer neighbours the narrower it is, so digits widen only if a seed is too common otherwise.
        int digitBits = 2;
        while (digitBits < 8 && room * digitBits < RareBits - digitBits && symbols > 1 << digitBits)
        {
            digitBits *= 2;
        }

        int sureLength = Math.Min(room, (RareBits + digitBits - 1) / digitBits);
        int stride = Math.Min(minimumLength - sureLength + 1, LongestStride);
        int wantedBits = int.Log2(Math.Max(1, positions / stride)) - LeastEntryBitsPerBucket;
        int bucketLength = Math.Clamp(wantedBits / digitBits, 0, Math.Min(sureLength, TagBits / digitBits));
        var shape = new SeedShape(digitBits, stride, sureLength, bucketLength * digitBits);
        return shape with { SureLength = Math.Min(sureLength, shape.Length) };
    }

    public static SeedShape Load(ExtentReader reader)
    {
        var shape = new SeedShape(reader.Int32(), reader.Int32(LongestStride), reader.Int32(), reader.Int32(TagBits));
        reader.Require(shape.DigitBits is 2 or 4 or 8 && shape.Stride > 0);
        reader.Require(shape.BucketBits % shape.DigitBits == 0 && shape.SureLength <= shape.Length);
        return shape;
    }

    public void Save(ExtentWriter writer)
    {
        writer.Write(DigitBits);
        writer.Write(Stride);
        writer.Write(SureLength);
        writer.Write(BucketBits);
    }

    public int SamplesIn(int positions) => (int)(((long)positions + Stride - 1) / Stride);

    /// <summary>How far up in a seed one of its digits lies.</summary>
    public int ShiftOf(int digit) => SeedBits - ((digit + 1) * DigitBits);
}
