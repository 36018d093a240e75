namespace UncertainPS.Storage;

/// <summary>
/// Something packed is read in parts until that has cost as much as unpacking it whole. From then on a copy serves,
/// if the allowance has room for it. So one query stays cheap, and many pay at most twice the least that they could.
/// </summary>
/// <param name="items">The number of items in the whole.</param>
/// <param name="bytes">The size of the copy.</param>
/// <param name="allowance">Null if no copy may be made.</param>
/// <param name="unpack">Makes the copy.</param>
internal sealed class UnpackedCopy<T>(long items, long bytes, UnpackingAllowance? allowance, Func<T> unpack)
    where T : class
{
    // A race only shifts the moment of the copy.
    private long itemsLeft = items;
    private int isDecided;
    private T? copy;

    /// <summary>Null if the caller must unpack this many items itself.</summary>
    public T? For(int itemsWanted) => copy ?? CountTowardsCopy(itemsWanted);

    private T? CountTowardsCopy(int itemsWanted)
    {
        if (isDecided != 0)
        {
            return null;
        }

        itemsLeft -= itemsWanted;
        if (itemsLeft >= 0)
        {
            return null;
        }

        // Only one thread makes the copy. The others go on reading in parts meanwhile.
        bool wasDecided = Interlocked.Exchange(ref isDecided, 1) != 0;
        if (!wasDecided && allowance?.TryTake(bytes) == true)
        {
            copy = unpack();
        }

        return copy;
    }
}
