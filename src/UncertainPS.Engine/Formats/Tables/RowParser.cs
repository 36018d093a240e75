using UncertainPS.Text;

namespace UncertainPS.Formats.Tables;

/// <summary>Takes the weights, times and label out of a row, by a table's layout.</summary>
/// <remarks>A document's id and a position from 0 are passed in only to give a fault its place.</remarks>
internal sealed class RowParser(TableLayout layout, TableTarget target)
{
    /// <summary>A sum this far below 1 still counts as rounding.</summary>
    public const double LeastWholeSum = 2 - PositionRules.LargestSum;

    private readonly double[] weights = new double[layout.Symbols.Length];

    /// <summary>The weight of each symbol in a row of a wide table. They hold until the next row is parsed.</summary>
    public ReadOnlySpan<double> WeightsOf(TableRow row, string document, long position)
    {
        double sum = 0;
        bool lacksCells = false;
        for (int symbol = 0; symbol < weights.Length; symbol++)
        {
            int column = layout.SymbolColumns[symbol];
            weights[symbol] = WeightOf(row[column], layout.Symbols[symbol], document, position);
            sum += weights[symbol];
            lacksCells |= column >= row.Cells.Length;
        }

        // Some programs leave out a row's last empty cells. Only the sum tells that from a file that was cut.
        bool fallsShort = sum < LeastWholeSum;
        if (lacksCells && (fallsShort || PositionRules.IsTooLarge(sum)))
        {
            throw layout.Header.CutShort(row);
        }

        if (fallsShort)
        {
            CheckForLateSymbol(row, sum, document, position);
        }

        return weights;
    }

    public double WeightOf(string cell, string symbol, string document, long position)
    {
        if (cell == "0")
        {
            return 0;
        }

        if (CellValues.IsMissing(cell))
        {
            // An empty cell or a dash plainly means nothing, but NA may hide a failure.
            if (cell.Length > 1)
            {
                target.Warn(
                    "missing",
                    $"{PositionRules.Place(document, position)}: {Wording.Quote(symbol)} has {Wording.Quote(cell)}. "
                        + "That, and every other missing value, counts as 0."
                );
            }

            return 0;
        }

        string number = layout.IsInPercent ? Percentages.WithSign(cell) : cell;
        bool isNumber = layout.Values.TryNumber(number, mayBeLarge: target.Normalize, out double weight);
        if (isNumber && weight >= 0)
        {
            return weight;
        }

        string shown = isNumber ? Wording.Number(weight) : Wording.Quote(cell);
        throw new UncertainException(
            ErrorId.InvalidProbability,
            $"{PositionRules.Place(document, position)}: {Wording.Quote(symbol)} has {shown}, "
                + "which is not a probability."
        );
    }

    public Location LocationOf(TableRow row)
    {
        string label = row[layout.Label];
        return new Location
        {
            Label = label.Length > 0 ? label : null,
            StartTime = SecondsOf(row, layout.StartTime),
            EndTime = SecondsOf(row, layout.EndTime),
        };
    }

    public string Required(TableRow row, int column)
    {
        if (row[column].Length == 0)
        {
            throw new UncertainException(
                ErrorId.InvalidTable,
                $"the row has nothing in {layout.Header.Quote(column)}."
            );
        }

        return row[column];
    }

    /// <summary>A column that was empty in the sample may turn out to hold what a row's sum lacks.</summary>
    private void CheckForLateSymbol(TableRow row, double sum, string document, long position)
    {
        foreach (int column in layout.EmptyInSample)
        {
            if (Numbers.ParseOrZero(row[column]) <= 0)
            {
                continue;
            }

            double withColumn = sum + WeightOf(row[column], symbol: "", document, position);
            if (withColumn is > 0 and <= PositionRules.LargestSum)
            {
                throw new UncertainException(
                    ErrorId.InvalidTable,
                    $"{layout.Header.Quote(column)} has nothing in the first rows and was not taken for a symbol, "
                        + "but here it seems to be one. Name the symbols' columns with -Symbol."
                );
            }
        }
    }

    private double? SecondsOf(TableRow row, int column)
    {
        string cell = row[column];
        if (CellValues.IsMissing(cell))
        {
            return null;
        }

        if (!layout.Values.TrySeconds(cell, out double seconds))
        {
            throw new UncertainException(
                ErrorId.InvalidTable,
                $"{Wording.Quote(cell)} in {layout.Header.Quote(column)} is not a time. "
                    + "-TimeProperty takes seconds, h:mm:ss or an ISO 8601 date; give other text as -LabelProperty."
            );
        }

        return seconds;
    }
}
