using System.Text;
using UncertainPS.Formats.Input;
using UncertainPS.Formats.Sequences;

namespace UncertainPS.Formats.Alignments;

/// <summary>Reads FASTA records of equal length as the rows of one alignment.</summary>
internal sealed class AlignedFastaReader(ReadContext context) : AlignmentReader(context)
{
    // Enough to see past a byte order mark.
    private const int TitleLookahead = 4;

    private string? firstName;
    private string? name;
    private int rows;
    private int columns;
    private int column;
    private bool inComment;

    /// <summary>Amplicons and barcodes are equally long too, so there must be a gap.</summary>
    public static bool Recognizes(ReadOnlySpan<byte> sample)
    {
        if (!FastaShape.Recognizes(sample))
        {
            return false;
        }

        bool isWhole = sample.Length < FormatDetector.SampleSize;
        var lengths = new List<int>();
        bool hasGap = false;
        while (!sample.IsEmpty)
        {
            ReadOnlySpan<byte> line = sample.TakeLine().Trim(Utf8Text.Blanks);
            if (FastaShape.IsTitle(line))
            {
                lengths.Add(0);
            }
            else if (lengths.Count > 0 && !FastaShape.IsComment(line))
            {
                lengths[^1] += line.Length - line.Count((byte)' ');
                hasGap |= line.Contains((byte)'-');
            }
        }

        int complete = isWhole ? lengths.Count : lengths.Count - 1;
        return hasGap && complete > 1 && lengths.Take(complete).All(length => length == lengths[0]);
    }

    protected override bool ReadLine()
    {
        if (Lines.IsAtLineStart && FastaShape.IsTitle(Lines.Peek(TitleLookahead).Unindented()))
        {
            EndRow();
            Lines.TryReadLine(out ReadOnlySpan<byte> title);
            name = Encoding.UTF8.GetString(title.Unindented()[1..].FirstWord());
            return true;
        }

        if (!Lines.TryReadPart(out ReadOnlySpan<byte> part, out bool startsLine))
        {
            EndFile();
            return false;
        }

        if (startsLine)
        {
            inComment = FastaShape.IsComment(part);
        }

        if (name is not null && !inComment)
        {
            column = Counts.Add(name, column, part);
        }

        return true;
    }

    private void EndFile()
    {
        EndRow();
        EndAlignment(id: null, rows, columns);
        if (Context.Options.Format == UncertainFormat.Auto)
        {
            WarnOfFile(
                "its records have gaps and are equally long, so they are read as one alignment. "
                    + "To search each record, use -Format Fasta; to confirm this reading, -Format AlignedFasta."
            );
        }
    }

    private void EndRow()
    {
        if (name is null)
        {
            return;
        }

        if (rows > 0 && column != columns)
        {
            throw Fault(
                $"record {Wording.Quote(name)} has {Wording.Count(column, "column")}, "
                    + $"but {Wording.Quote(firstName!)} has {columns}. "
                    + "For records that are not aligned, use -Format Fasta."
            );
        }

        rows++;
        firstName ??= name;
        columns = column;
        column = 0;
    }
}
