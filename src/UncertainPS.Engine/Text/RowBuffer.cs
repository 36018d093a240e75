using System.Runtime.CompilerServices;
using UncertainPS.Text.Packing;

namespace UncertainPS.Text;

/// <summary>The rows of a block that is being built. Those of a packed block are packed a batch at a time.</summary>
internal sealed class RowBuffer
{
    private const int LargestBlock = 2_000_000_000;

    // The rows that are not packed yet.
    private int[] recent = new int[64];
    private int recentCount;
    private RowPacker? packer;

    public int Count { get; private set; }

    /// <summary>Keeps the rows in this array for as long as they fit. There must be none yet.</summary>
    public void Use(int[] room) => recent = room;

    /// <summary>The rows from a position on. They must not be packed yet.</summary>
    public Span<int> From(int position) => recent.AsSpan(recentCount - (Count - position), Count - position);

    /// <summary>Adds positions, whose rows the caller fills in.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Span<int> Extend(int positions)
    {
        if (positions > recent.Length - recentCount || positions > LargestBlock - Count)
        {
            Grow(positions);
        }

        Count += positions;
        recentCount += positions;
        return recent.AsSpan(recentCount - positions, positions);
    }

    public void Shorten(int positions)
    {
        Count -= positions;
        recentCount -= positions;
    }

    /// <summary>Packs the recent rows if there is a batch of them.</summary>
    public void PackIfDue(BlockShape shape, int tableRows)
    {
        if (recentCount >= RowPacker.BatchLength)
        {
            Pack(recentCount - (recentCount % RowPacker.Granularity), shape, tableRows);
        }
    }

    /// <summary>Hands over all rows, and starts afresh.</summary>
    public RowColumn Take(BlockShape shape, int tableRows)
    {
        RowColumn rows;
        if (shape.IsPacked)
        {
            rows = new RowColumn(Pack(recentCount, shape, tableRows).Build());
        }
        else
        {
            rows = RowColumn.Of(From(0), tableRows);
        }

        Count = 0;
        recentCount = 0;
        packer = null;
        return rows;
    }

    private RowPacker Pack(int positions, BlockShape shape, int tableRows)
    {
        packer ??= new RowPacker(shape.NewScratch?.Invoke());
        packer.Append(recent.AsSpan(0, positions), tableRows);
        recent.AsSpan(positions..recentCount).CopyTo(recent);
        recentCount -= positions;
        return packer;
    }

    private void Grow(int positions)
    {
        if (positions > LargestBlock - Count)
        {
            throw new UncertainException(
                ErrorId.LimitExceeded,
                $"a document that is held whole may have at most {Wording.Count(LargestBlock, "position")}."
            );
        }

        long wanted = Math.Max(recentCount + positions, 2L * recent.Length);
        Array.Resize(ref recent, (int)Math.Min(wanted, LargestBlock));
    }
}
