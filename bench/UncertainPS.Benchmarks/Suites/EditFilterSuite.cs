using UncertainPS.Patterns;
using UncertainPS.Scanning.Edits;
using UncertainPS.Simd;
using static UncertainPS.Benchmarks.Bench;

namespace UncertainPS.Benchmarks.Suites;

/// <summary>The filter for edits alone, on one core: each strategy against the one that the planner picks.</summary>
internal static class EditFilterSuite
{
    private const int TextLength = 100_000;
    private const int ReadLength = 150;
    private const double Seconds = 0.2;

    private static readonly byte[] Bases = [1, 2, 3, 4];

    public static void Run(Bench bench)
    {
        byte[] text = new Random(11).GetItems(Bases, TextLength);
        StartRange[] everywhere = [new(0, text.Length)];
        StartRange[] readStarts =
        [
            .. Enumerable
                .Range(0, text.Length / ReadLength)
                .Select(read => new StartRange(read * ReadLength, (read * ReadLength) + 1)),
        ];

        Console.WriteLine("\nNanoseconds for each position of random DNA.");
        Table([
            "Patterns",
            "Length",
            "Edits",
            "Starts",
            "Picked",
            "Time",
            "Scalar",
            .. Enum.GetNames<EditStrategy>()[1..],
        ]);
        Measure(text, everywhere, count: 1, length: 24, edits: 3);
        Measure(text, everywhere, count: 1, length: 60, edits: 15);
        Measure(text, everywhere, count: 1, length: 100, edits: 30);
        Measure(text, everywhere, count: 96, length: 24, edits: 3);
        Measure(text, everywhere, count: 96, length: 24, edits: 7);
        Measure(text, everywhere, count: 1000, length: 24, edits: 3);
        Measure(text, readStarts, count: 96, length: 8, edits: 1);
        Measure(text, readStarts, count: 96, length: 10, edits: 2);
    }

    private static void Measure(byte[] text, StartRange[] starts, int count, int length, int edits)
    {
        var random = new Random(12);
        EditTarget[] targets = [.. Enumerable.Range(0, count).Select(_ => RandomTarget(random, length, edits))];
        string TimeOf(EditFilter filter)
        {
            double seconds = Time(() => filter.Propose(text, starts, [], CancellationToken.None), Seconds);
            return $"{seconds * 1e9 / text.Length:0.0#}";
        }

        var picked = new EditFilter(targets, VectorWidths.Best);
        List<object> cells = [count, length, edits, starts.Length == 1 ? "All" : "One a read"];
        cells.Add(picked.PlanFor(starts).Strategies[0]);
        cells.Add(TimeOf(picked));
        cells.Add(TimeOf(new EditFilter(targets, VectorWidth.Scalar)));
        foreach (EditStrategy strategy in Enum.GetValues<EditStrategy>()[1..])
        {
            var forced = new EditFilter(targets, VectorWidths.Best, strategy);
            cells.Add(forced.PlanFor(starts).Strategies[0] == strategy ? TimeOf(forced) : "");
        }

        Row([.. cells]);
    }

    private static EditTarget RandomTarget(Random random, int length, int edits)
    {
        var positions = new ByteSet[length];
        for (int position = 0; position < length; position++)
        {
            positions[position].Add(Bases[random.Next(Bases.Length)]);
        }

        return new EditTarget(positions, edits);
    }
}
