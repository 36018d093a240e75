using UncertainPS.Text.Packing;

namespace UncertainPS.Text;

/// <summary>Copies documents into new blocks of a given shape, and joins the pieces that the old blocks cut.</summary>
internal sealed class BlockCopier(BlockShape shape)
{
    // A long document is copied a part at a time, so that it can be cut soon after a block fills.
    private const int StepsPerBlock = 8;

    private readonly TextBlockBuilder builder = new(shape);

    /// <inheritdoc cref="TextBlockBuilder.Shape"/>
    public BlockShape Shape
    {
        get => builder.Shape;
        set => builder.Shape = value;
    }

    private int LongestStep => Math.Clamp(Shape.Capacity / StepsPerBlock, 1, RowPacker.BatchLength);

    /// <summary>The same documents in blocks of another shape, in memory of their own.</summary>
    public static IEnumerable<TextBlock> Reshape(IEnumerable<TextSlice> slices, BlockShape shape)
    {
        var copier = new BlockCopier(shape);
        foreach (TextBlock block in slices.SelectMany(copier.Append))
        {
            yield return block;
        }

        foreach (TextBlock block in copier.Drain())
        {
            yield return block;
        }
    }

    /// <summary>Copies the positions that a slice owns, and yields the blocks that fill up.</summary>
    public IEnumerable<TextBlock> Append(TextSlice slice)
    {
        TextBlock source = slice.Text;
        for (int document = slice.FirstDocument; document < slice.EndDocument; document++)
        {
            if (!source.IsResumed(document))
            {
                BeginDocument(source.Documents, document);
            }

            (int start, int end) = source.Owned(document);
            ReadOnlySpan<Correlation> correlations = source.Correlations(start, end);
            bool mayCut = correlations.IsEmpty;
            CopyCorrelations(correlations, source.Alphabet, start);
            while (start < end)
            {
                if (mayCut)
                {
                    builder.CutIfFull();
                }

                int step = Math.Min(end - start, LongestStep);
                builder.AddCopy(source, start, start + step);
                start += step;
                while (builder.HasFinished)
                {
                    yield return builder.TakeNext();
                }
            }

            if (!source.IsContinued(document))
            {
                builder.EndDocument();
            }
        }

        while (builder.HasFinished)
        {
            yield return builder.TakeNext();
        }
    }

    /// <summary>Finishes the current block, and hands over what is left.</summary>
    public IEnumerable<TextBlock> Drain() => builder.Drain();

    private void BeginDocument(DocumentTable documents, int document)
    {
        // A document that is still open broke off in its source, and ends where it is.
        if (builder.IsInDocument)
        {
            builder.EndDocument();
        }

        builder.BeginDocument(documents.Utf8Id(document), documents.Origin(document));
    }

    private void CopyCorrelations(ReadOnlySpan<Correlation> correlations, Alphabet alphabet, int documentStart)
    {
        foreach (Correlation correlation in correlations)
        {
            builder.Correlate(
                correlation with
                {
                    Position = correlation.Position - documentStart,
                    GivenPosition = correlation.GivenPosition - documentStart,
                    Symbol = builder.Table.Symbol(alphabet[correlation.Symbol]),
                    GivenSymbol = builder.Table.Symbol(alphabet[correlation.GivenSymbol]),
                }
            );
        }
    }
}
