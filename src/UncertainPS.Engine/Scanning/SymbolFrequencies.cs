using UncertainPS.Simd;
using UncertainPS.Text;

namespace UncertainPS.Scanning;

/// <summary>
/// How common each heavy byte is at the start of a block. It guides the scan of any block with that alphabet, and
/// changes no answer.
/// </summary>
internal sealed class SymbolFrequencies
{
    private const int SampleSize = 1024;

    // A sample of one repeated letter says little of the text after it.
    private const double HighestChanceOfAgreeing = 0.3;

    private readonly int[] counts = new int[byte.MaxValue + 1];

    public SymbolFrequencies(TextBlock text)
    {
        ReadOnlySpan<byte> sample = text.Heavy.Slice(0, Math.Min(text.Length, SampleSize));
        foreach (byte heavy in sample)
        {
            counts[heavy]++;
        }

        double agreeingPairs = 0;
        foreach (int count in counts)
        {
            agreeingPairs += (double)count * count;
        }

        ChanceOfAgreeing = Math.Min(HighestChanceOfAgreeing, agreeingPairs / sample.Length / sample.Length);
    }

    /// <summary>That two positions have the same heavy byte.</summary>
    public double ChanceOfAgreeing { get; }

    public int CountOf(byte heavy) => counts[heavy];

    public int CountOf(ByteClass set)
    {
        int total = 0;
        for (int heavy = 0; heavy < counts.Length; heavy++)
        {
            if (counts[heavy] > 0 && set.Contains((byte)heavy))
            {
                total += counts[heavy];
            }
        }

        return total;
    }
}
