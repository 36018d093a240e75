using System.Runtime.CompilerServices;
using UncertainPS.Text;

namespace UncertainPS.Patterns.Automata;

/// <param name="Symbol">Its number in the alphabet, or 0 for what the position leaves unlisted.</param>
/// <param name="Ratio">Its probability over the best guess's.</param>
internal readonly record struct LetterChoice(int Letter, int Symbol, double Probability, double Ratio);

/// <summary>One position as an automaton sees it. It is filled again for each position.</summary>
internal sealed class LetterChoices(Letters letters)
{
    // A sum this near to 1 is 1, but for rounding.
    private const double Rounding = 1e-12;

    private LetterChoice[] choices = new LetterChoice[8];
    private int count;

    /// <summary>The best guess first, and last whatever is unlisted.</summary>
    public ReadOnlySpan<LetterChoice> All => choices.AsSpan(0, count);

    /// <summary>Rounding in the input has lifted the sum past 1.</summary>
    public bool IsOverfull { get; private set; }

    public void Fill(TextBlock text, int position) => Fill(text.Distribution(position), text.Alphabet);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Fill(ReadOnlySpan<Choice> listed, Alphabet alphabet)
    {
        if (listed.Length >= choices.Length)
        {
            choices = new LetterChoice[2 * listed.Length];
        }

        double sum = 0;
        count = 0;
        foreach (Choice choice in listed)
        {
            double ratio = choice.Probability / listed[0].Probability;
            int letter = letters.Of(alphabet[choice.Symbol]);
            choices[count] = new LetterChoice(letter, choice.Symbol, choice.Probability, ratio);
            count++;
            sum += choice.Probability;
        }

        IsOverfull = sum > 1 + Rounding;
        if (sum < 1 - Rounding)
        {
            // What is unlisted is spread over many symbols, so it is never likelier than the least of those listed.
            double ratio = count == 0 ? 1 : Math.Min(choices[count - 1].Ratio, (1 - sum) / listed[0].Probability);
            choices[count] = new LetterChoice(Letters.Unlisted, Symbol: 0, 1 - sum, ratio);
            count++;
        }
    }

    /// <summary>Makes it what lies outside the document.</summary>
    public void FillWithEdge()
    {
        choices[0] = new LetterChoice(Letters.Edge, Symbol: 0, Probability: 1, Ratio: 1);
        count = 1;
        IsOverfull = false;
    }

    /// <summary>
    /// No position counts for more than 1. So where the choices that a state can use add up to more, each is scaled
    /// down by this.
    /// </summary>
    public double ScaleFor(Dfa dfa, DfaState state)
    {
        if (!IsOverfull)
        {
            return 1;
        }

        double used = 0;
        foreach (LetterChoice choice in All)
        {
            Transition step = dfa.Step(state, choice.Letter);
            if (step.EndingsBefore != Endings.None || step.Next!.Threads.Length > 0)
            {
                used += choice.Probability;
            }
        }

        return 1 / Math.Max(1, used);
    }
}
