using UncertainPS.Search.Results;

namespace UncertainPS.Reporting;

/// <summary>A match as the table shows it. Its texts are clipped, so that its size is bounded.</summary>
internal sealed class ReportRow
{
    /// <param name="longestPassage">The most characters of its best guess, of each side's context and of its box.</param>
    public ReportRow(UncertainMatch match, Evidence evidence, long order, int longestPassage)
    {
        Order = order;
        Pattern = evidence.Pattern;
        Logo = evidence.Logo!;
        DocumentId = Clip(match.DocumentId);
        Path = match.Path;
        Start = match.Start;
        End = match.End;
        Probability = match.Probability;
        Before = Clip(match.Before, longestPassage, keepsEnd: true);
        BestGuess = Clip(match.BestGuess, longestPassage);
        After = Clip(match.After, longestPassage);
        Value = Clip(match.Value, longestPassage);
        Distance = match.Distance ?? 0;
        Marks = MarksOf(match, evidence);
        LabelName = match.Label is null ? null : Clip(evidence.LabelName);
        Location = new MatchLocation(
            match.Page,
            Clip(match.Box, longestPassage),
            match.StartTime,
            match.EndTime,
            Clip(match.Label)
        )
        {
            LastLabel = match.Label is null ? null : Clip(match.LastLabel),
        };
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

    public string? Value { get; }

    /// <inheritdoc cref="UncertainMatch.Distance"/>
    public int Distance { get; }

    /// <summary>Where the best guess differs from the pattern. Some may lie in what was clipped.</summary>
    public TextMark[] Marks { get; }

    public string? LabelName { get; }

    public MatchLocation Location { get; }

    public Logo Logo { get; }

    public bool IsClipped { get; private set; }

    /// <summary>The characters in those of its texts that pass the usual cap.</summary>
    public int LongPassages =>
        LengthIfLong(Before)
        + LengthIfLong(BestGuess)
        + LengthIfLong(After)
        + LengthIfLong(Value)
        + LengthIfLong(Location.Box);

    private static int LengthIfLong(string? text) => text?.Length > Caps.Characters ? text.Length : 0;

    private static TextMark[] MarksOf(UncertainMatch match, Evidence evidence)
    {
        TextMark[] marks = evidence.Logo!.Marks;
        int shift = (int)(evidence.Start - match.Start);
        if (shift == 0)
        {
            return marks;
        }

        // The run began in an earlier piece, whose symbols can be counted off only if each is one character.
        bool isOneEach = match.BestGuess.Length == match.End - match.Start + 1;
        return isOneEach ? Array.ConvertAll(marks, mark => mark with { Start = mark.Start + shift }) : [];
    }

    private string? Clip(string? text, int most = Caps.Characters, bool keepsEnd = false)
    {
        IsClipped |= text?.Length > most;
        return text is null ? null : Caps.Clip(text, most, keepsEnd);
    }
}
