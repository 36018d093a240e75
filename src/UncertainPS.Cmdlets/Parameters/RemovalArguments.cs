using System.Collections;
using System.Management.Automation;
using UncertainPS.Indexing.Editing;
using UncertainPS.Indexing.Parts;
using UncertainPS.Storage;

namespace UncertainPS.Cmdlets.Parameters;

/// <summary>What the user wants removed from an index. Text is an id, a file object means its documents, and a result or a string means just its own document.</summary>
internal sealed class RemovalArguments
{
    private readonly List<(string Id, string? Path)> ids = [];
    private readonly List<FileSystemInfo> files = [];
    private readonly List<(string Typed, bool IsLiteral)> paths = [];

    /// <summary>Documents are named some other way too, so -Path only narrows their ids. Then an empty list of ids removes nothing.</summary>
    public bool NarrowsIds { get; set; }

    public void AddPath(PSObject item) =>
        AddPath(
            (item.BaseObject as FileSystemInfo)?.FullName ?? Arguments.TextOf(item),
            isLiteral: item.BaseObject is FileSystemInfo
        );

    public void AddPath(string path, bool isLiteral) => paths.Add((path, isLiteral));

    public void Add(PSObject item)
    {
        switch (item.BaseObject)
        {
            case string { Length: 0 }:
                // A blank line in a list of ids.
                break;
            case string or ValueType:
                ids.Add((Arguments.TextOf(item), null));
                break;
            case FileSystemInfo file:
                files.Add(file);
                break;
            case UncertainString document:
                ids.Add((document.Id, document.Path ?? ""));
                break;
            case IList list:
                list.OfType<object>().ToList().ForEach(element => Add(PSObject.AsPSObject(element)));
                break;
            default:
                object id = item.Properties["DocumentId"]?.Value
                    ?? throw Arguments.NotA("an id, a file or an object with a DocumentId", item);
                ids.Add(
                    (Arguments.TextOf(id), item.Properties["Path"] is { } path ? path.Value?.ToString() ?? "" : null)
                );
                break;
        }
    }

    public DocumentSelection Select(StoredPaths stored) => Select(stored, []);

    /// <summary>How many documents would go, and each thing asked for that names none.</summary>
    public (long Count, List<(string Name, string Message)> Missing) Preview(
        Snapshot index,
        StoredPaths stored,
        CancellationToken cancellation
    )
    {
        var matched = new List<(string Typed, List<string> Paths)>();
        DocumentSelection selection = Select(stored, matched);
        long count = 0;
        foreach (IndexPart part in index.Parts)
        {
            cancellation.ThrowIfCancellationRequested();
            count += selection.In(part).Count(document => !part.Text.IsResumed(document));
        }

        HashSet<string> found = new(
            selection.Requests.Where(request => request is { Id: null, Found: > 0 }).Select(request => request.Path!),
            FileIdentity.PathComparer
        );
        string Place(DocumentRequest request) =>
            !string.IsNullOrEmpty(request.Path) ? $" from {request.Path}"
            : selection.Within is null ? ""
            : " from those files";
        return (
            count,
            [
                .. matched
                    .Where(file => !file.Paths.Any(found.Contains))
                    .Select(file =>
                        (
                            file.Typed,
                            $"holds no document from {file.Typed}. Get-UncertainDocument lists the paths that it holds."
                        )
                    ),
                .. selection
                    .Requests.Where(request => request is { Id: not null, Found: 0 })
                    .Select(request =>
                        (
                            request.Id!,
                            $"holds no document with the id {Wording.Quote(request.Id!)}{Place(request)}. Ids are matched exactly; to remove a file's documents give it as -Path."
                        )
                    ),
            ]
        );
    }

    private DocumentSelection Select(StoredPaths stored, List<(string Typed, List<string> Paths)> matched)
    {
        var selection = new DocumentSelection();
        if (NarrowsIds && paths.Count > 0)
        {
            selection.Within = paths
                .SelectMany(path => stored.Matching(path.Typed, path.IsLiteral))
                .ToHashSet(FileIdentity.PathComparer);
        }

        ids.ForEach(id => selection.AddId(id.Id, id.Path));

        // As when reading: among piped files, a folder is only part of a listing.
        bool takesFolders = stored.Recurses || files.All(file => file is DirectoryInfo);
        IEnumerable<(string, bool)> piped = files
            .Where(file => takesFolders || file is FileInfo)
            .Select(file => (file.FullName, true));
        foreach ((string typed, bool isLiteral) in NarrowsIds ? piped : piped.Concat(paths))
        {
            List<string> named = stored.Matching(typed, isLiteral);
            named.ForEach(selection.AddFile);
            matched.Add((typed, named));
        }

        return selection;
    }
}
