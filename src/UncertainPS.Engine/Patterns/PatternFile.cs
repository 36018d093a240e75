using System.Runtime.CompilerServices;
using System.Text;
using UncertainPS.Formats.Input;
using UncertainPS.Formats.Tables;
using UncertainPS.Storage;

namespace UncertainPS.Patterns;

/// <summary>Reads patterns from FASTA, from a table with a Pattern or Sequence column, or from a list with one on each line.</summary>
internal static class PatternFile
{
    private const int SampleSize = 1 << 16;
    private const int MostTitleRows = 20;

    private static readonly string[] PatternHeadings = ["Pattern", "Sequence", "Seq"];
    private static readonly string[] ListHeadings =
    [
        "Name",
        "Names",
        "Barcode",
        "Primer",
        "Phrase",
        "Keyword",
        "Term",
        "Word",
    ];
    private static readonly string[] NameHeadings = ["PatternName", "Name", "Id"];

    /// <summary>Adds all of a file's patterns. A fault names the file and the line.</summary>
    public static void Read(string path, Encoding? encoding, List<Pattern> patterns, CancellationToken cancellation)
    {
        Func<long>? line = null;
        try
        {
            using Stream stream = InputStream.Open(path, encoding);
            var lines = new LineReader(stream, cancellation);
            ReadOnlySpan<byte> sample = lines.Peek(SampleSize).TrimStart(Utf8Text.WhiteSpace);
            line = () => lines.LineNumber;
            if (sample is [(byte)'>', ..])
            {
                ReadFasta(lines, patterns);
            }
            else if (HasTableName(path) || HasHeadings(Encoding.UTF8.GetString(sample.TakeLine())))
            {
                using var table = new DelimitedFile(lines);
                long current = 0;
                line = () => current > 0 ? current : table.Line;
                foreach ((string text, string? name, long number) in ReadTable(table))
                {
                    current = number;
                    patterns.Add(new Pattern(text, name));
                }
            }
            else
            {
                ReadList(lines, patterns);
            }
        }
        catch (Exception thrown) when (FileFaults.AsReadFault(thrown) is UncertainException cause)
        {
            throw cause.At(line is null ? path : $"{path}, line {Math.Max(1, line())}");
        }
    }

    private static bool HasTableName(string path) =>
        Path.GetExtension(path.EndsWith(".gz", StringComparison.OrdinalIgnoreCase) ? path[..^3] : path)
            .ToLowerInvariant()
            is ".csv"
                or ".tsv";

    private static bool HasHeadings(string line) =>
        line.Split([',', ';', '\t']) is { Length: > 1 } cells
        && Column([.. cells.Select(cell => cell.Trim(' ', '"'))], PatternHeadings) >= 0;

    private static int Column(string[] cells, string[] headings) =>
        headings
            .Select(heading => Array.FindIndex(cells, cell => cell.Equals(heading, StringComparison.OrdinalIgnoreCase)))
            .FirstOrDefault(column => column >= 0, -1);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void ReadList(LineReader lines, List<Pattern> patterns)
    {
        while (lines.TryReadLine(out ReadOnlySpan<byte> line))
        {
            string text = Encoding.UTF8.GetString(line.WithoutMark().Checked()).Trim();
            if (text.Contains('\t'))
            {
                throw NoHeadings("it has a tab, so the file seems to be a table, but");
            }

            if (text.Length > 0)
            {
                patterns.Add(new Pattern(text));
            }
        }
    }

    private static void ReadFasta(LineReader lines, List<Pattern> patterns)
    {
        string? name = null;
        var text = new StringBuilder();
        for (bool more = true; more; )
        {
            more = lines.TryReadLine(out ReadOnlySpan<byte> line);
            line = line.WithoutMark().Trim(Utf8Text.Blanks).Checked();
            if (more && line is not [(byte)'>', ..])
            {
                text.Append(line is [(byte)';', ..] ? "" : Encoding.UTF8.GetString(line));
                continue;
            }

            if (name is not null)
            {
                patterns.Add(new Pattern(text.ToString(), name.Length > 0 ? name : null));
            }

            name = more ? Encoding.UTF8.GetString(line[1..].FirstWord()) : null;
            text.Clear();
        }
    }

    private static IEnumerable<(string Text, string? Name, long Line)> ReadTable(DelimitedFile table)
    {
        var rows = new List<TableRow>();
        while (table.Next() is TableRow row)
        {
            rows.Add(row);
        }

        int header = rows.FindIndex(0, Math.Min(rows.Count, MostTitleRows), row =>
            Column(row.Cells, PatternHeadings) >= 0
        );
        if (header < 0)
        {
            int skipped = rows is [TableRow first, _, ..] && Column(first.Cells, ListHeadings) == 0 ? 1 : 0;
            return rows.TrueForAll(row => row.Cells.Length == 1)
                ? rows.Skip(skipped).Select(row => (row[0], (string?)null, row.Line))
                : throw NoHeadings("the table has several columns, and");
        }

        string[] headings = rows[header].Cells;
        int text = Column(headings, PatternHeadings);
        int name =
            Column(headings, NameHeadings) is >= 0 and int named ? named
            : headings.Length == 2 ? 1 - text
            : -1;
        return rows.Skip(header + 1)
            .Select(row => (row[text], row[name] is { Length: > 0 } given ? given : null, row.Line));
    }

    private static UncertainException NoHeadings(string finding) =>
        new(
            ErrorId.InvalidPattern,
            $"{finding} no header names a column Pattern or Sequence. Add one, or pipe in the rows from Import-Csv -Header."
        );
}
