using System.Runtime.InteropServices;
using System.Text;
using UncertainPS.Storage;

namespace UncertainPS.Text;

/// <summary>The located runs of a block, in order and without overlap. Positions between them have no location.</summary>
internal sealed class LocationTable
{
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
        Row[] rows =
        [
            .. runs.Select(run => new Row(
                run.Start,
                run.Length,
                run.Location.Page ?? 0,
                run.Location.Line,
                run.Location.Box ?? new Box(float.NaN, 0, 0, 0),
                run.Location.StartTime ?? double.NaN,
                run.Location.EndTime ?? double.NaN,
                run.Location.Label is string label ? labels.Add(Encoding.UTF8.GetBytes(label)) : -1
            )),
        ];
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
        for (int i = Math.Max(0, rows.FirstFrom(start + 1) - 1); i < rows.Length && rows[i].Position < end; i++)
        {
            Row row = rows[i];
            int from = Math.Max(start, row.Position);
            int to = Math.Min(end, row.Position + row.Length);
            if (from < to)
            {
                yield return new LocatedRun(
                    from,
                    to - from,
                    new Location
                    {
                        Page = row.Page == 0 ? null : row.Page,
                        Line = row.Line,
                        Box = float.IsNaN(row.Box.Left) ? null : row.Box,
                        StartTime = double.IsNaN(row.StartTime) ? null : row.StartTime,
                        EndTime = double.IsNaN(row.EndTime) ? null : row.EndTime,
                        Label = row.Label < 0 ? null : labels[row.Label],
                    }
                );
            }
        }
    }

    /// <summary>Page 0, NaN and label -1 stand for what is absent.</summary>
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
