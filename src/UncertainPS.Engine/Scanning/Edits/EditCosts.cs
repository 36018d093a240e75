using UncertainPS.Simd;

namespace UncertainPS.Scanning.Edits;

/// <summary>
/// Estimates what each strategy costs for one target, in processor cycles for each position of the text. The constants
/// are rounded measurements. They affect only speed.
/// </summary>
/// <param name="symbolChance">The chance that a symbol of a target equals one of the text.</param>
internal sealed class EditCosts(double symbolChance, VectorWidth width)
{
    /// <summary>What a pass by seeds costs however few its targets are.</summary>
    public const double SeedPass = 3;

    /// <summary>The same for a pass in lanes, where a few vectors wait for their own last step.</summary>
    public const double LanePass = 8;

    private const double WordStep = 8;
    private const double LaneStep = 5;
    private const double DiagonalStep = 8;
    private const double SeedCheck = 15;
    private const double SuspectUpkeep = 100;
    private const int WordBits = 64;

    // An edit is of three kinds, but many sets of edits give the same text.
    private const double KindsOfEdit = 1.8;

    /// <summary>The same for a pass along diagonals, which makes a plane of each symbol.</summary>
    public double DiagonalPass => 3 / symbolChance / LanesOf(8);

    /// <summary>Guesses the text's symbol frequencies from those of the targets.</summary>
    public static EditCosts For(IReadOnlyList<EditTarget> targets, VectorWidth width)
    {
        const int sampledTargets = 200;
        const double chanceInDna = 0.25;
        int[] counts = new int[ByteSet.Capacity];
        int step = 1 + (targets.Count / sampledTargets);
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
        return new EditCosts(equalPairs > 0 ? equalPairs / pairs : chanceInDna, width);
    }

    public static double EveryStart(int length, int edits) => WordStep * (1 + (Math.Min(length, 2 * edits) / WordBits));

    public double Diagonals(int length, int edits)
    {
        if (edits > Edits.DiagonalPass.MostEdits)
        {
            return double.PositiveInfinity;
        }

        int starts = (DiagonalKernel.Diagonals - (2 * edits)) * LanesOf(WordBits);
        int mostRows = Math.Min(length, DiagonalKernel.MostRows);
        int rows = DiagonalKernel.Round;
        while (rows < mostRows && Chance(rows, edits) * starts > 1)
        {
            rows += DiagonalKernel.Round;
        }

        return (DiagonalStep * rows / starts) + FalseAlarms(mostRows, length, edits);
    }

    public double Lanes(int laneBits, int length, int edits) =>
        edits < laneBits
            ? (LaneStep / LanesOf(laneBits)) + FalseAlarms(Math.Min(length, laneBits), length, edits)
            : double.PositiveInfinity;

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

        return ((layout.MostEdits + 1) * seedChance * SeedCheck) + (suspects * Confirming(length, layout.MostEdits));
    }

    private static double Confirming(int length, int edits) =>
        SuspectUpkeep + ((length + (3 * edits)) * EveryStart(length, edits));

    private int LanesOf(int laneBits) => Math.Max(1, (int)width / laneBits);

    /// <summary>The cost of confirming the places where an excerpt fits and the whole target does not.</summary>
    private double FalseAlarms(int excerpt, int length, int edits)
    {
        double chance = excerpt < length ? Chance(excerpt, edits) : 0;
        return Math.Min(chance * Confirming(length, edits), EveryStart(length, edits));
    }

    /// <summary>Roughly, the chance that so many symbols are within so many edits of the text at a given place.</summary>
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
