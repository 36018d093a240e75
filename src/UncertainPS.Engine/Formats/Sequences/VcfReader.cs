using System.Text;
using UncertainPS.Formats.Input;

namespace UncertainPS.Formats.Sequences;

/// <summary>Takes the single-base variants and their frequencies from a VCF file, and counts what it skips.</summary>
/// <param name="file">The number that its variants carry.</param>
/// <param name="sequences">Receives the variants, by the name of their sequence.</param>
internal sealed class VcfReader(LineReader lines, ushort file, Dictionary<string, List<Variant>> sequences)
{
    private const int HeadSize = 64;

    private SplitSite? splitSite;
    private long failedFilter;
    private long notSingleBase;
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

    /// <summary>What was skipped, as a clause; null if nothing was.</summary>
    public string? DescribeSkipped()
    {
        List<string> parts = [];
        if (failedFilter > 0)
        {
            parts.Add($"{Wording.Count(failedFilter, "variant")} that failed a filter");
        }

        if (notSingleBase > 0)
        {
            string changes = notSingleBase == 1 ? "change" : "changes";
            parts.Add($"{Wording.Count(notSingleBase, "indel")} or other {changes} of more than one base");
        }

        if (withoutFrequency > 0)
        {
            parts.Add($"{Wording.Count(withoutFrequency, "variant")} with no frequency in AF, AC and AN, AD or GT");
        }

        return parts.Count == 0 ? null : string.Join(", and ", parts);
    }

    /// <summary>
    /// Where two alleles differ, if only in one base; else -1.
    /// Beside an indel on the same line, such a change is padded to the length of REF.
    /// </summary>
    private static int SoleDifference(string reference, string alternative)
    {
        int offset = reference.AsSpan().CommonPrefixLength(alternative);
        if (reference.Length != alternative.Length || offset == reference.Length)
        {
            return -1;
        }

        bool isRestEqual = reference.AsSpan(offset + 1).SequenceEqual(alternative.AsSpan(offset + 1));
        return isRestEqual && SequenceCodes.Bases.Contains(alternative[offset]) ? offset : -1;
    }

    private void ReadVariants(VcfLine line)
    {
        TrackSplitSite(line);

        // They are parsed only for a variant that is used, so a fault among those of a skipped line does no harm.
        AlleleFrequencies? frequencies = null;
        for (int allele = 0; allele < line.Alternatives.Length; allele++)
        {
            // These stand for no allele in particular.
            string alternative = line.Alternatives[allele];
            if (alternative is "." or "<*>" or "<NON_REF>" || alternative == line.Reference)
            {
                continue;
            }

            if (!line.PassesFilters)
            {
                failedFilter++;
                continue;
            }

            int offset = SoleDifference(line.Reference, alternative);
            if (offset < 0)
            {
                notSingleBase++;
                continue;
            }

            frequencies ??= splitSite?.TakeFrequency() ?? AlleleFrequencies.Of(line);
            if (frequencies is null || double.IsNaN(frequencies.Values[allele]))
            {
                withoutFrequency++;
                continue;
            }

            AddVariant(line, allele, offset, frequencies);
        }
    }

    private void AddVariant(VcfLine line, int allele, int offset, AlleleFrequencies frequencies)
    {
        double weight = frequencies.Values[allele];
        int referenceDepth = Variant.NoDepth;

        // Other lines may add reads to this site, so a lone ALT keeps its depths until all are known.
        double[]? depths = frequencies.Depths;
        if (depths is { Length: 2 } && depths[0] <= int.MaxValue)
        {
            referenceDepth = (int)depths[0];
            weight = depths[1];
        }

        if (!sequences.TryGetValue(line.Chromosome, out List<Variant>? variants))
        {
            variants = [];
            sequences.Add(line.Chromosome, variants);
        }

        byte reference = (byte)line.Reference[offset];
        byte alternative = (byte)line.Alternatives[allele][offset];
        variants.Add(
            new Variant(line.Position + offset, weight, lines.LineNumber, referenceDepth, reference, alternative, file)
        );
    }

    /// <summary>Afterwards, <see cref="splitSite"/> is the site that this line is a part of, if any.</summary>
    private void TrackSplitSite(VcfLine line)
    {
        string? list = line.Alternatives.Length == 1 ? line.Info("AF") : null;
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

        /// <summary>The frequency of the ALT on the latest line.</summary>
        public AlleleFrequencies TakeFrequency()
        {
            isUsed = true;
            double[] values = AlleleFrequencies.ParseList("AF", list, valueCount)!;
            return new AlleleFrequencies([values[LinesSeen - 1]]);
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
