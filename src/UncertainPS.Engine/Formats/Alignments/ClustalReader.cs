using System.Buffers;
using System.Text;
using UncertainPS.Formats.Input;

namespace UncertainPS.Formats.Alignments;

/// <summary>Reads Clustal's layout, which MUSCLE, MAFFT, Kalign, T-Coffee and others write under a heading of their own.</summary>
internal sealed class ClustalReader(ReadContext context) : AlignmentReader(context)
{
    private static readonly SearchValues<byte> Conservation = SearchValues.Create("*:. \t"u8);
    private static readonly SearchValues<byte> Numbering = SearchValues.Create("0123456789 \t"u8);

    private InterleavedRows? rows;
    private bool isAfterBreak;
    private int titleLines = -1;

    public static bool Recognizes(ReadOnlySpan<byte> sample) => TitleLines(sample) >= 0;

    protected override bool ReadLine()
    {
        rows ??= new InterleavedRows(Counts);
        titleLines = titleLines < 0 ? Math.Max(0, TitleLines(Lines.Peek(1 << 12))) : titleLines;
        bool more = Lines.TryReadLine(out ReadOnlySpan<byte> line);
        line = line.WithoutMark();
        if (!more || (IsHeading(line) && rows.Rows > 0))
        {
            rows.CheckComplete();
            EndAlignment(id: null, rows.Rows, rows.Columns);
            rows = null;
            return more;
        }

        // PROMALS adds lines such as "Consensus_ss:".
        ReadOnlySpan<byte> name = line.FirstWord();
        if (
            Lines.LineNumber <= titleLines
            || IsHeading(line)
            || !line.ContainsAnyExcept(Conservation)
            || !line.ContainsAnyExcept(Numbering)
            || (name.StartsWith("Cons"u8) && name[^1] == ':')
        )
        {
            isAfterBreak = true;
            return true;
        }

        // A count of the residues so far may stand on either side of the letters.
        ReadOnlySpan<byte> letters = line.TrimStart(Utf8Text.Blanks)[name.Length..].TrimStart(Utf8Text.Blanks);
        letters = letters.FirstWord().ContainsAnyExcept(Numbering) ? letters : letters[letters.FirstWord().Length..];
        int last = letters.LastIndexOfAnyExcept(Numbering) + 1;
        letters = last < letters.Length && Utf8Text.Blanks.Contains(letters[last]) ? letters[..last] : letters;
        rows.Add(
            Encoding.UTF8.GetString(name),
            letters.IsEmpty
                ? throw Fault($"row {Wording.Quote(name)} has no letters. The file may be cut short.")
                : letters,
            isAfterBreak
        );
        isAfterBreak = false;
        return true;
    }

    private static bool IsHeading(ReadOnlySpan<byte> line)
    {
        line = line.Trim(Utf8Text.Blanks);
        string text = Encoding.UTF8.GetString(line[..Math.Min(line.Length, 120)]).Replace('\u00A0', ' ');
        bool Has(string phrase) => text.Contains(phrase, StringComparison.OrdinalIgnoreCase);
        return line is not [(byte)'>' or (byte)'@', ..]
            && (
                (
                    line.StartsWith("CLUSTAL"u8)
                    && text.Split(' ', '\t')[0] is "CLUSTAL" or "CLUSTALW" or "CLUSTALW2" or "CLUSTALX" or "CLUSTALO"
                )
                || text.EndsWith("multiple sequence alignment", StringComparison.OrdinalIgnoreCase)
                || Has("multiple sequence alignment by")
                || Has("alignment in ClustalW format")
            );
    }

    /// <summary>How many lines come before the heading; -1 if there is none, or no row follows it.</summary>
    private static int TitleLines(ReadOnlySpan<byte> sample)
    {
        for (int lines = 0; lines <= MostTitleLines && !sample.IsEmpty; lines++)
        {
            if (IsHeading(sample.TakeLine()))
            {
                // Prose about alignments goes on with more than a name, letters and a count.
                sample = sample.TrimStart(Utf8Text.WhiteSpace);
                string[] words = Encoding
                    .Latin1.GetString(sample.TakeLine())
                    .Split([' ', '\t'], StringSplitOptions.RemoveEmptyEntries);
                return
                    words is [] or ["Conservation:", ..]
                    || words.Skip(1).Count(word => !word.All(char.IsAsciiDigit)) == 1
                    ? lines
                    : -1;
            }
        }

        return -1;
    }
}
