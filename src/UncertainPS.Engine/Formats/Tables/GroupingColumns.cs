namespace UncertainPS.Formats.Tables;

/// <summary>
/// Finds the columns that seem to say which document a row is in. A column with one value so far counts: the next
/// subject may come much later.
/// </summary>
internal static class GroupingColumns
{
    private const int MostTried = 16;

    private static readonly string[] Names =
    [
        "document",
        "doc",
        "document_id",
        "doc_id",
        "subject",
        "subject_id",
        "patient",
        "patient_id",
        "record",
        "recording",
        "session",
        "file",
        "id",
    ];

    /// <param name="header">The table's header.</param>
    /// <param name="sample">Its first rows.</param>
    /// <param name="spare">The columns that hold no symbols or probabilities.</param>
    /// <param name="position">The column of positions, or -1.</param>
    public static (int Column, string First)[] Find(
        TableHeader header,
        List<TableRow> sample,
        int[] spare,
        int position
    )
    {
        // Beside positions, an id is more likely a symbol's or a position's.
        IEnumerable<string> names = Names.Where(name => position < 0 || name != "id");
        IEnumerable<int> named = names.SelectMany(header.Matching).Intersect(spare);
        IEnumerable<int> byName = named.Where(column => column != position && HasRepeats(sample, column));

        int[] tried = [.. spare.Take(MostTried)];
        IEnumerable<int> byCounter = tried.Where(column => tried.Any(counter => RestartsWith(sample, counter, column)));
        return [.. byName.Union(byCounter).Select(column => (column, sample[0][column]))];
    }

    public static bool HasRepeats(List<TableRow> sample, int column) =>
        sample.DistinctBy(row => row[column]).Count() < sample.Count;

    /// <summary>
    /// Warns if a row has another value than the first in one of these columns, and says whether it did.
    /// </summary>
    public static bool WarnIfVaried(
        (int Column, string First)[] groupings,
        TableRow row,
        TableHeader header,
        TableTarget target
    )
    {
        foreach ((int column, string first) in groupings)
        {
            if (row[column].Length > 0 && row[column] != first)
            {
                target.Warn(
                    "groups",
                    "all rows are read as one document, "
                        + $"so a match may span several values of {header.Quote(column)}. "
                        + "To keep them apart, name it with -DocumentProperty."
                );
                return true;
            }
        }

        return false;
    }

    private static bool Rises(string earlier, string later)
    {
        bool isEarlierNumber = Numbers.TryParse(earlier, out double from);
        bool isLaterNumber = Numbers.TryParse(later, out double to);
        return isEarlierNumber && isLaterNumber && to > from;
    }

    // Whatever its name, a column groups the rows if a count of them starts again just where it changes.
    private static bool RestartsWith(List<TableRow> sample, int counter, int column)
    {
        int restarts = 0;
        for (int i = 1; i < sample.Count; i++)
        {
            bool changes = sample[i][column] != sample[i - 1][column];
            bool rises = Rises(sample[i - 1][counter], sample[i][counter]);
            bool startsAgain = !rises && sample[i][counter] == sample[0][counter];
            if (changes && startsAgain)
            {
                restarts++;
            }
            else if (changes || !rises)
            {
                return false;
            }
        }

        return restarts > 0 && restarts < sample.Count - 1;
    }
}
