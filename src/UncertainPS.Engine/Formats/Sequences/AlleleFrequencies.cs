using System.Globalization;
using UncertainPS.Formats.Tables;

namespace UncertainPS.Formats.Sequences;

/// <summary>Finds the frequencies on a line of VCF, wherever its producer put them.</summary>
internal static class AlleleFrequencies
{
    public static string? InfoValue(string info, string key)
    {
        for (int at = 0; (at = info.IndexOf(key, at, StringComparison.Ordinal)) >= 0; at += key.Length)
        {
            if (at == 0 || info[at - 1] == ';')
            {
                int end = info.IndexOf(';', at);
                return info[(at + key.Length)..(end < 0 ? ^0 : end)];
            }
        }

        return null;
    }

    /// <summary>Null if the key is absent or missing as a whole; NaN for each value that is missing.</summary>
    public static double[]? Values(string key, string? text, int count)
    {
        if (text is null or "." or "")
        {
            return null;
        }

        double[] values =
        [
            .. text.Split(',')
                .Select(part =>
                    part == "." ? double.NaN
                    : Numbers.TryParse(part, out double value) && value >= 0 ? value
                    : throw new UncertainException(
                        ErrorId.InvalidProbability,
                        $"{key} is {Wording.Quote(text)}, but must be a number that is not negative."
                    )
                ),
        ];
        return values.Length == count
            ? values
            : throw Fault(
                $"{key} has {Wording.Count(values.Length, "value")}, {Wording.Quote(text)}, where its alleles need {count}."
            );
    }

    /// <summary>The frequency of each ALT, from the first source that has any.</summary>
    /// <param name="depths">The reads of REF and each ALT, if that was the source.</param>
    public static double[]? Of(string[] columns, int alternatives, out double[]? depths)
    {
        string info = columns[VcfReader.FixedColumns - 1].Trim('"');
        depths = null;
        if (Values("AF", InfoValue(info, "AF="), alternatives) is double[] given)
        {
            return given;
        }

        if (
            Values("AN", InfoValue(info, "AN="), 1) is [> 0 and double total]
            && Values("AC", InfoValue(info, "AC="), alternatives) is double[] counts
        )
        {
            return [.. counts.Select(count => count / total)];
        }

        // VarScan's AD has the variant's reads alone, and it gives FREQ.
        depths = Sum(
            (InfoValue(info, "AD=") is string pooled and not "." ? [pooled] : SampleValues(columns, "AD"))
                .Where(text => text.AsSpan().Count(',') >= alternatives)
                .Select(text => Values("AD", text, alternatives + 1))
        );
        if (Shares(depths) is double[] shares)
        {
            return shares;
        }

        depths = null;
        foreach (string key in (string[])["AF", "FREQ", "ALT_FREQ"])
        {
            double[][] samples =
            [
                .. SampleValues(columns, key)
                    .Select(text => Values(key, text, alternatives))
                    .OfType<double[]>()
                    .Where(row => !row.Any(double.IsNaN)),
            ];
            if (Sum(samples) is double[] sums)
            {
                return [.. sums.Select(sum => sum / samples.Length)];
            }
        }

        double[] called = new double[alternatives + 1];
        foreach (
            string allele in SampleValues(columns, "GT")
                .SelectMany(genotype => genotype.Split('/', '|'))
                .Where(allele => allele is not ("." or ""))
        )
        {
            called[
                int.TryParse(allele, NumberStyles.None, CultureInfo.InvariantCulture, out int number)
                && number <= alternatives
                    ? number
                    : throw Fault($"GT names allele {Wording.Quote(allele)}, which the line does not have.")
            ]++;
        }

        return Shares(called);
    }

    /// <summary>Each sample's value for a key of the FORMAT column.</summary>
    private static IEnumerable<string> SampleValues(string[] columns, string key)
    {
        int index =
            columns.Length > VcfReader.FixedColumns
                ? Array.IndexOf(columns[VcfReader.FixedColumns].Split(':'), key)
                : -1;
        return index < 0
            ? []
            : columns
                .Skip(VcfReader.FixedColumns + 1)
                .Select(sample => sample.Split(':').ElementAtOrDefault(index) ?? ".");
    }

    private static double[]? Sum(IEnumerable<double[]?> rows) =>
        rows.OfType<double[]>()
            .Where(row => !row.Any(double.IsNaN))
            .Aggregate((double[]?)null, (sum, row) =>
                sum is null ? row : [.. sum.Zip(row, (left, right) => left + right)]
            );

    private static double[]? Shares(double[]? counts) =>
        counts is not null && counts.Sum() is > 0 and double total
            ? [.. counts.Skip(1).Select(count => count / total)]
            : null;

    private static UncertainException Fault(string cause) => new(ErrorId.InvalidVcf, cause);
}
