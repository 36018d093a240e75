namespace UncertainPS.Indexing.Transform;

/// <summary>A horizon, and what the transform will write under it.</summary>
/// <param name="Horizon">The longest stretch that one set of substitutions may span.</param>
/// <param name="Length">Of the transformed text.</param>
/// <param name="Shares">The factors, counted for each thread that will write some.</param>
internal readonly record struct HorizonChoice(int Horizon, int Length, FactorShare[] Shares)
{
    /// <summary>The horizon, not the budget, ended some factor.</summary>
    public bool WasCut => Shares.Any(share => share.WasCut);

    /// <summary>Measures the horizon that the user asked for, or else chooses one from the text.</summary>
    /// <param name="heavy">The text.</param>
    /// <param name="settings">What the user asked for.</param>
    /// <param name="longest">The longest transformed text that fits in memory.</param>
    /// <param name="cores">For the counting.</param>
    public static HorizonChoice For(HeavyText heavy, IndexSettings settings, long longest, ParallelOptions cores) =>
        new HorizonChooser(heavy, longest, cores).Choose(settings);
}
