using System.Text;
using UncertainPS.Formats.Input;

namespace UncertainPS.Formats.Alignments;

/// <summary>
/// Reads Stockholm, as Pfam, Rfam and HMMER write it. Of its markup, only an alignment's name is used.
/// </summary>
internal sealed class StockholmReader(ReadContext context) : AlignmentReader(context)
{
    private InterleavedRows? rows;
    private string? name;
    private string? accession;
    private bool hasHeading;
    private bool hasAlignment;

    // True while the lines are titles above the first heading.
    private bool? expectsHeading;

    public static bool Recognizes(ReadOnlySpan<byte> sample)
    {
        for (int lines = 0; lines <= MostTitleLines; lines++)
        {
            if (IsHeading(sample.TakeLine()))
            {
                return true;
            }
        }

        return false;
    }

    protected override bool ReadLine()
    {
        expectsHeading ??= Recognizes(Lines.Peek(HeadingLookahead));
        if (!Lines.TryReadLine(out ReadOnlySpan<byte> line))
        {
            if (rows is not null || hasHeading || !hasAlignment)
            {
                throw Fault("the file ends before the // that closes an alignment. It is cut short.");
            }

            return false;
        }

        line = line.WithoutMark().Trim(Utf8Text.Blanks);
        if (IsHeading(line))
        {
            BeginAlignment();
        }
        else if (line.StartsWith("//"u8))
        {
            CloseAlignment();
        }
        else if (line.FirstWord().SequenceEqual("#=GF"u8))
        {
            ReadOnlySpan<byte> feature = AfterFirstWord(line);
            name ??= ValueOf("ID"u8, feature);
            accession ??= ValueOf("AC"u8, feature);
        }
        else if (line is not ([] or [(byte)'#', ..]) && expectsHeading == false)
        {
            AddRow(line);
        }

        return true;
    }

    private static bool IsHeading(ReadOnlySpan<byte> line)
    {
        line = line.TrimStart(Utf8Text.Blanks);
        if (line is not [(byte)'#', ..])
        {
            return false;
        }

        ReadOnlySpan<byte> words = line[1..].TrimStart(Utf8Text.Blanks);
        bool hasVersion = AfterFirstWord(words) is [>= (byte)'0' and <= (byte)'9', (byte)'.', ..];
        return hasVersion && Ascii.EqualsIgnoreCase(words.FirstWord(), "STOCKHOLM"u8);
    }

    private static ReadOnlySpan<byte> AfterFirstWord(ReadOnlySpan<byte> words) =>
        words[words.FirstWord().Length..].TrimStart(Utf8Text.Blanks);

    private static string? ValueOf(ReadOnlySpan<byte> tag, ReadOnlySpan<byte> feature)
    {
        ReadOnlySpan<byte> value = AfterFirstWord(feature).FirstWord();
        if (value.IsEmpty || !feature.FirstWord().SequenceEqual(tag))
        {
            return null;
        }

        return Encoding.UTF8.GetString(value.Checked());
    }

    private void BeginAlignment()
    {
        if (rows is not null)
        {
            throw Fault("another alignment begins before the // that closes this one.");
        }

        hasHeading = true;
        expectsHeading = false;
    }

    private void AddRow(ReadOnlySpan<byte> line)
    {
        ReadOnlySpan<byte> letters = AfterFirstWord(line);
        if (letters.IsEmpty)
        {
            throw Fault($"row {Wording.Quote(line)} has no letters. The file may be cut short.");
        }

        rows ??= new InterleavedRows(Counts);
        rows.Add(Encoding.UTF8.GetString(line.FirstWord()), letters, mayStartBlock: true);
    }

    private void CloseAlignment()
    {
        rows?.CheckComplete();
        EndAlignment(name ?? accession, rows?.Rows ?? 0, rows?.Columns ?? 0);
        rows = null;
        name = null;
        accession = null;
        hasHeading = false;
        hasAlignment = true;
    }
}
