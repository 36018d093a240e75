using System.IO.Enumeration;
using UncertainPS.Text;

namespace UncertainPS.Formats.Tables;

/// <summary>Picks the probability columns of a wide table from its first rows: those that sum to 1.</summary>
internal sealed class SymbolColumns
{
    private const double Rounding = PositionRules.LargestSum - 1 + 1e-9;
    private const int MostForEverySubset = 12;
    private const int MostTrimmed = 4;

    // Sets that miss 1 by this much more than the best are as good: two-digit rounding can favour leaving a rare symbol out.
    private const double Noise = 0.011;

    // These are tried last: a counter begins 0, 1, and a confidence repeats the likeliest symbol's column.
    private static readonly HashSet<string> Bystanders = new(StringComparer.OrdinalIgnoreCase)
    {
        "unnamed: 0",
        "index",
        "id",
        "row",
        "epoch",
        "frame",
        "step",
        "position",
        "pos",
        "time",
        "time_s",
        "timestamp",
        "seconds",
        "confidence",
        "conf",
        "score",
        "entropy",
        "correct",
        "max",
        "max_prob",
        "probability",
        "prob",
        "truth",
        "label",
        "target",
        "pred",
        "predicted",
        "prediction",
        "total",
        "sum",
    };

    private readonly TableHeader header;
    private readonly List<TableRow> sample;
    private readonly int[] numeric;

    // For each numeric column, its sample: 0 where it is missing and NaN where it is no number.
    private readonly Dictionary<int, double[]> values = [];

    /// <param name="free">The columns that have no other use.</param>
    public SymbolColumns(TableHeader header, List<TableRow> sample, IEnumerable<int> free)
    {
        (this.header, this.sample) = (header, sample);
        foreach (int column in free.Where(column => header.Names[column].Length > 0))
        {
            double[] cells =
            [
                .. sample.Select(row =>
                    CellValues.IsMissing(row[column]) ? 0
                    : Numbers.TryParse(row[column], out double value) ? value
                    : double.NaN
                ),
            ];
            if (2 * cells.Count(double.IsNaN) <= sample.Count(row => !CellValues.IsMissing(row[column])))
            {
                values[column] = cells;
            }
        }

        numeric = [.. values.Keys];
    }

    /// <summary>The columns in which the sample has nothing above 0.</summary>
    public IEnumerable<int> Silent => numeric.Where(IsSilent);

    /// <summary>The columns that <c>-Symbol</c> names: in full, without their affix, or by a wildcard.</summary>
    public static int[] Named(TableHeader header, string[] symbols, int[] free)
    {
        var bare = new Lazy<TableHeader>(() => new TableHeader([.. header.Names.Select(SymbolNames.Bare)]));
        int[] Find(string symbol) =>
            header.Matching(symbol) is { Length: > 0 } ? [header.Require(symbol, "Symbol")]
            : bare.Value.Matching(symbol) is [int only] ? [only]
            : free.Where(column => FileSystemName.MatchesSimpleExpression(symbol, header.Names[column])).ToArray()
                is { Length: > 0 } matched
                ? matched
            : throw header.Absent(symbol, "Symbol");
        return [.. symbols.SelectMany(Find).Distinct()];
    }

    public int[] Detect(bool normalize, Action<string> warn)
    {
        int[] bounded =
        [
            .. numeric.Where(column =>
                2 * values[column].Count(value => value > PositionRules.LargestSum) <= sample.Count
            ),
        ];
        int[] likely = [.. bounded.Where(column => !IsBystander(column))];
        if ((BestOf(likely) ?? (likely.Length < bounded.Length ? BestOf(bounded) : null)) is int[] found)
        {
            if (
                normalize
                && Affix(found) is not { Length: > 0 }
                && numeric.Except(found).Where(column => !IsBystander(column) && !IsCounter(column)).ToArray()
                    is { Length: > 0 } others
            )
            {
                warn(
                    $"{header.List(found)} already sum to 1, so they are read without {header.List(others)}. If that is wrong, name the columns with -Symbol."
                );
            }

            return WithoutStrangers(found);
        }

        // A few bad rows must not hide the columns: each gets its own error when it is read.
        int[] rest = [.. numeric.Where(column => !IsBystander(column) && !IsCounter(column))];
        if (
            rest.Length > 1
            && (
                normalize
                || Misfit(rest, leastShare: 0.5) is not null
                || rest.Any(column => values[column].Any(value => !PositionRules.IsWeight(value)))
            )
        )
        {
            if (normalize && rest.Length < header.Names.Length)
            {
                warn(
                    $"no columns sum to 1, so {header.List(rest)} are read as the weights of symbols. If that is wrong, name the columns with -Symbol."
                );
            }

            return WithoutStrangers(rest);
        }

        throw NoneSumToOne(rest);
    }

    // In a vocabulary these names are words like any other.
    private bool IsBystander(int column) => numeric.Length <= 64 && Bystanders.Contains(header.Names[column]);

    private bool IsSilent(int column) => !values[column].AsSpan().ContainsAnyExcept(0);

    private bool IsCounter(int column) =>
        column == 0
        && sample.Count > 2
        && values[column].Zip(values[column].Skip(1)).All(pair => pair.Second > pair.First);

    /// <summary>The largest of the sets that sum to 1, or null.</summary>
    private int[]? BestOf(int[] columns)
    {
        int[] telling = [.. columns.Where(column => !IsSilent(column))];
        (int[] Columns, double Misfit)[] fitting =
        [
            .. Subsets(telling)
                .Select(set => (set, misfit: Misfit(set, leastShare: 0.9)))
                .Where(fit => fit.misfit is not null)
                .Select(fit => (fit.set, fit.misfit!.Value)),
        ];

        // A lone column of ones is more likely a flag or a rank, unless the other symbols are there with their zeros.
        bool mayBeLone =
            fitting.All(fit => fit.Columns.Length == 1)
            && (numeric.Length == 1 || columns.Any(column => IsSilent(column) && !IsBystander(column)));
        fitting = [.. fitting.Where(fit => fit.Columns.Length > 1 || (mayBeLone && !IsBystander(fit.Columns[0])))];
        if (fitting.Length == 0)
        {
            return null;
        }

        double least = fitting.Min(fit => fit.Misfit);
        int[][] good =
        [
            .. fitting
                .Where(fit => fit.Misfit <= least + Noise)
                .Select(fit => fit.Columns)
                .OrderByDescending(set => set.Length),
        ];

        // Names with an affix say that they are probabilities.
        int[][] marked = [.. good.Where(set => Affix(set) is { Length: > 0 })];
        good = marked.Length > 0 ? marked : good;
        if (
            good.FirstOrDefault(set =>
                set.Length > 1
                && set.Except(good[0]).Any()
                && (set.Length == good[0].Length || !set.Intersect(good[0]).Any())
            )
            is int[] rival
        )
        {
            throw new UncertainException(
                ErrorId.InvalidTable,
                $"the columns {header.List(good[0])} sum to 1, and so do {header.List(rival)}. Name the ones to read with -Symbol."
            );
        }

        return [.. good[0].Concat(columns.Where(IsSilent)).Order()];
    }

    private IEnumerable<int[]> Subsets(int[] columns)
    {
        if (columns.Length <= MostForEverySubset)
        {
            return Enumerable
                .Range(1, (1 << columns.Length) - 1)
                .Select(mask => columns.Where((_, bit) => ((mask >> bit) & 1) != 0).ToArray());
        }

        // Among many, the symbols share an affix, or stand together with a few other columns on either side.
        IEnumerable<int> trims = Enumerable.Range(0, Misfit(columns, leastShare: 0.9) <= Noise ? 1 : MostTrimmed + 1);
        return columns
            .GroupBy(column => SymbolNames.AffixOf(header.Names[column]))
            .Select(group => group.ToArray())
            .Where(group => group.Length > 1)
            .Concat(trims.SelectMany(first => trims.Select(last => columns[first..^last])));
    }

    /// <summary>How far the rows' sums are from 1 on average; null if too few are within rounding. Rows with nothing do not count.</summary>
    private double? Misfit(int[] columns, double leastShare)
    {
        double[][] cells = [.. columns.Select(column => values[column])];
        (int fits, int misses, double total) = (0, 0, 0);
        for (int row = 0; row < sample.Count && misses <= ((1 - leastShare) * sample.Count) + 1e-9; row++)
        {
            double sum = 0;
            foreach (double[] column in cells)
            {
                sum += column[row];
            }

            bool isFit = Math.Abs(sum - 1) <= Rounding;
            fits += isFit ? 1 : 0;
            misses += isFit || (sum == 0 && IsUnscored(row, columns)) ? 0 : 1;
            total +=
                isFit ? Math.Abs(sum - 1)
                : sum == 0 && IsUnscored(row, columns) ? 0
                : 1;
        }

        return fits > 0 && fits >= (leastShare * (fits + misses)) - 1e-9 ? total / (fits + misses) : null;
    }

    private bool IsUnscored(int row, int[] columns) =>
        Array.TrueForAll(numeric, column =>
            values[column][row] is 0 or > PositionRules.LargestSum or double.NaN
            || (Array.IndexOf(columns, column) < 0 && (IsBystander(column) || column == 0))
        );

    /// <summary>The affix that all the columns share, else null.</summary>
    private string? Affix(IEnumerable<int> columns) =>
        columns.Select(column => SymbolNames.AffixOf(header.Names[column])).Distinct().Take(2).ToArray()
            is [string shared]
            ? shared
            : null;

    /// <summary>A column of zeros is a symbol that never came, or a flag or a note. It stays if its name is like the others.</summary>
    private int[] WithoutStrangers(int[] columns)
    {
        int[] telling = [.. columns.Where(column => !IsSilent(column))];
        string? affix = Affix(telling);
        bool areShort = telling.All(column => Symbols.IsOneCharacter(header.Names[column]));
        bool areFilled = telling.All(column => sample.All(row => row[column].Length > 0));
        return telling.Length == 0
            ? columns
            :
            [
                .. columns.Where(column =>
                    !IsSilent(column)
                    || (
                        (affix is not { Length: > 0 } || SymbolNames.AffixOf(header.Names[column]) == affix)
                        && (!areShort || Symbols.IsOneCharacter(header.Names[column]))
                        && (!areFilled || sample.Any(row => row[column].Length > 0))
                    )
                ),
            ];
    }

    private UncertainException NoneSumToOne(int[] columns)
    {
        if (columns.Length < 2)
        {
            string delimiter =
                header.Names.Length == 1 ? " If that is several columns, give their separator as -Delimiter." : "";
            return new UncertainException(
                ErrorId.InvalidTable,
                $"no columns sum to 1 among {header.List(Enumerable.Range(0, header.Names.Length))}.{delimiter} Name a column for each symbol with -Symbol or, for a row per symbol, give -PositionProperty, -SymbolProperty and -ProbabilityProperty."
            );
        }

        double SumAt(int row) => columns.Sum(column => values[column][row]);
        int worst = Enumerable.Range(0, sample.Count).FirstOrDefault(row => Math.Abs(SumAt(row) - 1) > Rounding);
        bool isTooLarge = PositionRules.IsTooLarge(SumAt(worst));
        return new UncertainException(
            isTooLarge ? ErrorId.InvalidProbability : ErrorId.InvalidTable,
            $"no columns sum to 1: at position {worst + 1}, {header.List(columns)} sum to {Wording.Number(SumAt(worst))}. Name the symbols' columns with -Symbol{(isTooLarge ? ", and use -Normalize if they hold counts or percentages" : "")}."
        );
    }
}
