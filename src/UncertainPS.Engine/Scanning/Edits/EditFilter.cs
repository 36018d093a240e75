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
    // What is cheapest differs between a few starts at each read's end and whole documents. Each case has a plan.
    private const int StartsOfShortRange = 2;
    private const int StartsOfLongRange = 1000;
    private const int LongestShortRange = 16;

    private readonly IReadOnlyList<EditTarget> targets;
    private readonly Lazy<EditPlan> forShortRanges;
    private readonly Lazy<EditPlan> forLongRanges;
    private readonly int longestTarget;

    /// <param name="forced">
    /// A strategy to use for every target that it can serve. By default the cheapest is used.
    /// </param>
    public EditFilter(IReadOnlyList<EditTarget> targets, VectorWidth width, EditStrategy? forced = null)
    {
        this.targets = targets;
        forShortRanges = new Lazy<EditPlan>(() => EditPlanner.Plan(targets, width, StartsOfShortRange, forced));
        forLongRanges = new Lazy<EditPlan>(() => EditPlanner.Plan(targets, width, StartsOfLongRange, forced));
        foreach (EditTarget target in targets)
        {
            longestTarget = Math.Max(longestTarget, target.Positions.Length);
        }
    }

    public EditPlan PlanFor(ReadOnlySpan<StartRange> starts)
    {
        long count = 0;
        foreach (StartRange range in starts)
        {
            count += range.End - range.First;
        }

        return count <= (long)LongestShortRange * starts.Length ? forShortRanges.Value : forLongRanges.Value;
    }

    /// <summary>
    /// Adds candidates that cover exactly those of <paramref name="starts"/> at which some substring is within a
    /// target's edits, each once. They come in no particular order.
    /// </summary>
    /// <param name="text">
    /// A byte for each position's best guess. No byte is special, so a substring may cross documents.
    /// </param>
    /// <param name="starts">Ranges that ascend and do not overlap.</param>
    public void Propose(
        ReadOnlySpan<byte> text,
        ReadOnlySpan<StartRange> starts,
        List<EditCandidate> candidates,
        CancellationToken cancellation
    )
    {
        EditPlan plan = PlanFor(starts);
        var suspects = new Suspects(targets.Count);
        foreach (IEditPass pass in plan.Passes)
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

        for (int number = 0; number < plan.Strategies.Length; number++)
        {
            if (plan.Strategies[number] != EditStrategy.EveryStart)
            {
                continue;
            }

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
