namespace UncertainPS.Formats.Speech.Subtitles;

/// <summary>Lines of text that are shown from one time to another, in seconds. They still have their tags.</summary>
internal sealed record Cue(double Start, double End, double Confidence)
{
    public List<string> Lines { get; } = [];
}
