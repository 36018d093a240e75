using System.Runtime.InteropServices;

namespace UncertainPS.Text;

/// <summary>One symbol (or key) that a position may hold.</summary>
[StructLayout(LayoutKind.Sequential, Pack = 4)]
internal readonly record struct Choice(int Symbol, double Probability)
{
    private const int LongestInsertionSort = 32;

    /// <summary>Likeliest first. Ties keep their order, so that every route guesses the same symbol.</summary>
    public static void Rank(Span<Choice> choices)
    {
        if (choices.Length > LongestInsertionSort)
        {
            // Unlike Span.Sort, this sort is stable.
            Choice[] ranked = [.. choices.ToArray().OrderByDescending(choice => choice.Probability)];
            ranked.CopyTo(choices);
            return;
        }

        for (int i = 1; i < choices.Length; i++)
        {
            Choice moving = choices[i];
            int at = i;
            while (at > 0 && choices[at - 1].Probability < moving.Probability)
            {
                choices[at] = choices[at - 1];
                at--;
            }

            choices[at] = moving;
        }
    }
}
