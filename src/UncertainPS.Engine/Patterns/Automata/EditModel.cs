using UncertainPS.Text;

namespace UncertainPS.Patterns.Automata;

/// <summary>
/// What an edit costs. It is cheap only where the source was in doubt. The constants are a model, not a measurement of
/// any one source, and stay well under 1 so that a bad stretch of text does not match everything.
/// </summary>
internal static class EditModel
{
    private const double LeastDoubt = 0.001;
    private const double MostDoubt = 0.5;

    // The probability of each kind of edit is this share of the doubt.
    private const double SubstitutionShare = 0.03;
    private const double InsertionShare = 0.3;
    private const double DeletionShare = 0.1;

    /// <summary>1 less the probability of the position's likeliest symbol, kept within bounds.</summary>
    public static double Doubt(ReadOnlySpan<Choice> choices) =>
        choices.IsEmpty ? MostDoubt : Math.Clamp(1 - choices[0].Probability, LeastDoubt, MostDoubt);

    /// <summary>A pattern symbol on a position whose best guess is another.</summary>
    public static double Substitution(double probability, double doubt) =>
        Math.Max(probability, SubstitutionShare * doubt);

    /// <summary>A position that the pattern lacks.</summary>
    public static double Insertion(double doubt) => InsertionShare * doubt;

    /// <summary>A pattern symbol that the text lacks, between two positions.</summary>
    public static double Deletion(double doubtBefore, double doubtAfter) =>
        DeletionShare * Math.Max(doubtBefore, doubtAfter);
}
