using System.Runtime.InteropServices;
using System.Text;
using UncertainPS.Storage;

namespace UncertainPS.Text;

/// <summary>
/// The located runs of a block, in order and without overlap. Positions between them have no location.
/// </summary>
internal sealed class LocationTable
{
    private const int NoPage = 0;
    private const int NoLabel = -1;

    private readonly Column<Row> rows;
    private readonly StringColumn labels;

    private LocationTable(Column<Row> rows, StringColumn labels)
    {
        this.rows = rows;
        this.labels = labels;
    }

    public static LocationTable Empty { get; } = new(default, default);

    public bool IsEmpty => rows.Length == 0;

    public static LocationTable Of(List<LocatedRun> runs)
    {
        var labels = new StringColumn.Builder();
        Row[] rows = [.. runs.Select(run => ToRow(run, labels))];
        return new LocationTable(rows, labels.Build());
    }

    public static LocationTable Load(ExtentReader reader) => new(reader.Column<Row>(), StringColumn.Load(reader));

    public void Save(ExtentWriter writer)
    {
        writer.Write(rows);
        labels.Save(writer);
    }

    /// <summary>The runs that meet a stretch, cut to it.</summary>
    public IEnumerable<LocatedRun> Within(int start, int end)
    {
        // The last run that begins at or before the start may reach into the stretch.
        int first = Math.Max(0, rows.FirstFrom(start + 1) - 1);
        for (int i = first; i < rows.Length; i++)
        {
            Row row = rows[i];
            if (row.Position >= end)
            {
                yield break;
            }

            int from = Math.Max(start, row.Position);
            int to = Math.Min(end, row.Position + row.Length);
            if (from < to)
            {
                yield return new LocatedRun(from, to - from, ToLocation(row));
            }
        }
    }

    private static Row ToRow(LocatedRun run, StringColumn.Builder labels)
    {
        Location location = run.Location;
        int label = location.Label is null ? NoLabel : labels.Add(Encoding.UTF8.GetBytes(location.Label));
        return new Row(
            run.Start,
            run.Length,
            location.Page ?? NoPage,
            location.Line,
            location.Box ?? new Box(float.NaN, 0, 0, 0),
            location.StartTime ?? double.NaN,
            location.EndTime ?? double.NaN,
            label
        );
    }

    private Location ToLocation(Row row) =>
        new()
        {
            Page = row.Page == NoPage ? null : row.Page,
            Line = row.Line,
            Box = float.IsNaN(row.Box.Left) ? null : row.Box,
            StartTime = double.IsNaN(row.StartTime) ? null : row.StartTime,
            EndTime = double.IsNaN(row.EndTime) ? null : row.EndTime,
            Label = row.Label == NoLabel ? null : labels[row.Label],
        };

    /// <summary>A run as it is saved. NaN stands for a box or a time that is absent.</summary>
    [StructLayout(LayoutKind.Sequential, Pack = 4)]
    private readonly record struct Row(
        int Position,
        int Length,
        int Page,
        int Line,
        Box Box,
        double StartTime,
        double EndTime,
        int Label
    ) : IPositioned;
}
