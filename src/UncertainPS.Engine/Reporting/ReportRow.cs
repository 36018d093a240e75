using UncertainPS.Search.Results;

namespace UncertainPS.Reporting;

/// <summary>A match as the table shows it. Its texts are clipped, so that its size is bounded.</summary>
internal sealed class ReportRow
{
    public ReportRow(UncertainMatch match, Evidence evidence, long order)
    {
        Order = order;
        Pattern = evidence.Pattern;
        Logo = evidence.Logo!;
        DocumentId = Clip(match.DocumentId);
        Path = match.Path;
        Start = match.Start;
        End = match.End;
        Probability = match.Probability;
        Before = Clip(match.Before, keepsEnd: true);
        BestGuess = Clip(match.BestGuess);
        After = Clip(match.After);
        Location = new MatchLocation(match.Page, Clip(match.Box), match.StartTime, match.EndTime, Clip(match.Label));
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

    public MatchLocation Location { get; }

    public Logo Logo { get; }

    public bool IsClipped { get; private set; }

    private string? Clip(string? text, bool keepsEnd = false)
    {
        IsClipped |= text?.Length > Caps.Characters;
        return text is null ? null : Caps.Clip(text, keepsEnd);
    }
}
