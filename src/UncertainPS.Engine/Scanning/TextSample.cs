using System.Runtime.CompilerServices;
using UncertainPS.Patterns;
using UncertainPS.Simd;
using UncertainPS.Text;

namespace UncertainPS.Scanning;

/// <summary>How much doubt a text has. Texts of one level are best scanned in much the same way.</summary>
internal enum DoubtLevel
{
    None,
    Some,

    /// <summary>Many positions have a close runner-up, as in a run of N.</summary>
    Much,
}

/// <summary>
/// How common each heavy byte and each penalty is in a few stretches of a block. It guides the scan of any block with
/// that alphabet and level of doubt, and changes no answer.
/// </summary>
internal sealed class TextSample
{
    private const int StretchCount = 16;
    private const int StretchLength = 64;

    // A sample of one repeated letter says little of the text around it.
    private const double HighestChanceOfAgreeing = 0.3;

    private readonly int[] heavyCounts = new int[byte.MaxValue + 1];

    // Only some searches ask about the penalties, so they are counted on first use. A race only repeats the work.
    private readonly byte[] penalties = new byte[StretchCount * StretchLength];
    private int[]? penaltyCounts;

    private readonly int size;

    public TextSample(TextBlock text, StartRange within)
    {
        foreach (StartRange stretch in Stretches(within, StretchLength))
        {
            foreach (byte heavy in text.Heavy.Slice(stretch.First, stretch.Count))
            {
                heavyCounts[heavy]++;
            }

            text.Penalties.Slice(stretch.First, stretch.Count).CopyTo(penalties.AsSpan(size));
            size += stretch.Count;
        }
    }

    /// <summary>That two positions have the same heavy byte.</summary>
    public double ChanceOfAgreeing
    {
        get
        {
            double agreeingPairs = 0;
            foreach (int count in heavyCounts)
            {
                agreeingPairs += count * count;
            }

            return Math.Min(HighestChanceOfAgreeing, agreeingPairs / Math.Max(1, size * size));
        }
    }

    /// <summary>For a large mapped text, where each further place costs a page.</summary>
    public static TextSample OfBeginning(TextBlock text) =>
        new(text, new StartRange(0, text.Length).WithCount(StretchCount * StretchLength));

    /// <summary>Evenly spaced, and no more than the range holds.</summary>
    public static IEnumerable<StartRange> Stretches(StartRange within, int length)
    {
        long step = Math.Max(length, (within.Count + StretchCount - 1L) / StretchCount);
        for (long first = within.First; first < within.End; first += step)
        {
            yield return new StartRange((int)first, within.End).WithCount(length);
        }
    }

    /// <summary>Quick enough to ask of every block.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static DoubtLevel DoubtOf(TextBlock text, StartRange within)
    {
        const int Glimpse = 8;
        const int ShortestStep = 64;
        const int CloseRunnerUp = 48;
        const int ManyIsOneIn = 3;

        int seen = 0;
        int doubtful = 0;
        int close = 0;
        long step = Math.Max(ShortestStep, within.Count / StretchCount);
        for (long first = within.First; first < within.End; first += step)
        {
            foreach (byte penalty in text.Penalties.Slice((int)first, (int)Math.Min(Glimpse, within.End - first)))
            {
                seen++;
                if (penalty < Sketch.Impossible)
                {
                    doubtful++;
                }

                if (penalty < CloseRunnerUp)
                {
                    close++;
                }
            }
        }

        if (doubtful == 0)
        {
            return DoubtLevel.None;
        }

        return close * ManyIsOneIn >= seen ? DoubtLevel.Much : DoubtLevel.Some;
    }

    public int CountOf(byte heavy) => heavyCounts[heavy];

    public int CountOf(ByteClass members)
    {
        int total = 0;
        for (int heavy = 0; heavy < heavyCounts.Length; heavy++)
        {
            if (heavyCounts[heavy] > 0 && members.Contains((byte)heavy))
            {
                total += heavyCounts[heavy];
            }
        }

        return total;
    }

    /// <summary>The share of positions whose penalty is above a level.</summary>
    public double ShareAbove(byte level)
    {
        penaltyCounts ??= CountPenalties();
        int total = 0;
        foreach (int count in penaltyCounts.AsSpan(level + 1))
        {
            total += count;
        }

        return (double)total / Math.Max(1, size);
    }

    private int[] CountPenalties()
    {
        int[] counts = new int[byte.MaxValue + 1];
        foreach (byte penalty in penalties.AsSpan(0, size))
        {
            counts[penalty]++;
        }

        return counts;
    }
}
