using UncertainPS.Text;
using UncertainPS.Text.Alleles;

namespace UncertainPS.Patterns.Automata;

/// <summary>
/// The worlds of a <see cref="Containment"/> that are in the middle of a linked allele. They are kept apart from the
/// free ones, since what follows differs for them.
/// </summary>
internal sealed class WorldsInAlleles
{
    // These alleles are placed from the document's start, not the block's, so they last from one piece to the next.
    private Dictionary<Allele, List<StateShare>> worlds = [];

    public bool IsEmpty => worlds.Count == 0;

    /// <summary>Takes these worlds and the free ones over a position.</summary>
    /// <param name="follow">Takes some worlds along one branch.</param>
    /// <returns>The worlds that are free afterwards.</returns>
    public List<StateShare> Advance(
        TextBlock text,
        int document,
        int position,
        StateShare[] free,
        Func<StateShare[], Branch, StateShare[]> follow
    )
    {
        // The chain begins a position early, so that it knows the gap and the alleles that lead into this one.
        int first = Math.Max(text.Documents.Start(document), position - 1);
        var chain = new AlleleChain(text, first, position + 1);
        for (int passed = first; passed <= position; passed++)
        {
            chain.Advance();
        }

        long origin = text.OffsetOf(document, position) - position;
        List<(int State, StateShare[] Shares)> groups = [(AlleleChain.Free, free)];
        foreach ((Allele allele, List<StateShare> shares) in worlds)
        {
            groups.Add((chain.StateOf(allele.MovedBy(-origin)), [.. shares]));
        }

        worlds = [];
        var freed = new List<StateShare>();
        foreach ((int state, StateShare[] shares) in groups)
        {
            foreach (Branch branch in chain.From(state))
            {
                List<StateShare> reached =
                    branch.Next == AlleleChain.Free ? freed : WorldsIn(chain.AlleleOf(branch.Next).MovedBy(origin));
                reached.AddRange(follow(shares, branch));
            }
        }

        return freed;
    }

    /// <summary>At the end of a document, which an allele may reach past.</summary>
    public List<StateShare> TakeAll()
    {
        List<StateShare> all = [.. worlds.Values.SelectMany(shares => shares)];
        worlds.Clear();
        return all;
    }

    private List<StateShare> WorldsIn(Allele allele)
    {
        worlds.TryAdd(allele, []);
        return worlds[allele];
    }
}
