using UncertainPS.Scanning.Seeds;
using UncertainPS.Sources;
using UncertainPS.Text;

namespace UncertainPS.Search.Finding;

/// <summary>The symbols that some patterns can tell apart from all the rest.</summary>
/// <param name="Named">Those known beforehand.</param>
/// <param name="Matters">Whether a symbol that is not named belongs to them all the same.</param>
internal sealed record Vocabulary(IEnumerable<string> Named, Func<string, bool> Matters);

/// <summary>
/// Puts one block after another into the same alphabet, so that many patterns are bound once and not for each small
/// file. Symbols that no pattern can tell apart become one, so the alphabet seldom grows, and not with the data.
/// Positions and the probabilities of the patterns stay as they are. Safe to call from several threads.
/// </summary>
/// <param name="vocabularyOf">Is called only when a second alphabet is met.</param>
internal sealed class SharedAlphabet(bool caseSensitive, Func<Vocabulary> vocabularyOf)
{
    // Open classes such as \w can make every token matter. Past this many, blocks keep their own alphabets.
    private const int MostSymbolsAdded = 4096;
    private const int NoRoom = -1;

    // By spelling, folded unless case matters.
    private readonly Dictionary<string, int> numbers = [];
    private readonly List<string> spellings = [""];
    private Vocabulary? vocabulary;
    private Alphabet? first;
    private Alphabet? current;
    private int symbolsAdded;

    // The number that stands for all the symbols that do not matter, or 0 until there is one.
    private int rest;

    // The blocks of one file often share a table.
    private Translation? last;

    /// <summary>Null for so few patterns that binding them again costs less than translating a block.</summary>
    public static SharedAlphabet? For(int patternCount, bool caseSensitive, Func<Vocabulary> vocabularyOf) =>
        patternCount < SeedPlanner.FewestPatterns ? null : new SharedAlphabet(caseSensitive, vocabularyOf);

    /// <summary>The same unit, in the shared alphabet if that saves work.</summary>
    public Unit Adopt(Unit unit)
    {
        // An index is too large to translate, and correlations name symbols that may not be joined.
        bool isIndexed = unit.Segment is not null || unit.IsWindow;
        if (isIndexed || unit.Text.HasCorrelations)
        {
            return unit;
        }

        DistributionTable? table = Translate(unit.Text.Table);
        return table is null ? unit : unit with { Slice = unit.Slice with { Text = unit.Text.WithTable(table) } };
    }

    private static DistributionTable Renumber(DistributionTable table, int[] numberOfSymbol, Alphabet alphabet)
    {
        int[] rowStarts = new int[table.Count + 1];
        for (int row = 0; row < table.Count; row++)
        {
            rowStarts[row + 1] = rowStarts[row] + table[row].Length;
        }

        var choices = new Choice[rowStarts[^1]];
        for (int row = 0; row < table.Count; row++)
        {
            ReadOnlySpan<Choice> own = table[row];
            for (int i = 0; i < own.Length; i++)
            {
                choices[rowStarts[row] + i] = own[i] with { Symbol = numberOfSymbol[own[i].Symbol] };
            }
        }

        return new DistributionTable(alphabet, rowStarts, choices);
    }

    /// <summary>Null if the table stays as it is.</summary>
    private DistributionTable? Translate(DistributionTable table)
    {
        int[] numberOfSymbol;
        Alphabet alphabet;
        lock (numbers)
        {
            // Input that has one alphabet throughout, as FASTQ has, is never translated.
            first ??= table.Alphabet;
            if (vocabulary is null && table.Alphabet == first)
            {
                return null;
            }

            if (last?.From == table && last.To.Alphabet == current)
            {
                return last.To;
            }

            numberOfSymbol = NumbersOf(table.Alphabet);
            if (numberOfSymbol.Contains(NoRoom))
            {
                return null;
            }

            current ??= Alphabet.Of(spellings);
            alphabet = current;
        }

        DistributionTable translated = Renumber(table, numberOfSymbol, alphabet);
        last = new Translation(table, translated);
        return translated;
    }

    private int[] NumbersOf(Alphabet own)
    {
        if (vocabulary is null)
        {
            vocabulary = vocabularyOf();
            foreach (string symbol in vocabulary.Named.Distinct())
            {
                if (symbol.Length > 0 && !numbers.ContainsKey(Identity(symbol)))
                {
                    Add(symbol);
                }
            }
        }

        int[] numberOfSymbol = new int[own.Keys(caseSensitive: true).Length];
        for (int symbol = 1; symbol < numberOfSymbol.Length; symbol++)
        {
            numberOfSymbol[symbol] = NumberOf(own[symbol], vocabulary);
        }

        return numberOfSymbol;
    }

    private int NumberOf(string symbol, Vocabulary known)
    {
        if (numbers.TryGetValue(Identity(symbol), out int number) && number != rest)
        {
            return number;
        }

        if (!known.Matters(symbol))
        {
            return Rest();
        }

        // Text that spells the stand-in cannot be told from it.
        if (number != 0 || symbolsAdded == MostSymbolsAdded)
        {
            return NoRoom;
        }

        symbolsAdded++;
        return Add(symbol);
    }

    private int Rest()
    {
        if (rest == 0)
        {
            string unused = "\0";
            while (numbers.ContainsKey(unused))
            {
                unused += '\0';
            }

            rest = Add(unused);
        }

        return rest;
    }

    private int Add(string symbol)
    {
        numbers.Add(Identity(symbol), spellings.Count);
        spellings.Add(symbol);
        current = null;
        return spellings.Count - 1;
    }

    private string Identity(string symbol) => caseSensitive ? symbol : Symbols.Fold(symbol);

    private sealed record Translation(DistributionTable From, DistributionTable To);
}
