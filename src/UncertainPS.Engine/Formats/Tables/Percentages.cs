using UncertainPS.Text;

namespace UncertainPS.Formats.Tables;

/// <summary>
/// Tells from a table's first rows whether its probabilities are percentages with no sign, and not counts.
/// </summary>
internal static class Percentages
{
    private const double Whole = 100;
    private const double LargestSum = Whole * PositionRules.LargestSum;
    private const double LeastWholeSum = (2 * Whole) - LargestSum;

    // Half of the positions must sum to more than this. A few values past 1 are more likely mistakes, or small counts.
    private const double LeastUsualSum = 10;

    private static readonly string[] WordsOfPercent = ["%", "pct", "percent"];
    private static readonly string[] WordsOfConfidence = ["conf", "prob", "score", "certainty"];

    /// <summary>A cell as a percentage, whether it has its sign or not.</summary>
    public static string WithSign(string cell) => cell is [.., '%' or '％'] ? cell : $"{cell}%";

    /// <param name="warn">Told when that is only likely.</param>
    public static bool AreUsed(TableLayout layout, List<TableRow> sample, Action<string> warn)
    {
        int[] columns = layout.IsLong ? [layout.Probability] : layout.SymbolColumns;
        double[] sums = [.. Positions(layout, sample).Select(rows => Sum(rows, columns)).Where(sum => sum > 0)];
        if (sums.Length == 0 || sums.Max() > LargestSum || !PositionRules.IsTooLarge(sums.Max()))
        {
            return false;
        }

        string[] names = Array.ConvertAll(columns, column => layout.Header.Names[column]);
        if (names.All(name => HasWord(name, WordsOfPercent)) || sums.Min() >= LeastWholeSum)
        {
            return true;
        }

        bool areLarge = 2 * sums.Count(sum => sum > LeastUsualSum) >= sums.Length;
        bool hasFractions = sample.Any(row =>
            columns.Any(column => !double.IsInteger(Numbers.ParseOrZero(row[column])))
        );
        bool areNotCounts = hasFractions || names.All(name => HasWord(name, WordsOfConfidence));
        if (!areLarge || !areNotCounts)
        {
            return false;
        }

        warn(
            $"the values in {layout.Header.List(columns)} lie between 0 and 100, so they are read as percentages. "
                + "If they are counts or weights, use -Normalize."
        );
        return true;
    }

    private static IEnumerable<IEnumerable<TableRow>> Positions(TableLayout layout, List<TableRow> sample)
    {
        if (!layout.IsLong || layout.Position < 0)
        {
            return sample.Chunk(1);
        }

        return sample.GroupBy(row => (row[layout.Document], row[layout.Position]));
    }

    private static double Sum(IEnumerable<TableRow> rows, int[] columns) =>
        rows.Sum(row => columns.Sum(column => Numbers.ParseOrZero(row[column])));

    private static bool HasWord(string name, string[] words) =>
        words.Any(word => name.Contains(word, StringComparison.OrdinalIgnoreCase));
}
