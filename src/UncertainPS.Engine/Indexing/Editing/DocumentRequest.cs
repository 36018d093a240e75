namespace UncertainPS.Indexing.Editing;

/// <summary>One thing that was asked for, and how many documents it turned out to name.</summary>
internal sealed class DocumentRequest(string? id, string? path)
{
    public string? Id { get; } = id;

    public string? Path { get; } = path;

    public long Found { get; set; }
}
