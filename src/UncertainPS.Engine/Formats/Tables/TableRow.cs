namespace UncertainPS.Formats.Tables;

/// <summary>A row's cells, trimmed, and the line on which it begins.</summary>
internal readonly record struct TableRow(string[] Cells, long Line)
{
    /// <summary>How many cells there are up to the last that has something in it.</summary>
    public int Extent => Array.FindLastIndex(Cells, cell => cell.Length > 0) + 1;

    /// <summary>Empty for a column that the row does not reach.</summary>
    public string this[int column] => (uint)column < (uint)Cells.Length ? Cells[column] : "";
}
