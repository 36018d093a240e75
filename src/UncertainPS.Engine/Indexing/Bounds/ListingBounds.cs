using System.Runtime.CompilerServices;
using UncertainPS.Storage;
using UncertainPS.Text;

namespace UncertainPS.Indexing.Bounds;

/// <summary>
/// Bounds for document listing (paper, section 6), which needs only each document's likeliest entry in a range: its
/// <em>leader</em>. Each entry has a <em>first length</em>, below which it leads no range, and a listing skips the
/// entries whose first length is above the pattern's. That is one number where the paper has an array for each length.
/// </summary>
/// <remarks>
/// Say that a document has AB at 0.9 × 0.9 and AC at 0.8 × 0.9. In the range of A the first entry leads, so its first
/// length is 1. The second leads only once the two part, in the range of AC, so its first length is 2.
/// </remarks>
/// <param name="earliest">One tree of each block's least first length, inverted; none if no range is large.</param>
/// <param name="masks">A bit for each entry of a block that may lead at a length within the block's depth.</param>
internal sealed class ListingBounds(MaximaTree[] earliest, Column<ushort> masks)
{
    /// <summary>Longer patterns are listed from all their matches.</summary>
    public const int Longest = 1024;

    public Column<ushort> Masks { get; } = masks;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static ListingBounds Build(EntryBlocks blocks, TextBlock text)
    {
        if (blocks.LargeDepth == 0)
        {
            return new ListingBounds(earliest: [], masks: default);
        }

        ushort[] firstLengths = ListingBoundsBuilder.FirstLengths(blocks, text);
        ushort[] leaves = new ushort[blocks.Count];
        ushort[] masks = new ushort[blocks.Count];
        for (int rank = 0; rank < firstLengths.Length; rank++)
        {
            if (firstLengths[rank] != ListingBoundsBuilder.Never)
            {
                int block = rank >> EntryBlocks.Shift;
                int placeInBlock = rank & (EntryBlocks.Size - 1);
                leaves[block] = Math.Max(leaves[block], Invert(firstLengths[rank]));
                masks[block] |= (ushort)(1 << placeInBlock);
            }
        }

        return new ListingBounds([MaximaTree.Of(leaves)], masks);
    }

    public static ListingBounds Load(ExtentReader reader) => new(MaximaTree.LoadAll(reader), reader.Column<ushort>());

    public void Save(ExtentWriter writer)
    {
        MaximaTree.SaveAll(writer, earliest);
        writer.Write(Masks);
    }

    /// <summary>Passes the blocks with an entry that may lead at this length.</summary>
    public BlockTest Test(int length) => new(earliest[0], Invert(length));

    /// <summary>Makes the least length the greatest value, so that a tree of maxima finds it.</summary>
    private static ushort Invert(int length) => (ushort)(ushort.MaxValue - length);
}
