namespace UncertainPS.Formats.Ocr.Hocr;

/// <summary>The lists of readings that are open in a line. They nest.</summary>
internal sealed class OpenAlternatives(HocrLine line)
{
    private readonly Stack<HocrAlternatives> lists = new();

    /// <summary>The element that the innermost list lies directly in, or null if none is open.</summary>
    public HocrElement? Holder => lists.Count > 0 ? lists.Peek().Holder : null;

    public void BeginReading(HocrElement reading, HocrElement holder)
    {
        // Outside an element of the class alternatives, each ins begins a list of its own.
        if (reading.Role == HocrRole.Accepted && holder.Role != HocrRole.Alternatives)
        {
            EndListIn(holder);
        }

        if (Holder != holder)
        {
            lists.Push(new HocrAlternatives(holder, line.Length));
        }
    }

    public void EndReading(HocrElement reading) => lists.Peek().EndReading(reading, line);

    /// <summary>Weighs the readings that lie directly in an element, if it has any.</summary>
    public void EndListIn(HocrElement holder)
    {
        if (Holder == holder)
        {
            lists.Pop().End(line);
        }
    }
}
