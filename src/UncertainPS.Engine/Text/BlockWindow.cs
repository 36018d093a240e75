namespace UncertainPS.Text;

/// <summary>
/// A part of a large block, which can be unpacked into a small block like those that a reader makes. A scan goes
/// through a large block window by window, so that it works in the processor's cache and on any core.
/// </summary>
/// <param name="Whole">The large block.</param>
/// <param name="OwnedStart">The first start of the large block that the window owns.</param>
/// <param name="OwnedEnd">The one after its last.</param>
/// <param name="Margin">What a cut through a document leaves on either side.</param>
internal readonly record struct BlockWindow(TextBlock Whole, int OwnedStart, int OwnedEnd, int Margin)
{
    /// <summary>A window's columns of bytes then stay off the large object heap, margins and all.</summary>
    public const int UsualLength = 72_000;

    // Keeps the overlap a small part of the work.
    private const int MarginsPerWindow = 8;

    public int FirstDocument => Whole.Documents.Holding(OwnedStart);

    /// <summary>Windows of about a length, which between them own what the block does.</summary>
    public static IEnumerable<BlockWindow> Over(TextBlock whole, int length, int margin)
    {
        length = (int)Math.Clamp((long)MarginsPerWindow * margin, length, int.MaxValue);
        int start = whole.Seams.OwnedStart;
        while (start < whole.Seams.OwnedEnd)
        {
            int end = Math.Min(CutAfter(whole, start, length, margin), whole.Seams.OwnedEnd);

            // Only a forged table of documents can put a cut there, and it must not cause an endless loop.
            ArgumentOutOfRangeException.ThrowIfLessThanOrEqual(end, start);
            yield return new BlockWindow(whole, start, end, margin);
            start = end;
        }
    }

    public TextBlock Unpack()
    {
        DocumentTable documents = Whole.Documents;
        int first = FirstDocument;
        int last = documents.Holding(OwnedEnd - 1);
        int start = (int)Math.Max(documents.Start(first), (long)OwnedStart - Margin);
        int end = (int)Math.Min(documents.End(last), (long)OwnedEnd + Margin);
        ArgumentOutOfRangeException.ThrowIfGreaterThan((uint)(end - start), (uint)Whole.Length);

        // Like every block, it ends with an empty position, which stands in for the rest of a document that goes on.
        var seams = new Seams(
            FirstOffset: Whole.OffsetOf(first, start),
            OwnedStart - start,
            OwnedEnd - start,
            Resumes: OwnedStart > documents.Start(first) || Whole.IsResumed(first),
            Continues: OwnedEnd <= documents.End(last)
        );
        Sketch empty = Whole.Table.Sketches[DistributionTable.EmptyRow];
        return new TextBlock(
            Whole.Table,
            Whole.Rows.UnpackAndClose(start, end - start, Whole.Table.Count),
            SketchBytes(start, end, Whole.Table.HeavyOfRow, empty.Heavy),
            SketchBytes(start, end, Whole.Table.PenaltyOfRow, empty.Penalty),
            documents.Window(first, last, start, end - start + 1),
            CorrelationsFrom(start, end),
            Whole.Locations.CountedFrom(start),
            Whole.Alleles.CountedFrom(start),
            seams
        );
    }

    // A cut goes between documents where it can, and never through one with correlations, which may reach anywhere.
    private static int CutAfter(TextBlock whole, int start, int length, int margin)
    {
        if (length >= whole.Seams.OwnedEnd - start)
        {
            return whole.Seams.OwnedEnd;
        }

        int cut = start + length;
        int document = whole.Documents.Holding(cut);
        int documentStart = whole.Documents.Start(document);
        int documentEnd = whole.Documents.End(document);
        if (documentStart > start && (cut - documentStart <= margin || documentEnd - documentStart <= length))
        {
            return documentStart;
        }

        return documentEnd - cut <= margin || whole.HasCorrelationRules(document) ? documentEnd + 1 : cut;
    }

    private byte[] SketchBytes(int start, int end, byte[] valueOfRow, byte closing)
    {
        byte[] values = GC.AllocateUninitializedArray<byte>(end - start + 1);
        Whole.Rows.LookUp(start, valueOfRow, values.AsSpan(..^1));
        values[^1] = closing;
        return values;
    }

    private Correlation[] CorrelationsFrom(int start, int end)
    {
        Correlation[] own = Whole.Correlations(start, end).ToArray();
        foreach (ref Correlation correlation in own.AsSpan())
        {
            correlation = correlation with
            {
                Position = correlation.Position - start,
                GivenPosition = correlation.GivenPosition - start,
            };
        }

        return own;
    }
}
