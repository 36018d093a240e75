using System.Management.Automation;
using UncertainPS.Indexing.Parts;
using UncertainPS.Storage;

namespace UncertainPS.Cmdlets.Parameters;

/// <summary>Matches what the user typed against the paths that an index holds, not against the disk: the files may be gone.</summary>
internal sealed class StoredPaths(PSCmdlet cmdlet, Snapshot index, bool recurse)
{
    private static readonly char[] Separators = [Path.DirectorySeparatorChar, Path.AltDirectorySeparatorChar];

    private HashSet<string>? paths;

    public bool Recurses => recurse;

    private HashSet<string> All =>
        paths ??= new(
            index.Parts.SelectMany(part => part.Text.Documents.Origins).Select(origin => origin.Path).OfType<string>(),
            FileIdentity.PathComparer
        );

    /// <summary>The file itself, else the files that a wildcard matches or a folder holds.</summary>
    public List<string> Matching(string typed, bool isLiteral)
    {
        // As typed first: an index from another machine holds paths that mean nothing here.
        string path = All.Contains(typed) ? typed : Paths.Literal(cmdlet, typed);
        if (All.Contains(path) || File.Exists(path))
        {
            return All.Contains(path) ? [path] : [];
        }

        string[] names = Split(path);
        List<string> found = Where(names.Length, (name, i) => FileIdentity.PathComparer.Equals(name, names[i]));
        if (found.Count > 0 || isLiteral || !WildcardPattern.ContainsWildcardCharacters(typed))
        {
            return found;
        }

        // A name that is equal counts too, since the current folder's may hold brackets.
        WildcardPattern[] patterns = [.. names.Select(name => new WildcardPattern(name, WildcardOptions.IgnoreCase))];
        return Where(names.Length, (name, i) =>
            FileIdentity.PathComparer.Equals(name, names[i]) || IsMatch(patterns[i], name)
        );
    }

    private static string[] Split(string path) => path.Split(Separators, StringSplitOptions.RemoveEmptyEntries);

    private static bool IsMatch(WildcardPattern pattern, string name)
    {
        try
        {
            return pattern.IsMatch(name);
        }
        catch (WildcardPatternException)
        {
            return false;
        }
    }

    private List<string> Where(int depth, Func<string, int, bool> matches) =>
        [
            .. All.Where(stored =>
                Split(stored) is var names
                && names.Length >= depth
                && (recurse || names.Length <= depth + 1)
                && names.Take(depth).Select(matches).All(same => same)
            ),
        ];
}
