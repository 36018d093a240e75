using System.Runtime.InteropServices;
using UncertainPS.Text;

namespace UncertainPS.Formats.Tables;

/// <summary>A document whose rows may come in any order, so that it cannot be written until they all have.</summary>
internal sealed class HeldDocument(string id)
{
    // A wider gap in the numbers gets only this many empty positions.
    private const int WidestGap = 1000;

    private readonly List<Position> positions = [];
    private readonly Dictionary<string, int> positionsByName = [];
    private readonly List<Entry> entries = [];

    public string Id { get; } = id;

    public int Length => positions.Count;

    /// <summary>
    /// The number of the position with this name, which is added if it is new. A position with no name is always new.
    /// </summary>
    /// <param name="order">Sorts the positions, if they all have one.</param>
    public int PositionOf(string? name, double order, Location location, long line, out bool isNew)
    {
        isNew = name is null || positionsByName.TryAdd(name, positions.Count);
        if (isNew)
        {
            positions.Add(new Position(name, order, location, line));
        }

        return name is null ? positions.Count - 1 : positionsByName[name];
    }

    public void Add(int position, int symbol, double weight, long line) =>
        entries.Add(new Entry(position, symbol, weight, line));

    /// <param name="symbols">The spellings of the numbers that were added.</param>
    /// <remarks>The target's line follows the rows that are being written, for the place of a fault.</remarks>
    public void WriteTo(TableTarget target, Origin origin, List<string> symbols)
    {
        bool isOrdered = HasOrder(target);
        int[] order = [.. Enumerable.Range(0, Length).OrderBy(position => isOrdered ? positions[position].Order : 0)];
        bool isCounted = isOrdered && IsCounted(order);
        ILookup<int, Entry> entriesAt = entries.ToLookup(entry => entry.Position);
        var choices = new List<Choice>();
        var seen = new HashSet<int>();
        target.Text.BeginDocument(Id, origin);
        long written = 0;
        for (int i = 0; i < order.Length; i++)
        {
            Position position = positions[order[i]];
            target.Line = position.Line;
            double step = i > 0 && isOrdered ? StepBetween(positions[order[i - 1]], position) : 1;
            if (isCounted && step > 1)
            {
                written += WriteGap(target, before: position, missing: step - 1);
            }

            choices.Clear();
            seen.Clear();
            foreach (Entry entry in entriesAt[order[i]])
            {
                target.Line = entry.Line;
                string symbol = symbols[entry.Symbol];
                if (!seen.Add(entry.Symbol))
                {
                    throw RepeatedSymbol(symbol, position);
                }

                choices.Add(new Choice(target.Text.Table.Symbol(symbol), entry.Weight));
            }

            WritePosition(target, CollectionsMarshal.AsSpan(choices), position.Location, written);
            written++;
        }

        target.Text.EndDocument();
    }

    private static double StepBetween(Position before, Position position)
    {
        double step = position.Order - before.Order;
        if (step == 0)
        {
            throw new UncertainException(
                ErrorId.InvalidTable,
                $"the positions {Wording.Quote(before.Name!)} and {Wording.Quote(position.Name!)} "
                    + "are the same number. Spell it one way."
            );
        }

        return step;
    }

    /// <summary>Returns how many empty positions it wrote.</summary>
    private int WriteGap(TableTarget target, Position before, double missing)
    {
        target.Warn(
            "gaps",
            $"document {Wording.Quote(Id)} has no row for position {Wording.Number(before.Order - 1)}. "
                + "Missing positions are left empty, so no match spans them."
        );
        int count = (int)Math.Min(missing, WidestGap);
        for (int i = 0; i < count; i++)
        {
            target.Text.Add(DistributionTable.EmptyRow);
        }

        return count;
    }

    /// <param name="offset">In the document, to give a fault its place.</param>
    private void WritePosition(TableTarget target, Span<Choice> weights, Location location, long offset)
    {
        if (target.Normalize)
        {
            target.Doubt.Note(weights);
        }

        TextBlockBuilder text = target.Text;
        Span<Choice> ranked = PositionRules.Settle(weights, target.Normalize, Id, offset);
        text.Add(text.Table.Row(ranked));
        if (location != default)
        {
            text.Locate(1, location);
        }
    }

    /// <summary>
    /// True if every position is a number or a time, and false if at most half are. Between, a fault.
    /// </summary>
    private bool HasOrder(TableTarget target)
    {
        int unordered = positions.Count(position => double.IsNaN(position.Order));
        if (unordered > 0 && 2 * unordered < Length)
        {
            Position stray = positions.Find(position => double.IsNaN(position.Order));
            target.Line = stray.Line;
            throw new UncertainException(
                ErrorId.InvalidTable,
                $"the position {Wording.Quote(stray.Name!)} is not a number or a time, as the others are, "
                    + "so it has no place among them."
            );
        }

        return unordered == 0;
    }

    /// <summary>
    /// Whether the positions are whole numbers that mostly go up by one, so that a larger step is a gap.
    /// </summary>
    private bool IsCounted(int[] order)
    {
        if (!positions.TrueForAll(position => double.IsInteger(position.Order)))
        {
            return false;
        }

        int stepsOfOne = 0;
        for (int i = 1; i < order.Length; i++)
        {
            if (positions[order[i]].Order - positions[order[i - 1]].Order == 1)
            {
                stepsOfOne++;
            }
        }

        return 2 * stepsOfOne >= Length - 1;
    }

    private UncertainException RepeatedSymbol(string symbol, Position position) =>
        new(
            ErrorId.InvalidTable,
            $"document {Wording.Quote(Id)} has {Wording.Quote(symbol)} "
                + $"twice at position {Wording.Quote(position.Name!)}. "
                + TableWriter.HowToGroup
        );

    private readonly record struct Position(string? Name, double Order, Location Location, long Line);

    private readonly record struct Entry(int Position, int Symbol, double Weight, long Line);
}
