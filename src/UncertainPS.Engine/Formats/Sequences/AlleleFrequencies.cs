using System.Globalization;
using UncertainPS.Formats.Tables;

namespace UncertainPS.Formats.Sequences;

/// <summary>The frequencies on a line of VCF, wherever its producer put them.</summary>
/// <param name="Values">One for each ALT; NaN where it is missing.</param>
/// <param name="Depths">The reads of REF and of each ALT, if the frequencies come from them.</param>
internal sealed record AlleleFrequencies(double[] Values, double[]? Depths = null)
{
    private static readonly string[] SampleFrequencyKeys = ["AF", "FREQ", "ALT_FREQ"];

    /// <summary>From the first source that has any; null if none has.</summary>
    public static AlleleFrequencies? Of(VcfLine line) =>
        FromInfoFrequencies(line)
        ?? FromInfoCounts(line)
        ?? FromDepths(line)
        ?? FromSampleFrequencies(line)
        ?? FromGenotypes(line);

    /// <summary>Null if the list is absent or missing as a whole; NaN for each value that is missing.</summary>
    public static double[]? ParseList(string key, string? list, int expectedCount)
    {
        if (list is null or "." or "")
        {
            return null;
        }

        double[] values = Array.ConvertAll(list.Split(','), value => ParseValue(key, list, value));
        if (values.Length != expectedCount)
        {
            throw VcfLine.Fault(
                $"{key} has {Wording.Count(values.Length, "value")}, {Wording.Quote(list)}, "
                    + $"where its alleles need {expectedCount}."
            );
        }

        return values;
    }

    private static double ParseValue(string key, string list, string text)
    {
        if (text == ".")
        {
            return double.NaN;
        }

        if (Numbers.TryParse(text, out double value) && value >= 0)
        {
            return value;
        }

        throw new UncertainException(
            ErrorId.InvalidProbability,
            $"{key} is {Wording.Quote(list)}, but must be a number that is not negative."
        );
    }

    private static AlleleFrequencies? FromInfoFrequencies(VcfLine line)
    {
        double[]? frequencies = ParseList("AF", line.Info("AF"), line.Alternatives.Length);
        return frequencies is null ? null : new AlleleFrequencies(frequencies);
    }

    private static AlleleFrequencies? FromInfoCounts(VcfLine line)
    {
        double total = ParseList("AN", line.Info("AN"), expectedCount: 1)?[0] ?? double.NaN;
        if (double.IsNaN(total) || total == 0)
        {
            return null;
        }

        double[]? counts = ParseList("AC", line.Info("AC"), line.Alternatives.Length);
        return counts is null ? null : new AlleleFrequencies(Divide(counts, total));
    }

    private static AlleleFrequencies? FromDepths(VcfLine line)
    {
        int alleles = line.Alternatives.Length + 1;
        string? pooled = line.Info("AD");
        IEnumerable<string> lists = pooled is null or "." ? line.SampleValues("AD") : [pooled];

        // VarScan's AD has the variant's reads alone. It is passed over, and VarScan's FREQ is used.
        IEnumerable<string> listsWithReference = lists.Where(list => list.AsSpan().Count(',') + 1 >= alleles);
        double[] depths = SumLists("AD", listsWithReference, alleles).Sums;
        double[]? shares = SharesOfAlternatives(depths);
        return shares is null ? null : new AlleleFrequencies(shares, depths);
    }

    /// <summary>The mean over the samples.</summary>
    private static AlleleFrequencies? FromSampleFrequencies(VcfLine line)
    {
        foreach (string key in SampleFrequencyKeys)
        {
            (double[] sums, int samples) = SumLists(key, line.SampleValues(key), line.Alternatives.Length);
            if (samples > 0)
            {
                return new AlleleFrequencies(Divide(sums, samples));
            }
        }

        return null;
    }

    private static AlleleFrequencies? FromGenotypes(VcfLine line)
    {
        double[] calls = new double[line.Alternatives.Length + 1];
        foreach (string allele in line.SampleValues("GT").SelectMany(genotype => genotype.Split('/', '|')))
        {
            if (allele is "." or "")
            {
                continue;
            }

            bool isNumber = int.TryParse(allele, NumberStyles.None, CultureInfo.InvariantCulture, out int number);
            if (!isNumber || number >= calls.Length)
            {
                throw VcfLine.Fault($"GT names allele {Wording.Quote(allele)}, which the line does not have.");
            }

            calls[number]++;
        }

        double[]? shares = SharesOfAlternatives(calls);
        return shares is null ? null : new AlleleFrequencies(shares);
    }

    /// <summary>Adds up, value by value, the lists in which nothing is missing, and counts those lists.</summary>
    private static (double[] Sums, int Count) SumLists(string key, IEnumerable<string> lists, int length)
    {
        double[] sums = new double[length];
        int count = 0;
        foreach (string list in lists)
        {
            double[]? values = ParseList(key, list, length);
            if (values is null || values.Any(double.IsNaN))
            {
                continue;
            }

            for (int i = 0; i < length; i++)
            {
                sums[i] += values[i];
            }

            count++;
        }

        return (sums, count);
    }

    /// <param name="counts">Of REF, then of each ALT.</param>
    private static double[]? SharesOfAlternatives(double[] counts)
    {
        double total = counts.Sum();
        return total > 0 ? Divide(counts[1..], total) : null;
    }

    private static double[] Divide(double[] values, double divisor) =>
        Array.ConvertAll(values, value => value / divisor);
}
