namespace UncertainPS.Cmdlets.Sources;

/// <summary>Which of the files under a path a command takes.</summary>
/// <param name="Recurse">Whether to go into folders within folders.</param>
internal sealed record FileSelection(bool Recurse)
{
    public static FileSelection Default { get; } = new(Recurse: false);
}
