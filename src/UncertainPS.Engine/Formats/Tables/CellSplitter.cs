using System.Text;
using UncertainPS.Text;

namespace UncertainPS.Formats.Tables;

/// <summary>
/// Splits lines into trimmed cells, with the quoting of RFC 4180, and allows the blanks that people put around quoted
/// cells. It takes time linear in the text, however many columns there are.
/// </summary>
/// <param name="delimiter">A space stands for any run of blanks.</param>
internal sealed class CellSplitter(char delimiter)
{
    public const int MostColumns = 1_000_000;

    /// <summary>In characters. It also stops a stray quote from drawing a whole file into one cell.</summary>
    public const int LongestQuotedCell = 1 << 26;

    private const string Blanks = " \t";

    private readonly List<string> cells = [];
    private readonly StringBuilder quoted = new();

    /// <summary>The last line ended inside quotes, so its row goes on in the next.</summary>
    public bool IsInQuotes { get; private set; }

    /// <summary>The row's cells, or null if it goes on in the next line.</summary>
    public string[]? Split(ReadOnlySpan<char> line)
    {
        if (IsInQuotes)
        {
            quoted.Append('\n');
        }
        else
        {
            cells.Clear();
        }

        bool hasMore = true;
        while (hasMore)
        {
            if (IsInQuotes || TrySkipOpeningQuote(ref line))
            {
                IsInQuotes = !TryTakeQuoted(ref line);
                if (IsInQuotes)
                {
                    return null;
                }
            }
            else
            {
                TakeUnquoted(ref line);
            }

            hasMore = TrySkipDelimiter(ref line);
        }

        return [.. cells];
    }

    private bool TrySkipOpeningQuote(ref ReadOnlySpan<char> line)
    {
        line = SkipPadding(line);
        if (line is not ['"', ..])
        {
            return false;
        }

        line = line[1..];
        quoted.Clear();
        return true;
    }

    /// <summary>False if the line ends before the closing quote.</summary>
    private bool TryTakeQuoted(ref ReadOnlySpan<char> line)
    {
        while (true)
        {
            int quote = line.IndexOf('"');
            quoted.Append(quote < 0 ? line : line[..quote]);
            if (quoted.Length > LongestQuotedCell)
            {
                throw new UncertainException(
                    ErrorId.LimitExceeded,
                    $"a quoted cell may have at most {Wording.Count(LongestQuotedCell, "character")}. "
                        + "A closing quote may be missing."
                );
            }

            if (quote < 0)
            {
                return false;
            }

            line = line[(quote + 1)..];
            bool isDoubled = line is ['"', ..];
            if (!isDoubled)
            {
                AddCell(quoted.ToString());
                return true;
            }

            quoted.Append('"');
            line = line[1..];
        }
    }

    private void TakeUnquoted(ref ReadOnlySpan<char> line)
    {
        int end = delimiter == ' ' ? line.IndexOfAny(Blanks) : line.IndexOf(delimiter);
        if (end < 0)
        {
            end = line.Length;
        }

        AddCell(line[..end]);
        line = line[end..];
    }

    /// <summary>False at the end of the line.</summary>
    private bool TrySkipDelimiter(ref ReadOnlySpan<char> line)
    {
        ReadOnlySpan<char> rest = SkipPadding(line);
        if (rest.IsEmpty)
        {
            return false;
        }

        bool isDelimited = delimiter == ' ' ? rest.Length < line.Length : rest[0] == delimiter;
        if (!isDelimited)
        {
            throw new UncertainException(
                ErrorId.InvalidTable,
                "the row's quotes are out of order. "
                    + "A quoted cell must end with a quote, and a quote inside it must be doubled."
            );
        }

        line = delimiter == ' ' ? rest : rest[1..];
        return true;
    }

    private ReadOnlySpan<char> SkipPadding(ReadOnlySpan<char> line) =>
        delimiter == ' ' ? line.TrimStart(Blanks) : line.TrimStart(' ');

    private void AddCell(ReadOnlySpan<char> cell)
    {
        if (cells.Count == MostColumns)
        {
            throw new UncertainException(
                ErrorId.LimitExceeded,
                $"a table may have at most {Wording.Count(MostColumns, "column")}."
            );
        }

        // Most cells of a wide table are a lone 0, and share one string.
        cell = cell.Trim();
        cells.Add(cell.Length == 1 ? Symbols.Of(cell[0]) : cell.ToString());
    }
}
