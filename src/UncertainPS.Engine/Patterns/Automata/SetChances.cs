using System.Runtime.CompilerServices;
using UncertainPS.Text;

namespace UncertainPS.Patterns.Automata;

/// <summary>
/// How likely one position is to hold a symbol of each of an automaton's sets. It is filled again for each position.
/// </summary>
internal sealed class SetChances(Letters letters)
{
    private const int UsualChoices = 4;

    private readonly bool[] acceptsUnlisted = letters.InSets(Letters.Unlisted);
    private (double Probability, int Letter, int Symbol)[] choices = new (double, int, int)[UsualChoices];
    private int count;

    /// <summary>The likeliest symbol, or 0 if the position lists none.</summary>
    public int BestGuess => count == 0 ? 0 : choices[0].Symbol;

    public int LetterOfBestGuess => count == 0 ? Letters.Unlisted : choices[0].Letter;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Fill(ReadOnlySpan<Choice> listed, Alphabet alphabet)
    {
        if (listed.Length > choices.Length)
        {
            choices = new (double, int, int)[2 * listed.Length];
        }

        count = listed.Length;
        for (int i = 0; i < listed.Length; i++)
        {
            choices[i] = (listed[i].Probability, letters.Of(alphabet[listed[i].Symbol]), listed[i].Symbol);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Of(int set)
    {
        double accepted = 0;
        double refused = 0;
        foreach ((double probability, int letter, _) in choices.AsSpan(0, count))
        {
            // Multiplying by 0 or 1 is exact, and spares a branch that could not be predicted.
            double share = probability * Unsafe.BitCast<bool, byte>(letters.InSets(letter)[set]);
            accepted += share;
            refused += probability - share;
        }

        return acceptsUnlisted[set] ? Math.Max(accepted, 1 - refused) : accepted;
    }

    /// <summary>The likeliest symbol that a set accepts, or the best guess if it accepts none.</summary>
    public int LikeliestIn(int set)
    {
        foreach ((_, int letter, int symbol) in choices.AsSpan(0, count))
        {
            if (letters.InSets(letter)[set])
            {
                return symbol;
            }
        }

        return BestGuess;
    }
}
