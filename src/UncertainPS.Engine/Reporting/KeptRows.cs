namespace UncertainPS.Reporting;

/// <summary>
/// The rows of the table. When there are too many, the patterns share the places equally and each keeps its best,
/// so that a frequent pattern cannot crowd out a rare one. Among equals the earlier wins.
/// </summary>
internal sealed class KeptRows(int patterns, int capacity)
{
    // Rows may pass their caps by this factor before they are trimmed, so that sorting costs little for each.
    private const double Slack = 1.5;

    private readonly List<ReportRow>?[] kept = new List<ReportRow>[patterns];
    private readonly double[] bestLeftOut = new double[patterns];
    private int capacity = capacity;
    private int count;
    private long columns;

    /// <summary>
    /// The best probability among a pattern's matches that were left out; 0 if none was. It only rises.
    /// </summary>
    public double BestLeftOut(int pattern) => bestLeftOut[pattern];

    public bool Wants(int pattern, double probability) => probability > bestLeftOut[pattern];

    /// <summary>Only for a row that it <see cref="Wants"/>.</summary>
    public void Add(ReportRow row)
    {
        List<ReportRow> rows = kept[row.Pattern] ??= [];
        rows.Add(row);
        count++;
        columns += row.Logo.Columns.Length;

        if (count > Slack * capacity || columns > Slack * Caps.AllColumns)
        {
            Trim();
        }
    }

    /// <summary>In the order in which they came.</summary>
    public ReportRow[] Finish()
    {
        Trim();
        ReportRow[] all = [.. kept.SelectMany(rows => rows ?? [])];
        long[] orders = Array.ConvertAll(all, row => row.Order);
        Array.Sort(orders, all);
        return all;
    }

    private void Trim()
    {
        while (count > capacity || columns > Caps.AllColumns)
        {
            if (count <= capacity)
            {
                // The rows are few enough but their logos are too wide, so the table shrinks in proportion.
                capacity = (int)((long)count * Caps.AllColumns / columns);
            }

            SharePlaces();
        }
    }

    /// <summary>Cuts the rows down to the capacity, which they must exceed.</summary>
    private void SharePlaces()
    {
        List<ReportRow>[] bySize = [.. kept.OfType<List<ReportRow>>().OrderBy(rows => rows.Count)];

        // A pattern that needs no more than an equal share of the free places keeps all its rows.
        int free = capacity;
        int satisfied = 0;
        while (bySize[satisfied].Count <= free / (bySize.Length - satisfied))
        {
            free -= bySize[satisfied].Count;
            satisfied++;
        }

        List<ReportRow>[] crowded = bySize[satisfied..];
        foreach (List<ReportRow> rows in crowded)
        {
            rows.Sort(BestFirst);
        }

        // The places that do not divide evenly go to the best rows that are next in line.
        (int share, int spare) = Math.DivRem(free, crowded.Length);
        Array.Sort(crowded, (one, other) => BestFirst(one[share], other[share]));
        for (int i = 0; i < crowded.Length; i++)
        {
            int places = i < spare ? share + 1 : share;
            Cut(crowded[i], places);
        }

        count = capacity;
    }

    private static int BestFirst(ReportRow one, ReportRow other)
    {
        int byProbability = other.Probability.CompareTo(one.Probability);
        return byProbability != 0 ? byProbability : one.Order.CompareTo(other.Order);
    }

    private void Cut(List<ReportRow> rows, int length)
    {
        if (length < rows.Count)
        {
            ReportRow firstLeftOut = rows[length];
            bestLeftOut[firstLeftOut.Pattern] = firstLeftOut.Probability;
            columns -= rows.Skip(length).Sum(row => row.Logo.Columns.Length);
            rows.RemoveRange(length, rows.Count - length);
        }
    }
}
