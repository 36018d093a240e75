using System.Management.Automation;

namespace UncertainPS.Cmdlets.Sources;

/// <summary>Which of the files under a path a command takes.</summary>
/// <param name="Recurse">Whether to go into folders within folders.</param>
internal sealed record FileSelection(bool Recurse)
{
    public static FileSelection Default { get; } = new(Recurse: false);

    /// <summary>
    /// Is asked last, for a command that can tell from a file's path and stamp that it has no use for it.
    /// </summary>
    public Func<string, bool> NeedsOpening { get; init; } = _ => true;

    /// <summary>Only the files that are found in a folder are held to the names.</summary>
    public bool SparesNamedFiles { get; init; }

    private WildcardPattern[] Included { get; init; } = [];

    private WildcardPattern[] Excluded { get; init; } = [];

    public static FileSelection Of(bool recurse, string[]? include, string[]? exclude) =>
        new(recurse)
        {
            Included = Array.ConvertAll(include ?? [], Wildcard),
            Excluded = Array.ConvertAll(exclude ?? [], Wildcard),
        };

    /// <summary>For the name of a file. As everywhere in PowerShell, case is ignored.</summary>
    public static WildcardPattern Wildcard(string name)
    {
        var wildcard = new WildcardPattern(name, WildcardOptions.IgnoreCase | WildcardOptions.CultureInvariant);
        try
        {
            // It is parsed on first use.
            wildcard.IsMatch("");
            return wildcard;
        }
        catch (WildcardPatternException invalid)
        {
            throw new UncertainException(
                ErrorId.InvalidPattern,
                $"{Wording.Quote(name)} is not a valid wildcard for the name of a file. Put a backtick before a plain "
                    + "[.",
                invalid
            );
        }
    }

    /// <summary>Whether a file's name passes -Include and -Exclude.</summary>
    public bool Admits(string path)
    {
        string name = Path.GetFileName(path);
        bool isIncluded = Included.Length == 0 || Array.Exists(Included, wildcard => wildcard.IsMatch(name));
        return isIncluded && !Array.Exists(Excluded, wildcard => wildcard.IsMatch(name));
    }
}
