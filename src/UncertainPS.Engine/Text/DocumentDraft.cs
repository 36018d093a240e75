using System.Runtime.InteropServices;

namespace UncertainPS.Text;

/// <summary>
/// One document as a reader meets it: in any order, and not yet checked.
/// <see cref="WriteTo"/> holds it to the rules of the model, so no reader needs to.
/// </summary>
internal sealed class DocumentDraft(string id)
{
    public const int MostSymbols = 1_000_000;

    private readonly List<string> spellings = [];
    private readonly Dictionary<string, int> numbers = [];
    private readonly List<Choice> choices = [];
    private readonly List<int> positionEnds = [];
    private readonly List<CorrelationRule> rules = [];
    private readonly List<LocatedRun> locations = [];

    public string Id { get; } = id;

    /// <summary>Give <see cref="SymbolKind.Tokens"/> for any tokens; whether all are short is worked out.</summary>
    public SymbolKind Kind { get; set; } = SymbolKind.Characters;

    /// <summary>The number of finished positions.</summary>
    public int Length => positionEnds.Count;

    /// <summary>The first symbol that is longer than one character, if any.</summary>
    public string? FirstToken { get; private set; }

    /// <summary>Adds to the position being written. A symbol that comes twice adds up.</summary>
    public void AddChoice(string symbol, double probability)
    {
        if (!PositionRules.IsWeight(probability))
        {
            throw Fault(ErrorId.InvalidProbability, Length, PositionRules.NotAWeight(symbol, probability));
        }

        choices.Add(new Choice(Number(symbol, Length), probability));
    }

    public void EndPosition() => positionEnds.Add(choices.Count);

    public void AddCertain(string symbol)
    {
        AddChoice(symbol, 1);
        EndPosition();
    }

    /// <summary>Says where some positions, counted from 0, lie in the source. Runs come in order, and do not overlap.</summary>
    public void Locate(int start, int length, Location location)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(
            start,
            locations.Count == 0 ? 0 : locations[^1].Start + locations[^1].Length
        );
        if (length > 0)
        {
            locations.Add(new LocatedRun(start, length, location));
        }
    }

    public void Correlate(CorrelationRule rule) =>
        rules.Add(
            rule with
            {
                Symbol = spellings[Number(rule.Symbol, rule.Position - 1)],
                GivenSymbol = spellings[Number(rule.GivenSymbol, rule.GivenPosition - 1)],
            }
        );

    /// <summary>On a fault the document is left open, for the caller to abandon.</summary>
    public void WriteTo(TextBlockBuilder text, string? path, bool normalize, Action<string> warn)
    {
        if (normalize)
        {
            Normalize();
        }

        double[] marginals = ResolveCorrelations(warn);
        ILookup<long, int>? rulesAt =
            rules.Count == 0 ? null : Enumerable.Range(0, rules.Count).ToLookup(rule => rules[rule].Position - 1);
        text.BeginDocument(
            Id,
            new Origin(path, Kind == SymbolKind.Tokens && FirstToken is null ? SymbolKind.ShortTokens : Kind)
        );
        int[] symbols = [.. spellings.Select(text.Table.Symbol)];
        var row = new ChoiceMerger();
        bool warned = false;
        for (int position = 0; position < Length; position++)
        {
            int[] correlated = rulesAt is null ? [] : [.. rulesAt[position]];
            double sum = AddPlainChoices(position, correlated, symbols, row);
            foreach (int index in correlated)
            {
                CorrelationRule rule = rules[index];
                int symbol = symbols[numbers[rule.Symbol]];
                text.Correlate(
                    new Correlation(
                        position,
                        symbol,
                        (int)rule.GivenPosition - 1,
                        symbols[numbers[rule.GivenSymbol]],
                        rule.IfPresent,
                        rule.IfAbsent,
                        marginals[index]
                    )
                );
                sum += marginals[index];
                if (rule.IfPresent > 0 || rule.IfAbsent > 0)
                {
                    row.Add(symbol, Math.Max(rule.IfPresent, rule.IfAbsent));
                }
            }

            if (PositionRules.IsTooLarge(sum) && !warned)
            {
                warned = true;
                warn($"{Place(position)}: with its correlations, the probabilities sum to {Wording.Number(sum)}.");
            }

            text.Add(text.Table.Row(row.Ranked()));
            row.Clear();
        }

        locations.ForEach(text.Locate);
        text.EndDocument();
    }

    private double AddPlainChoices(int position, int[] correlated, int[] symbols, ChoiceMerger row)
    {
        double sum = 0;
        foreach (Choice choice in ChoicesAt(position))
        {
            if (choice.Probability > 0 && !IsReplaced(choice, correlated))
            {
                row.Add(symbols[choice.Symbol], choice.Probability);
                sum += choice.Probability;
            }
        }

        return !PositionRules.IsTooLarge(sum)
            ? sum
            : throw Fault(ErrorId.InvalidProbability, position, PositionRules.TooLarge(sum));
    }

    private bool IsReplaced(Choice choice, int[] correlated)
    {
        foreach (int rule in correlated)
        {
            if (rules[rule].Symbol == spellings[choice.Symbol])
            {
                return true;
            }
        }

        return false;
    }

    private double[] ResolveCorrelations(Action<string> warn)
    {
        double Plain(long position, string symbol)
        {
            Choice[] given =
            [
                .. ChoicesAt((int)position - 1).ToArray().Where(choice => spellings[choice.Symbol] == symbol),
            ];
            if (given.Length == 0)
            {
                warn(
                    $"{Place(position - 1)}: a correlation depends on {Wording.Quote(symbol)}, which is not listed there and so is always absent."
                );
            }

            return given.Sum(choice => choice.Probability);
        }

        try
        {
            return rules.Count == 0 ? [] : CorrelationResolver.Marginals(rules, Length, Plain);
        }
        catch (UncertainException fault)
        {
            throw fault.At($"document {Wording.Quote(Id)}");
        }
    }

    private void Normalize()
    {
        for (int position = 0; position < Length; position++)
        {
            Span<Choice> row = ChoicesAt(position);
            double sum = 0;
            foreach (Choice choice in row)
            {
                sum += choice.Probability;
            }

            if (double.IsInfinity(sum))
            {
                throw Fault(ErrorId.InvalidProbability, position, PositionRules.Overflow);
            }

            for (int i = 0; i < row.Length && sum > 0; i++)
            {
                row[i] = row[i] with { Probability = row[i].Probability / sum };
            }
        }
    }

    private Span<Choice> ChoicesAt(int position) =>
        CollectionsMarshal.AsSpan(choices)[(position == 0 ? 0 : positionEnds[position - 1])..positionEnds[position]];

    private int Number(string symbol, long position)
    {
        if (numbers.TryGetValue(symbol, out int number))
        {
            return number;
        }

        string normal;
        try
        {
            normal =
                symbol.Length > 0
                    ? Symbols.Normalize(symbol)
                    : throw new UncertainException(ErrorId.InvalidSymbol, "a symbol is empty.");
        }
        catch (UncertainException fault)
        {
            throw fault.At(Place(position));
        }

        if (!numbers.TryGetValue(normal, out number))
        {
            number = numbers[normal] =
                spellings.Count < MostSymbols
                    ? spellings.Count
                    : throw new UncertainException(
                        ErrorId.LimitExceeded,
                        $"{Place(position)}: a document may have at most {Wording.Count(MostSymbols, "different symbol")}."
                    );
            spellings.Add(normal);
            FirstToken ??= Symbols.IsOneCharacter(normal) ? null : normal;
        }

        return numbers[symbol] = number;
    }

    private string Place(long position) => PositionRules.Place(Id, position);

    private UncertainException Fault(ErrorId id, int position, string cause) => new(id, $"{Place(position)}: {cause}");
}
