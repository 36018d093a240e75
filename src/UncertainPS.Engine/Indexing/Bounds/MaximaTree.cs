using System.Numerics;
using System.Runtime.CompilerServices;
using UncertainPS.Simd;
using UncertainPS.Storage;

namespace UncertainPS.Indexing.Bounds;

/// <summary>A block passes if its value in the tree is at least the minimum.</summary>
internal readonly record struct BlockTest(MaximaTree Tree, ushort Minimum);

/// <summary>Consecutive blocks of entries, which are leaves of a <see cref="MaximaTree"/>.</summary>
internal readonly record struct BlockRange(int First, int End)
{
    public int Count => End - First;
}

/// <summary>
/// Range maxima (paper, section 4.2) over one value for each block of entries. A node holds the greatest of its
/// children, so if it fails a test, all below it fail. The tree is shallow: a node has as many children as one wide
/// vector compares at once.
/// </summary>
internal sealed class MaximaTree
{
    private const int Fanout = MaximaKernel.Values;
    private const int FanoutShift = 5;

    // The levels from the leaves up, each padded with zeros to whole nodes.
    private readonly Column<ushort> values;
    private readonly int leaves;

    // Empty, unless the tree is thinned: then, for each group of siblings, the number of its group among the values.
    private readonly PackedNumbers groups;

    // Where each level begins among the values, and where the last one ends.
    private readonly int[] levelStarts;

    private MaximaTree(Column<ushort> values, int leaves, PackedNumbers groups = default)
    {
        this.values = values;
        this.groups = groups;
        this.leaves = leaves;
        levelStarts = LevelStarts(leaves);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static MaximaTree Of(ushort[] leaves)
    {
        int[] starts = LevelStarts(leaves.Length);
        ushort[] values = new ushort[starts[^1]];
        leaves.CopyTo(values, 0);
        int topLevel = starts.Length - 2;
        for (int level = 0; level < topLevel; level++)
        {
            for (int i = starts[level]; i < starts[level + 1]; i++)
            {
                int node = i - starts[level];
                ref ushort parent = ref values[starts[level + 1] + (node >> FanoutShift)];
                parent = Math.Max(parent, values[i]);
            }
        }

        return new MaximaTree(values, leaves.Length);
    }

    public static MaximaTree[] LoadAll(ExtentReader reader)
    {
        var trees = new List<MaximaTree>();
        int count = reader.Int32();
        for (int i = 0; i < count; i++)
        {
            Column<ushort> values = reader.Column<ushort>();
            int leaves = reader.Int32();
            trees.Add(new MaximaTree(values, leaves, reader.IsPacked ? PackedNumbers.Load(reader) : default));
        }

        return [.. trees];
    }

    public static void SaveAll(ExtentWriter writer, MaximaTree[] trees)
    {
        writer.Write(trees.Length);
        foreach (MaximaTree tree in trees)
        {
            MaximaTree saved = writer.Packs ? tree.Thinned() : tree;
            writer.Write(saved.values);
            writer.Write(saved.leaves);
            if (writer.Packs)
            {
                saved.groups.Save(writer);
            }
        }
    }

    /// <summary>Lists the blocks of a range that pass every test, in order.</summary>
    /// <returns>False if it stopped early, with one block more than <paramref name="most"/>.</returns>
    public static bool TryListPassing(
        ReadOnlySpan<BlockTest> tests,
        BlockRange range,
        VectorWidth width,
        List<int> blocks,
        int most
    )
    {
        if (range.Count <= 0)
        {
            return true;
        }

        int level = tests[0].Tree.StartingLevel(range);
        var descent = new Descent(tests, range, width, blocks, most);
        return descent.TryVisit(level, NodesOver(range, level));
    }

    /// <summary>The <paramref name="n"/>-th largest value in a range, from 1; or 0 if the range has fewer.</summary>
    public ushort NthLargest(BlockRange range, int n)
    {
        if (n > range.Count)
        {
            return 0;
        }

        // The largest value goes first. Among equals the lower level does, so that ties do not spread the search.
        var waiting = new PriorityQueue<(int Level, int Node), (int NegatedValue, int Level)>();
        int startingLevel = StartingLevel(range);
        Enqueue(startingLevel, NodesOver(range, startingLevel));

        int leavesSeen = 0;
        while (waiting.Count > 0)
        {
            (int level, int node) = waiting.Dequeue();
            if (level > 0)
            {
                Enqueue(level - 1, ChildrenOver(range, level, node));
                continue;
            }

            leavesSeen++;
            if (leavesSeen == n)
            {
                return ValueAt(node);
            }
        }

        return 0;

        void Enqueue(int level, NodeRange nodes)
        {
            for (int node = nodes.First; node < nodes.End; node++)
            {
                ushort value = ValueAt(levelStarts[level] + node);
                waiting.Enqueue((level, node), (-value, level));
            }
        }
    }

    private static int[] LevelStarts(int leaves)
    {
        var starts = new List<int> { 0 };
        int nodes = leaves;
        do
        {
            int parents = (nodes + Fanout - 1) >> FanoutShift;
            starts.Add(starts[^1] + (parents * Fanout));
            nodes = parents;
        } while (nodes > 1);

        return [.. starts];
    }

    /// <summary>The nodes of a level that have some of these blocks under them.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static NodeRange NodesOver(BlockRange range, int level)
    {
        int shift = FanoutShift * level;
        int last = (range.End - 1) >> shift;
        return new NodeRange(range.First >> shift, last + 1);
    }

    /// <summary>The children of a node that have some of these blocks under them.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static NodeRange ChildrenOver(BlockRange range, int level, int node)
    {
        NodeRange wanted = NodesOver(range, level - 1);
        int firstChild = node << FanoutShift;
        return new NodeRange(Math.Max(firstChild, wanted.First), Math.Min(firstChild + Fanout, wanted.End));
    }

    /// <summary>The siblings from an index on, which counts through all levels and begins a group.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ReadOnlySpan<ushort> SiblingsAt(int index) =>
        values.Slice(groups.Length == 0 ? index : groups[index >> FanoutShift] << FanoutShift, Fanout);

    private ushort ValueAt(int index) => SiblingsAt(index & -Fanout)[index & (Fanout - 1)];

    /// <summary>
    /// The same tree, with one copy of each group of siblings that are all equal. Most are: bounds differ only among
    /// repeats and in doubtful text.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private MaximaTree Thinned()
    {
        if (groups.Length > 0)
        {
            return this;
        }

        var kept = new List<ushort>();
        var groupOfValue = new Dictionary<ushort, int>();
        int[] numbers = new int[values.Length >> FanoutShift];
        for (int group = 0; group < numbers.Length; group++)
        {
            ReadOnlySpan<ushort> siblings = SiblingsAt(group << FanoutShift);
            int next = kept.Count >> FanoutShift;
            bool areAllEqual = !siblings.ContainsAnyExcept(siblings[0]);
            if (areAllEqual && !groupOfValue.TryAdd(siblings[0], next))
            {
                numbers[group] = groupOfValue[siblings[0]];
            }
            else
            {
                numbers[group] = next;
                kept.AddRange(siblings);
            }
        }

        return new MaximaTree(kept.ToArray(), leaves, PackedNumbers.Of(numbers, kept.Count >> FanoutShift));
    }

    /// <summary>The lowest level at which the range spans about one node's children.</summary>
    private int StartingLevel(BlockRange range)
    {
        int topLevel = levelStarts.Length - 2;
        int level = 0;
        while (level < topLevel && range.Count >> (FanoutShift * level) > Fanout)
        {
            level++;
        }

        return level;
    }

    /// <summary>Consecutive nodes of one level.</summary>
    private readonly record struct NodeRange(int First, int End);

    /// <summary>One walk down several trees of the same shape, which enters only the nodes that pass in all.</summary>
    private readonly ref struct Descent(
        ReadOnlySpan<BlockTest> tests,
        BlockRange range,
        VectorWidth width,
        List<int> blocks,
        int most
    )
    {
        private readonly ReadOnlySpan<BlockTest> tests = tests;

        /// <summary>False once there are too many blocks.</summary>
        public bool TryVisit(int level, NodeRange nodes)
        {
            int firstGroup = nodes.First & -Fanout;
            for (int group = firstGroup; group < nodes.End; group += Fanout)
            {
                uint passing = PassingSiblings(level, group, nodes);
                while (passing != 0)
                {
                    int node = group + BitOperations.TrailingZeroCount(passing);
                    passing &= passing - 1;
                    bool hasRoom = level == 0 ? TryAdd(node) : TryVisit(level - 1, ChildrenOver(range, level, node));
                    if (!hasRoom)
                    {
                        return false;
                    }
                }
            }

            return true;
        }

        /// <summary>A bit for each of the 32 siblings from a node on that is wanted and passes every test.</summary>
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        private uint PassingSiblings(int level, int firstSibling, NodeRange wanted)
        {
            uint fromFirst = uint.MaxValue << Math.Max(0, wanted.First - firstSibling);
            uint beforeEnd = uint.MaxValue >> Math.Max(0, firstSibling + Fanout - wanted.End);
            uint passing = fromFirst & beforeEnd;
            foreach ((MaximaTree tree, ushort minimum) in tests)
            {
                ReadOnlySpan<ushort> siblings = tree.SiblingsAt(tree.levelStarts[level] + firstSibling);
                passing &= MaximaKernel.AtLeast(width, siblings, minimum);
            }

            return passing;
        }

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        private bool TryAdd(int block)
        {
            blocks.Add(block);
            return blocks.Count <= most;
        }
    }
}
