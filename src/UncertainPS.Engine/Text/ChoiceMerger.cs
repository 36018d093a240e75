using System.Runtime.InteropServices;

namespace UncertainPS.Text;

/// <summary>Adds up the choices of a position that share a number, in time linear in their count.</summary>
internal sealed class ChoiceMerger
{
    private readonly List<Choice> merged = [];

    // For each number, one more than its place in the merged list, or 0.
    private int[] places = new int[64];

    public void Add(int number, double probability)
    {
        if (number >= places.Length)
        {
            Array.Resize(ref places, 2 * number);
        }

        if (places[number] == 0)
        {
            merged.Add(new Choice(number, probability));
            places[number] = merged.Count;
        }
        else
        {
            int place = places[number] - 1;
            merged[place] = new Choice(number, merged[place].Probability + probability);
        }
    }

    /// <summary>The choices added since <see cref="Clear"/>, likeliest first.</summary>
    public Span<Choice> Ranked()
    {
        Span<Choice> choices = CollectionsMarshal.AsSpan(merged);
        Choice.Rank(choices);
        return choices;
    }

    /// <summary>A row as patterns see it: one choice for each key, likeliest first.</summary>
    public ReadOnlySpan<Choice> ByKey(ReadOnlySpan<Choice> row, int[] keys)
    {
        Clear();
        foreach (Choice choice in row)
        {
            Add(keys[choice.Symbol], choice.Probability);
        }

        return Ranked();
    }

    public void Clear()
    {
        foreach (Choice choice in CollectionsMarshal.AsSpan(merged))
        {
            places[choice.Symbol] = 0;
        }

        merged.Clear();
    }
}
