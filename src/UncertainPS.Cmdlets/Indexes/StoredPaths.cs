using System.Management.Automation;
using UncertainPS.Cmdlets.Parameters;
using UncertainPS.Indexing.Parts;
using UncertainPS.Storage;

namespace UncertainPS.Cmdlets.Indexes;

/// <summary>
/// Matches what the user typed against the paths that an index holds, not against the disk: the files may be gone.
/// </summary>
internal sealed class StoredPaths(PSCmdlet cmdlet, Snapshot index, bool recurse)
{
    private static readonly char[] Separators = [Path.DirectorySeparatorChar, Path.AltDirectorySeparatorChar];

    private HashSet<string>? paths;

    public bool Recurses => recurse;

    private HashSet<string> All => paths ??= CollectPaths();

    /// <summary>The file itself, else the files that a wildcard matches or a folder holds.</summary>
    public List<string> Matching(string typed, bool isLiteral)
    {
        // As typed first: an index from another machine holds paths that mean nothing here.
        string path = All.Contains(typed) ? typed : Paths.Literal(cmdlet, typed);
        if (All.Contains(path))
        {
            return [path];
        }

        // A file on disk is neither a folder nor a wildcard, so it can stand for nothing else.
        if (File.Exists(path))
        {
            return [];
        }

        string[] names = Split(path);
        bool IsSameName(int level, string name) => FileIdentity.PathComparer.Equals(name, names[level]);

        List<string> found = Under(names.Length, IsSameName);
        if (found.Count > 0 || isLiteral || !WildcardPattern.ContainsWildcardCharacters(typed))
        {
            return found;
        }

        // A name that is equal counts too, since the current folder's may hold brackets.
        WildcardPattern[] wildcards = [.. names.Select(name => new WildcardPattern(name, WildcardOptions.IgnoreCase))];
        return Under(names.Length, (level, name) => IsSameName(level, name) || IsMatch(wildcards[level], name));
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

    private HashSet<string> CollectPaths()
    {
        IEnumerable<string?> stored = index
            .Parts.SelectMany(part => part.Text.Documents.Origins)
            .Select(origin => origin.Path);
        return new HashSet<string>(stored.OfType<string>(), FileIdentity.PathComparer);
    }

    /// <summary>The stored paths whose first names all fit, and which end there or in that folder.</summary>
    /// <param name="depth">How many names must fit.</param>
    /// <param name="fits">Is asked about a level, from 0, and the stored path's name at that level.</param>
    private List<string> Under(int depth, Func<int, string, bool> fits)
    {
        var found = new List<string>();
        foreach (string stored in All)
        {
            string[] names = Split(stored);
            bool isInReach = names.Length >= depth && (recurse || names.Length <= depth + 1);
            if (isInReach && Enumerable.Range(0, depth).All(level => fits(level, names[level])))
            {
                found.Add(stored);
            }
        }

        return found;
    }
}
