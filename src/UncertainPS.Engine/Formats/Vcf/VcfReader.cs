using System.Text;
using UncertainPS.Formats.Input;

namespace UncertainPS.Formats.Vcf;

/// <summary>Takes the variants and their frequencies from a VCF file, and counts what it skips.</summary>
/// <param name="file">The number that its variants carry.</param>
/// <param name="field">Where the frequencies are taken from.</param>
/// <param name="sequences">Receives the variants, by the name of their sequence.</param>
internal sealed class VcfReader(
    LineReader lines,
    ushort file,
    FrequencyField field,
    Dictionary<string, VariantList> sequences
)
{
    private const int HeadSize = 64;

    private readonly GenotypeCheck genotypes = new();
    private SplitSite? splitSite;
    private long failedFilter;
    private long notSpelled;
    private long withoutFrequency;

    public void ReadAll()
    {
        ReadOnlySpan<byte> head = lines.Peek(HeadSize);
        if (head.StartsWith("BCF"u8) || head.Contains((byte)0))
        {
            throw VcfLine.Fault("it is not text. Unpack it or, if it is BCF, convert it with 'bcftools view'.");
        }

        bool hasContent = false;
        while (lines.TryReadLine(out ReadOnlySpan<byte> line))
        {
            line = line.WithoutMark().Trim(Utf8Text.Blanks);

            // A spreadsheet puts quotes around a header line that has commas.
            if (line.IsEmpty || line.StartsWith("\"#"u8))
            {
                continue;
            }

            hasContent = true;
            if (line[0] != '#')
            {
                ReadVariants(new VcfLine(Encoding.UTF8.GetString(line)));
            }
        }

        CloseSplitSite();
        if (!hasContent)
        {
            throw VcfLine.Fault("the file has neither a header nor a variant.");
        }
    }

    /// <summary>After <see cref="ReadAll"/>.</summary>
    public IEnumerable<string> Warnings()
    {
        List<string> skipped = [];
        if (failedFilter > 0)
        {
            skipped.Add($"{Wording.Count(failedFilter, "variant")} that failed a filter");
        }

        if (notSpelled > 0)
        {
            skipped.Add(
                $"{Wording.Count(notSpelled, "variant")} whose bases or extent are not given, such as <DUP> or a "
                    + "breakend"
            );
        }

        if (withoutFrequency > 0)
        {
            string fields = field == FrequencyField.Auto ? "AF, AC and AN, AD or GT" : field.ToString();
            skipped.Add($"{Wording.Count(withoutFrequency, "variant")} with no frequency in {fields}");
        }

        if (skipped.Count > 0)
        {
            yield return $"skipped {string.Join(", and ", skipped)}.";
        }

        string? contradiction = genotypes.Warning();
        if (contradiction is not null)
        {
            yield return contradiction;
        }
    }

    private void ReadVariants(VcfLine line)
    {
        TrackSplitSite(line);
        genotypes.BeginLine(line);
        for (int allele = 0; allele < line.Alternatives.Length; allele++)
        {
            VariantSpelling? spelling = SpellingIfUsed(line, allele);
            if (spelling is null)
            {
                KeepReads(line);
                continue;
            }

            AlleleFrequencies? frequencies = splitSite is null
                ? AlleleFrequencies.For(line, allele, field)
                : splitSite.TakeFrequency();
            if (frequencies is null)
            {
                withoutFrequency++;
                continue;
            }

            if (field == FrequencyField.Auto && frequencies.Depths is null)
            {
                genotypes.Check(line, allele, frequencies.Values[allele], lines.LineNumber);
            }

            ListOf(line).Add(VariantOf(line, allele, frequencies), spelling);
        }
    }

    /// <summary>Null for an ALT that is skipped, which it counts.</summary>
    private VariantSpelling? SpellingIfUsed(VcfLine line, int allele)
    {
        // A * stands for a deletion that has a line of its own, and the others for no allele in particular.
        string alternative = line.Alternatives[allele];
        if (alternative is "." or "*" or "<*>" or "<NON_REF>" || alternative == line.Reference)
        {
            return null;
        }

        if (!line.PassesFilters)
        {
            failedFilter++;
            return null;
        }

        VariantSpelling? spelling = VariantSpelling.Of(line, allele);
        if (spelling is null)
        {
            notSpelled++;
        }

        return spelling;
    }

    /// <summary>A skipped line may be a part of a split site, whose reads include this line's.</summary>
    private void KeepReads(VcfLine line)
    {
        bool hasOneAlternative = line.Alternatives.Length == 1 && line.Alternatives[0] != ".";
        if (!hasOneAlternative || line.Position == 0)
        {
            return;
        }

        AlleleFrequencies? frequencies = line.FrequenciesIfValid(allele: 0, field);
        if (frequencies?.Depths is not null && frequencies.Values[0] > 0)
        {
            ListOf(line).Add(VariantOf(line, allele: 0, frequencies), spelling: null);
        }
    }

    private Variant VariantOf(VcfLine line, int allele, AlleleFrequencies frequencies)
    {
        int lineNumber = int.CreateSaturating(lines.LineNumber);
        var variant = new Variant(
            line.Position,
            frequencies.Values[allele],
            lineNumber,
            Variant.NoDepth,
            Variant.NoSpelling,
            file,
            FillsGenotypes: false
        );

        // Other lines may add reads to this site, so a lone ALT keeps its depths until all are known.
        double[]? depths = frequencies.Depths;
        if (depths is not { Length: 2 } || depths[0] > int.MaxValue)
        {
            return variant;
        }

        string[] called = [.. line.CalledAlleles()];
        bool fillsGenotypes = called.Length > 0 && Array.TrueForAll(called, number => number == "1");
        return variant with { ReferenceDepth = (int)depths[0], Weight = depths[1], FillsGenotypes = fillsGenotypes };
    }

    private VariantList ListOf(VcfLine line)
    {
        if (!sequences.TryGetValue(line.Chromosome, out VariantList? variants))
        {
            variants = new VariantList();
            sequences.Add(line.Chromosome, variants);
        }

        return variants;
    }

    /// <summary>Afterwards, <see cref="splitSite"/> is the site that this line is a part of, if any.</summary>
    private void TrackSplitSite(VcfLine line)
    {
        bool usesList = field is FrequencyField.Auto or FrequencyField.AF && line.Alternatives.Length == 1;
        string? list = usesList ? line.Info("AF") : null;
        if (splitSite is not null && splitSite.IsContinuedBy(line, list))
        {
            splitSite.LinesSeen++;
            return;
        }

        CloseSplitSite();
        if (list is not null && list.Contains(','))
        {
            splitSite = new SplitSite(line, list, lines.LineNumber);
        }
    }

    private void CloseSplitSite()
    {
        splitSite?.CheckComplete();
        splitSite = null;
    }

    /// <summary>
    /// Some tools split a site into a line for each ALT, in order, and repeat its whole list of frequencies on each.
    /// </summary>
    private sealed class SplitSite(VcfLine first, string list, long firstLineNumber)
    {
        private readonly int valueCount = list.AsSpan().Count(',') + 1;
        private bool isUsed;

        public int LinesSeen { get; set; } = 1;

        public bool IsContinuedBy(VcfLine line, string? itsList) =>
            LinesSeen < valueCount
            && line.Chromosome == first.Chromosome
            && line.Position == first.Position
            && itsList == list;

        /// <summary>The frequency of the ALT on the latest line; null if it is missing.</summary>
        public AlleleFrequencies? TakeFrequency()
        {
            isUsed = true;
            double value = AlleleFrequencies.ParseList("AF", list, valueCount)![LinesSeen - 1];
            return double.IsNaN(value) ? null : new AlleleFrequencies([value]);
        }

        public void CheckComplete()
        {
            if (isUsed && LinesSeen < valueCount)
            {
                throw VcfLine.Fault(
                    $"AF on line {firstLineNumber} has {valueCount} values, {Wording.Quote(list)}, "
                        + $"but its site has {Wording.Count(LinesSeen, "ALT")}. "
                        + "In VCF, a comma separates values and is never a decimal mark."
                );
            }
        }
    }
}
