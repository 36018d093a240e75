using System.Collections;
using System.Management.Automation;
using UncertainPS.Cmdlets.Parameters;
using UncertainPS.Indexing.Editing;
using UncertainPS.Indexing.Parts;
using UncertainPS.Storage;

namespace UncertainPS.Cmdlets.Indexes;

/// <summary>
/// What the user wants removed from an index. Text is an id, a file object means its documents, and a result or a
/// string means just its own document.
/// </summary>
internal sealed class RemovalArguments
{
    // A null path stands for any file, and an empty one for a document that came from no file.
    private readonly List<(string Id, string? Path)> ids = [];
    private readonly List<FileSystemInfo> files = [];
    private readonly List<TypedPath> paths = [];

    /// <summary>
    /// Documents are named some other way too, so -Path only narrows their ids. Then an empty list of ids removes
    /// nothing.
    /// </summary>
    public bool PathsNarrowIds { get; set; }

    public void AddPath(PSObject item)
    {
        if (item.BaseObject is FileSystemInfo file)
        {
            AddLiteralPath(file.FullName);
        }
        else
        {
            paths.Add(new TypedPath(Arguments.TextOf(item), IsLiteral: false));
        }
    }

    public void AddLiteralPath(string path) => paths.Add(new TypedPath(path, IsLiteral: true));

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
                foreach (object element in list.OfType<object>())
                {
                    Add(PSObject.AsPSObject(element));
                }

                break;
            default:
                AddResult(item);
                break;
        }
    }

    public DocumentSelection Select(StoredPaths stored) => Select(stored, ResolveWholeFiles(stored));

    public RemovalPreview Preview(Snapshot index, StoredPaths stored, CancellationToken cancellation)
    {
        List<ResolvedPath> wholeFiles = ResolveWholeFiles(stored);
        DocumentSelection selection = Select(stored, wholeFiles);
        long count = 0;
        foreach (IndexPart part in index.Parts)
        {
            cancellation.ThrowIfCancellationRequested();

            // A long document is counted in the block where it starts.
            count += selection.In(part).Count(document => !part.Text.IsResumed(document));
        }

        return new RemovalPreview(count, [.. UnmatchedPaths(selection, wholeFiles), .. UnmatchedIds(selection)]);
    }

    private static IEnumerable<UnmatchedRequest> UnmatchedPaths(
        DocumentSelection selection,
        List<ResolvedPath> wholeFiles
    )
    {
        var found = new HashSet<string>(FileIdentity.PathComparer);
        foreach (DocumentRequest request in selection.Requests)
        {
            if (request.Id is null && request.Found > 0)
            {
                found.Add(request.Path!);
            }
        }

        foreach ((string typed, List<string> storedPaths) in wholeFiles)
        {
            if (!storedPaths.Exists(found.Contains))
            {
                yield return new UnmatchedRequest(
                    typed,
                    $"holds no document from {typed}. Get-UncertainDocument lists the paths that it holds."
                );
            }
        }
    }

    private static IEnumerable<UnmatchedRequest> UnmatchedIds(DocumentSelection selection)
    {
        string amongFiles = selection.Within is null ? "" : " from those files";
        foreach (DocumentRequest request in selection.Requests)
        {
            if (request.Id is not null && request.Found == 0)
            {
                string place = string.IsNullOrEmpty(request.Path) ? amongFiles : $" from {request.Path}";
                yield return new UnmatchedRequest(
                    request.Id,
                    $"holds no document with the id {Wording.Quote(request.Id)}{place}. "
                        + "Ids are matched exactly; to remove a file's documents give it as -Path."
                );
            }
        }
    }

    private void AddResult(PSObject item)
    {
        object? id = item.Properties["DocumentId"]?.Value;
        if (id is null)
        {
            throw Arguments.NotA("an id, a file or an object with a DocumentId", item);
        }

        // A Path that is null means a document of no file, and no Path at all means any file.
        PSPropertyInfo? pathProperty = item.Properties["Path"];
        string? path = null;
        if (pathProperty is not null)
        {
            path = pathProperty.Value?.ToString() ?? "";
        }

        ids.Add((Arguments.TextOf(id), path));
    }

    /// <summary>The paths whose documents all go, each with the stored paths that it stands for.</summary>
    private List<ResolvedPath> ResolveWholeFiles(StoredPaths stored)
    {
        // As when reading: among piped files, a folder is only part of a listing.
        bool takesFolders = stored.Recurses || files.TrueForAll(file => file is DirectoryInfo);
        var wanted = new List<TypedPath>();
        foreach (FileSystemInfo file in files)
        {
            if (takesFolders || file is FileInfo)
            {
                wanted.Add(new TypedPath(file.FullName, IsLiteral: true));
            }
        }

        if (!PathsNarrowIds)
        {
            wanted.AddRange(paths);
        }

        return wanted.ConvertAll(path => new ResolvedPath(path.Text, stored.Matching(path.Text, path.IsLiteral)));
    }

    private DocumentSelection Select(StoredPaths stored, List<ResolvedPath> wholeFiles)
    {
        var selection = new DocumentSelection();
        if (PathsNarrowIds && paths.Count > 0)
        {
            IEnumerable<string> within = paths.SelectMany(path => stored.Matching(path.Text, path.IsLiteral));
            selection.Within = within.ToHashSet(FileIdentity.PathComparer);
        }

        foreach ((string id, string? path) in ids)
        {
            selection.AddId(id, path);
        }

        foreach (ResolvedPath file in wholeFiles)
        {
            file.StoredPaths.ForEach(selection.AddFile);
        }

        return selection;
    }

    private sealed record TypedPath(string Text, bool IsLiteral);

    private sealed record ResolvedPath(string Typed, List<string> StoredPaths);
}
