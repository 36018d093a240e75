using System.Text;
using UncertainPS.Indexing.Parts;
using UncertainPS.Storage;
using UncertainPS.Text;
using Requests = System.Collections.Generic.Dictionary<string, UncertainPS.Indexing.Editing.DocumentRequest>;

namespace UncertainPS.Indexing.Editing;

/// <summary>Documents named by id, by file, or by both. Ids are compared exactly.</summary>
internal sealed class DocumentSelection
{
    private readonly List<DocumentRequest> all = [];
    private readonly Requests byFile = new(FileIdentity.PathComparer);
    private readonly Requests byId = [];
    private readonly Dictionary<string, Requests> byFileAndId = new(FileIdentity.PathComparer);
    private readonly HashSet<uint> idHashes = [];

    /// <summary>If set, an id without a file of its own counts only in these files.</summary>
    public IReadOnlySet<string>? Within { get; set; }

    public IReadOnlyList<DocumentRequest> Requests => all;

    public void AddFile(string path) => Add(byFile, path, new DocumentRequest(id: null, path));

    /// <param name="id">Of the documents.</param>
    /// <param name="path">Their file: null for any, and empty for none.</param>
    public void AddId(string id, string? path = null)
    {
        idHashes.Add(Catalog.Hash(Encoding.UTF8.GetBytes(id)));
        Add(path is null ? byId : IdsIn(path), id, new DocumentRequest(id, path));
    }

    /// <summary>
    /// The live documents of a part that are selected. Each is counted for its requests, a cut one at its first piece.
    /// </summary>
    public List<int> In(IndexPart part)
    {
        var selected = new List<int>();
        foreach (int document in WorthChecking(part).Where(part.IsLive))
        {
            List<DocumentRequest> requests = RequestsFor(part.Text.Documents, document);
            if (requests.Count > 0)
            {
                selected.Add(document);
            }

            if (!part.Text.IsResumed(document))
            {
                requests.ForEach(request => request.Found++);
            }
        }

        return selected;
    }

    private IEnumerable<int> WorthChecking(IndexPart part)
    {
        DocumentTable documents = part.Text.Documents;
        bool hasNamedFile = documents.Origins.Any(origin => origin.Path is not null && byFile.ContainsKey(origin.Path));
        return hasNamedFile ? Enumerable.Range(0, documents.Count) : part.Catalog.DocumentsWith(idHashes);
    }

    private List<DocumentRequest> RequestsFor(DocumentTable documents, int document)
    {
        var found = new List<DocumentRequest>();
        void LookUp(Requests? table, string key)
        {
            if (table is not null && table.TryGetValue(key, out DocumentRequest? request))
            {
                found.Add(request);
            }
        }

        string path = documents.Origin(document).Path ?? "";
        LookUp(byFile, path);
        if (idHashes.Count == 0)
        {
            return found;
        }

        string id = documents.Id(document);
        LookUp(byFileAndId.GetValueOrDefault(path), id);
        if (Within is null || Within.Contains(path))
        {
            LookUp(byId, id);
        }

        return found;
    }

    private Requests IdsIn(string path)
    {
        if (!byFileAndId.TryGetValue(path, out Requests? ids))
        {
            ids = [];
            byFileAndId.Add(path, ids);
        }

        return ids;
    }

    private void Add(Requests table, string key, DocumentRequest request)
    {
        if (table.TryAdd(key, request))
        {
            all.Add(request);
        }
    }
}
