using UncertainPS.Text;

namespace UncertainPS.Search.Results;

/// <summary>The locations of a match's positions, summed up.</summary>
internal readonly record struct Whereabouts(int? Page, string? Box, double? StartTime, double? EndTime, string? Label)
{
    public static Whereabouts Of(LocationTable locations, int start, int end) =>
        locations.IsEmpty ? default : Of(locations.Within(start, end), start);

    public static Whereabouts Of(IEnumerable<LocatedRun> runs, int start)
    {
        Whereabouts sum = default;
        var lines = new List<((int?, int) Line, Box Box)>();
        foreach ((int first, _, Location location) in runs)
        {
            sum = new Whereabouts(
                sum.Page ?? location.Page,
                null,
                sum.StartTime ?? location.StartTime,
                location.EndTime ?? sum.EndTime,
                first == start ? location.Label : sum.Label
            );
            if (location.Box is not Box box)
            {
                continue;
            }

            if (lines.Count > 0 && lines[^1].Line == (location.Page, location.Line))
            {
                lines[^1] = (lines[^1].Line, lines[^1].Box.Union(box));
            }
            else
            {
                lines.Add(((location.Page, location.Line), box));
            }
        }

        return sum with
        {
            Box = lines.Count == 0 ? null : string.Join("; ", lines.Select(line => line.Box)),
        };
    }
}
