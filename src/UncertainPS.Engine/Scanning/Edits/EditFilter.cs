using System.Runtime.InteropServices;
using UncertainPS.Patterns;
using UncertainPS.Simd;

namespace UncertainPS.Scanning.Edits;

/// <summary>
/// Finds where a text comes within a few substitutions, insertions and deletions of some targets. Fast passes rule out
/// most starts, and the rest are confirmed exactly. Several threads may use one filter at once.
/// </summary>
internal sealed class EditFilter
{
    private readonly IReadOnlyList<EditTarget> targets;
    private readonly List<IEditPass> passes;
    private readonly List<int> withoutPass = [];
    private readonly int longestTarget;

    /// <param name="forced">A strategy to use for every target that it can serve. By default the cheapest is used.</param>
    public EditFilter(IReadOnlyList<EditTarget> targets, VectorWidth width, EditStrategy? forced = null)
    {
        var planner = new EditPlanner(targets, width, forced);
        this.targets = targets;
        passes = planner.Passes;
        Strategies = planner.Strategies;
        for (int number = 0; number < targets.Count; number++)
        {
            longestTarget = Math.Max(longestTarget, targets[number].Positions.Length);
            if (planner.Strategies[number] == EditStrategy.EveryStart)
            {
                withoutPass.Add(number);
            }
        }
    }

    /// <summary>Each target's strategy.</summary>
    public IReadOnlyList<EditStrategy> Strategies { get; }

    /// <summary>
    /// Adds candidates that cover exactly those of <paramref name="starts"/> at which some substring is within a
    /// target's edits, each once. They come in no particular order.
    /// </summary>
    /// <param name="text">A byte for each position's best guess. No byte is special, so a substring may cross documents.</param>
    /// <param name="starts">Ranges that ascend and do not overlap.</param>
    public void Propose(
        ReadOnlySpan<byte> text,
        ReadOnlySpan<StartRange> starts,
        List<EditCandidate> candidates,
        CancellationToken cancellation
    )
    {
        var suspects = new Suspects(targets.Count);
        foreach (IEditPass pass in passes)
        {
            pass.Run(text, starts, suspects, cancellation);
        }

        var confirmer = new StartConfirmer(longestTarget, candidates);
        List<StartRange> ranges = [];
        foreach (int number in suspects.Targets)
        {
            suspects.Collect(number, ranges);
            confirmer.Confirm(text, number, targets[number], CollectionsMarshal.AsSpan(ranges), cancellation);
        }

        foreach (int number in withoutPass)
        {
            if (targets[number].MatchesEverywhere)
            {
                ProposeAll(number, starts, candidates);
            }
            else
            {
                confirmer.Confirm(text, number, targets[number], starts, cancellation);
            }
        }
    }

    private static void ProposeAll(int target, ReadOnlySpan<StartRange> starts, List<EditCandidate> candidates)
    {
        foreach (StartRange range in starts)
        {
            if (!range.IsEmpty)
            {
                candidates.Add(new EditCandidate(target, range));
            }
        }
    }
}
