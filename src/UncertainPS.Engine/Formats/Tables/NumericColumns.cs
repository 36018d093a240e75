using UncertainPS.Text;

namespace UncertainPS.Formats.Tables;

/// <summary>The columns of a table's sample that hold mostly numbers, and what those numbers are like.</summary>
internal sealed class NumericColumns
{
    /// <summary>A row's sum may miss 1 by this much.</summary>
    public const double Rounding = PositionRules.LargestSum - 1 + Tolerance;

    private const double Tolerance = 1e-9;

    // Names that seldom belong to a symbol: a counter begins 0, 1, and a confidence repeats the likeliest symbol's
    // column.
    private static readonly HashSet<string> MetadataNames = new(StringComparer.OrdinalIgnoreCase)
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

    // For each numeric column, its sample: 0 where it is missing and NaN where it is no number.
    private readonly Dictionary<int, double[]> values = [];

    /// <param name="free">The columns that have no other use.</param>
    public NumericColumns(TableHeader header, List<TableRow> sample, IEnumerable<int> free, bool arePercentages = false)
    {
        this.header = header;
        this.sample = sample;
        foreach (int column in free.Where(column => header.Names[column].Length > 0))
        {
            double[] cells = [.. sample.Select(row => ValueOf(row[column], arePercentages))];
            int filled = sample.Count(row => !CellValues.IsMissing(row[column]));
            if (2 * cells.Count(double.IsNaN) <= filled)
            {
                values[column] = cells;
            }
        }

        All = [.. values.Keys];
    }

    public int[] All { get; }

    public int RowCount => sample.Count;

    /// <summary>Whether the name is of something that tables keep beside their probabilities.</summary>
    public bool IsMetadata(int column) =>
        All.Length <= TableLayout.MostColumnsWithRoles && MetadataNames.Contains(header.Names[column]);

    public bool IsAllZero(int column) => !values[column].AsSpan().ContainsAnyExcept(0);

    /// <summary>Whether this is the first column, and rises from each row to the next.</summary>
    public bool IsCounter(int column)
    {
        if (column != 0 || sample.Count <= 2)
        {
            return false;
        }

        double[] cells = values[column];
        return cells.Zip(cells.Skip(1)).All(pair => pair.Second > pair.First);
    }

    /// <summary>Whether at least half of the values are small enough to be probabilities.</summary>
    public bool IsMostlySmall(int column) =>
        2 * values[column].Count(value => value > PositionRules.LargestSum) <= sample.Count;

    public bool HasInvalidWeight(int column) => !values[column].All(PositionRules.IsWeight);

    public bool HasEveryCell(int column) => sample.All(row => row[column].Length > 0);

    public bool HasAnyCell(int column) => sample.Any(row => row[column].Length > 0);

    public double Sum(int row, int[] columns) => columns.Sum(column => values[column][row]);

    /// <summary>
    /// How far the rows' sums are from 1 on average. A row that misses counts as 1, and a row with no scores does not
    /// count.
    /// </summary>
    /// <param name="leastShare">Unless this share of the rows is within rounding, the answer is null.</param>
    public double? MeanError(int[] columns, double leastShare)
    {
        double[][] cells = Array.ConvertAll(columns, column => values[column]);
        double mostMisses = ((1 - leastShare) * sample.Count) + Tolerance;
        int fits = 0;
        int misses = 0;
        double total = 0;
        for (int row = 0; row < sample.Count && misses <= mostMisses; row++)
        {
            double sum = 0;
            foreach (double[] column in cells)
            {
                sum += column[row];
            }

            double error = Math.Abs(sum - 1);
            if (error <= Rounding)
            {
                fits++;
                total += error;
            }
            else if (sum != 0 || !IsUnscored(row, columns))
            {
                misses++;
                total++;
            }
        }

        int counted = fits + misses;
        bool isGoodEnough = fits > 0 && fits >= (leastShare * counted) - Tolerance;
        return isGoodEnough ? total / counted : null;
    }

    private static double ValueOf(string cell, bool isPercentage)
    {
        if (CellValues.IsMissing(cell))
        {
            return 0;
        }

        string number = isPercentage ? Percentages.WithSign(cell) : cell;
        return Numbers.TryParse(number, out double value) ? value : double.NaN;
    }

    /// <summary>
    /// Whether a row has nothing like a probability, either in these columns or in any that may be a symbol's.
    /// </summary>
    private bool IsUnscored(int row, int[] columns)
    {
        foreach (int column in All)
        {
            if (values[column][row] is 0 or > PositionRules.LargestSum or double.NaN)
            {
                continue;
            }

            bool mayBeSymbol = column != 0 && !IsMetadata(column);
            if (mayBeSymbol || columns.Contains(column))
            {
                return false;
            }
        }

        return true;
    }
}
