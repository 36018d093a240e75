using System.Runtime.InteropServices;
using UncertainPS.Text;

namespace UncertainPS.Watching;

/// <summary>
/// A position that is in no block yet. It spells its own symbols, so no list of them grows with time.
/// </summary>
/// <param name="Ranked">Likeliest first. Each symbol is an index into <paramref name="Symbols"/>.</param>
internal readonly record struct LivePosition(string[] Symbols, Choice[] Ranked, Location Location)
{
    public static LivePosition Empty { get; } = new([], [], default);

    /// <summary>Its number among the positions of all documents, in the order in which they came.</summary>
    public long Arrival { get; init; }

    /// <summary>Adds it to the open document.</summary>
    /// <param name="scratch">Saves allocating a row.</param>
    public void WriteTo(TextBlockBuilder text, List<Choice> scratch)
    {
        scratch.Clear();
        foreach (Choice choice in Ranked)
        {
            scratch.Add(choice with { Symbol = text.Table.Symbol(Symbols[choice.Symbol]) });
        }

        text.Add(text.Table.Row(CollectionsMarshal.AsSpan(scratch)));
        if (Location != default)
        {
            text.Locate(1, Location);
        }
    }
}
