using System.Runtime.CompilerServices;
using UncertainPS.Patterns.Trees;

namespace UncertainPS.Patterns.Automata;

/// <summary>
/// Runs of symbols that every match has, each at one of a few offsets. No start is likelier than the sum of a run's
/// probabilities there. A clue is only one such run, so most starts that it points to fail on another, for far less
/// than a walk costs. For one thread.
/// </summary>
internal sealed class RequiredRuns
{
    private const int LongestRun = 8;
    private const int MostOffsets = 16;

    // The sum is worked out in another order than a match's probability, and must not lose by rounding.
    private const double Leeway = 1 + 1e-6;

    private readonly List<Run> runs = [];
    private readonly SetChances chances;

    /// <param name="tree">Null if options let a match depart from its tree. Every start then passes.</param>
    public RequiredRuns(PatternNode? tree, Nfa nfa, Letters letters)
    {
        chances = new SetChances(letters);
        if (tree is not null)
        {
            AddRuns(tree, nfa);
        }

        // The clue is most often the first run, since that points to one start.
        runs.Reverse();
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public bool MayReach(in DocumentView document, int start, double floor)
    {
        foreach (Run run in runs)
        {
            double sum = 0;
            for (int offset = run.LeastOffset; offset <= run.MostOffset && sum < floor; offset++)
            {
                sum += UpperBound(document, start + offset, run, floor);
            }

            if (sum < floor)
            {
                return false;
            }
        }

        return true;
    }

    /// <summary>Of a run's probability. It stops once the run has under its share of the floor.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double UpperBound(in DocumentView document, int first, Run run, double floor)
    {
        double share = floor / (run.MostOffset - run.LeastOffset + 1);
        double product = Leeway;
        for (int i = 0; i < run.Sets.Length && product >= share; i++)
        {
            if (!document.Has(first + i))
            {
                return document.Awaits(first + i) ? product : 0;
            }

            chances.Fill(document.Text.Distribution(document.Wrap(first + i)), document.Text.Alphabet);
            product = Scorer.Times(product, chances.Of(run.Sets[i]));
        }

        return product;
    }

    private void AddRuns(PatternNode tree, Nfa nfa)
    {
        // The positions before the current part.
        long least = 0;
        long most = 0;
        bool isInRun = false;
        foreach (PatternNode part in TreeRewriting.Flatten([tree]).Parts)
        {
            if (most - least >= MostOffsets || most > PatternNode.LongestSpan)
            {
                return;
            }

            if (part is SymbolNode symbol)
            {
                if (!isInRun)
                {
                    runs.Add(new Run(Sets: [], (int)least, (int)most));
                }

                Run run = runs[^1];
                if (run.Sets.Length < LongestRun)
                {
                    int set = Array.IndexOf(nfa.Sets, symbol.Set);
                    runs[^1] = run with { Sets = [.. run.Sets, set] };
                }
            }

            isInRun = part is SymbolNode;
            least += part.Shortest;
            most += part.Longest;
        }
    }

    /// <param name="Sets">By their numbers in the automaton.</param>
    private readonly record struct Run(int[] Sets, int LeastOffset, int MostOffset);
}
