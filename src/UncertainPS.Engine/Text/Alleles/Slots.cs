namespace UncertainPS.Text.Alleles;

/// <summary>
/// Numbers the positions and the gaps between them in one series, since an insertion lies in a gap. Position p, counted
/// from 0, is slot 2p, and the gap before it is slot 2p − 1.
/// </summary>
internal static class Slots
{
    public static long Of(long position) => 2 * position;

    public static long GapBefore(long position) => Of(position) - 1;

    /// <summary>The position in a slot, or the one after a gap.</summary>
    public static long PositionFrom(long slot) => (slot + 1) >> 1;

    public static bool IsGap(long slot) => (slot & 1) != 0;
}
