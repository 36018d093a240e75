namespace UncertainPS.Scanning.Seeds;

/// <summary>
/// Patterns that share one pass over the text or, without a table, those that are each scanned alone.
/// </summary>
/// <param name="Patterns">Their numbers, in the order of the table's members.</param>
internal sealed record SeedGroup(List<int> Patterns, SeedTable? Table);
