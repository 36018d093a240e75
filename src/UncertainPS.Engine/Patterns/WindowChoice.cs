namespace UncertainPS.Patterns;

/// <summary>A symbol that a position of a window may take, with a probability that may depend on another.</summary>
/// <param name="Symbol">Its number in the alphabet, or <see cref="OtherSymbols"/>.</param>
/// <param name="Given">The offset in the window that it depends on, or <see cref="NoOffset"/>.</param>
/// <param name="GivenSymbol">The symbol at that offset which decides between the two probabilities.</param>
/// <param name="IfPresent">The probability when the given symbol is there, and when nothing is given.</param>
/// <param name="IfAbsent">The probability when it is not.</param>
internal readonly record struct WindowChoice(int Symbol, int Given, int GivenSymbol, double IfPresent, double IfAbsent)
{
    /// <summary>Stands for all the symbols that the position's other choices do not name.</summary>
    public const int OtherSymbols = 0;

    private const int NoOffset = -1;

    /// <summary>Its probability is what the position's other choices leave, or 1 if it is alone.</summary>
    public static WindowChoice Rest => Independent(OtherSymbols, 1);

    public bool IsDependent => Given != NoOffset;

    public static WindowChoice Independent(int symbol, double probability) =>
        new(symbol, NoOffset, GivenSymbol: 0, probability, probability);

    public double ProbabilityGiven(int symbolAtGiven) => symbolAtGiven == GivenSymbol ? IfPresent : IfAbsent;
}
