using System.Runtime.CompilerServices;
using UncertainPS.Patterns;
using UncertainPS.Search.Collectors;
using UncertainPS.Sources;
using UncertainPS.Text;

namespace UncertainPS.Search.Reducing;

/// <summary>
/// Hands the hits of one unit after another to a collector, as if no document had been cut. It is the one place where
/// the hits of a document's pieces meet.
/// </summary>
internal sealed class Stitcher<TResult>(Query query, Collector<TResult> collector)
{
    private readonly bool isReduced = query.IsReduced;

    // Most searches never meet a cut that matters.
    private CutDocument? cut;

    // Added to a document's number in the current block, this gives its number in the whole search.
    private long numberShift;
    private long documentsSeen;

    public void Deliver(Unit unit, HitList hits, IResultSink<TResult> results, CancellationToken cancellation)
    {
        query.Observer?.Enter(unit);
        NumberDocuments(unit.Slice);
        if (!isReduced && !collector.NeedsDocumentOrder)
        {
            Pass(unit.Text, hits.All, results);
            collector.EndSlice(unit, results, cancellation);
            return;
        }

        ReadOnlySpan<Hit> left = hits.All;
        int first = unit.Slice.FirstDocument;
        while (first < unit.Slice.EndDocument)
        {
            TextSlice slice = PieceOrWholeDocumentsFrom(unit.Slice, first);
            int count = CountBefore(left, unit.Text.Documents.Start(slice.EndDocument));
            DeliverSlice(slice, left[..count], results);
            collector.EndSlice(unit with { Slice = slice }, results, cancellation);
            left = left[count..];
            first = slice.EndDocument;
        }
    }

    /// <summary>Delivers what is held of a document whose source broke off.</summary>
    public void ReleaseHeld(IResultSink<TResult> results) => Pass(cut?.ReleaseAll() ?? [], results);

    /// <summary>Nothing of a source may be held once it is disposed.</summary>
    public void ForgetHeld() => cut?.Clear();

    private static TextSlice PieceOrWholeDocumentsFrom(TextSlice slice, int first)
    {
        int end = slice.EndDocument;
        if (slice.Text.IsPiece(first))
        {
            end = first + 1;
        }
        else if (slice.Text.IsPiece(end - 1))
        {
            end--;
        }

        return new TextSlice(slice.Text, first, end);
    }

    /// <summary>Counted from the back, since a slice mostly has all the hits that are left.</summary>
    private static int CountBefore(ReadOnlySpan<Hit> hits, int position)
    {
        int count = hits.Length;
        while (count > 0 && hits[count - 1].Start >= position)
        {
            count--;
        }

        return count;
    }

    /// <summary>
    /// Documents are numbered from 1 across the whole search. The pieces of a cut one share a number.
    /// </summary>
    private void NumberDocuments(TextSlice slice)
    {
        long firstNumber = slice.Text.IsResumed(slice.FirstDocument) ? documentsSeen : documentsSeen + 1;
        numberShift = firstNumber - slice.FirstDocument;
        documentsSeen = numberShift + slice.EndDocument - 1;
    }

    private void DeliverSlice(TextSlice slice, ReadOnlySpan<Hit> hits, IResultSink<TResult> results)
    {
        int document = slice.FirstDocument;
        if (isReduced && slice.Text.IsPiece(document))
        {
            cut ??= new CutDocument(query);
            Pass(cut.AddPiece(slice.Text, document, numberShift + document, hits), results);
        }
        else
        {
            Pass(slice.Text, hits, results);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Pass(TextBlock text, ReadOnlySpan<Hit> hits, IResultSink<TResult> results)
    {
        int document = -1;
        StartRange ofDocument = default;
        foreach (Hit hit in hits)
        {
            if (!ofDocument.Contains(hit.Start))
            {
                document = text.Documents.Holding(hit.Start, document);
                ofDocument = new StartRange(text.Documents.Start(document), text.Documents.End(document));
            }

            collector.Add(new PlacedHit(hit, text, document, numberShift + document), results);
        }
    }

    private void Pass(List<PlacedHit> hits, IResultSink<TResult> results)
    {
        foreach (PlacedHit hit in hits)
        {
            collector.Add(hit, results);
        }
    }
}
