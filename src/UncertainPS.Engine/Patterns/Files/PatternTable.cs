using UncertainPS.Formats.Input;
using UncertainPS.Formats.Tables;

namespace UncertainPS.Patterns.Files;

/// <summary>Reads the patterns of a delimited table, which is held whole.</summary>
/// <param name="delimiter">Null to detect it.</param>
internal sealed class PatternTable(string path, LineReader lines, char? delimiter)
{
    private const int MostTitleLines = 20;

    // Shorter runs of bases are also words, such as "cat" and "tag".
    private const int FewestTellingBases = 6;

    private static readonly char[] Delimiters = ['\t', ',', ';', '|'];

    /// <summary>The line that a fault is about.</summary>
    public long Line { get; private set; } = lines.LineNumber + 1;

    /// <summary>Tells a table from a list of patterns with commas in them, in a file whose name does not say.</summary>
    /// <param name="first">The first lines that are not blank, trimmed.</param>
    public static bool Recognizes(string[] first)
    {
        // Words may come before a table in a code fence.
        int fence = Array.FindIndex(first, CodeFence.Is);
        return BeginsAsTable(first) || (fence is > 0 and < MostTitleLines && BeginsAsTable(first[(fence + 1)..]));
    }

    /// <summary>
    /// The delimiter of a header that names the patterns, or null. The patterns themselves may be full of other
    /// delimiters.
    /// </summary>
    public static char? DelimiterOf(string[] first)
    {
        foreach (string line in first.Take(MostTitleLines))
        {
            foreach (char candidate in Delimiters)
            {
                if (Headings.Find(Cells(line, candidate), Headings.OfPatterns) >= 0)
                {
                    return line.Contains(candidate) ? candidate : ',';
                }
            }
        }

        return null;
    }

    /// <param name="isFenced">A code fence was opened before the table.</param>
    public void Read(List<Pattern> patterns, bool isFenced)
    {
        var file = new DelimitedFile(lines, delimiter);
        List<TableRow> rows = WithinFence([.. ReadRows(file)], isFenced);
        rows.RemoveAll(IsRule);
        if (rows.Count == 0)
        {
            return;
        }

        if (rows.TrueForAll(row => row.Extent == 1))
        {
            AddList(rows, patterns);
            return;
        }

        PatternColumns columns = PatternColumns.Find(rows);
        if (columns.Text < 0)
        {
            throw Unclear(rows, columns, file.Delimiter);
        }

        TableRow header = rows[columns.HeaderRow];
        bool isLastColumn = columns.Text == header.Extent - 1;
        foreach (TableRow row in rows.Skip(columns.HeaderRow + 1))
        {
            Line = row.Line;
            bool mayBeSplit = isLastColumn && row.Extent > header.Extent;
            if (mayBeSplit && !Headings.IsBases(row[columns.Text]))
            {
                throw new UncertainException(
                    ErrorId.InvalidPattern,
                    "the row has more cells than the header. If the pattern has the delimiter in it, put it in quotes."
                );
            }

            patterns.Add(PatternOf(row, columns));
        }
    }

    /// <summary>Reads the section of samples, which is next in the file.</summary>
    public void ReadSampleSheet(List<Pattern> patterns)
    {
        var file = new DelimitedFile(lines, delimiter);
        IEnumerable<TableRow> section = ReadRows(file)
            .TakeWhile(row => SampleSheet.SectionOf(row[0]) is null && !IsFence(row));
        List<TableRow> rows = [.. section.Where(row => !row[0].StartsWith('#'))];
        string[] header = rows.Count > 0 ? rows[0].Cells : [];
        int index = Headings.Find(header, ["index"]);
        if (index < 0)
        {
            Line = rows.Count > 0 ? rows[0].Line : Line;
            throw new UncertainException(ErrorId.InvalidPattern, "the sample sheet's samples have no Index column.");
        }

        int name = Headings.Find(header, ["sampleid", "samplename"]);
        var columns = new PatternColumns(HeaderRow: 0, index, name, Headings.MateOf(header, index), Rivals: []);

        // A sample is listed again for each lane. As two patterns, it would tie with itself.
        foreach (TableRow row in rows.Skip(1).DistinctBy(row => (row[name], row[index], row[columns.Mate])))
        {
            Line = row.Line;
            Pattern pattern = PatternOf(row, columns);
            if (!Headings.IsBases(pattern.Text))
            {
                throw new UncertainException(
                    ErrorId.InvalidPattern,
                    $"the index {Wording.Quote(pattern.Text)} is not bases. "
                        + "If it names an index of a kit, write out its bases."
                );
            }

            patterns.Add(pattern);
        }
    }

    private static bool BeginsAsTable(string[] first)
    {
        if (first.Length == 0)
        {
            return false;
        }

        if (first[0].Contains('\t'))
        {
            return true;
        }

        // A bar is also the "or" of a regular expression, so it counts only where Markdown puts it.
        string candidates = first[0].StartsWith('|') ? "|" : ",;";
        foreach (char candidate in candidates)
        {
            string[] header = Cells(first[0], candidate);
            string[] row = first.Length > 1 ? Cells(first[1], candidate) : [];
            bool hasBases =
                row.Length == header.Length
                && row.Any(cell => cell.Length >= FewestTellingBases && Headings.IsBases(cell));
            bool hasNamedTerms =
                Headings.Find(header, Headings.OfNames) >= 0 && Headings.Find(header, Headings.OfTerms) >= 0;
            if (header.Length > 1 && (hasBases || hasNamedTerms || Headings.Find(header, Headings.OfPatterns) >= 0))
            {
                return true;
            }
        }

        return false;
    }

    private static string[] Cells(string line, char delimiter) =>
        Array.ConvertAll(line.Split(delimiter), cell => cell.Trim(' ', '"'));

    private static bool IsFence(TableRow row) => row.Extent == 1 && CodeFence.Is(row[0]);

    /// <summary>The row that Markdown draws under a header.</summary>
    private static bool IsRule(TableRow row) =>
        row.Extent > 1 && row.Cells.All(cell => cell.AsSpan().Trim("-:").IsEmpty);

    private static Pattern PatternOf(TableRow row, PatternColumns columns)
    {
        string text = row[columns.Text];
        string name = row[columns.Name];
        string mate = row[columns.Mate];
        return new Pattern(text, name.Length > 0 ? name : null) { MateText = mate.Length > 0 ? mate : null };
    }

    /// <summary>How many rows of a table of one column are its titles and its header.</summary>
    private static int CountListHeadings(List<TableRow> rows)
    {
        int searched = Math.Min(rows.Count, MostTitleLines);
        int heading = rows.FindIndex(0, searched, row => Headings.Find(row.Cells, Headings.OfPatterns) == 0);
        if (heading >= 0)
        {
            return heading + 1;
        }

        if (rows.Count == 1)
        {
            return 0;
        }

        bool isUsual = Headings.Find(rows[0].Cells, [.. Headings.OfTerms, "name", "names"]) == 0;
        bool headsBases = Headings.SuggestsSequences(rows[0][0]) && Headings.IsBases(rows[1][0]);
        return isUsual || headsBases ? 1 : 0;
    }

    private IEnumerable<TableRow> ReadRows(DelimitedFile file)
    {
        while (true)
        {
            TableRow? row;
            try
            {
                row = file.Next();
            }
            finally
            {
                Line = file.Line;
            }

            if (row is null)
            {
                yield break;
            }

            yield return row.Value;
        }
    }

    /// <summary>
    /// The rows inside a code fence, or all if there is none. A lone fence, whose mate was not copied, is left out.
    /// </summary>
    private List<TableRow> WithinFence(List<TableRow> rows, bool isFenced)
    {
        // A fence that was opened before the table stands at -1.
        List<int> fences = isFenced ? [-1] : [];
        fences.AddRange(Enumerable.Range(0, rows.Count).Where(row => IsFence(rows[row])));
        if (fences.Count > 2)
        {
            Line = rows[fences[2]].Line;
            throw CodeFence.Second();
        }

        return fences.Count == 2 ? rows[(fences[0] + 1)..fences[1]] : rows.FindAll(row => !IsFence(row));
    }

    private void AddList(List<TableRow> rows, List<Pattern> patterns)
    {
        foreach (TableRow row in rows.Skip(CountListHeadings(rows)))
        {
            Line = row.Line;
            patterns.Add(new Pattern(row[0]));
        }
    }

    private UncertainException Unclear(List<TableRow> rows, PatternColumns columns, char delimiter)
    {
        var advice = new ImportAdvice(path, delimiter);
        TableRow first = columns.HeaderRow > 0 ? rows[columns.HeaderRow] : rows.Find(row => row.Extent > 1);
        Line = first.Line;
        return columns.HeaderRow < 0
            ? advice.NoHeader(first, columns.Rivals[0])
            : advice.Unclear(first, columns.Rivals);
    }
}
