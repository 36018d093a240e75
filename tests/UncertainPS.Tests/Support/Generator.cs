using UncertainPS.Patterns;
using UncertainPS.Text;

namespace UncertainPS.Tests.Support;

/// <summary>Seeded documents and queries. Each seed picks its own alphabet and texture, with the awkward cases made common.</summary>
internal sealed class Generator
{
    private static readonly int[] LengthsAroundVectors =
    [
        0,
        0,
        1,
        2,
        15,
        16,
        17,
        31,
        32,
        33,
        63,
        64,
        65,
        127,
        128,
        129,
        140,
    ];
    private static readonly double[] RoundShares = [0.1, 0.2, 0.25, 0.3, 0.5];
    private static readonly double[] RoundThresholds =
    [
        0,
        1e-12,
        0.001,
        0.01,
        0.05,
        0.1,
        0.1,
        0.25,
        0.3,
        0.49,
        0.5,
        0.9,
        1,
    ];

    private readonly string[] alphabet;
    private readonly SymbolKind[] kinds;
    private readonly double doubtRate;
    private readonly string[]? motif;

    public Generator(int seed)
    {
        Random = new Random(seed);
        (alphabet, kinds) = (seed % 8) switch
        {
            0 => (["A"], [SymbolKind.Characters]),
            1 => (["A", "B"], [SymbolKind.Characters]),
            2 => (["A", "C", "G", "T"], [SymbolKind.Nucleotides]),
            3 => (["a", "A", "b", "B", "é", "É"], [SymbolKind.Characters]),
            4 => (["😀", "𝔸", "𐐀", "𐐨", "👨‍👩‍👧", "x"], [SymbolKind.Characters]),
            5 => ([.. Enumerable.Range(0x4E00, 700).Select(char.ConvertFromUtf32)], [SymbolKind.Characters]),
            6 => (["N1", "N2", "n2", "W", "door_open"], [SymbolKind.Tokens]),
            _ => (
                (string[])["T", "U", "A"],
                (SymbolKind[])[SymbolKind.Tokens, SymbolKind.Characters, SymbolKind.Nucleotides]
            ),
        };
        doubtRate = Pick([0, 0.01, 0.05, 0.2, 0.6]);
        motif =
            Random.Next(2) == 0 ? [.. Enumerable.Range(0, Pick([1, 2, 3, 7, 20])).Select(_ => Pick(alphabet))] : null;
    }

    public Random Random { get; }

    public bool Correlates { get; init; }

    /// <summary>Lets a position's sum pass 1 by rounding.</summary>
    public bool Rounds { get; init; } = true;

    public T Pick<T>(IReadOnlyList<T> options) => options[Random.Next(options.Count)];

    /// <summary>Short documents, and often long ones too, whose ranges are large enough to have bounds.</summary>
    public List<Model> Documents()
    {
        List<int> lengths = [.. Enumerable.Range(0, Random.Next(1, 6)).Select(_ => Pick(LengthsAroundVectors))];
        for (int i = Pick([0, 1, 2, 3]); i > 0; i--)
        {
            lengths.Insert(Random.Next(lengths.Count + 1), Random.Next(200, 900));
        }

        return [.. lengths.Select((length, i) => Document($"d{i}", length))];
    }

    public Model Document(string id, int length)
    {
        var document = new Model(id, Pick(kinds), [.. Enumerable.Range(0, length).Select(Position)], [])
        {
            IsLocated = Random.Next(3) == 0,
        };

        // A rule depends only on what has no later rule, so there is no cycle; the given position may lie on either side.
        var spokenFor = new HashSet<(int, string)>();
        for (int i = Correlates && length > 1 ? Pick([0, 1, 3, 12]) : 0; i > 0; i--)
        {
            int at = Random.Next(length);
            int given = Math.Clamp(at + Pick([-40, -3, -2, -1, 1, 2, 5]), 0, length - 1);
            (string symbol, string givenSymbol) = (SymbolAt(document, at), SymbolAt(document, given));
            if (given != at && spokenFor.Add((at, symbol)))
            {
                spokenFor.Add((given, givenSymbol));
                document.Positions[at].TryAdd(symbol, 0);
                document.Positions[given].TryAdd(givenSymbol, 0);
                document.Rules.Add(
                    new CorrelationRule(
                        at + 1,
                        symbol,
                        given + 1,
                        givenSymbol,
                        Pick([0, 0.3, 0.9, 1]),
                        Pick([0, 0.05, 0.4, 1])
                    )
                );
            }
        }

        return document;
    }

    /// <summary>Any mix of syntax, mismatches and strands that the alphabet allows.</summary>
    public PatternOptions Options()
    {
        bool areBases = alphabet.All(symbol => "ACGTU".Contains(symbol, StringComparison.Ordinal));
        return new PatternOptions(
            Pick([
                PatternSyntax.Literal,
                PatternSyntax.Wildcard,
                areBases ? PatternSyntax.Iupac : PatternSyntax.Wildcard,
            ]),
            Pick([0, 0, 1, 1, 2]),
            areBases && Random.Next(2) == 0,
            false
        );
    }

    /// <summary>Mostly drawn from a document, often from its first or last positions.</summary>
    public string Pattern(List<Model> documents, int longest = 80, PatternOptions options = default, int shortest = 1)
    {
        Model document = Pick(documents);
        int length = Math.Clamp(Pick([1, 1, 2, 3, 4, 6, 9, 15, 16, 17, 24, 40, 80]), shortest, longest);
        int last = document.Positions.Count - length;
        int start = last < 0 ? -1 : Pick([0, last, Random.Next(last + 1), Random.Next(last + 1)]);
        IEnumerable<string> symbols = Enumerable
            .Range(0, length)
            .Select(i => start < 0 ? Pick(alphabet) : SymbolAt(document, start + i));

        // Where kinds are mixed, each must be able to read the pattern, so only a literal one on one strand gets spaces.
        string space =
            document.Kind == SymbolKind.Tokens
            && (
                alphabet.Length > 3
                || (options is { Syntax: PatternSyntax.Literal, BothStrands: false } && Random.Next(2) == 0)
            )
                ? " "
                : "";
        int looseness = Pick([2, 6, 20]);
        string pattern = string.Join(
            space,
            symbols.Select(symbol => Random.Next(looseness) == 0 ? Loosen(symbol, options, space) : symbol)
        );
        return Random.Next(8) switch
        {
            0 => pattern.ToLowerInvariant(),
            1 when document.Kind != SymbolKind.Tokens => pattern.Normalize(System.Text.NormalizationForm.FormD),
            _ => pattern,
        };
    }

    /// <summary>Often exactly the probability of an occurrence, which must then match.</summary>
    public double Threshold(IEnumerable<double> occurring)
    {
        double[] possible = [.. occurring.Where(probability => probability > 0)];
        return possible.Length > 0 && Random.Next(3) == 0 ? Pick(possible) : Pick(RoundThresholds);
    }

    private string Loosen(string symbol, PatternOptions options, string space) =>
        (options.Syntax, Random.Next(3)) switch
        {
            (_, 0) when options.Mismatches > 0 => Pick(alphabet),
            (PatternSyntax.Wildcard, 1) => "?",
            (PatternSyntax.Wildcard, _) => $"[{symbol}{space}{Pick(alphabet)}]",
            (PatternSyntax.Iupac, 1) => "N",
            (PatternSyntax.Iupac, _) => Pick([
                .. Wish.Codes.Keys.Where(code => Wish.Codes[code].Contains(symbol, StringComparison.Ordinal)),
            ]),
            _ => symbol,
        };

    private string SymbolAt(Model document, int position)
    {
        var choices = document.Positions[position];
        return choices.Count == 0 || Random.Next(200) == 0 ? Pick(alphabet)
            : Random.Next(6) == 0 ? Pick([.. choices.Keys])
            : choices.MaxBy(choice => choice.Value).Key;
    }

    private Dictionary<string, double> Position(int index)
    {
        string heavy = motif is null || Random.Next(300) == 0 ? Pick(alphabet) : motif[index % motif.Length];
        if (Random.NextDouble() >= doubtRate)
        {
            return new() { [heavy] = 1 };
        }

        var position = new Dictionary<string, double>();
        double left = Pick([1, 1, 1, 1, 0.999, 0.8, Rounds ? 1.05 : 1]);
        for (int i = Random.Next(4); i > 0; i--)
        {
            double share = Math.Min(
                left,
                Random.Next(3) switch
                {
                    0 => Pick(RoundShares),
                    1 => Random.NextDouble() / 2,
                    _ => Math.Pow(10, -9 * Random.NextDouble()),
                }
            );
            left -= position.TryAdd(Pick(alphabet), share) ? share : 0;
        }

        position[heavy] = position.GetValueOrDefault(heavy) + left;
        return Random.Next(100) == 0 ? [] : position;
    }
}
