namespace UncertainPS.Text;

/// <summary>
/// What many documents have in common: the file that they came from, if any, and their kind of symbol.
/// </summary>
internal readonly record struct Origin(string? Path, SymbolKind Kind);
