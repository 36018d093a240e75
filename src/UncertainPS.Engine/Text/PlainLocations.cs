using System.Runtime.InteropServices;
using System.Text;
using UncertainPS.Storage;

namespace UncertainPS.Text;

/// <summary>Located runs as rows of one size.</summary>
internal sealed class PlainLocations : LocationTable
{
    private const int NoPage = 0;
    private const int NoLabel = -1;

    private readonly Column<Row> rows;
    private readonly StringColumn labels;

    private PlainLocations(Column<Row> rows, StringColumn labels)
    {
        this.rows = rows;
        this.labels = labels;
    }

    public override bool IsEmpty => rows.Length == 0;

    public static PlainLocations From(IEnumerable<LocatedRun> runs)
    {
        var labels = new StringColumn.Builder();
        Row[] rows = [.. runs.Select(run => ToRow(run, labels))];
        return new PlainLocations(rows, labels.Build());
    }

    public static PlainLocations Read(ExtentReader reader) => new(reader.Column<Row>(), StringColumn.Load(reader));

    public override void Save(ExtentWriter writer)
    {
        if (writer.Packs)
        {
            base.Save(writer);
            return;
        }

        writer.Write(rows);
        labels.Save(writer);
    }

    protected override IEnumerable<LocatedRun> RunsFrom(int position)
    {
        // The last run that begins at or before the position may reach past it.
        int first = Math.Max(0, rows.FirstFrom(position + 1) - 1);
        for (int i = first; i < rows.Length; i++)
        {
            Row row = rows[i];
            yield return new LocatedRun(row.Position, row.Length, ToLocation(row));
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

    /// <summary>A run as format 1 saves it. NaN stands for a box or a time that is absent.</summary>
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
