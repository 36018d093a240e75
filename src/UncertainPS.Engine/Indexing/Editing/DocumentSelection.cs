using System.Text;
using UncertainPS.Indexing.Parts;
using UncertainPS.Storage;
using UncertainPS.Text;

namespace UncertainPS.Indexing.Editing;

/// <summary>One thing that was asked for, and how many documents it turned out to name.</summary>
internal sealed class DocumentRequest(string? id, string? path)
{
    public string? Id { get; } = id;

    public string? Path { get; } = path;

    public long Found { get; set; }
}

/// <summary>Documents named by id, by file, or by both. Ids are compared exactly.</summary>
internal sealed class DocumentSelection
{
    private readonly List<DocumentRequest> requests = [];
    private readonly Dictionary<string, DocumentRequest> files = new(FileIdentity.PathComparer);
    private readonly Dictionary<string, DocumentRequest> ids = [];
    private readonly Dictionary<string, Dictionary<string, DocumentRequest>> idsInFiles = new(
        FileIdentity.PathComparer
    );
    private readonly HashSet<uint> hashes = [];

    /// <summary>If set, an id without a file of its own counts only in these files.</summary>
    public IReadOnlySet<string>? Within { get; set; }

    public IReadOnlyList<DocumentRequest> Requests => requests;

    public void AddFile(string path) => Add(files, path, new DocumentRequest(null, path));

    /// <param name="id">Of the documents.</param>
    /// <param name="path">Their file: null for any, and empty for none.</param>
    public void AddId(string id, string? path = null)
    {
        hashes.Add(Catalog.Hash(Encoding.UTF8.GetBytes(id)));
        Add(
            path is null ? ids : idsInFiles.GetValueOrDefault(path) ?? (idsInFiles[path] = []),
            id,
            new DocumentRequest(id, path)
        );
    }

    /// <summary>The live documents of a part that are selected. Each is counted for its requests, a cut one at its first piece.</summary>
    public List<int> In(IndexPart part)
    {
        TextBlock text = part.Text;
        DocumentTable documents = text.Documents;
        bool hasFile =
            files.Count > 0
            && documents.Origins.Any(origin => origin.Path is not null && files.ContainsKey(origin.Path));
        var selected = new List<int>();
        foreach (
            int document in (hasFile ? Enumerable.Range(0, documents.Count) : part.Catalog.Candidates(hashes)).Where(
                part.IsLive
            )
        )
        {
            string path = documents.Origin(document).Path ?? "";
            string? id = hashes.Count == 0 ? null : documents.Id(document);
            int weight = text.IsResumed(document) ? 0 : 1;
            bool byFile = Count(files, path, weight);
            bool byId = Within?.Contains(path) != false && Count(ids, id, weight);
            if (Count(idsInFiles.GetValueOrDefault(path), id, weight) || byFile || byId)
            {
                selected.Add(document);
            }
        }

        return selected;
    }

    private static bool Count(Dictionary<string, DocumentRequest>? table, string? key, int weight)
    {
        if (key is null || table?.GetValueOrDefault(key) is not DocumentRequest request)
        {
            return false;
        }

        request.Found += weight;
        return true;
    }

    private void Add(Dictionary<string, DocumentRequest> table, string key, DocumentRequest request)
    {
        if (table.TryAdd(key, request))
        {
            requests.Add(request);
        }
    }
}
