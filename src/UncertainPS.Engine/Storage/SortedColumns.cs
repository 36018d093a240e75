namespace UncertainPS.Storage;

/// <summary>A row of a table that is sorted by position.</summary>
internal interface IPositioned
{
    int Position { get; }
}

internal static class SortedColumns
{
    /// <summary>The index of the first row at or after the position, or the column's length.</summary>
    public static int FirstFrom<T>(this in Column<T> column, int position)
        where T : unmanaged, IPositioned
    {
        int low = 0;
        int high = column.Length;
        while (low < high)
        {
            int middle = (low + high) >>> 1;
            if (column[middle].Position < position)
            {
                low = middle + 1;
            }
            else
            {
                high = middle;
            }
        }

        return low;
    }
}
