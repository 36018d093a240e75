namespace UncertainPS.Formats;

/// <summary>
/// Gives a file's warnings in the file's order, and one for each topic, though its chunks are parsed in any order.
/// </summary>
internal sealed class FileWarnings(Notices notices)
{
    // In the file's order, from the first that is still open. It is the lock for all three fields.
    private readonly Queue<Section> sections = new();
    private readonly HashSet<string> topics = [];
    private bool hasEnded;

    /// <summary>Keeps a place for the warnings of a chunk. Later warnings wait until it is closed.</summary>
    public Section Open()
    {
        var section = new Section();
        lock (sections)
        {
            sections.Enqueue(section);
        }

        return section;
    }

    /// <param name="section">From <see cref="Open"/>.</param>
    /// <param name="endsFile">A fault ended the chunk, so what comes after it counts as never read.</param>
    public void Close(Section section, bool endsFile)
    {
        lock (sections)
        {
            section.IsClosed = true;
            section.EndsFile = endsFile;
            while (!hasEnded && sections.TryPeek(out Section? first) && first.IsClosed)
            {
                Give(sections.Dequeue());
            }
        }
    }

    /// <summary>A warning about what follows every chunk so far.</summary>
    public void Add(string topic, string message)
    {
        Section section = Open();
        section.Warnings.Add((topic, message));
        Close(section, endsFile: false);
    }

    private void Give(Section section)
    {
        foreach ((string topic, string message) in section.Warnings)
        {
            if (topics.Add(topic))
            {
                notices.Warn(message);
            }
        }

        hasEnded = section.EndsFile;
    }

    /// <summary>The warnings of one chunk. Until it is closed, only the thread that parses the chunk uses it.</summary>
    internal sealed class Section
    {
        public List<(string Topic, string Message)> Warnings { get; } = [];

        public bool IsClosed { get; set; }

        public bool EndsFile { get; set; }
    }
}
