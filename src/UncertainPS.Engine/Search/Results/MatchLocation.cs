using UncertainPS.Text;

namespace UncertainPS.Search.Results;

/// <summary>Where a match lies in its source's own terms: the locations of its positions, summed up.</summary>
internal readonly record struct MatchLocation(int? Page, string? Box, double? StartTime, double? EndTime, string? Label)
{
    /// <summary>Of the last position that has a label.</summary>
    public string? LastLabel { get; init; }

    public static MatchLocation Of(TextBlock text, int start, int end)
    {
        MatchLocation location = text.Locations.IsEmpty ? default : Of(text.Locations.Within(start, end), start);
        return text.Alleles.IsEmpty ? location : location.WithVariants(text.Alleles.LabelsUnder(start, end));
    }

    /// <param name="runs">Those under the match, in order.</param>
    /// <param name="start">The match's first position, which gives the label.</param>
    public static MatchLocation Of(IEnumerable<LocatedRun> runs, int start)
    {
        MatchLocation sum = default;
        var lines = new List<LineBox>();
        foreach (LocatedRun run in runs)
        {
            Location location = run.Location;
            sum = sum with
            {
                Page = sum.Page ?? location.Page,
                StartTime = sum.StartTime ?? location.StartTime,
                EndTime = location.EndTime ?? sum.EndTime,
                Label = run.Start == start ? location.Label : sum.Label,
                LastLabel = location.Label ?? sum.LastLabel,
            };
            if (location.Box is not null)
            {
                AddBox(lines, new LineBox(location.Page, location.Line, location.Box.Value));
            }
        }

        return lines.Count == 0 ? sum : sum with { Box = string.Join("; ", lines.Select(line => line.Box)) };
    }

    /// <summary>
    /// Adds the names of the variants under the match to its label. The alleles of a site may share one.
    /// </summary>
    public MatchLocation WithVariants(List<string> variants)
    {
        string?[] names = [Label, .. variants.Distinct()];
        string label = string.Join(", ", names.Where(name => !string.IsNullOrEmpty(name)));
        return variants.Count == 0 || label.Length == 0 ? this : this with { Label = label, LastLabel = null };
    }

    private static void AddBox(List<LineBox> lines, LineBox next)
    {
        if (lines.Count > 0 && lines[^1].Page == next.Page && lines[^1].Line == next.Line)
        {
            lines[^1] = next with { Box = lines[^1].Box.Union(next.Box) };
        }
        else
        {
            lines.Add(next);
        }
    }

    private readonly record struct LineBox(int? Page, int Line, Box Box);
}
