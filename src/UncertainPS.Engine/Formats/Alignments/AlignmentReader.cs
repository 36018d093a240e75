namespace UncertainPS.Formats.Alignments;

/// <summary>Reads multiple alignments, each into one document of column frequencies.</summary>
internal abstract class AlignmentReader(ReadContext context) : DocumentReader(context)
{
    protected const int MostTitleLines = 10;

    private IEnumerator<bool>? writing;
    private bool hasEnded;

    protected ColumnCounts Counts { get; private set; } = new(context.Options.Alphabet);

    public sealed override bool Advance()
    {
        if (writing?.MoveNext() == true)
        {
            return true;
        }

        writing = null;
        hasEnded = hasEnded || !ReadLine();
        return !hasEnded || writing is not null;
    }

    protected static UncertainException Fault(string cause) => new(ErrorId.InvalidAlignment, cause);

    /// <summary>False at the end of the file.</summary>
    protected abstract bool ReadLine();

    /// <summary>Turns what <see cref="Counts"/> holds into a document, and starts afresh.</summary>
    protected void EndAlignment(string? id, int rows, int columns)
    {
        writing = Counts
            .WriteTo(
                Text,
                id ?? Context.FileName,
                Context.Path,
                rows > 0 ? rows : throw Fault("the alignment has no rows."),
                columns
            )
            .GetEnumerator();
        Counts = new ColumnCounts(Context.Options.Alphabet);
    }
}
