using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using UncertainPS.Patterns;
using UncertainPS.Text;

namespace UncertainPS.Scanning.Seeds;

/// <summary>
/// A position where another symbol than the heavy one is likely enough, and its swaps, likeliest first.
/// </summary>
/// <param name="Heavy">The most that it gives a seed which accepts its heavy symbol.</param>
internal readonly record struct Site(int Position, double Heavy, int FirstSwap, int EndSwap);

/// <summary>
/// What taking another symbol than the heavy one adds to a position's byte, and multiplies its share by.
/// </summary>
internal readonly record struct Swap(int Gain, double Ratio);

/// <summary>Lists the sites of one stretch after another.</summary>
/// <param name="floor">The least probability of a seed that is looked up.</param>
/// <param name="largestClass">The most keys that a position of a seed wants, unless it accepts anything.</param>
/// <param name="spellsAny">Some position of a seed accepts anything.</param>
internal sealed class DoubtfulSites(TextBlock text, double floor, int largestClass, bool spellsAny)
{
    private const int RowsRemembered = 256;
    private const int MostSwapsKept = 1 << 14;

    private readonly int[] keys = text.Alphabet.Keys(caseSensitive: false);
    private readonly byte highestPenalty = (byte)Math.Min(Sketch.Impossible - 1, Sketch.Budget(floor / largestClass));
    private readonly ChoiceMerger merger = new();
    private readonly List<Site> sites = [];
    private readonly List<Swap> swaps = [];

    // By the low bits of the row. An unused entry has the empty row, which is never a site.
    private readonly (int Row, Site Site)[] remembered = new (int, Site)[RowsRemembered];

    public ReadOnlySpan<Swap> Swaps => CollectionsMarshal.AsSpan(swaps);

    /// <summary>
    /// The most that a position gives a seed of which this choice is the likeliest that it accepts. A class accepts
    /// later choices too, so the seed is looked up under this one on behalf of them all.
    /// </summary>
    public static double ShareOf(ReadOnlySpan<Choice> byKey, int choice, int largestClass, bool spellsAny)
    {
        if (choice == 0 && spellsAny)
        {
            return 1;
        }

        double share = 0;
        foreach (Choice accepted in byKey[choice..Math.Min(byKey.Length, choice + largestClass)])
        {
            share += accepted.Probability;
        }

        return Math.Min(1, share);
    }

    /// <summary>Good until the next call.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public ReadOnlySpan<Site> Within(StartRange stretch)
    {
        sites.Clear();
        if (swaps.Count > MostSwapsKept)
        {
            swaps.Clear();
            Array.Clear(remembered);
        }

        ReadOnlySpan<byte> penalties = text.Penalties.Slice(stretch.First, stretch.Count);
        int at = 0;
        while (true)
        {
            int skipped = penalties[at..].IndexOfAnyInRange((byte)0, highestPenalty);
            if (skipped < 0)
            {
                return CollectionsMarshal.AsSpan(sites);
            }

            at += skipped;
            sites.Add(SiteAt(stretch.First + at));
            at++;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Site SiteAt(int position)
    {
        int row = text.Rows[position];
        ref (int Row, Site Site) known = ref remembered[row & (RowsRemembered - 1)];
        if (known.Row != row)
        {
            known.Row = row;
            known.Site = Describe(merger.ByKey(text.Table[row], keys));
        }

        return known.Site with
        {
            Position = position,
        };
    }

    private Site Describe(ReadOnlySpan<Choice> byKey)
    {
        double heavy = ShareOf(byKey, choice: 0, largestClass, spellsAny);
        int firstSwap = swaps.Count;
        for (int choice = 1; choice < byKey.Length; choice++)
        {
            double share = ShareOf(byKey, choice, largestClass, spellsAny);
            if (share < floor)
            {
                break;
            }

            int gain = Sketch.ByteOf(byKey[choice].Symbol) - Sketch.ByteOf(byKey[0].Symbol);
            swaps.Add(new Swap(gain, share / heavy));
        }

        return new Site(Position: 0, heavy, firstSwap, swaps.Count);
    }
}
