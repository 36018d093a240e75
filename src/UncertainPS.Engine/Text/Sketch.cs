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

    /// <summary>Large alphabets share bytes, which only lets more starts through.</summary>
    public static byte ByteOf(int foldedKey) =>
        foldedKey == 0 ? (byte)0 : (byte)(1 + ((foldedKey - 1) % byte.MaxValue));

    /// <summary>The largest penalty that something of this probability can have. The small allowance covers the logarithm's own rounding.</summary>
    public static int Budget(double probability) => (int)Math.Clamp(Scale(probability) + 1e-6, 0, Impossible);

    public static Sketch Of(ReadOnlySpan<Choice> byFoldedKey) =>
        new(
            byFoldedKey.IsEmpty ? (byte)0 : ByteOf(byFoldedKey[0].Symbol),
            byFoldedKey.Length < 2 ? Impossible : (byte)Math.Clamp(Scale(byFoldedKey[1].Probability), 0, Impossible - 1)
        );

    private static double Scale(double probability) => -Math.Log(probability) * PenaltyScale;
}
