namespace UncertainPS.Reporting;

/// <summary>The first errors or warnings of a search, and how many there were.</summary>
internal sealed class Messages
{
    private readonly List<string> first = [];

    public IReadOnlyList<string> First => first;

    public long Count { get; private set; }

    public void Add(string message)
    {
        Count++;
        if (first.Count < Caps.Messages)
        {
            first.Add(message);
        }
    }
}
