namespace UncertainPS.Scanning.Edits;

/// <summary>
/// How a target is cut up for seeds. Its longest run of plain positions, which accept one byte each, is cut into k + 1
/// parts, and the parts are paired. With at most k edits in all, some pair has at most one, or else the part that is
/// left over has none. A pair with one edit begins or ends with an exact seed, and the rest of it nearly matches.
/// </summary>
/// <param name="First">Where the run begins.</param>
/// <param name="Length">The run's length.</param>
internal readonly record struct SeedLayout(int First, int Length, int MostEdits)
{
    /// <summary>A seed fits in one 64-bit word.</summary>
    public const int LongestSeed = 8;

    /// <summary>So does the rest of a pair that is checked, with room for an insertion.</summary>
    public const int LongestRest = 7;

    /// <summary>Zero if the run is too short to cut.</summary>
    public int SeedLength => Math.Min(LongestSeed, PartLength);

    public int Pairs => (MostEdits + 1) / 2;

    public bool HasLeftOver => MostEdits % 2 == 0;

    /// <summary>
    /// Spare positions go to the part that is left over if there is one, since it has no second check.
    /// </summary>
    public int PairLength => HasLeftOver ? 2 * PartLength : Length / Pairs;

    public int RestLength => Math.Min(LongestRest, PairLength - SeedLength);

    public int LeftOverLength => Math.Min(LongestSeed, Length - (Pairs * PairLength));

    private int PartLength => Length / (MostEdits + 1);

    public static SeedLayout Of(EditTarget target)
    {
        ByteSet[] positions = target.Positions;
        int bestEnd = 0;
        int bestLength = 0;
        int length = 0;
        for (int position = 0; position < positions.Length; position++)
        {
            length = positions[position].Count == 1 ? length + 1 : 0;
            if (length > bestLength)
            {
                bestEnd = position + 1;
                bestLength = length;
            }
        }

        return new SeedLayout(bestEnd - bestLength, bestLength, target.MostEdits);
    }
}
