using UncertainPS.Simd;

namespace UncertainPS.Scanning.Edits;

/// <summary>
/// Estimates what each strategy costs for one target, in processor cycles for each range of starts. The constants are
/// rounded measurements. They affect only speed.
/// </summary>
/// <param name="symbolChance">The chance that a symbol of a target equals one of the text.</param>
/// <param name="starts">The usual number of starts in a range.</param>
internal sealed class EditCosts(double symbolChance, VectorWidth width, int starts)
{
    private const double WordStep = 12;
    private const double LaneStep = 9;
    private const double DiagonalStep = 11;
    private const double SeedCheck = 35;
    private const double SuspectUpkeep = 150;
    private const double SiftStep = 3;
    private const double PlaneStep = 200;
    private const int ByteBits = 8;
    private const int WordBits = 64;

    // With few vectors, each step in lanes waits for the last one's result.
    private const double LaneWait = 15;

    // How far past its last start a pass usually reads.
    private const int UsualReach = 20;

    // An edit is of three kinds, but many sets of edits give the same text.
    private const double KindsOfEdit = 1.8;

    /// <summary>What a pass by seeds costs however few its targets are.</summary>
    public double OfSeedPass => SiftStep * (starts + UsualReach);

    /// <summary>The same for a pass in lanes.</summary>
    public double OfLanePass => LaneWait * (starts + UsualReach);

    /// <summary>The same for a pass along diagonals, which makes a plane of each symbol.</summary>
    public double OfDiagonalPass => Windows(edits: 0) * PlaneStep / symbolChance / LanesOf(ByteBits);

    /// <summary>Guesses the text's symbol frequencies from those of the targets.</summary>
    public static EditCosts For(IReadOnlyList<EditTarget> targets, VectorWidth width, int starts)
    {
        const int SampledTargets = 200;
        const double ChanceInDna = 0.25;
        int[] counts = new int[ByteSet.Capacity];
        int step = 1 + (targets.Count / SampledTargets);
        double total = 0;
        double equalPairs = 0;
        for (int number = 0; number < targets.Count; number += step)
        {
            foreach (ref readonly ByteSet position in targets[number].Positions.AsSpan())
            {
                if (position.Count == 1)
                {
                    equalPairs += counts[position.First];
                    counts[position.First]++;
                    total++;
                }
            }
        }

        double pairs = total * (total - 1) / 2;
        return new EditCosts(equalPairs > 0 ? equalPairs / pairs : ChanceInDna, width, starts);
    }

    public double EveryStart(int length, int edits) => Confirming(starts, length, edits);

    public double Diagonals(int length, int edits)
    {
        if (edits > DiagonalPass.MostEdits)
        {
            return double.PositiveInfinity;
        }

        // A vector of windows goes on for as many rounds as some diagonal of it is likely to stay alive.
        int diagonals = DiagonalKernel.Diagonals * LanesOf(WordBits);
        int mostRows = Math.Min(length, DiagonalKernel.MostRows);
        int rows = DiagonalKernel.Round;
        while (rows < mostRows && Chance(rows, edits) * diagonals > 1)
        {
            rows += DiagonalKernel.Round;
        }

        double steps = Windows(edits) * DiagonalStep * rows / LanesOf(WordBits);
        return steps + FalseAlarms(mostRows, length, edits);
    }

    public double Lanes(int laneBits, int length, int edits)
    {
        if (edits >= laneBits)
        {
            return double.PositiveInfinity;
        }

        int excerpt = Math.Min(length, laneBits);
        double steps = (starts + excerpt + edits) * LaneStep / LanesOf(laneBits);
        return steps + FalseAlarms(excerpt, length, edits);
    }

    public double Seeds(SeedLayout layout, int length)
    {
        if (layout.SeedLength == 0)
        {
            return double.PositiveInfinity;
        }

        double seedChance = Chance(layout.SeedLength, edits: 0);
        double suspects = 2 * layout.Pairs * seedChance * Chance(layout.RestLength, edits: 1);
        if (layout.HasLeftOver)
        {
            suspects += Chance(layout.LeftOverLength, edits: 0);
        }

        int edits = layout.MostEdits;
        double checks = (starts + length) * (edits + 1) * seedChance * SeedCheck;
        return checks + ((starts + (2 * edits)) * suspects * Suspecting(length, edits));
    }

    private static double Confirming(int count, int length, int edits)
    {
        int activeWords = 1 + (Math.Min(length, 2 * edits) / WordBits);
        return (count + length + edits) * activeWords * WordStep;
    }

    private static double Suspecting(int length, int edits) => SuspectUpkeep + Confirming(2 * edits, length, edits);

    private int LanesOf(int laneBits) => Math.Max(1, (int)width / laneBits);

    private double Windows(int edits) => Math.Ceiling((double)starts / (DiagonalKernel.Diagonals - (2 * edits)));

    /// <summary>The cost of confirming the places where an excerpt fits and the whole target does not.</summary>
    private double FalseAlarms(int excerpt, int length, int edits)
    {
        double chance = excerpt < length ? Chance(excerpt, edits) : 0;
        return Math.Min((starts + (2 * edits)) * chance * Suspecting(length, edits), EveryStart(length, edits));
    }

    /// <summary>
    /// Roughly, the chance that so many symbols are within so many edits of the text at a given place.
    /// </summary>
    private double Chance(int length, int edits)
    {
        if (edits >= length)
        {
            return 1;
        }

        double chance = Math.Pow(symbolChance, length - edits);
        for (int edit = 1; edit <= edits; edit++)
        {
            chance *= KindsOfEdit * (length - edit + 1) / edit;
        }

        return Math.Min(1, chance);
    }
}
