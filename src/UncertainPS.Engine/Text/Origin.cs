namespace UncertainPS.Text;

/// <summary>
/// What many documents have in common: the file that they came from, if any, and their kind of symbol.
/// </summary>
internal readonly record struct Origin(string? Path, SymbolKind Kind)
{
    /// <summary>What the source calls its labels, such as the heading of a table's column.</summary>
    public string? LabelName { get; init; }
}
