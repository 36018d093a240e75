using System.Text;
using UncertainPS.Formats.Input;

namespace UncertainPS.Formats.Alignments;

/// <summary>Reads Stockholm, as Pfam, Rfam and HMMER write it. Of its markup, only an alignment's name is used.</summary>
internal sealed class StockholmReader(ReadContext context) : AlignmentReader(context)
{
    private InterleavedRows? rows;
    private string? name;
    private string? accession;
    private bool hasHeading;
    private bool hasAlignment;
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
        expectsHeading ??= Recognizes(Lines.Peek(1 << 12));
        if (!Lines.TryReadLine(out ReadOnlySpan<byte> line))
        {
            return rows is null && !hasHeading && hasAlignment
                ? false
                : throw Fault("the file ends before the // that closes an alignment. It is cut short.");
        }

        line = line.WithoutMark().Trim(Utf8Text.Blanks);
        if (IsHeading(line))
        {
            (hasHeading, expectsHeading) = rows is null
                ? (true, false)
                : throw Fault("another alignment begins before the // that closes this one.");
        }
        else if (line.StartsWith("//"u8))
        {
            rows?.CheckComplete();
            EndAlignment(name ?? accession, rows?.Rows ?? 0, rows?.Columns ?? 0);
            (rows, name, accession, hasHeading, hasAlignment) = (null, null, null, false, true);
        }
        else if (line.FirstWord().SequenceEqual("#=GF"u8))
        {
            ReadOnlySpan<byte> feature = After(line);
            name ??= ValueOf("ID"u8, feature);
            accession ??= ValueOf("AC"u8, feature);
        }
        else if (line is not ([] or [(byte)'#', ..]) && expectsHeading == false)
        {
            ReadOnlySpan<byte> letters = After(line).IsEmpty
                ? throw Fault($"row {Wording.Quote(line)} has no letters. The file may be cut short.")
                : After(line);
            (rows ??= new InterleavedRows(Counts)).Add(
                Encoding.UTF8.GetString(line.FirstWord()),
                letters,
                mayStartBlock: true
            );
        }

        return true;
    }

    private static bool IsHeading(ReadOnlySpan<byte> line) =>
        line.TrimStart(Utf8Text.Blanks) is [(byte)'#', .. var rest]
        && Ascii.EqualsIgnoreCase(rest.FirstWord(), "STOCKHOLM"u8)
        && After(rest.TrimStart(Utf8Text.Blanks)) is [>= (byte)'0' and <= (byte)'9', (byte)'.', ..];

    private static ReadOnlySpan<byte> After(ReadOnlySpan<byte> words) =>
        words[words.FirstWord().Length..].TrimStart(Utf8Text.Blanks);

    private static string? ValueOf(ReadOnlySpan<byte> tag, ReadOnlySpan<byte> feature) =>
        feature.FirstWord().SequenceEqual(tag) && After(feature).FirstWord() is { IsEmpty: false } value
            ? Encoding.UTF8.GetString(value.Checked())
            : null;
}
