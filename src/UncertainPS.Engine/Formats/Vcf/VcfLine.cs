using System.Globalization;
using UncertainPS.Text;

namespace UncertainPS.Formats.Vcf;

/// <summary>The columns of one variant's line in a VCF file.</summary>
internal sealed class VcfLine
{
    private const int ChromosomeColumn = 0;
    private const int PositionColumn = 1;
    private const int IdColumn = 2;
    private const int ReferenceColumn = 3;
    private const int AlternativesColumn = 4;
    private const int FilterColumn = 6;
    private const int InfoColumn = 7;
    private const int FixedColumns = 8;
    private const int FormatColumn = 8;
    private const int FirstSampleColumn = 9;

    // Far beyond any sequence, and leaves room to add a length and to count in slots.
    private const long LargestPosition = 100_000_000_000_000;

    private readonly string line;
    private readonly string info;

    // The samples are split only when needed: there may be thousands, and INFO usually has the frequency.
    private string[]? allColumns;

    public VcfLine(string line)
    {
        this.line = line;
        string[] columns = Split(mostColumns: FixedColumns + 1);
        if (columns.Length < FixedColumns)
        {
            throw Fault(
                $"a variant's line needs {FixedColumns} columns with tabs between them, "
                    + $"but {Wording.Quote(line)} has {columns.Length}."
            );
        }

        Chromosome = columns[ChromosomeColumn];
        Position = ParsePosition(columns[PositionColumn]);
        Id = columns[IdColumn] == "." ? "" : columns[IdColumn];
        Reference = ParseReference(columns[ReferenceColumn]);

        // A spreadsheet puts quotes around a column that has commas.
        Alternatives = ParseAlternatives(columns[AlternativesColumn].Trim('"'));
        info = columns[InfoColumn].Trim('"');

        string filter = columns[FilterColumn];
        PassesFilters = filter == "." || filter.Equals("PASS", StringComparison.OrdinalIgnoreCase);
    }

    public string Chromosome { get; }

    /// <summary>Of the first base of <see cref="Reference"/>, from 1.</summary>
    public long Position { get; }

    /// <summary>Empty if it has none.</summary>
    public string Id { get; }

    public string Reference { get; }

    public string[] Alternatives { get; }

    public bool PassesFilters { get; }

    /// <summary>Found without splitting the samples, of which there may be thousands.</summary>
    public bool HasOneSample => Split(mostColumns: FirstSampleColumn + 2).Length == FirstSampleColumn + 1;

    public static UncertainException Fault(string cause) => new(ErrorId.InvalidVcf, cause);

    public static bool AreBases(string letters) => letters.All(letter => SequenceCodes.BasesOf(letter).Length > 0);

    /// <summary>The value of a key in the INFO column, or null.</summary>
    public string? Info(string key)
    {
        ReadOnlySpan<char> rest = info;
        while (!rest.IsEmpty)
        {
            int end = rest.IndexOf(';');
            ReadOnlySpan<char> field = end < 0 ? rest : rest[..end];
            if (field.StartsWith(key, StringComparison.Ordinal) && field[key.Length..] is ['=', ..])
            {
                return field[(key.Length + 1)..].ToString();
            }

            rest = end < 0 ? [] : rest[(end + 1)..];
        }

        return null;
    }

    /// <summary>Each sample's value for a key of the FORMAT column. A sample that leaves it out gives a dot.</summary>
    public IEnumerable<string> SampleValues(string key)
    {
        allColumns ??= Split(mostColumns: int.MaxValue);
        if (allColumns.Length <= FormatColumn)
        {
            yield break;
        }

        int index = Array.IndexOf(allColumns[FormatColumn].Split(':'), key);
        if (index < 0)
        {
            yield break;
        }

        foreach (string sample in allColumns.Skip(FirstSampleColumn))
        {
            string[] values = sample.Split(':');
            yield return index < values.Length ? values[index] : ".";
        }
    }

    /// <summary>The allele numbers in the samples' genotypes, as they are written, without the missing ones.</summary>
    public IEnumerable<string> CalledAlleles() =>
        SampleValues("GT").SelectMany(genotype => genotype.Split('/', '|')).Where(allele => allele is not ("." or ""));

    /// <summary>For frequencies that are not used, so that a fault among them does no harm. Null at a fault.</summary>
    public AlleleFrequencies? FrequenciesIfValid(int allele, FrequencyField field)
    {
        try
        {
            return AlleleFrequencies.For(this, allele, field);
        }
        catch (UncertainException)
        {
            return null;
        }
    }

    /// <summary>The bases after POS that a symbolic ALT covers, by SVLEN or else END; 0 if neither tells.</summary>
    public long StructuralLength(int allele)
    {
        // Before VCF 4.4, a deletion's length was negative, and an inversion's 0.
        string[] lengths = Info("SVLEN")?.Split(',') ?? [];
        long length = lengths.Length == Alternatives.Length ? WholeOrZero(lengths[allele].TrimStart('-')) : 0;
        return length > 0 ? length : Math.Max(0, WholeOrZero(Info("END")) - Position);
    }

    private static long WholeOrZero(string? text)
    {
        bool isNumber = long.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out long number);
        return isNumber ? Math.Min(number, LargestPosition) : 0;
    }

    private static string AsDna(string letters) => letters.ToUpperInvariant().Replace('U', 'T');

    private static string[] ParseAlternatives(string list)
    {
        string[] alternatives = list.Split(',');
        foreach (ref string alternative in alternatives.AsSpan())
        {
            // The U of <INS:ME:ALU> is no base.
            alternative = alternative.StartsWith('<') ? alternative.ToUpperInvariant() : AsDna(alternative);
        }

        return alternatives;
    }

    private static long ParsePosition(string text)
    {
        bool isNumber = long.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out long position);
        if (!isNumber || position > LargestPosition)
        {
            throw Fault($"POS is {Wording.Quote(text)}, not a whole number.");
        }

        return position;
    }

    private static string ParseReference(string text)
    {
        string reference = AsDna(text);
        if (reference.Length == 0 || !AreBases(reference))
        {
            throw Fault($"REF is {Wording.Quote(text)}, not bases.");
        }

        return reference;
    }

    // A line that was pasted from a page has runs of spaces in place of its tabs.
    private string[] Split(int mostColumns) =>
        line.Contains('\t')
            ? line.Split('\t', mostColumns, StringSplitOptions.TrimEntries)
            : line.Split(' ', mostColumns, StringSplitOptions.RemoveEmptyEntries);
}
