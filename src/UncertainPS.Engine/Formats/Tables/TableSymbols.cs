using UncertainPS.Text;

namespace UncertainPS.Formats.Tables;

/// <summary>
/// Numbers a table's symbols from 0 as they are met. Spellings that are the same in NFC share a number.
/// </summary>
internal sealed class TableSymbols(TableTarget target)
{
    private readonly Dictionary<string, int> numbers = [];
    private readonly Dictionary<string, string> symbolsByFolding = [];

    public List<string> Spellings { get; } = [];

    /// <summary>Of the symbols so far.</summary>
    public SymbolKind Kind { get; private set; } = SymbolKind.ShortTokens;

    public int NumberOf(string symbol)
    {
        if (numbers.TryGetValue(symbol, out int number))
        {
            return number;
        }

        string normal = Symbols.Normalize(symbol);
        if (numbers.TryAdd(normal, Spellings.Count))
        {
            Add(normal);
        }

        number = numbers[normal];
        numbers[symbol] = number;
        return number;
    }

    private void Add(string symbol)
    {
        Spellings.Add(symbol);
        if (!Symbols.IsOneCharacter(symbol))
        {
            Kind = SymbolKind.Tokens;
        }

        if (target.Options.CaseSensitive)
        {
            return;
        }

        string folded = Symbols.Fold(symbol);
        if (!symbolsByFolding.TryAdd(folded, symbol))
        {
            target.Warn(
                "case",
                $"the symbols {Wording.Quote(symbolsByFolding[folded])} and {Wording.Quote(symbol)} "
                    + "differ only in case, so a search adds them up. To keep them apart, search with -CaseSensitive."
            );
        }
    }
}
