namespace UncertainPS.Formats.Tables;

/// <summary>
/// What the user says about a table's columns and cells. Whatever is left out is worked out from its first rows.
/// </summary>
internal sealed record TableOptions
{
    /// <summary>The probability columns of a wide table. Wildcards are allowed.</summary>
    public string[] Symbols { get; init; } = [];

    public string? PositionColumn { get; init; }

    public string? SymbolColumn { get; init; }

    public string? ProbabilityColumn { get; init; }

    public string? DocumentColumn { get; init; }

    public string? LabelColumn { get; init; }

    /// <summary>When a position starts and, if there is a second, when it ends.</summary>
    public string[] TimeColumns { get; init; } = [];

    public char? Delimiter { get; init; }

    public char? DecimalMark { get; init; }

    /// <summary>The search keeps case apart, so symbols that differ only in case need no warning.</summary>
    public bool CaseSensitive { get; init; }

    /// <summary>The columns that were named one by one.</summary>
    public IEnumerable<string> NamedColumns =>
        new[] { PositionColumn, SymbolColumn, ProbabilityColumn, DocumentColumn, LabelColumn }
            .Concat(TimeColumns)
            .OfType<string>();
}
