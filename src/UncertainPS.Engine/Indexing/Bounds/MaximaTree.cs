using System.Numerics;
using System.Runtime.CompilerServices;
using UncertainPS.Indexing.Sorting;
using UncertainPS.Simd;
using UncertainPS.Storage;

namespace UncertainPS.Indexing.Bounds;

/// <summary>A tree of maxima and the least value that a block needs in it.</summary>
internal readonly record struct BlockTest(MaximaTree Tree, ushort Minimum);

/// <summary>
/// Range maxima (paper, section 4.2) over one value for each block of entries. The tree is shallow:
/// a node has as many children as one wide vector compares at once.
/// </summary>
internal sealed class MaximaTree
{
    private const int Fanout = MaximaKernel.Values;
    private const int FanoutShift = 5;

    // The levels from the leaves up, each padded with zeros to whole nodes.
    private readonly Column<ushort> values;
    private readonly int leaves;
    private readonly int[] levelStarts;

    private MaximaTree(Column<ushort> values, int leaves)
    {
        this.values = values;
        this.leaves = leaves;
        levelStarts = LevelStarts(leaves);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static MaximaTree Of(ushort[] leaves)
    {
        int[] starts = LevelStarts(leaves.Length);
        ushort[] values = new ushort[starts[^1]];
        leaves.CopyTo(values, 0);
        for (int level = 0; level < starts.Length - 2; level++)
        {
            for (int i = starts[level]; i < starts[level + 1]; i++)
            {
                ref ushort parent = ref values[starts[level + 1] + ((i - starts[level]) >> FanoutShift)];
                parent = Math.Max(parent, values[i]);
            }
        }

        return new MaximaTree(values, leaves.Length);
    }

    public static MaximaTree[] LoadAll(ExtentReader reader)
    {
        var trees = new List<MaximaTree>();
        for (int left = reader.Int32(); left > 0; left--)
        {
            trees.Add(new MaximaTree(reader.Column<ushort>(), reader.Int32()));
        }

        return [.. trees];
    }

    public static void SaveAll(ExtentWriter writer, MaximaTree[] trees)
    {
        writer.Write(trees.Length);
        foreach (MaximaTree tree in trees)
        {
            writer.Write(tree.values);
            writer.Write(tree.leaves);
        }
    }

    /// <summary>Adds the blocks of a range that pass every test, descending only where one can. False once there are more than <paramref name="most"/>.</summary>
    public static bool Report(
        ReadOnlySpan<BlockTest> tests,
        int first,
        int end,
        VectorWidth width,
        List<int> blocks,
        int most
    )
    {
        int level = tests[0].Tree.StartingLevel(first, end);
        return first >= end
            || Descend(
                tests,
                level,
                first >> (FanoutShift * level),
                int.MaxValue,
                new EntryRange(first, end),
                width,
                blocks,
                most
            );
    }

    /// <summary>The value of the <paramref name="rank"/>-th best block of a range, by best-first descent; 0 if it has fewer.</summary>
    public ushort NthLargest(int first, int end, int rank)
    {
        // Among equals the lower level goes first, so that ties do not spread the search.
        var waiting = new PriorityQueue<(int Level, int Node), (int Rank, int Level)>();
        void Queue(int level, int from, int to)
        {
            (from, to) = Clip(level, from, to, new EntryRange(first, end));
            for (int node = from; node < to; node++)
            {
                waiting.Enqueue((level, node), (-values[levelStarts[level] + node], level));
            }
        }

        if (rank <= end - first)
        {
            Queue(StartingLevel(first, end), 0, int.MaxValue);
        }

        while (waiting.TryDequeue(out (int Level, int Node) next, out (int Rank, int) priority))
        {
            if (next.Level > 0)
            {
                Queue(next.Level - 1, next.Node << FanoutShift, (next.Node + 1) << FanoutShift);
            }
            else if (--rank == 0)
            {
                return (ushort)-priority.Rank;
            }
        }

        return 0;
    }

    private static int[] LevelStarts(int leaves)
    {
        var starts = new List<int> { 0 };
        int nodes = leaves;
        do
        {
            nodes = (nodes + Fanout - 1) >> FanoutShift;
            starts.Add(starts[^1] + (nodes * Fanout));
        } while (nodes > 1);

        return [.. starts];
    }

    /// <summary>The nodes of a level, within the given ones, that hold some of the leaves.</summary>
    private static (int From, int To) Clip(int level, int from, int to, EntryRange leaves) =>
        (
            Math.Max(from, leaves.First >> (FanoutShift * level)),
            Math.Min(to, ((leaves.End - 1) >> (FanoutShift * level)) + 1)
        );

    private static bool Descend(
        ReadOnlySpan<BlockTest> tests,
        int level,
        int from,
        int to,
        EntryRange leaves,
        VectorWidth width,
        List<int> blocks,
        int most
    )
    {
        (from, to) = Clip(level, from, to, leaves);
        for (int group = from & -Fanout; group < to; group += Fanout)
        {
            uint passing =
                (uint.MaxValue << Math.Max(0, from - group)) & (uint.MaxValue >> Math.Max(0, group + Fanout - to));
            foreach ((MaximaTree tree, ushort minimum) in tests)
            {
                passing &= MaximaKernel.AtLeast(
                    width,
                    tree.values.Slice(tree.levelStarts[level] + group, Fanout),
                    minimum
                );
            }

            for (; passing != 0; passing &= passing - 1)
            {
                int node = group + BitOperations.TrailingZeroCount(passing);
                if (level == 0)
                {
                    blocks.Add(node);
                }

                if (
                    level == 0
                        ? blocks.Count > most
                        : !Descend(
                            tests,
                            level - 1,
                            node << FanoutShift,
                            (node + 1) << FanoutShift,
                            leaves,
                            width,
                            blocks,
                            most
                        )
                )
                {
                    return false;
                }
            }
        }

        return true;
    }

    // The lowest level at which the range spans about one node's children.
    private int StartingLevel(int first, int end)
    {
        int level = 0;
        while (level < levelStarts.Length - 2 && (end - first) >> (FanoutShift * level) > Fanout)
        {
            level++;
        }

        return level;
    }
}
