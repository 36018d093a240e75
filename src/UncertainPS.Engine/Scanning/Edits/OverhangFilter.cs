using System.Runtime.CompilerServices;
using UncertainPS.Patterns;

namespace UncertainPS.Scanning.Edits;

/// <summary>
/// Finds where a target may hang off a document's start or end. The part inside has edits in proportion to its length.
/// After Myers' method has read up to an end, its last column holds the distance of every such part.
/// </summary>
internal sealed class OverhangFilter
{
    public const int LongestTarget = 64;

    private readonly ulong[] forwards = new ulong[ByteSet.Capacity];
    private readonly ulong[] backwards = new ulong[ByteSet.Capacity];
    private readonly int fewestInside;

    // For each number of positions inside.
    private readonly int[] allowances;

    public OverhangFilter(ByteSet[] positions, int mostEdits, int fewestInside)
    {
        ArgumentOutOfRangeException.ThrowIfGreaterThan(positions.Length, LongestTarget);
        this.fewestInside = fewestInside;
        allowances =
        [
            .. Enumerable.Range(0, positions.Length + 1).Select(inside => mostEdits * inside / positions.Length),
        ];
        Reach = positions.Length + mostEdits;
        byte[] members = new byte[ByteSet.Capacity];
        for (int position = 0; position < positions.Length; position++)
        {
            foreach (byte member in positions[position].Members(members))
            {
                forwards[member] |= 1UL << position;
                backwards[member] |= 1UL << (positions.Length - 1 - position);
            }
        }
    }

    /// <summary>The most bytes that a match covers.</summary>
    public int Reach { get; }

    /// <summary>Whether a match that hangs off the start may begin these, the first bytes of a document.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public bool MayHangOffStart(ReadOnlySpan<byte> head)
    {
        var column = new ColumnWord(distance: 0);
        for (int position = head.Length - 1; position >= 0; position--)
        {
            column.Advance(backwards[head[position]], carry: 0, lastRow: 0);
        }

        return !StartsBefore(end: head.Length, column).IsEmpty;
    }

    /// <summary>Where in these, the last bytes of a document, a match that hangs off the end may start.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public StartRange StartsHangingOffEnd(ReadOnlySpan<byte> tail)
    {
        var column = new ColumnWord(distance: 0);
        foreach (byte value in tail)
        {
            column.Advance(forwards[value], carry: 0, lastRow: 0);
        }

        return StartsBefore(tail.Length, column);
    }

    /// <summary>The starts of the parts whose distances in a last column are within their allowances.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private StartRange StartsBefore(int end, ColumnWord column)
    {
        int first = end;
        int last = -1;
        int distance = 0;
        for (int inside = 1; inside < allowances.Length; inside++)
        {
            distance += column.ChangeAt(inside - 1);
            if (distance <= allowances[inside] && inside >= fewestInside)
            {
                first = Math.Min(first, end - inside - allowances[inside]);
                last = Math.Max(last, end - inside + allowances[inside]);
            }
        }

        return new StartRange(first, last + 1);
    }
}
