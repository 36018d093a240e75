using UncertainPS.Formats.Tables;

namespace UncertainPS.Patterns.Files;

/// <summary>
/// Files of position weight matrices. Read as patterns, their rows of numbers would match nothing, in silence.
/// </summary>
internal static class MotifFiles
{
    private const string Bases = "ACGT";

    // The columns of a count matrix hold nearly the same number of sites.
    private const double LeastShareOfSites = 0.95;

    // How far from 1 a row of probabilities may sum.
    private const double MostRounding = 0.1;

    /// <param name="lines">The first that are not blank, trimmed.</param>
    public static void Refuse(string[] lines, string extension)
    {
        string? format = FormatOf(lines, extension);
        if (format is not null)
        {
            throw new UncertainException(
                ErrorId.InvalidPattern,
                $"it is a {format} motif file, which holds weights for each position, not patterns. "
                    + "Give each motif's consensus as a pattern with -Syntax Iupac, "
                    + "or scan for the weights with a tool such as FIMO."
            );
        }
    }

    private static string? FormatOf(string[] lines, string extension)
    {
        if (lines.Any(IsMemeLine))
        {
            return "MEME";
        }

        if (lines.Any(line => Words(line) is ["P0" or "PO", "A", "C", "G", "T" or "U", ..]))
        {
            return "TRANSFAC";
        }

        bool hasTitle = lines.Length > 0 && lines[0].StartsWith('>');
        string[] rows = [.. lines.Skip(hasTitle ? 1 : 0).Take(Bases.Length)];
        if (rows.Length < Bases.Length)
        {
            return null;
        }

        if (rows.Zip(Bases).All(pair => IsLabelledRow(pair.First, pair.Second)))
        {
            return "JASPAR";
        }

        double[][] matrix = Array.ConvertAll(rows, NumbersOf);
        if (matrix[0].Length < Bases.Length || matrix.Any(row => row.Length != matrix[0].Length))
        {
            return null;
        }

        // HOMER has a row of probabilities for each position, where JASPAR has a row of counts for each base.
        if (hasTitle && matrix.All(IsDistribution))
        {
            return "HOMER";
        }

        // Four lines of numbers may also be four account numbers to look for.
        bool isMatrix = hasTitle || extension is ".pfm" or ".jaspar" || HasEvenColumns(matrix);
        return isMatrix ? "JASPAR" : null;
    }

    private static bool IsMemeLine(string line)
    {
        bool isVersion = Words(line) is ["MEME", "version", [>= '0' and <= '9', ..], ..];
        return isVersion || line.StartsWith("letter-probability matrix", StringComparison.Ordinal);
    }

    /// <summary>As in <c>A [ 4 19 0 ]</c>, <c>A | 4 19 0</c> or <c>A: 4 19 0</c>.</summary>
    private static bool IsLabelledRow(string line, char letter) =>
        char.ToUpperInvariant(line[0]) == letter && NumbersOf(line[1..]).Length > 1;

    private static bool IsDistribution(double[] row) =>
        row.Length == Bases.Length && row.Sum() is > 1 - MostRounding and < 1 + MostRounding;

    private static bool HasEvenColumns(double[][] matrix)
    {
        double[] sums = [.. Enumerable.Range(0, matrix[0].Length).Select(column => matrix.Sum(row => row[column]))];
        return sums.Min() >= LeastShareOfSites * sums.Max();
    }

    /// <summary>None, unless every word of the line is a number.</summary>
    private static double[] NumbersOf(string line)
    {
        string[] words = line.Split([' ', '\t', '[', ']', '|', ':'], StringSplitOptions.RemoveEmptyEntries);
        return words.All(CellValues.IsNumber) ? Array.ConvertAll(words, Numbers.ParseOrZero) : [];
    }

    private static string[] Words(string line) => line.Split([' ', '\t'], StringSplitOptions.RemoveEmptyEntries);
}
