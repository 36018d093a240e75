using System.Globalization;
using UncertainPS.Formats.Tables;

namespace UncertainPS.Formats.Vcf;

/// <summary>The frequencies on a line of VCF, wherever its producer put them.</summary>
/// <param name="Values">One for each ALT; NaN where it is missing.</param>
/// <param name="Depths">The reads of REF and of each ALT, if the frequencies come from them.</param>
internal sealed record AlleleFrequencies(double[] Values, double[]? Depths = null)
{
    private static readonly string[] SampleFrequencyKeys = ["AF", "FREQ", "ALT_FREQ"];

    private static readonly Dictionary<FrequencyField, Func<VcfLine, AlleleFrequencies?>[]> Sources = new()
    {
        [FrequencyField.Auto] = [FromInfoFrequencies, FromInfoCounts, FromDepths, FromSampleFrequencies, FromGenotypes],
        [FrequencyField.AF] = [FromInfoFrequencies, FromSampleFrequencies],
        [FrequencyField.AC] = [FromInfoCounts],
        [FrequencyField.AD] = [FromDepths],
        [FrequencyField.GT] = [FromGenotypes],
    };

    /// <summary>From the first source that has one for this ALT; null if none has.</summary>
    public static AlleleFrequencies? For(VcfLine line, int allele, FrequencyField field)
    {
        foreach (Func<VcfLine, AlleleFrequencies?> source in Sources[field])
        {
            AlleleFrequencies? found = source(line);
            if (found is not null && !double.IsNaN(found.Values[allele]))
            {
                return found;
            }
        }

        return null;
    }

    /// <summary>Null if the list is absent or missing as a whole; NaN for each value that is missing.</summary>
    public static double[]? ParseList(string key, string? list, int expectedCount)
    {
        if (list is null || IsMissing(list))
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

    // VCF allows NaN as a number, and tools write it for 0 / 0.
    private static bool IsMissing(string text) =>
        text is "." or "" || text.AsSpan().TrimStart("+-").Equals("NaN", StringComparison.OrdinalIgnoreCase);

    private static double ParseValue(string key, string list, string text)
    {
        if (IsMissing(text))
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
        bool isPooled = pooled is not null && !Array.TrueForAll(pooled.Split(','), IsMissing);
        IEnumerable<string> lists = isPooled ? [pooled!] : line.SampleValues("AD");

        // VarScan's AD has the variant's reads alone. It is passed over, and VarScan's FREQ is used.
        IEnumerable<string> listsWithReference = lists.Where(list => list.AsSpan().Count(',') + 1 >= alleles);

        // Without the reads of REF, a sample's other reads are a share of nothing.
        List<double[]> samples = ParseLists("AD", listsWithReference, alleles);
        samples.RemoveAll(list => double.IsNaN(list[0]));
        double[] depths = Sum(samples, alleles);
        double[]? shares = SharesOfAlternatives(depths);
        return shares is null ? null : new AlleleFrequencies(shares, depths);
    }

    /// <summary>The mean over the samples that have any.</summary>
    private static AlleleFrequencies? FromSampleFrequencies(VcfLine line)
    {
        foreach (string key in SampleFrequencyKeys)
        {
            List<double[]> lists = ParseLists(key, line.SampleValues(key), line.Alternatives.Length);
            if (lists.Count > 0)
            {
                double[] sums = Sum(lists, line.Alternatives.Length);
                return new AlleleFrequencies(Divide(sums, lists.Count));
            }
        }

        return null;
    }

    private static AlleleFrequencies? FromGenotypes(VcfLine line)
    {
        double[] calls = new double[line.Alternatives.Length + 1];
        foreach (string allele in line.CalledAlleles())
        {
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

    /// <summary>Those that have any value.</summary>
    private static List<double[]> ParseLists(string key, IEnumerable<string> lists, int length)
    {
        var parsed = new List<double[]>();
        foreach (string list in lists)
        {
            double[]? values = ParseList(key, list, length);
            if (values is not null && !Array.TrueForAll(values, double.IsNaN))
            {
                parsed.Add(values);
            }
        }

        return parsed;
    }

    /// <summary>
    /// Value by value. Merging files leaves a dot where a sample's own file lacked an allele, so that counts as 0. A
    /// sum is NaN if no list has its value.
    /// </summary>
    private static double[] Sum(List<double[]> lists, int length)
    {
        double[] sums = new double[length];
        Array.Fill(sums, double.NaN);
        foreach (double[] values in lists)
        {
            for (int i = 0; i < length; i++)
            {
                sums[i] = double.IsNaN(sums[i]) ? values[i] : sums[i] + OrZero(values[i]);
            }
        }

        return sums;
    }

    private static double OrZero(double value) => double.IsNaN(value) ? 0 : value;

    /// <param name="counts">Of REF, then of each ALT.</param>
    private static double[]? SharesOfAlternatives(double[] counts)
    {
        double total = counts.Sum(OrZero);
        return total > 0 ? Divide(counts[1..], total) : null;
    }

    private static double[] Divide(double[] values, double divisor) =>
        Array.ConvertAll(values, value => value / divisor);
}
