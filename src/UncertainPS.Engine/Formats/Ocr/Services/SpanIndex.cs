namespace UncertainPS.Formats.Ocr.Services;

/// <summary>A stretch of a response's whole text, in whatever unit the response counts.</summary>
internal sealed record TextSpan(double Start, double End);

/// <summary>Finds the line or paragraph that a place in the text belongs to.</summary>
internal sealed class SpanIndex
{
    private readonly (TextSpan Span, int Owner)[] entries;
    private readonly double[] starts;

    /// <param name="spansOfEach">The spans of each owner. They do not overlap.</param>
    public SpanIndex(IEnumerable<IEnumerable<TextSpan>> spansOfEach)
    {
        entries = [.. spansOfEach.SelectMany((spans, owner) => spans.Select(span => (span, owner)))];
        starts = Array.ConvertAll(entries, entry => entry.Span.Start);
        Array.Sort(starts, entries);
    }

    /// <summary>The owner's number, or null if no span holds the place.</summary>
    public int? OwnerAt(double? place)
    {
        if (place is null)
        {
            return null;
        }

        int found = Array.BinarySearch(starts, place.Value);
        int last = found >= 0 ? found : ~found - 1;
        return last >= 0 && place < entries[last].Span.End ? entries[last].Owner : null;
    }
}
