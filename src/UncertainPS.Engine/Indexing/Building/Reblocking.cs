using UncertainPS.Text;

namespace UncertainPS.Indexing.Building;

/// <summary>
/// Copies a run of an index's text into new blocks that can take its place. A document that is cut at either end of the run
/// stays cut just there, so the segments beside the run need not change, however long the document is.
/// </summary>
internal static class Reblocking
{
    /// <param name="slices">In order, with no piece of a document missing between two others.</param>
    /// <param name="shape">Of the new blocks. Its margin is the index's.</param>
    public static IEnumerable<TextBlock> Of(IReadOnlyList<TextSlice> slices, BlockShape shape)
    {
        (TextSlice first, TextSlice last) = (slices[0], slices[^1]);
        Seams? head = first.Text.IsResumed(first.FirstDocument) ? first.Text.Seams : null;
        int? tailMargin = last.Text.IsContinued(last.EndDocument - 1)
            ? last.Text.Length - last.Text.Seams.OwnedEnd
            : null;

        // The outer pieces are copied as if they were whole documents, and get their seams back afterwards.
        TextSlice[] opened = [.. slices];
        opened[0] = head is null
            ? opened[0]
            : With(opened[0], seams => seams with { FirstOffset = 0, OwnedStart = 0, Resumes = false });
        opened[^1] = tailMargin is null
            ? opened[^1]
            : With(opened[^1], seams => seams with { OwnedEnd = last.Text.Length, Continues = false });

        TextBlock? held = null;
        long shift = head?.FirstOffset ?? 0;
        foreach (TextBlock block in BlockCopier.Reshape(opened, shape))
        {
            Seams seams = block.Seams;
            if (held is null)
            {
                seams = head is Seams resumed ? seams with { OwnedStart = resumed.OwnedStart, Resumes = true } : seams;
            }
            else
            {
                shift = held.Documents.Count == 1 && seams.Resumes ? shift : 0;
                yield return held;
            }

            held = block.WithSeams(seams with { FirstOffset = seams.FirstOffset + shift });
        }

        yield return tailMargin is int margin
            ? held!.WithSeams(held.Seams with { OwnedEnd = held.Length - margin, Continues = true })
            : held!;
    }

    /// <summary>Pieces of about equal size, each near the capacity or below. A document with correlations stays whole.</summary>
    public static IEnumerable<TextBlock> Split(TextBlock block, int capacity, int margin)
    {
        int pieces = (int)(((long)block.Length + capacity - 1) / capacity);
        int overlap = block.Documents.Longest > 4L * margin ? Math.Min(2 * margin, block.Length / 4) : 0;
        return Of([new TextSlice(block)], new BlockShape((block.Length / pieces) + 1 + overlap, margin));
    }

    private static TextSlice With(TextSlice slice, Func<Seams, Seams> change) =>
        slice with
        {
            Text = slice.Text.WithSeams(change(slice.Text.Seams)),
        };
}
