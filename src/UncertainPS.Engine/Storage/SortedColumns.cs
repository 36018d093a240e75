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
        for (int high = column.Length; low < high; )
        {
            int middle = (low + high) >>> 1;
            (low, high) = column[middle].Position < position ? (middle + 1, high) : (low, middle);
        }

        return low;
    }
}
