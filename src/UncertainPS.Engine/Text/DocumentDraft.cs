using System.Runtime.InteropServices;
using UncertainPS.Text.Alleles;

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

    /// <summary>In any order. A substitution replaces the choices of its positions.</summary>
    public List<Allele> Alleles { get; } = [];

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

    /// <summary>
    /// Says where some positions, counted from 0, lie in the source. Runs come in order, and do not overlap.
    /// </summary>
    public void Locate(int start, int length, Location location)
    {
        int lastEnd = locations.Count == 0 ? 0 : locations[^1].Start + locations[^1].Length;
        ArgumentOutOfRangeException.ThrowIfLessThan(start, lastEnd);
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
            Normalize(warn);
        }

        double[] marginals = ResolveCorrelations(warn);
        ILookup<long, int>? rulesAt = RulesByPosition();
        bool hasOnlyShortTokens = Kind == SymbolKind.Tokens && FirstToken is null;
        text.BeginDocument(Id, new Origin(path, hasOnlyShortTokens ? SymbolKind.ShortTokens : Kind));

        // The block's number for each of the draft's symbols.
        int[] symbols = [.. spellings.Select(text.Table.Symbol)];
        var row = new ChoiceMerger();
        bool warned = false;
        for (int position = 0; position < Length; position++)
        {
            int[] correlated = rulesAt is null ? [] : [.. rulesAt[position]];
            double sum = AddPlainChoices(position, correlated, symbols, row);
            foreach (int index in correlated)
            {
                AddCorrelatedChoice(rules[index], marginals[index], symbols, text, row);
                sum += marginals[index];
            }

            if (PositionRules.IsTooLarge(sum) && !warned)
            {
                warned = true;
                warn($"{Place(position)}: with its correlations, the probabilities sum to {Wording.Number(sum)}.");
            }

            text.Add(text.Table.Row(row.Ranked()));
            row.Clear();
        }

        if (Alleles.Count > 0)
        {
            LayAlleles(text, normalize, warn);
        }

        locations.ForEach(text.Locate);
        text.EndDocument();
    }

    private void LayAlleles(TextBlockBuilder text, bool normalize, Action<string> warn)
    {
        if (rules.Count > 0 || Kind != SymbolKind.Nucleotides)
        {
            throw new UncertainException(
                ErrorId.InvalidCorrelation,
                $"document {Wording.Quote(Id)}: variants need DNA, and cannot be mixed with correlations."
            );
        }

        var overlay = new AlleleOverlay(text, Id, normalize);
        Alleles.ForEach(overlay.Add);
        while (overlay.NextPosition < Length)
        {
            int position = (int)overlay.NextPosition;
            Span<Choice> given = ChoicesAt(position);
            char letter = given.IsEmpty ? 'N' : spellings[given[0].Symbol][0];
            text.OpenRows[position] = overlay.Visit(position, letter) ?? text.OpenRows[position];
        }

        if (overlay.Crowdings > 0)
        {
            warn(
                $"document {Wording.Quote(Id)}: "
                    + $"{AlleleOverlay.DescribeCrowding(overlay.Crowdings, Wording.Quote(overlay.FirstCrowded.Label))}"
            );
        }
    }

    /// <summary>The indexes of the rules for each position from 0, or null when there are no rules.</summary>
    private ILookup<long, int>? RulesByPosition()
    {
        if (rules.Count == 0)
        {
            return null;
        }

        return Enumerable.Range(0, rules.Count).ToLookup(index => rules[index].Position - 1);
    }

    private void AddCorrelatedChoice(
        CorrelationRule rule,
        double marginal,
        int[] symbols,
        TextBlockBuilder text,
        ChoiceMerger row
    )
    {
        int symbol = symbols[numbers[rule.Symbol]];
        int givenSymbol = symbols[numbers[rule.GivenSymbol]];
        text.Correlate(
            new Correlation(
                (int)rule.Position - 1,
                symbol,
                (int)rule.GivenPosition - 1,
                givenSymbol,
                rule.IfPresent,
                rule.IfAbsent,
                marginal
            )
        );

        // The row holds the most that the symbol can have, so that nothing built from rows misses a match.
        double largest = Math.Max(rule.IfPresent, rule.IfAbsent);
        if (largest > 0)
        {
            row.Add(symbol, largest);
        }
    }

    /// <returns>The sum of the choices that no rule replaces.</returns>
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

        if (PositionRules.IsTooLarge(sum))
        {
            throw Fault(ErrorId.InvalidProbability, position, PositionRules.TooLarge(sum, ChoicesAt(position)));
        }

        return sum;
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
        if (rules.Count == 0)
        {
            return [];
        }

        try
        {
            return CorrelationResolver.Marginals(rules, Length, (position, symbol) =>
                PlainProbability((int)position - 1, symbol, warn)
            );
        }
        catch (UncertainException fault)
        {
            throw fault.At($"document {Wording.Quote(Id)}");
        }
    }

    private double PlainProbability(int position, string symbol, Action<string> warn)
    {
        bool isListed = false;
        double sum = 0;
        foreach (Choice choice in ChoicesAt(position))
        {
            if (spellings[choice.Symbol] == symbol)
            {
                isListed = true;
                sum += choice.Probability;
            }
        }

        if (!isListed)
        {
            warn(
                $"{Place(position)}: a correlation depends on {Wording.Quote(symbol)}, "
                    + "which is not listed there and so is always absent."
            );
        }

        return sum;
    }

    private void Normalize(Action<string> warn)
    {
        var doubt = new DoubtWatch();
        for (int position = 0; position < Length; position++)
        {
            Span<Choice> row = ChoicesAt(position);
            doubt.Note(row);
            double sum = 0;
            foreach (Choice choice in row)
            {
                sum += choice.Probability;
            }

            if (double.IsInfinity(sum))
            {
                throw Fault(ErrorId.InvalidProbability, position, PositionRules.Overflow);
            }

            if (sum == 0)
            {
                continue;
            }

            for (int i = 0; i < row.Length; i++)
            {
                row[i] = row[i] with { Probability = row[i].Probability / sum };
            }
        }

        if (doubt.HasErasedAll)
        {
            warn($"document {Wording.Quote(Id)}: {DoubtWatch.Warning}");
        }
    }

    private Span<Choice> ChoicesAt(int position)
    {
        int start = position == 0 ? 0 : positionEnds[position - 1];
        return CollectionsMarshal.AsSpan(choices)[start..positionEnds[position]];
    }

    /// <summary>The draft's number for a symbol. Spellings that are the same in NFC share one.</summary>
    private int Number(string symbol, long position)
    {
        if (numbers.TryGetValue(symbol, out int number))
        {
            return number;
        }

        string normal = NormalSpelling(symbol, position);
        if (!numbers.TryGetValue(normal, out number))
        {
            number = AddSymbol(normal, position);
        }

        numbers[symbol] = number;
        return number;
    }

    private string NormalSpelling(string symbol, long position)
    {
        if (symbol.Length == 0)
        {
            throw Fault(ErrorId.InvalidSymbol, position, "a symbol is empty.");
        }

        try
        {
            return Symbols.Normalize(symbol);
        }
        catch (UncertainException fault)
        {
            throw fault.At(Place(position));
        }
    }

    private int AddSymbol(string normal, long position)
    {
        int number = spellings.Count;
        if (number == MostSymbols)
        {
            throw Fault(
                ErrorId.LimitExceeded,
                position,
                $"a document may have at most {Wording.Count(MostSymbols, "different symbol")}."
            );
        }

        numbers[normal] = number;
        spellings.Add(normal);
        if (FirstToken is null && !Symbols.IsOneCharacter(normal))
        {
            FirstToken = normal;
        }

        return number;
    }

    private string Place(long position) => PositionRules.Place(Id, position);

    private UncertainException Fault(ErrorId id, long position, string cause) => new(id, $"{Place(position)}: {cause}");
}
