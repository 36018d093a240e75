using System.Runtime.CompilerServices;

namespace UncertainPS.Scanning.Edits;

/// <summary>
/// Up to 64 rows of a column of Myers' table: where the distance rises and falls, and the last row's.
/// </summary>
internal struct ColumnWord(int distance)
{
    private ulong rises = ulong.MaxValue;
    private ulong falls;

    public int Distance { get; private set; } = distance;

    /// <summary>A row's distance less that of the row before.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly int ChangeAt(int row) => (int)((rises >> row) & 1) - (int)((falls >> row) & 1);

    /// <param name="carry">How the row before this word's first changed in this step: by -1, 0 or 1.</param>
    /// <returns>How this word's last row changed.</returns>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Advance(ulong matching, int carry, int lastRow)
    {
        // The sign bit tells each without a branch.
        ulong carriedFall = (uint)carry >> 31;
        ulong carriedRise = (uint)-carry >> 31;
        matching |= carriedFall;
        ulong level = (((matching & rises) + rises) ^ rises) | matching | falls;
        ulong aboveLast = falls | ~(level | rises);
        ulong belowLast = rises & level;
        int change = (int)((aboveLast >> lastRow) & 1) - (int)((belowLast >> lastRow) & 1);
        aboveLast = (aboveLast << 1) | carriedRise;
        belowLast = (belowLast << 1) | carriedFall;
        rises = belowLast | ~(level | aboveLast);
        falls = level & aboveLast;
        Distance += change;
        return change;
    }
}
