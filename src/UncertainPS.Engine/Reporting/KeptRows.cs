namespace UncertainPS.Reporting;

/// <summary>
/// The rows of the table. When there are too many, the patterns share the places equally and each keeps its best,
/// so that a frequent pattern cannot crowd out a rare one. Among equals the earlier wins.
/// </summary>
internal sealed class KeptRows(int patterns, int capacity)
{
    private readonly List<ReportRow>?[] kept = new List<ReportRow>[patterns];
    private readonly double[] bars = new double[patterns];
    private int capacity = capacity;
    private int count;
    private long columns;

    /// <summary>The best probability among a pattern's matches that were left out; 0 if none was. It only rises.</summary>
    public double BestLeftOut(int pattern) => bars[pattern];

    public bool Wants(int pattern, double probability) => probability > bars[pattern];

    /// <summary>Only for a row that it <see cref="Wants"/>.</summary>
    public void Add(ReportRow row)
    {
        (kept[row.Pattern] ??= []).Add(row);
        count++;
        columns += row.Logo.Columns.Length;

        // In batches, so that the sorting costs little for each row.
        if (count > 1.5 * capacity || columns > 1.5 * Caps.AllColumns)
        {
            Trim();
        }
    }

    /// <summary>In the order in which they came.</summary>
    public ReportRow[] Finish()
    {
        Trim();
        return [.. kept.SelectMany(rows => rows ?? []).OrderBy(row => row.Order)];
    }

    private void Trim()
    {
        while (count > capacity || columns > Caps.AllColumns)
        {
            capacity = count > capacity ? capacity : (int)((long)count * Caps.AllColumns / columns);
            SharePlaces();
        }
    }

    private void SharePlaces()
    {
        List<ReportRow>[] crowded = [.. kept.OfType<List<ReportRow>>().OrderBy(rows => rows.Count)];
        int free = capacity;
        int modest = 0;
        for (; crowded[modest].Count <= free / (crowded.Length - modest); modest++)
        {
            free -= crowded[modest].Count;
        }

        crowded = crowded[modest..];
        Array.ForEach(crowded, rows => rows.Sort(BestFirst));

        // The places that do not divide evenly go to the best rows that are next in line.
        (int share, int spare) = Math.DivRem(free, crowded.Length);
        Array.Sort(crowded, (one, other) => BestFirst(one[share], other[share]));
        for (int i = 0; i < crowded.Length; i++)
        {
            Cut(crowded[i], share + (i < spare ? 1 : 0));
        }

        count = capacity;
    }

    private static int BestFirst(ReportRow one, ReportRow other) =>
        (other.Probability, one.Order).CompareTo((one.Probability, other.Order));

    private void Cut(List<ReportRow> rows, int length)
    {
        if (length < rows.Count)
        {
            bars[rows[length].Pattern] = rows[length].Probability;
            columns -= rows.Skip(length).Sum(row => row.Logo.Columns.Length);
            rows.RemoveRange(length, rows.Count - length);
        }
    }
}
