namespace UncertainPS.Formats.Alignments;

/// <summary>Reads multiple alignments, each into one document of column frequencies.</summary>
internal abstract class AlignmentReader(ReadContext context) : DocumentReader(context)
{
    protected const int MostTitleLines = 10;

    /// <summary>How many bytes are searched for a heading under titles.</summary>
    protected const int HeadingLookahead = 1 << 12;

    // The steps that are left of writing an alignment that has been read.
    private IEnumerator<bool>? writing;
    private bool hasReadLastLine;

    protected ColumnCounts Counts { get; private set; } = new(context.Options.Alphabet);

    public sealed override bool Advance()
    {
        if (writing?.MoveNext() == true)
        {
            return true;
        }

        writing = null;
        if (!hasReadLastLine)
        {
            hasReadLastLine = !ReadLine();
        }

        return !hasReadLastLine || writing is not null;
    }

    public static UncertainException Fault(string cause) => new(ErrorId.InvalidAlignment, cause);

    /// <summary>False at the end of the file.</summary>
    protected abstract bool ReadLine();

    /// <summary>Turns what <see cref="Counts"/> holds into a document, and starts afresh.</summary>
    protected void EndAlignment(string? id, int rows, int columns)
    {
        if (rows == 0)
        {
            throw Fault("the alignment has no rows.");
        }

        writing = Counts.WriteTo(Text, id ?? Context.FileName, Context.Path, rows, columns).GetEnumerator();
        Counts = new ColumnCounts(Context.Options.Alphabet);
    }
}
