namespace UncertainPS.Formats.Alignments;

/// <summary>
/// An alignment in blocks. Every block has the same rows in the same order, and within it they are equally long.
/// </summary>
internal sealed class InterleavedRows(ColumnCounts counts)
{
    private readonly List<string> names = [];
    private bool isFirstBlock = true;
    private int row;
    private int blockStart;

    public int Rows => names.Count;

    public int Columns { get; private set; }

    /// <param name="mayStartBlock">Clustal cuts names short, so the first may come again within a block.</param>
    public void Add(string name, ReadOnlySpan<byte> letters, bool mayStartBlock)
    {
        // Until the first block ends, the number of rows is not known, so only the first name coming again ends it.
        bool hasAllRows = row > 0 && row == names.Count;
        bool repeatsFirstName = hasAllRows && mayStartBlock && name == names[0];
        if (isFirstBlock ? repeatsFirstName : hasAllRows)
        {
            isFirstBlock = false;
            row = 0;
            blockStart = Columns;
        }

        if (isFirstBlock)
        {
            names.Add(name);
        }
        else if (name != names[row])
        {
            throw AlignmentReader.Fault(
                $"row {Wording.Quote(name)} comes where the first block has {Wording.Quote(names[row])}. "
                    + "Every block must have the same rows in the same order."
            );
        }

        int end = counts.Add(name, blockStart, letters);
        if (row > 0 && end != Columns)
        {
            throw AlignmentReader.Fault(
                $"row {Wording.Quote(name)} has {Wording.Count(end - blockStart, "column")} in this block, "
                    + $"but {Wording.Quote(names[0])} has {Columns - blockStart}."
            );
        }

        Columns = end;
        row++;
    }

    public void CheckComplete()
    {
        if (row < names.Count)
        {
            throw AlignmentReader.Fault(
                $"the last block has no row {Wording.Quote(names[row])}. The file may be cut short."
            );
        }
    }
}
