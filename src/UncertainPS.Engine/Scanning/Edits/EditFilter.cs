using UncertainPS.Patterns;
using UncertainPS.Simd;

namespace UncertainPS.Scanning.Edits;

/// <summary>
/// Finds where a text comes within a few substitutions, insertions and deletions of some targets.
/// Several threads may use one filter at once.
/// </summary>
internal sealed class EditFilter(IReadOnlyList<EditTarget> targets, VectorWidth width)
{
    public VectorWidth Width => width;

    /// <summary>Adds candidates, in any order, that cover every start in <paramref name="starts"/> of a match.</summary>
    /// <param name="starts">Ranges that ascend and do not overlap.</param>
    public void Propose(
        ReadOnlySpan<byte> text,
        ReadOnlySpan<StartRange> starts,
        List<EditCandidate> candidates,
        CancellationToken cancellation
    )
    {
        for (int target = 0; target < targets.Count; target++)
        {
            cancellation.ThrowIfCancellationRequested();
            foreach (StartRange range in starts)
            {
                Propose(text, range, target, candidates);
            }
        }
    }

    // The text is read backwards, so that column[n] is the fewest edits for the target's last n positions from here on.
    private void Propose(ReadOnlySpan<byte> text, StartRange range, int target, List<EditCandidate> candidates)
    {
        (ByteSet[] positions, int mostEdits) = targets[target];
        int[] column = [.. Enumerable.Range(0, positions.Length + 1)];
        int end = (int)Math.Min(text.Length, (long)range.End + positions.Length + mostEdits);
        for (int start = end - 1; start >= range.First; start--)
        {
            int diagonal = 0;
            for (int length = 1; length < column.Length; length++)
            {
                int paired = positions[^length].Contains(text[start]) ? diagonal : diagonal + 1;
                diagonal = column[length];
                column[length] = Math.Min(paired, Math.Min(column[length], column[length - 1]) + 1);
            }

            if (start < range.End && column[^1] <= mostEdits)
            {
                candidates.Add(new EditCandidate(target, new StartRange(start, start + 1)));
            }
        }
    }
}
