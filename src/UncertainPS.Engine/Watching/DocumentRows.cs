using System.Runtime.InteropServices;
using UncertainPS.Formats.Tables;
using UncertainPS.Text;

namespace UncertainPS.Watching;

/// <summary>
/// Makes positions of one document's rows, and hands each to the watcher as soon as it is complete. In a long table
/// that is when its probabilities sum to 1, or else when the next position begins.
/// </summary>
internal sealed class DocumentRows(string id, Watcher watcher, TableTarget target)
{
    private const double WholeSum = 1 - 1e-9;

    private readonly LiveDocument document = watcher.Begin(id);
    private readonly List<string> symbols = [];
    private readonly List<Choice> choices = [];
    private PositionOrder order;

    // Of the latest position.
    private string? name;
    private Location location;
    private double sum;
    private State state = State.Complete;

    private enum State
    {
        Open,
        Complete,

        /// <summary>A row of it was bad, so it went out empty.</summary>
        Spoiled,
    }

    public string Id => id;

    /// <summary>On a fault, call <see cref="Spoil"/>.</summary>
    public void Add(TableRow row, TableLayout layout, RowParser parser)
    {
        string? named = row[layout.Position].Length > 0 ? row[layout.Position] : null;
        bool isNew = named is null || named != name;
        if (isNew)
        {
            Begin(named, layout);
        }

        if (row.Extent > layout.Header.Names.Length)
        {
            throw layout.Header.Overlong(row);
        }

        if (layout.Position >= 0)
        {
            parser.Required(row, layout.Position);
        }

        if (isNew)
        {
            location = parser.LocationOf(row);
        }

        if (layout.IsLong)
        {
            AddLongRow(row, layout, parser);
        }
        else if (isNew)
        {
            AddWeights(parser.WeightsOf(row, id, document.Length), layout.Symbols);
        }
        else
        {
            throw Fault($"position {Wording.Quote(named!)} comes twice. {TableWriter.HowToGroup}");
        }
    }

    /// <summary>Leaves the position of a bad row empty, so that its neighbours are not joined.</summary>
    /// <returns>False if that position had gone out already.</returns>
    public bool Spoil()
    {
        if (state != State.Open)
        {
            return false;
        }

        state = State.Spoiled;
        watcher.Add(document, LivePosition.Empty);
        return true;
    }

    /// <summary>Stands for a line that could not even be split into cells.</summary>
    public void AddEmpty(TableLayout layout)
    {
        Begin(named: null, layout);
        order = default;
        Spoil();
    }

    /// <summary>Completes the latest position, if it is still open.</summary>
    public void Complete()
    {
        if (state == State.Open)
        {
            Send([.. symbols]);
        }
    }

    /// <summary>A new file may number its positions afresh.</summary>
    public void ForgetOrder()
    {
        order = default;
        if (state != State.Open)
        {
            name = null;
        }
    }

    private static UncertainException Fault(string cause) => new(ErrorId.InvalidTable, cause);

    private void Begin(string? named, TableLayout layout)
    {
        Complete();
        string? before = name;
        name = named;
        state = State.Open;
        sum = 0;
        symbols.Clear();
        choices.Clear();
        if (named is null || !layout.Values.TrySeconds(named, out double number))
        {
            return;
        }

        bool isBehind = order.IsBehind(number);
        int missing = order.StepTo(number);
        LeaveGap(missing, number);
        if (isBehind)
        {
            throw Fault(
                $"position {Wording.Quote(named)} comes after {Wording.Quote(before ?? "a later one")}, "
                    + $"but a live document's positions must come in order. {TableWriter.HowToGroup}"
            );
        }
    }

    private void LeaveGap(int missing, double next)
    {
        if (missing > 0)
        {
            target.Warn(
                "gaps",
                $"document {Wording.Quote(id)} has no row for position {Wording.Number(next - 1)}. "
                    + "Missing positions are left empty, so no match spans them."
            );
        }

        for (int i = 0; i < missing; i++)
        {
            watcher.Add(document, LivePosition.Empty);
        }
    }

    private void AddWeights(ReadOnlySpan<double> weights, string[] spellings)
    {
        for (int symbol = 0; symbol < weights.Length; symbol++)
        {
            if (weights[symbol] > 0)
            {
                choices.Add(new Choice(symbol, weights[symbol]));
            }
        }

        Send(spellings);
    }

    private void AddLongRow(TableRow row, TableLayout layout, RowParser parser)
    {
        if (row.Cells.Length <= Math.Max(layout.Symbol, layout.Probability))
        {
            throw layout.Header.CutShort(row);
        }

        long position = state == State.Open ? document.Length : document.Length - 1;
        string cell = row[layout.Symbol];
        bool isCertain = layout.Probability < 0;
        double weight = isCertain ? 1 : parser.WeightOf(row[layout.Probability], cell, id, position);

        // A row with neither a symbol nor a probability stands for an empty position.
        bool isEmpty = cell.Length == 0 && (isCertain || weight == 0);
        if (!isEmpty && state != State.Spoiled)
        {
            AddChoice(Symbols.Normalize(parser.Required(row, layout.Symbol)), weight, position);
        }

        if (name is null || (sum >= WholeSum && !target.Normalize))
        {
            Complete();
        }
    }

    private void AddChoice(string symbol, double weight, long position)
    {
        if (symbols.Contains(symbol))
        {
            throw Fault(
                $"document {Wording.Quote(id)} has {Wording.Quote(symbol)} twice at position {Wording.Quote(name!)}. "
                    + TableWriter.HowToGroup
            );
        }

        if (!Symbols.IsOneCharacter(symbol))
        {
            watcher.Use(SymbolKind.Tokens);
        }

        choices.Add(new Choice(symbols.Count, weight));
        symbols.Add(symbol);
        sum += weight;
        if (!target.Normalize && PositionRules.IsTooLarge(sum))
        {
            string cause = PositionRules.TooLarge(sum, CollectionsMarshal.AsSpan(choices));
            throw new UncertainException(ErrorId.InvalidProbability, $"{PositionRules.Place(id, position)}: {cause}");
        }

        if (state == State.Complete && weight > 0)
        {
            target.Warn(
                "late",
                $"{PositionRules.Place(id, position)}: {Wording.Quote(symbol)} came after the probabilities had "
                    + "reached 1. It is left out, as all such symbols are."
            );
        }
    }

    private void Send(string[] spellings)
    {
        Span<Choice> weights = CollectionsMarshal.AsSpan(choices);
        Choice[] ranked = PositionRules.Settle(weights, target.Normalize, id, document.Length).ToArray();
        state = State.Complete;
        watcher.Add(document, new LivePosition(spellings, ranked, location));
    }
}
