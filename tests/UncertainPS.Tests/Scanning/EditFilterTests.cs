using UncertainPS.Patterns;
using UncertainPS.Scanning.Edits;
using UncertainPS.Simd;

namespace UncertainPS.Tests.Scanning;

/// <summary>Every strategy, at every width, proposes exactly the starts that a plain table of edit distances gives.</summary>
public sealed class EditFilterTests
{
    private static readonly EditStrategy?[] Strategies = [null, .. Enum.GetValues<EditStrategy>()];

    [Theory]
    [InlineData(6, 12, 2, 300)]
    [InlineData(6, 40, 7, 300)]
    [InlineData(3, 70, 24, 400)]
    [InlineData(2, 300, 100, 700)]
    [InlineData(70, 20, 3, 150)]
    [InlineData(2, 24, 3, 5000)]
    public void Every_strategy_and_width_equals_the_table(int mostTargets, int longest, int mostEdits, int longestText)
    {
        int found = 0;
        HashSet<EditStrategy> used = [];
        for (int seed = 0; seed < LongRun.SeedsOr(40); seed++)
        {
            var random = new Random(seed);
            byte[] alphabet = RandomAlphabet(random);
            var targets = new EditTarget[random.Next(1, mostTargets + 1)];
            for (int number = 0; number < targets.Length; number++)
            {
                targets[number] = RandomTarget(random, alphabet, longest, mostEdits);
            }

            byte[] text = RandomText(random, alphabet, targets, random.Next(longestText));
            StartRange[] starts = RandomStarts(random, text.Length);
            List<(int Target, int Start)> expected = ByTable(targets, text, starts);
            found += expected.Count;
            foreach (VectorWidth width in Enum.GetValues<VectorWidth>())
            {
                foreach (EditStrategy? strategy in Strategies)
                {
                    var filter = new EditFilter(targets, width, strategy);
                    used.UnionWith(filter.PlanFor(starts).Strategies);
                    Assert.True(
                        expected.SequenceEqual(Proposed(filter, text, starts)),
                        $"Seed {seed} differs with {width.Describe()} and the strategy '{strategy}'."
                    );
                }
            }
        }

        Assert.True(found > 100);
        Assert.Equal(Enum.GetValues<EditStrategy>(), used.Order());
    }

    [Fact]
    public void More_targets_than_one_pass_of_lanes_holds_are_all_found()
    {
        var random = new Random(1);
        byte[] alphabet = [1, 2, 3, 4];
        EditTarget[] targets = PlainTargets(random, alphabet, count: 1100, length: 9, mostEdits: 1);
        byte[] text = RandomText(random, alphabet, targets, length: 400);
        StartRange[] starts = [new(0, text.Length)];
        var filter = new EditFilter(targets, VectorWidths.Best, EditStrategy.NarrowLanes);
        Assert.Equal(ByTable(targets, text, starts), Proposed(filter, text, starts));
    }

    [Theory]
    [InlineData(1, 24, 3, 5000, nameof(EditStrategy.Diagonals))]
    [InlineData(4, 24, 7, 5000, nameof(EditStrategy.Diagonals))]
    [InlineData(96, 24, 3, 5000, nameof(EditStrategy.Seeds))]
    [InlineData(96, 24, 7, 5000, nameof(EditStrategy.WideLanes))]
    [InlineData(960, 10, 3, 5000, nameof(EditStrategy.NarrowLanes))]
    [InlineData(96, 8, 1, 1, nameof(EditStrategy.Seeds))]
    [InlineData(96, 10, 2, 1, nameof(EditStrategy.NarrowLanes))]
    [InlineData(1, 100, 30, 5000, nameof(EditStrategy.EveryStart))]
    public void The_strategy_suits_the_targets(int count, int length, int mostEdits, int starts, string strategy)
    {
        EditTarget[] targets = PlainTargets(new Random(1), [1, 2, 3, 4], count, length, mostEdits);
        var filter = new EditFilter(targets, VectorWidth.Bits256);
        Assert.Equal(strategy, filter.PlanFor([new StartRange(0, starts)]).Strategies.Distinct().Single().ToString());
    }

    [Fact]
    public void Every_strategy_stops_when_cancelled()
    {
        EditTarget[] targets = PlainTargets(new Random(1), [1, 2, 3, 4], count: 1, length: 24, mostEdits: 3);
        byte[] text = new byte[100_000];
        foreach (EditStrategy strategy in Enum.GetValues<EditStrategy>())
        {
            var filter = new EditFilter(targets, VectorWidths.Best, strategy);
            Assert.Throws<OperationCanceledException>(() =>
                filter.Propose(text, [new StartRange(0, text.Length)], [], new CancellationToken(canceled: true))
            );
        }
    }

    private static List<(int Target, int Start)> Proposed(EditFilter filter, byte[] text, StartRange[] starts)
    {
        List<EditCandidate> candidates = [];
        filter.Propose(text, starts, candidates, CancellationToken.None);
        List<(int Target, int Start)> proposed = [];
        foreach ((int target, StartRange range) in candidates)
        {
            proposed.AddRange(Enumerable.Range(range.First, range.End - range.First).Select(start => (target, start)));
        }

        proposed.Sort();
        return proposed;
    }

    private static List<(int Target, int Start)> ByTable(EditTarget[] targets, byte[] text, StartRange[] starts)
    {
        List<(int Target, int Start)> found = [];
        for (int number = 0; number < targets.Length; number++)
        {
            int[] distances = DistancesByStart(targets[number].Positions, text);
            foreach (StartRange range in starts)
            {
                for (int start = range.First; start < range.End; start++)
                {
                    if (distances[start] <= targets[number].MostEdits)
                    {
                        found.Add((number, start));
                    }
                }
            }
        }

        return found;
    }

    /// <summary>For each start, the fewest edits between the positions and any substring that begins there.</summary>
    private static int[] DistancesByStart(ByteSet[] positions, byte[] text)
    {
        int[] below = new int[text.Length + 1];
        for (int position = positions.Length - 1; position >= 0; position--)
        {
            int[] row = new int[text.Length + 1];
            row[text.Length] = positions.Length - position;
            for (int start = text.Length - 1; start >= 0; start--)
            {
                int substitution = positions[position].Contains(text[start]) ? 0 : 1;
                row[start] = Math.Min(below[start + 1] + substitution, Math.Min(below[start], row[start + 1]) + 1);
            }

            below = row;
        }

        return below;
    }

    private static byte[] RandomAlphabet(Random random)
    {
        byte[] all = [.. Enumerable.Range(0, ByteSet.Capacity).Select(value => (byte)value)];
        random.Shuffle(all);
        int[] sizes = [2, 4, 4, 26, ByteSet.Capacity];
        return all[..sizes[random.Next(sizes.Length)]];
    }

    private static ByteSet SetOf(params byte[] members)
    {
        ByteSet set = default;
        foreach (byte member in members)
        {
            set.Add(member);
        }

        return set;
    }

    private static EditTarget[] PlainTargets(Random random, byte[] alphabet, int count, int length, int mostEdits)
    {
        var targets = new EditTarget[count];
        for (int number = 0; number < count; number++)
        {
            ByteSet[] positions = Array.ConvertAll(random.GetItems(alphabet, length), member => SetOf(member));
            targets[number] = new EditTarget(positions, mostEdits);
        }

        return targets;
    }

    private static EditTarget RandomTarget(Random random, byte[] alphabet, int longest, int mostEdits)
    {
        var positions = new ByteSet[random.Next(longest + 1)];
        bool hasClasses = random.Next(3) == 0;
        int leadingWildcards = random.Next(8) == 0 ? random.Next(positions.Length + 1) : 0;
        for (int position = 0; position < positions.Length; position++)
        {
            int members = hasClasses ? random.GetItems([0, 1, 1, 1, 1, 1, 1, 2, 3, 40], 1)[0] : 1;
            positions[position] = position < leadingWildcards ? ByteSet.All : SetOf(random.GetItems(alphabet, members));
        }

        // Most budgets are small for their length, so that a start that is missed is not hidden among chance matches.
        int budget = random.Next(4) == 0 ? mostEdits : Math.Min(mostEdits, positions.Length / 3);
        return new EditTarget(positions, random.Next(budget + 1));
    }

    /// <summary>Copies of the targets with about as many edits as they allow, among random bytes, cut at both ends.</summary>
    private static byte[] RandomText(Random random, byte[] alphabet, EditTarget[] targets, int length)
    {
        const int cut = 2;
        List<byte> text = [];
        while (text.Count < length + cut)
        {
            text.AddRange(EditedCopy(random, alphabet, targets[random.Next(targets.Length)]));
            text.AddRange(random.GetItems(alphabet, random.Next(30)));
        }

        return [.. text.GetRange(random.Next(cut + 1), length)];
    }

    private static List<byte> EditedCopy(Random random, byte[] alphabet, EditTarget target)
    {
        List<byte> copy = [];
        foreach (ByteSet position in target.Positions)
        {
            Span<byte> members = position.Members(new byte[ByteSet.Capacity]);
            copy.Add(members.IsEmpty ? alphabet[0] : members[random.Next(members.Length)]);
        }

        // Edits that are all of one kind take an alignment to the edge of its band.
        int onlyKind = random.Next(6);
        for (int edits = target.MostEdits + random.Next(-1, 2); edits > 0 && copy.Count > 0; edits--)
        {
            int place = random.Next(copy.Count);
            byte other = alphabet[random.Next(alphabet.Length)];
            switch (onlyKind < 3 ? onlyKind : random.Next(3))
            {
                case 0:
                    copy[place] = other;
                    break;
                case 1:
                    copy.Insert(place, other);
                    break;
                default:
                    copy.RemoveAt(place);
                    break;
            }
        }

        return copy;
    }

    private static StartRange[] RandomStarts(Random random, int length)
    {
        if (random.Next(2) == 0)
        {
            return [new StartRange(0, length)];
        }

        int longest = random.GetItems([1, 5, 130], 1)[0];
        List<StartRange> starts = [];
        int first = random.Next(3);
        while (first < length)
        {
            int end = Math.Min(length, first + random.Next(longest + 1));
            starts.Add(new StartRange(first, end));
            first = end + random.Next(8);
        }

        return [.. starts];
    }
}
