using System.Buffers;
using System.Text;
using UncertainPS.Formats.Input;

namespace UncertainPS.Formats.Alignments;

/// <summary>
/// Reads Clustal's layout, which MUSCLE, MAFFT, Kalign, T-Coffee and others write under a heading of their own.
/// </summary>
internal sealed class ClustalReader(ReadContext context) : AlignmentReader(context)
{
    private const int LongestHeading = 120;

    private static readonly SearchValues<byte> Conservation = SearchValues.Create("*:. \t"u8);
    private static readonly SearchValues<byte> Numbering = SearchValues.Create("0123456789 \t"u8);

    private InterleavedRows? rows;
    private bool isAfterBreak;
    private int? titleLines;

    public static bool Recognizes(ReadOnlySpan<byte> sample) => TitleLines(sample) >= 0;

    protected override bool ReadLine()
    {
        rows ??= new InterleavedRows(Counts);
        titleLines ??= Math.Max(0, TitleLines(Lines.Peek(HeadingLookahead)));
        bool more = Lines.TryReadLine(out ReadOnlySpan<byte> line);
        line = line.WithoutMark();
        if (!more || (IsHeading(line) && rows.Rows > 0))
        {
            rows.CheckComplete();
            EndAlignment(id: null, rows.Rows, rows.Columns);
            rows = null;
            return more;
        }

        if (Lines.LineNumber <= titleLines || IsHeading(line) || IsAnnotation(line))
        {
            isAfterBreak = true;
            return true;
        }

        ReadOnlySpan<byte> name = line.FirstWord();
        ReadOnlySpan<byte> letters = WithoutCounts(line.TrimStart(Utf8Text.Blanks)[name.Length..]);
        if (letters.IsEmpty)
        {
            throw Fault($"row {Wording.Quote(name)} has no letters. The file may be cut short.");
        }

        rows.Add(Encoding.UTF8.GetString(name), letters, mayStartBlock: isAfterBreak);
        isAfterBreak = false;
        return true;
    }

    /// <summary>A blank line, conservation marks, a ruler, or a line such as "Consensus_ss:" from PROMALS.</summary>
    private static bool IsAnnotation(ReadOnlySpan<byte> line)
    {
        ReadOnlySpan<byte> name = line.FirstWord();
        bool isConsensus = name.StartsWith("Cons"u8) && name[^1] == ':';
        return isConsensus || !line.ContainsAnyExcept(Conservation) || !line.ContainsAnyExcept(Numbering);
    }

    /// <summary>A count of the residues so far may stand on either side of the letters.</summary>
    private static ReadOnlySpan<byte> WithoutCounts(ReadOnlySpan<byte> letters)
    {
        letters = letters.TrimStart(Utf8Text.Blanks);
        ReadOnlySpan<byte> first = letters.FirstWord();
        if (!first.ContainsAnyExcept(Numbering))
        {
            letters = letters[first.Length..];
        }

        int end = letters.LastIndexOfAnyExcept(Numbering) + 1;
        bool isCountApart = end < letters.Length && Utf8Text.Blanks.Contains(letters[end]);
        return isCountApart ? letters[..end] : letters;
    }

    private static bool IsHeading(ReadOnlySpan<byte> line)
    {
        line = line.Trim(Utf8Text.Blanks);
        bool isRecordTitle = line is [(byte)'>' or (byte)'@', ..];
        if (isRecordTitle)
        {
            return false;
        }

        string text = Encoding.UTF8.GetString(line[..Math.Min(line.Length, LongestHeading)]).Replace('\u00A0', ' ');
        return (line.StartsWith("CLUSTAL"u8) && IsProgramName(text.Split(' ', '\t')[0]))
            || text.EndsWith("multiple sequence alignment", StringComparison.OrdinalIgnoreCase)
            || text.Contains("multiple sequence alignment by", StringComparison.OrdinalIgnoreCase)
            || text.Contains("alignment in ClustalW format", StringComparison.OrdinalIgnoreCase);
    }

    private static bool IsProgramName(string word) =>
        word is "CLUSTAL" or "CLUSTALW" or "CLUSTALW2" or "CLUSTALX" or "CLUSTALO";

    /// <summary>How many lines come before the heading; -1 if there is none, or no row follows it.</summary>
    private static int TitleLines(ReadOnlySpan<byte> sample)
    {
        for (int lines = 0; lines <= MostTitleLines && !sample.IsEmpty; lines++)
        {
            if (IsHeading(sample.TakeLine()))
            {
                sample = sample.TrimStart(Utf8Text.WhiteSpace);
                return MayBeFirstRow(sample.TakeLine()) ? lines : -1;
            }
        }

        return -1;
    }

    // Prose about alignments goes on with more than a name, letters and a count.
    private static bool MayBeFirstRow(ReadOnlySpan<byte> line)
    {
        string[] words = Encoding.Latin1.GetString(line).Split([' ', '\t'], StringSplitOptions.RemoveEmptyEntries);
        if (words is [] or ["Conservation:", ..])
        {
            return true;
        }

        return words.Skip(1).Count(word => !word.All(char.IsAsciiDigit)) == 1;
    }
}
