namespace UncertainPS.Formats.Vcf;

/// <summary>
/// Notices when the frequencies of a single sample are those of its genotypes, though its reads say otherwise. A caller
/// that takes a pool or a tumour for one diploid writes AF=0 for a variant in a tenth of the reads.
/// </summary>
internal sealed class GenotypeCheck
{
    // A frequency this near to the genotype's share was taken from it.
    private const double Rounding = 0.01;

    // Misread bases put this share of the reads on an allele that is not there.
    private const double ErrorRate = 0.005;

    // Smaller differences do not matter, and mapping favours REF by about the second at a heterozygous site.
    private const double LeastDifference = 0.04;
    private const double LeastDifferenceIfMixed = 0.15;

    // Chance passes this value of the G statistic once in a thousand sites.
    private const double Significant = 10.83;

    private long count;
    private string? first;

    // A site that is split over several lines has only some of its reads on each. So a line counts once the next one
    // has shown that it stands alone.
    private string? pending;
    private (string Chromosome, long Position) site;
    private bool isSplit;

    public void BeginLine(VcfLine line)
    {
        isSplit = site == (line.Chromosome, line.Position);
        site = (line.Chromosome, line.Position);
        if (!isSplit)
        {
            CountPending();
        }

        pending = null;
    }

    /// <param name="frequency">The one that is used for the ALT.</param>
    public void Check(VcfLine line, int allele, double frequency, long lineNumber)
    {
        if (isSplit || !line.HasOneSample)
        {
            return;
        }

        AlleleFrequencies? byGenotype = line.FrequenciesIfValid(allele, FrequencyField.GT);
        if (byGenotype is null || Math.Abs(byGenotype.Values[allele] - frequency) > Rounding)
        {
            return;
        }

        AlleleFrequencies? byReads = line.FrequenciesIfValid(allele, FrequencyField.AD);
        if (byReads is null)
        {
            return;
        }

        double share = byReads.Values[allele];
        double reads = byReads.Depths!.Where(double.IsFinite).Sum();
        if (Contradicts(share, reads, byGenotype.Values[allele]))
        {
            pending ??=
                $"on line {lineNumber} the frequency is {Wording.Number(frequency)}, "
                + $"but {Wording.Number(Math.Round(share, 3))} of the reads have the ALT";
        }
    }

    /// <summary>After the last line. Null if all is well.</summary>
    public string? Warning()
    {
        CountPending();
        if (first is null)
        {
            return null;
        }

        return $"the sample's read shares contradict its genotypes at {Wording.Count(count, "site")}: {first}. "
            + "If it is a pool, a tumour or a mixed infection, use -FrequencyField AD.";
    }

    private static bool Contradicts(double share, double reads, double genotypeShare)
    {
        bool isMixed = genotypeShare is > 0 and < 1;
        if (Math.Abs(share - genotypeShare) < (isMixed ? LeastDifferenceIfMixed : LeastDifference))
        {
            return false;
        }

        double expected = Math.Clamp(genotypeShare, ErrorRate, 1 - ErrorRate);
        double statistic = 2 * reads * (DivergenceTerm(share, expected) + DivergenceTerm(1 - share, 1 - expected));
        return statistic > Significant;
    }

    private static double DivergenceTerm(double seen, double expected) =>
        seen > 0 ? seen * Math.Log(seen / expected) : 0;

    private void CountPending()
    {
        if (pending is not null)
        {
            count++;
            first ??= pending;
            pending = null;
        }
    }
}
