using UncertainPS.Text;

namespace UncertainPS.Formats.Tables;

/// <summary>Where a table's documents and warnings go, whether it is a file or rows from a pipeline.</summary>
/// <param name="Id">The id of the document, when no column names it.</param>
internal sealed record TableTarget(
    TextBlockBuilder Text,
    string Id,
    string? Path,
    TableOptions Options,
    bool Normalize,
    Notices Notices
)
{
    private readonly HashSet<string> warned = [];

    /// <summary>The line or row that a fault is about; null when it is about the whole table.</summary>
    public long? Line { get; set; }

    /// <summary>Sees the positions that are divided by their sums.</summary>
    public DoubtWatch Doubt { get; } = new();

    public void Warn(string message) => Warn(topic: message, message);

    /// <summary>Warns once for each topic.</summary>
    public void Warn(string topic, string message)
    {
        if (warned.Add(topic))
        {
            Notices.Warn($"{Path ?? Id}: {message}");
        }
    }
}
