using System.Globalization;
using System.Text;
using UncertainPS.Formats.Input;

namespace UncertainPS.Formats.Sequences;

/// <summary>Takes the single-base variants and their frequencies from a VCF file, and counts what it must skip.</summary>
internal sealed class VcfReader(LineReader lines, ushort file, Action<string, Variant> add)
{
    public const int FixedColumns = 8;

    private string chromosome = "";
    private SplitSite? split;
    private long filtered;
    private long notSingle;
    private long withoutFrequency;

    /// <summary>What was skipped, as a clause; null if nothing was.</summary>
    public string? Skipped =>
        new[]
        {
            filtered > 0 ? $"{Wording.Count(filtered, "variant")} that failed a filter" : null,
            notSingle > 0
                ? $"{Wording.Count(notSingle, "indel")} or other {(notSingle == 1 ? "change" : "changes")} of more than one base"
                : null,
            withoutFrequency > 0
                ? $"{Wording.Count(withoutFrequency, "variant")} with no frequency in AF, AC and AN, AD or GT"
                : null,
        }
            .OfType<string>()
            .ToArray()
            is { Length: > 0 } parts
            ? string.Join(", and ", parts)
            : null;

    public void ReadAll()
    {
        if (lines.Peek(64).StartsWith("BCF"u8) || lines.Peek(64).Contains((byte)0))
        {
            throw Fault("it is not text. Unpack it or, if it is BCF, convert it with 'bcftools view'.");
        }

        bool hasHeader = false;
        while (lines.TryReadLine(out ReadOnlySpan<byte> line))
        {
            line = line.WithoutMark().Trim(Utf8Text.Blanks);
            hasHeader |= line is [(byte)'#', ..];
            if (line is not ([] or [(byte)'#', ..] or [(byte)'"', (byte)'#', ..]))
            {
                ReadRecord(Encoding.UTF8.GetString(line));
            }
        }

        CloseSplit();
        if (!hasHeader && chromosome.Length == 0)
        {
            throw Fault("the file has neither a header nor a variant.");
        }
    }

    private static UncertainException Fault(string cause) => new(ErrorId.InvalidVcf, cause);

    /// <summary>Where two alleles differ, if only in one base. Beside an indel on the same line, a single change is padded to REF's length.</summary>
    private static int SoleDifference(string reference, string alternative)
    {
        int at = reference.AsSpan().CommonPrefixLength(alternative);
        return
            reference.Length == alternative.Length
            && at < reference.Length
            && reference.AsSpan(at + 1).SequenceEqual(alternative.AsSpan(at + 1))
            && SequenceCodes.Bases.Contains(alternative[at])
            ? at
            : -1;
    }

    private void ReadRecord(string line)
    {
        // Only the columns before the samples are split at first: there may be thousands of samples, and INFO usually has the frequency.
        char[] separators = line.Contains('\t') ? ['\t'] : [' '];
        StringSplitOptions options =
            separators[0] == ' ' ? StringSplitOptions.RemoveEmptyEntries : StringSplitOptions.TrimEntries;
        string[] columns = line.Split(separators, FixedColumns + 1, options);
        if (columns.Length < FixedColumns)
        {
            throw Fault(
                $"a variant's line needs {FixedColumns} columns with tabs between them, but {Wording.Quote(line)} has {columns.Length}."
            );
        }

        if (
            !long.TryParse(columns[1], NumberStyles.None, CultureInfo.InvariantCulture, out long position)
            || position > long.MaxValue / 2
        )
        {
            throw Fault($"POS is {Wording.Quote(columns[1])}, not a whole number.");
        }

        chromosome = columns[0] == chromosome ? chromosome : columns[0];
        string reference = columns[3].ToUpperInvariant().Replace('U', 'T');
        if (reference.Length == 0 || reference.Any(letter => SequenceCodes.BasesOf(letter).Length == 0))
        {
            throw Fault($"REF is {Wording.Quote(columns[3])}, not bases.");
        }

        string[] alternatives = columns[4].Trim('"').ToUpperInvariant().Replace('U', 'T').Split(',');
        bool passes = columns[6] == "." || columns[6].Equals("PASS", StringComparison.OrdinalIgnoreCase);
        string? given = AlleleFrequencies.InfoValue(columns[FixedColumns - 1].Trim('"'), "AF=");
        FollowSplit(position, alternatives.Length == 1 && given?.Contains(',') == true ? given : null);
        double[]? frequencies = null;
        double[]? depths = null;
        for (int i = 0; i < alternatives.Length; i++)
        {
            // These stand for no allele in particular.
            if (alternatives[i] is "." or "<*>" or "<NON_REF>" || alternatives[i] == reference)
            {
                continue;
            }

            int offset = SoleDifference(reference, alternatives[i]);
            if (!passes || offset < 0)
            {
                (passes ? ref notSingle : ref filtered)++;
                continue;
            }

            frequencies ??= split?.Take()
                ?? AlleleFrequencies.Of(
                    given is null or "." ? line.Split(separators, options) : columns,
                    alternatives.Length,
                    out depths
                );
            if (frequencies is null || double.IsNaN(frequencies[i]))
            {
                withoutFrequency++;
                continue;
            }

            (double weight, int referenceDepth) = depths is [<= int.MaxValue and double ofReference, double reads]
                ? (reads, (int)ofReference)
                : (frequencies[i], -1);
            add(
                chromosome,
                new Variant(
                    position + offset,
                    weight,
                    lines.LineNumber,
                    referenceDepth,
                    (byte)reference[offset],
                    (byte)alternatives[i][offset],
                    file
                )
            );
        }
    }

    /// <param name="list">The line's AF, if that has several values for its one ALT.</param>
    private void FollowSplit(long position, string? list)
    {
        if (
            split is not null
            && (split.Sequence, split.Position, split.List) == (chromosome, position, list)
            && split.Lines < split.Count
        )
        {
            split.Lines++;
            return;
        }

        CloseSplit();
        split = list is null ? null : new SplitSite(chromosome, position, list, lines.LineNumber);
    }

    private void CloseSplit()
    {
        if (split is { IsUsed: true } && split.Lines < split.Count)
        {
            throw Fault(
                $"AF on line {split.FirstLine} has {split.Count} values, {Wording.Quote(split.List)}, but its site has {Wording.Count(split.Lines, "ALT")}. In VCF, a comma separates values and is never a decimal mark."
            );
        }
    }

    /// <summary>Some tools split a site into a line for each ALT, in order, and repeat its whole list of frequencies on each.</summary>
    private sealed record SplitSite(string Sequence, long Position, string List, long FirstLine)
    {
        public int Count { get; } = List.AsSpan().Count(',') + 1;

        public int Lines { get; set; } = 1;

        public bool IsUsed { get; private set; }

        public double[] Take()
        {
            IsUsed = true;
            return [AlleleFrequencies.Values("AF", List, Count)![Lines - 1]];
        }
    }
}
