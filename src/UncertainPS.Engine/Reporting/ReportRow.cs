using UncertainPS.Patterns;
using UncertainPS.Search;
using UncertainPS.Search.Results;
using UncertainPS.Text;

namespace UncertainPS.Reporting;

/// <summary>A match as the table shows it. Its texts are clipped, so that its size is bounded.</summary>
internal sealed class ReportRow
{
    public ReportRow(UncertainMatch match, Evidence evidence, long order)
    {
        (Pattern, Logo, Order) = (evidence.Pattern, evidence.Logo!, order);
        (Start, End, Probability) = (match.Start, match.End, match.Probability);
        (DocumentId, Path) = (Clip(match.DocumentId), match.Path);
        (Before, BestGuess, After) = (Clip(match.Before, keepsEnd: true), Clip(match.BestGuess), Clip(match.After));
        MatchLocation = new MatchLocation(
            match.Page,
            Clip(match.Box),
            match.StartTime,
            match.EndTime,
            Clip(match.Label)
        );
    }

    /// <summary>Its place among the search's results.</summary>
    public long Order { get; }

    public int Pattern { get; }

    public string? DocumentId { get; }

    public string? Path { get; }

    public long Start { get; }

    public long End { get; }

    public double Probability { get; }

    public string? Before { get; }

    public string? BestGuess { get; }

    public string? After { get; }

    public MatchLocation MatchLocation { get; }

    public Logo Logo { get; }

    public bool IsClipped { get; private set; }

    private string? Clip(string? text, bool keepsEnd = false)
    {
        IsClipped |= text?.Length > Caps.Characters;
        return text is null ? null : Caps.Clip(text, keepsEnd);
    }
}
