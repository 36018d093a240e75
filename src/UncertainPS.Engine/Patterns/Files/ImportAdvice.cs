using System.Text;
using UncertainPS.Formats.Tables;

namespace UncertainPS.Patterns.Files;

/// <summary>
/// The faults of a table whose column of patterns is not clear. Each ends with the PowerShell that settles it.
/// </summary>
internal sealed class ImportAdvice(string path, char delimiter)
{
    private const int MostListed = 8;
    private const string Search = "Find-UncertainSubstring -Path <files>";

    /// <summary>Of a table whose first row is data.</summary>
    public UncertainException NoHeader(TableRow first, int text)
    {
        int name = text == 0 ? 1 : 0;
        string[] names = [.. Enumerable.Range(1, Math.Max(text, name) + 1).Select(number => $"Column{number}")];
        names[text] = "Pattern";
        names[name] = "Name";
        return new UncertainException(
            ErrorId.InvalidPattern,
            "the table has several columns, and no header names a column Pattern or Sequence. "
                + "Add one above this line, or pipe in the rows: "
                + $"{Import(first)} -Header {string.Join(", ", names)} | {Search}"
        );
    }

    /// <param name="rivals">The columns that could each hold the patterns. If none stands out, any could.</param>
    public UncertainException Unclear(TableRow header, int[] rivals)
    {
        int[] named = [.. Enumerable.Range(0, header.Extent).Where(column => header[column].Length > 0)];
        int[] candidates = rivals.Length > 0 ? rivals : named;
        int text = rivals.Length > 0 ? rivals[0] : named[^1];
        int name = named.Except(rivals).FirstOrDefault(column => column != text, text);
        string columns = Wording.List([.. candidates.Select(column => header[column])], MostListed);
        string select = $"Select-Object {Property("Name", header[name])}, {Property("Pattern", header[text])}";
        return new UncertainException(
            ErrorId.InvalidPattern,
            $"no header names a column Pattern or Sequence, and it is not clear which of {columns} holds the patterns. "
                + $"Rename it, or pipe in the rows. For {Wording.Quote(header[text])}: "
                + $"{Import(header)} | {select} | {Search}"
        );
    }

    private static string Property(string name, string column) =>
        $"@{{ n = '{name}'; e = {{ $_.{Literal(column.TrimStart('#').TrimStart())} }} }}";

    /// <summary>
    /// A string that PowerShell takes as it is. Curly quotes end a string there too, so they are doubled like straight
    /// ones.
    /// </summary>
    private static string Literal(string text)
    {
        var literal = new StringBuilder("'");
        foreach (char character in text)
        {
            if (character is '\'' or (>= '\u2018' and <= '\u201B'))
            {
                literal.Append(character);
            }

            literal.Append(char.IsControl(character) ? '?' : character);
        }

        return literal.Append('\'').ToString();
    }

    /// <summary>The command that gives the rows from this one on.</summary>
    private string Import(TableRow first)
    {
        string option = delimiter switch
        {
            ',' => "",
            '\t' => " -Delimiter \"`t\"",
            _ => $" -Delimiter {Literal(delimiter.ToString())}",
        };

        // Import-Csv cannot pass over titles, and takes a header that begins with # for a comment.
        string lines = $"Get-Content -LiteralPath {Literal(path)} | Select-Object -Skip {first.Line - 1}";
        if (first[0].StartsWith('#'))
        {
            return $"({lines}) -replace '^#' | ConvertFrom-Csv{option}";
        }

        return first.Line > 1
            ? $"{lines} | ConvertFrom-Csv{option}"
            : $"Import-Csv -LiteralPath {Literal(path)}{option}";
    }
}
