using System.Management.Automation;
using UncertainPS.Cmdlets.Parameters;
using UncertainPS.Storage;

namespace UncertainPS.Cmdlets.Indexes;

/// <summary>
/// The parts of a source that could not be listed. What an index holds from there may well still exist, as on a drive
/// that is not mounted, so it is not removed.
/// </summary>
internal sealed class UnlistedPlaces(PSCmdlet cmdlet)
{
    private readonly HashSet<string> paths = new(FileIdentity.PathComparer);
    private bool isAnywhere;

    // A source that leads to no file may be a slip for any other, so then any file that still exists may be meant.
    private bool mayBeMistyped;

    /// <param name="target">Of an error: a path as it was typed, or anything else.</param>
    public void Add(object? target)
    {
        string? path = target is string typed ? PlaceOf(typed) : null;
        if (path is null)
        {
            isAnywhere = true;
            return;
        }

        paths.Add(Path.TrimEndingDirectorySeparator(path));
        mayBeMistyped |= !File.Exists(path);
    }

    public bool Contains(string file)
    {
        string? place = file;
        while (place is not null && !paths.Contains(place))
        {
            place = Path.GetDirectoryName(place);
        }

        return isAnywhere || place is not null || (mayBeMistyped && File.Exists(file));
    }

    /// <summary>
    /// The path itself, or for a wildcard the folder that all its matches would lie in. Null if unknown.
    /// </summary>
    private string? PlaceOf(string typed)
    {
        int wildcard = Paths.Exists(cmdlet, typed) ? -1 : typed.AsSpan().IndexOfAny("*?[`");
        string folder = wildcard < 0 ? typed : Paths.SplitName(typed[..wildcard]).Folder;
        try
        {
            return Paths.Literal(cmdlet, folder);
        }
        catch (UncertainException)
        {
            return null;
        }
    }
}
