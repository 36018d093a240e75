using UncertainPS.Text;

namespace UncertainPS.Indexing.Building;

/// <summary>
/// Copies a run of an index's text into new blocks that can take its place. A document that is cut at either end of the
/// run stays cut just there, so the segments beside the run need not change, however long the document is.
/// </summary>
internal static class Reblocking
{
    /// <param name="slices">In order, with no piece of a document missing between two others.</param>
    /// <param name="shape">Of the new blocks. Its margin is the index's.</param>
    public static IEnumerable<TextBlock> Of(IReadOnlyList<TextSlice> slices, BlockShape shape)
    {
        TextSlice first = slices[0];
        TextSlice last = slices[^1];
        bool resumes = first.Text.IsResumed(first.FirstDocument);
        bool continues = last.Text.IsContinued(last.EndDocument - 1);

        // The outer pieces are copied as if they were whole documents, and get their seams back afterwards.
        TextSlice[] uncut = [.. slices];
        if (resumes)
        {
            uncut[0] = WithSeams(first, first.Text.Seams with { FirstOffset = 0, OwnedStart = 0, Resumes = false });
        }

        if (continues)
        {
            Seams seams = uncut[^1].Text.Seams;
            uncut[^1] = WithSeams(uncut[^1], seams with { OwnedEnd = last.Text.Length, Continues = false });
        }

        IEnumerable<TextBlock> blocks = BlockCopier.Reshape(uncut, shape);
        if (resumes)
        {
            blocks = ResumingAs(first.Text.Seams, blocks);
        }

        return continues ? ContinuingWith(last.Text.Length - last.Text.Seams.OwnedEnd, blocks) : blocks;
    }

    /// <summary>
    /// Pieces of about equal size, each near the capacity or below. A document with correlations stays whole.
    /// </summary>
    public static IEnumerable<TextBlock> Split(TextBlock block, int capacity, int margin)
    {
        int pieces = (int)(((long)block.Length + capacity - 1) / capacity);
        int overlap = IsCuttable(block, margin) ? Math.Min(2 * margin, block.Length / 4) : 0;
        int pieceLength = (block.Length / pieces) + 1 + overlap;
        return Of([new TextSlice(block)], new BlockShape(pieceLength, margin));
    }

    /// <summary>Whether a document of the block is long enough to be cut between segments.</summary>
    public static bool IsCuttable(TextBlock block, int margin) => block.Documents.Longest > 4L * margin;

    // Every block that begins within the first document counts its positions from that document's true start.
    private static IEnumerable<TextBlock> ResumingAs(Seams original, IEnumerable<TextBlock> blocks)
    {
        bool isFirst = true;
        bool beginsInFirstDocument = true;
        foreach (TextBlock block in blocks)
        {
            Seams seams = block.Seams;
            if (isFirst)
            {
                seams = seams with { OwnedStart = original.OwnedStart, Resumes = true };
            }

            if (beginsInFirstDocument)
            {
                seams = seams with { FirstOffset = seams.FirstOffset + original.FirstOffset };
            }

            yield return block.WithSeams(seams);
            isFirst = false;
            beginsInFirstDocument &= block.Documents.Count == 1 && seams.Continues;
        }
    }

    // Each block is held back until the next comes, since only the last one changes.
    private static IEnumerable<TextBlock> ContinuingWith(int margin, IEnumerable<TextBlock> blocks)
    {
        TextBlock? held = null;
        foreach (TextBlock block in blocks)
        {
            if (held is not null)
            {
                yield return held;
            }

            held = block;
        }

        yield return held!.WithSeams(held.Seams with { OwnedEnd = held.Length - margin, Continues = true });
    }

    private static TextSlice WithSeams(TextSlice slice, Seams seams) =>
        slice with
        {
            Text = slice.Text.WithSeams(seams),
        };
}
