namespace UncertainPS.Text;

/// <summary>
/// Two bytes that sum up a position for the scan. <see cref="Heavy"/> stands for the likeliest symbol, ignoring case;
/// <see cref="Penalty"/> is at most what any other symbol costs, in sixteenths of −ln p. Both err towards a match.
/// </summary>
internal readonly record struct Sketch(byte Heavy, byte Penalty)
{
    /// <summary>The penalty when no other symbol is possible at all.</summary>
    public const byte Impossible = byte.MaxValue;

    private const int PenaltyScale = 16;
    private const double RoundingAllowance = 1e-6;

    /// <summary>Large alphabets share bytes, which only lets more starts through.</summary>
    public static byte ByteOf(int foldedKey) =>
        foldedKey == 0 ? (byte)0 : (byte)(1 + ((foldedKey - 1) % byte.MaxValue));

    /// <summary>
    /// The largest penalty that something of this probability can have. The small allowance covers the logarithm's own
    /// rounding.
    /// </summary>
    public static int Budget(double probability) =>
        (int)Math.Clamp(Scale(probability) + RoundingAllowance, 0, Impossible);

    /// <param name="byFoldedKey">A position's choices with case variants added up, likeliest first.</param>
    public static Sketch Of(ReadOnlySpan<Choice> byFoldedKey)
    {
        if (byFoldedKey.IsEmpty)
        {
            return new Sketch(Heavy: 0, Impossible);
        }

        byte heavy = ByteOf(byFoldedKey[0].Symbol);
        if (byFoldedKey.Length == 1)
        {
            return new Sketch(heavy, Impossible);
        }

        // The runner-up is the cheapest of the other symbols.
        return new Sketch(heavy, CostOf(byFoldedKey[1].Probability));
    }

    /// <summary>The cost of something possible, rounded down, and so always below <see cref="Impossible"/>.</summary>
    public static byte CostOf(double probability) => (byte)Math.Clamp(Scale(probability), 0, Impossible - 1);

    private static double Scale(double probability) => -Math.Log(probability) * PenaltyScale;
}
